use crate::{
    model::{FailedMail, User},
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
        users: service::users::list(&visit.ctx, &by, &query, address.paging("page")?).await?,
        failed_mail: service::users::failed_mail(&visit.ctx, &by, address.paging("mail")?).await?,
    })
}

fn shows_disabled(address: &Address) -> bool {
    address.get("show_disabled").is_some_and(|value| value != "false")
}

pub fn page() -> AnyView {
    loaded(load_users, |data| {
        let address = own_address();
        let add = view! {
            <a class="button primary" href="/settings/users/new">
                "Add user"
            </a>
        };
        let headers = vec![
            sort_header("name", "Name"),
            header("Status"),
            sort_header("last_login_at", "Last sign-in"),
            sort_header("created_at", "Created"),
            actions_header(),
        ];
        let failures = move || {
            view! {
                <Section title="Failed deliveries" lead="Mail that the mail server has not accepted.">
                    {each(move || data.read().failed_mail.data.clone(), failure_row)}
                    {pager("mail", "", move || data.read().failed_mail.pagination)}
                </Section>
            }
            .into_any()
        };
        view! {
            {page_header("Users", "Everyone with an account in this installation.", add.into_any())}
            <Filters>
                {filter_input("search", "q", "Search by name or address")} <label class="check">
                    <input
                        type="checkbox"
                        name="show_disabled"
                        value="true"
                        checked=move || shows_disabled(&address.read())
                    />
                    "Show disabled"
                </label>
            </Filters>
            <div class="card">
                {table("members", headers, each(move || data.read().users.data.clone(), row))}
                {pager("page", "No user matches.", move || data.read().users.pagination)}
            </div>
            {when(move || data.read().failed_mail.pagination.total > 0, failures)}
        }
        .into_any()
    })
}

fn row(user: User) -> AnyView {
    let badges = (
        user.is_superadmin.then(|| badge("accent", "Superadmin")),
        user.has_second_factor.then(|| badge("good", "2FA")),
    );
    view! {
        <tr>
            <td>{person(&user.name, &user.email, badges.into_any())}</td>
            <td>{status_badge(user.status)}</td>
            <td class="muted last-sign-in">{time_or(user.last_login_at, "", "Never")}</td>
            <td class="muted secondary">{time(user.created_at)}</td>
            <td class="end">
                <a
                    class="button small"
                    href=format!("/settings/users/{}/edit", user.id)
                    aria-label=format!("Edit {}", user.name)
                >
                    "Edit"
                </a>
            </td>
        </tr>
    }
    .into_any()
}

fn failure_row(mail: FailedMail) -> AnyView {
    let state = if mail.will_retry { badge("warn", "Retrying") } else { badge("bad", "Given up") };
    item((mail.recipient, state), format!("{} · {}", mail.subject, mail.error), time(mail.created_at))
}
