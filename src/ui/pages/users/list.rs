use std::collections::BTreeMap;

use crate::{
    model::{FailedMail, User, UserAction, UserId, UserStatus},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Users {
    users: Page<User>,
    failed_mail: Page<FailedMail>,
}

#[server(prefix = "/fn/superadmin", endpoint = "users/page")]
async fn load_users(address: Address) -> Result<Users> {
    let visit = door::page()?;
    let by = visit.superadmin()?;
    let query = model::UserQuery {
        q: address.get("q"),
        show_disabled: Some(shows_disabled(&address)),
        sort: address.get("sort"),
    };
    Ok(Users {
        users: accounts::users::list(&visit.ctx, &by, &query, address.paging("page")?).await?,
        failed_mail: accounts::users::failed_mail(&visit.ctx, &by, address.paging("mail")?).await?,
    })
}

#[server(prefix = "/fn/superadmin", endpoint = "users/bulk")]
async fn act_on_users(action: UserAction, #[server(default)] users: BTreeMap<String, UserId>) -> Result<Outcome> {
    let (visit, selection) = (door::visit()?, model::UserSelection { action, user_ids: users.into_values().collect() });
    let count = accounts::users::act_on(&visit.ctx, &visit.superadmin()?, selection).await?.len();
    Outcome::said(if action == UserAction::Disable {
        t!(users_several_disabled, count)
    } else {
        t!(users_several_enabled, count)
    })
}

fn shows_disabled(address: &Address) -> bool {
    address.get("show_disabled").is_some_and(|value| value != "false")
}

pub fn page() -> AnyView {
    loaded::<LoadUsers>(|data| {
        let address = own_address();
        let selects = Memo::new(move |_| address.read().get("select").is_some());
        let add = view! {
            <a
                class="button"
                href=move || address.read().with(&[("select", if selects.get() { "" } else { "1" })])
                data-noscroll
            >
                {move || if selects.get() { t!(ui_done) } else { t!(users_select) }}
            </a>
            <a class="button primary" href="/settings/users/new">
                {t!(users_add)}
            </a>
        };
        let failures = move || {
            view! {
                <Section id="failed-deliveries" title=t!(users_failed_mail) lead=t!(users_failed_mail_lead)>
                    {each(move || data.read().failed_mail.data.clone(), failure_row)}
                    {pager("mail", "", move || data.read().failed_mail.pagination)}
                </Section>
            }
            .into_any()
        };
        view! {
            {page_header(t!(users_title), t!(users_lead), add.into_any())}
            <Filters>
                {filter_input("search", "q", t!(ui_search_people))} <label class="check">
                    <input
                        type="checkbox"
                        name="show_disabled"
                        value="true"
                        checked=move || shows_disabled(&address.read())
                    />
                    {t!(users_show_disabled)}
                </label> {when(move || selects.get(), || hidden("select", 1))}
            </Filters>
            {each(move || [selects.get()], move |selects| if selects { selection(data) } else { list(data, false) })}
            {when(move || data.read().failed_mail.pagination.total > 0, failures)}
        }
        .into_any()
    })
}

fn list(data: Memo<Users>, selects: bool) -> AnyView {
    let headers = vec![
        sort_header("name", t!(ui_name)),
        header(t!(users_status)),
        sort_header("last_login_at", t!(users_last_sign_in)),
        sort_header("created_at", t!(users_created_at)),
        actions_header(),
    ];
    // A row that a sign-in drew anew would lose its tick.
    let shown = move |user: &User| User { last_login_at: user.last_login_at.filter(|_| !selects), ..user.clone() };
    let users = move || Vec::from_iter(data.read().users.data.iter().map(shown));
    view! {
        <div class=if selects {
            "card selecting"
        } else {
            "card"
        }>
            {table("members", headers, each(users, move |user| row(user, selects)))}
            {pager("page", t!(users_empty), move || data.read().users.pagination)}
        </div>
    }
    .into_any()
}

fn selection(data: Memo<Users>) -> AnyView {
    view! {
        <Form action=ActOnUsers::PATH>
            {list(data, true)} <div class="actions">
                <button class="button danger" name="action" value="disable">
                    {t!(users_disable_selected)}
                </button>
                <button class="button" name="action" value="enable">
                    {t!(users_enable_selected)}
                </button>
            </div>
        </Form>
    }
    .into_any()
}

fn row(user: User, selects: bool) -> AnyView {
    let badges = (
        user.is_superadmin.then(|| badge("accent", t!(ui_superadmin))),
        user.has_second_factor.then(|| badge("good", t!(ui_second_factor_badge))),
        (user.status == UserStatus::Active && !user.email_verified).then(|| badge("", t!(users_unverified_badge))),
    );
    let mut who = person(&user.name, &user.email, badges.into_any());
    if selects {
        // A key that begins with a digit would be read as a position.
        let (name, id) = (format!("users[id{}]", user.id.0.simple()), user.id.to_string());
        who = view! {
            <label class="check">
                <input type="checkbox" name=name value=id />
                {who}
            </label>
        }
        .into_any();
    }
    view! {
        <tr>
            <td>{who}</td>
            <td>{status_badge(user.status)}</td>
            <td class="muted last-sign-in" data-caption=t!(users_last_sign_in_caption)>
                {user.last_login_at.map_or_else(|| t!(users_never_signed_in).into_any(), time)}
            </td>
            <td class="muted secondary">{time(user.created_at)}</td>
            <td class="end">
                <a
                    class="button small"
                    href=format!("/settings/users/{}/edit", user.id)
                    aria-label=t!(ui_edit_named, name = user.name)
                >
                    {t!(ui_edit)}
                </a>
            </td>
        </tr>
    }
    .into_any()
}

fn failure_row(mail: FailedMail) -> AnyView {
    let state =
        if mail.will_retry { badge("warn", t!(users_mail_retrying)) } else { badge("bad", t!(users_mail_given_up)) };
    item((mail.recipient, state), format!("{} · {}", mail.subject, mail.error), time(mail.created_at))
}
