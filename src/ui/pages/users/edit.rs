use super::{
    memberships::{self, Memberships},
    sign_in,
};
use crate::{
    model::{Identity, User, UserId, UserStatus},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Subject {
    user: User,
    is_me: bool,
    is_last_superadmin: bool,
    owns_an_app: bool,
    sends_mail: bool,
    identities: Vec<Identity>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct EditUser {
    subject: Subject,
    memberships: Memberships,
}

#[server(prefix = "/fn/superadmin", endpoint = "users/edit-page")]
async fn load_user(address: Address) -> Result<EditUser> {
    let visit = door::page()?;
    let by = visit.superadmin()?;
    let model::Profile { user, memberships, .. } =
        accounts::users::get(&visit.ctx, &by, address.segment(2).parse()?).await?;
    let is_last_superadmin = user.is_superadmin
        && user.status == UserStatus::Active
        && accounts::users::count_active_superadmins(&visit.ctx, &by).await? == 1;
    let owns_an_app = memberships.iter().any(|membership| membership.role == Role::Owner);
    let open_apps = accounts::new_users::open_apps(&visit.ctx, &by).await?;
    let sends_mail = visit.ctx.config.sends_mail();
    let identities = accounts::outside::identities::list_of(&visit.ctx, &by, user.id, Paging::FIRST).await?.data;
    // Their last use is left out, so that it does not redraw a form that is being filled in.
    let identities = identities.into_iter().map(|identity| Identity { last_used_at: None, ..identity }).collect();
    Ok(EditUser {
        memberships: Memberships { user: user.id, held: memberships, open_apps },
        subject: Subject { is_me: by.is(user.id), is_last_superadmin, owns_an_app, sends_mail, identities, user },
    })
}

#[server(prefix = "/fn/superadmin", endpoint = "users/update")]
async fn update_user(
    user: UserId,
    email: String,
    name: String,
    #[server(default)] is_superadmin: bool,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::UserChanges {
        email: Some(email),
        name: Some(name),
        is_superadmin: Some(is_superadmin),
        email_verified: None,
    };
    Outcome::said(t!(
        users_saved,
        name = accounts::users::update(&visit.ctx, &visit.superadmin()?, user, changes).await?.name
    ))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/disable")]
async fn disable_user(user: UserId, confirm: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.superadmin()?;
    door::require_typed(&confirm, &accounts::users::get(&visit.ctx, &by, user).await?.user.email)?;
    Outcome::said(t!(users_disabled, name = accounts::users::disable(&visit.ctx, &by, user).await?.name))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/enable")]
pub async fn enable_user(user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    let user = accounts::users::enable(&visit.ctx, &visit.superadmin()?, user).await?;
    Outcome::moved(t!(users_enabled, name = user.name), format!("/settings/users/{}/edit", user.id))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/delete")]
async fn delete_user(user: UserId, confirm: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.superadmin()?;
    door::require_typed(&confirm, &accounts::users::get(&visit.ctx, &by, user).await?.user.email)?;
    accounts::deletion::delete_user(&visit.ctx, &by, user).await?;
    Outcome::moved(t!(users_deleted), "/settings/users")
}

#[server(prefix = "/fn/superadmin", endpoint = "users/force-logout")]
async fn force_logout(user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    Outcome::said(t!(
        users_signed_out,
        name = accounts::users::force_logout(&visit.ctx, &visit.superadmin()?, user).await?.name
    ))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/reset-second-factor")]
async fn reset_second_factor(user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    Outcome::said(t!(
        users_factors_removed,
        name = accounts::second_factors::reset(&visit.ctx, &visit.superadmin()?, user).await?.name
    ))
}

pub fn page() -> AnyView {
    loaded::<LoadUser>(|data| {
        // The last sign-in is left out, so that it does not redraw a form that is being filled in.
        let subject = move || {
            [data.with(|data| Subject {
                user: User { last_login_at: None, ..data.subject.user.clone() },
                ..data.subject.clone()
            })]
        };
        let memberships = Memo::new(move |_| data.read().memberships.clone());
        view! {
            {each(subject, details)}
            {memberships::section(memberships)}
            {each(subject, access)}
        }
        .into_any()
    })
}

fn details(Subject { user, is_last_superadmin, .. }: Subject) -> AnyView {
    let superadmin = move || match is_last_superadmin {
        true => view! {
            {hidden("is_superadmin", true)}
            <div class="field">
                <label class="check">
                    <input type="checkbox" checked disabled />
                    {t!(ui_superadmin)}
                </label>
                <p class="hint">{t!(reason_last_superadmin)}</p>
            </div>
        }
        .into_any(),
        false => view! {
            <Checkbox
                name="is_superadmin"
                label=t!(ui_superadmin)
                checked=user.is_superadmin
                hint=t!(users_superadmin_hint)
            />
        }
        .into_any(),
    };
    view! {
        {page_header(user.name.clone(), as_typed(&user.email).into_owned(), status_badge(user.status))}
        <Section id="details" title=t!(users_details)>
            <Form action=UpdateUser::PATH>
                {hidden("user", user.id)} <div class="columns">
                    <Field name="name" label=t!(ui_name) value=user.name />
                    <Field name="email" label=t!(ui_email) kind="email" value=user.email hint=t!(users_email_hint) />
                </div> {superadmin()} {submit(t!(ui_save))}
            </Form>
        </Section>
    }
    .into_any()
}

fn access(Subject { user, is_me, is_last_superadmin, owns_an_app, sends_mail, identities }: Subject) -> AnyView {
    let values = || vec![hidden("user", user.id)];
    let name = &user.name;
    let (address, link) = (sign_in::address_item(&user), sign_in::link_item(&user, sends_mail));
    let identities = Vec::from_iter(identities.into_iter().map(|identity| sign_in::identity_item(user.id, identity)));
    let factors = user.has_second_factor.then(|| {
        let consequence = t!(users_factors_reset_warning);
        item(
            t!(users_factors),
            t!(users_factors_lead),
            Confirm {
                id: "reset-factors".into(),
                label: t!(users_factors_reset),
                name: t!(users_factors_reset_named, name),
                question: t!(users_factors_reset_question, name),
                consequence,
                action: ResetSecondFactor::PATH,
                values: values(),
            }
            .draw(),
        )
    });
    let state = match user.status {
        UserStatus::Disabled => item(
            t!(users_enable),
            t!(users_enable_lead),
            action_button(EnableUser::PATH, t!(users_enable), Some(t!(users_enable_named, name)), values()),
        ),
        _ if is_last_superadmin => item(t!(users_disable), "", blocked(t!(users_disable), t!(reason_last_superadmin))),
        _ => item(
            t!(users_disable),
            t!(users_disable_lead),
            Confirm {
                id: "disable".into(),
                label: t!(users_disable),
                name: t!(users_disable_named, name),
                question: t!(users_disable_question, name),
                consequence: t!(users_disable_warning),
                action: DisableUser::PATH,
                values: values(),
            }
            .draw_guarded(&as_typed(&user.email)),
        ),
    };
    let obstacle = [
        (is_last_superadmin, t!(reason_last_superadmin)),
        (is_me, t!(users_delete_not_yourself)),
        (owns_an_app, t!(users_delete_not_an_owner)),
    ];
    let delete = match obstacle.into_iter().find(|(applies, _)| *applies) {
        Some((_, reason)) => blocked(t!(ui_delete), reason),
        None => Confirm {
            id: "delete".into(),
            label: t!(ui_delete),
            name: t!(ui_delete_named, name),
            question: t!(ui_delete_question, name),
            consequence: t!(users_delete_warning),
            action: DeleteUser::PATH,
            values: values(),
        }
        .draw_guarded(&as_typed(&user.email)),
    };
    let logout = item(
        t!(users_sessions),
        t!(users_sessions_lead),
        Confirm {
            id: "force-logout".into(),
            label: t!(users_sign_out),
            name: t!(users_sign_out_named, name),
            question: t!(users_sign_out_question, name),
            consequence: t!(users_sign_out_warning),
            action: ForceLogout::PATH,
            values: values(),
        }
        .draw(),
    );
    view! {
        <Section id="access" title=t!(users_access)>
            {address}
            {link}
            {identities}
            {factors}
            {logout}
            {state}
            {item(t!(ui_delete), t!(ui_cannot_be_undone), delete)}
        </Section>
    }
    .into_any()
}
