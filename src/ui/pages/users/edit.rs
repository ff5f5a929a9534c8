use super::new::SUPERADMIN_HINT;
use crate::{
    model::{LAST_SUPERADMIN, Membership, User, UserId, UserStatus},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Subject {
    user: User,
    is_me: bool,
    is_last_superadmin: bool,
    owns_an_app: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct EditUser {
    subject: Subject,
    memberships: Vec<Membership>,
}

#[server(prefix = "/fn/superadmin", endpoint = "users/edit-page")]
async fn load_user(address: Address) -> Result<EditUser> {
    let visit = door::page()?;
    let by = visit.superadmin()?;
    let model::Profile { user, memberships } =
        service::users::get(&visit.ctx, &by, address.segment(2).parse()?).await?;
    let is_last_superadmin = user.is_superadmin
        && user.status == UserStatus::Active
        && service::users::count_active_superadmins(&visit.ctx, &by).await? == 1;
    let owns_an_app = memberships.iter().any(|membership| membership.role == Role::Owner);
    Ok(EditUser { subject: Subject { is_me: by.is(user.id), is_last_superadmin, owns_an_app, user }, memberships })
}

#[server(prefix = "/fn/superadmin", endpoint = "users/update")]
async fn update_user(
    user: UserId,
    email: String,
    name: String,
    #[server(default)] is_superadmin: bool,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::UserChanges { email: Some(email), name: Some(name), is_superadmin: Some(is_superadmin) };
    Outcome::said(format!(
        "{} is saved.",
        service::users::update(&visit.ctx, &visit.superadmin()?, user, changes).await?.name
    ))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/disable")]
async fn disable_user(user: UserId, confirm: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.superadmin()?;
    door::require_typed(&confirm, &service::users::get(&visit.ctx, &by, user).await?.user.email)?;
    Outcome::said(format!("{} is disabled.", service::users::disable(&visit.ctx, &by, user).await?.name))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/enable")]
pub async fn enable_user(user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    let user = service::users::enable(&visit.ctx, &visit.superadmin()?, user).await?;
    Outcome::moved(format!("{} is enabled.", user.name), format!("/settings/users/{}/edit", user.id))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/delete")]
async fn delete_user(user: UserId, confirm: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.superadmin()?;
    door::require_typed(&confirm, &service::users::get(&visit.ctx, &by, user).await?.user.email)?;
    service::users::delete(&visit.ctx, &by, user).await?;
    Outcome::moved("The user is deleted.", "/settings/users")
}

#[server(prefix = "/fn/superadmin", endpoint = "users/force-logout")]
async fn force_logout(user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    Outcome::said(format!(
        "{} is signed out everywhere.",
        service::users::force_logout(&visit.ctx, &visit.superadmin()?, user).await?.name
    ))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/reset-second-factor")]
async fn reset_second_factor(user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    Outcome::said(format!(
        "{} now signs in with a password alone.",
        service::second_factors::reset(&visit.ctx, &visit.superadmin()?, user).await?.name
    ))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/issue-link")]
async fn issue_link(user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.superadmin()?;
    let user = service::users::get(&visit.ctx, &by, user).await?.user;
    match user.status {
        UserStatus::SetupPending => super::link::outcome(
            "Setup link",
            &user,
            service::users::regenerate_setup_link(&visit.ctx, &by, user.id).await?,
        ),
        _ => {
            super::link::outcome("Reset link", &user, service::users::issue_reset_link(&visit.ctx, &by, user.id).await?)
        }
    }
}

pub fn page() -> AnyView {
    loaded(load_user, |data| {
        // The last sign-in is left out, so that it does not redraw a form that is being filled in.
        let subject = move || {
            [data.with(|data| Subject {
                user: User { last_login_at: None, ..data.subject.user.clone() },
                ..data.subject.clone()
            })]
        };
        let app_row = |membership: Membership| {
            let link = view! { <a href=format!("/apps/{}/members", membership.app_id)>{membership.app_name}</a> };
            item(
                link,
                "",
                (custom_role_badges(&membership.custom_roles), badge("", membership.role.label())).into_any(),
            )
        };
        view! {
            {each(subject, details)}
            <Section title="Apps">
                {each(move || data.read().memberships.clone(), app_row)}
                {when(move || data.read().memberships.is_empty(), || empty("Not a member of any app."))}
            </Section>
            {each(subject, access)}
        }
        .into_any()
    })
}

fn details(Subject { user, is_last_superadmin, .. }: Subject) -> AnyView {
    let superadmin = move || {
        match is_last_superadmin {
        true => view! {
            {hidden("is_superadmin", true)}
            <div class="field">
                <label class="check">
                    <input type="checkbox" checked disabled />
                    "Superadmin"
                </label>
                <p class="hint">{LAST_SUPERADMIN}</p>
            </div>
        }
        .into_any(),
        false => view! { <Checkbox name="is_superadmin" label="Superadmin" checked=user.is_superadmin hint=SUPERADMIN_HINT /> }.into_any(),
    }
    };
    let verified =
        if user.email_verified { "Verified. Changing it voids the user's open links." } else { "Not verified." };
    view! {
        {page_header(user.name.clone(), user.email.clone(), status_badge(user.status))}
        <Section title="Details">
            <Form action=UpdateUser::PATH>
                {hidden("user", user.id)} <div class="columns">
                    <Field name="name" label="Name" value=user.name />
                    <Field name="email" label="Email" kind="email" value=user.email hint=verified />
                </div> {superadmin()} {submit("Save")}
            </Form>
        </Section>
    }
    .into_any()
}

fn access(Subject { user, is_me, is_last_superadmin, owns_an_app }: Subject) -> AnyView {
    let values = || vec![hidden("user", user.id)];
    let confirm = |id: &str, label, consequence, action| {
        Confirm { id: id.into(), label, about: &user.name, consequence, action, values: values() }.draw()
    };
    let by_typing = |id: &'static str, label, consequence: &'static str, action| {
        let (values, prompt) = (values(), format!("Type {} to confirm", user.email));
        view! {
            {opener(id, "button small danger", label, &user.name)}
            <FormDialog id=id title=format!("{label} {}?", user.name) action=action submit=label danger=true>
                {values}
                <p>{consequence}</p>
                <Field name="confirm" label=prompt />
            </FormDialog>
        }
        .into_any()
    };
    let link = match user.status {
        UserStatus::SetupPending => item(
            "Setup link",
            "A new link replaces the old one.",
            action_button(IssueLink::PATH, "New setup link", "", values()),
        ),
        UserStatus::Active => item(
            "Reset link",
            "For a user who cannot get the reset mail.",
            action_button(IssueLink::PATH, "New reset link", "", values()),
        ),
        UserStatus::Disabled => nothing(),
    };
    let factors = user.has_second_factor.then(|| {
        let consequence = "Their authenticator app, recovery codes and passkeys are removed, and their sessions end.";
        item(
            "Second factors",
            "For a user who has lost them.",
            Confirm {
                id: "reset-factors".into(),
                label: "Reset",
                about: &format!("the second factors of {}", user.name),
                consequence,
                action: ResetSecondFactor::PATH,
                values: values(),
            }
            .draw(),
        )
    });
    let state = match user.status {
        UserStatus::Disabled => item(
            "Enable",
            "They get their apps and roles back.",
            action_button(EnableUser::PATH, "Enable", &user.name, values()),
        ),
        _ if is_last_superadmin => item("Disable", "", blocked("Disable", LAST_SUPERADMIN)),
        _ => item(
            "Disable",
            "Keeps everything, and can be undone.",
            by_typing(
                "disable",
                "Disable",
                "They are signed out at once, and the invites they sent are revoked.",
                DisableUser::PATH,
            ),
        ),
    };
    let obstacle = [
        (is_last_superadmin, LAST_SUPERADMIN),
        (is_me, "You cannot delete your own account."),
        (owns_an_app, "Transfer the apps that they own first."),
    ];
    let delete = match obstacle.into_iter().find(|(applies, _)| *applies) {
        Some((_, reason)) => blocked("Delete", reason),
        None => by_typing(
            "delete",
            "Delete",
            "Their account and personal space are deleted for good. The audit log keeps its rows.",
            DeleteUser::PATH,
        ),
    };
    let logout = item(
        "Sessions",
        "Sign them out of every browser and API client.",
        confirm(
            "force-logout",
            "Sign out",
            "All their sessions end at once. Their personal tokens stay.",
            ForceLogout::PATH,
        ),
    );
    view! {
        <Section title="Access">
            {link}{factors}{logout}{state}{item("Delete", "This cannot be undone.", delete)}
        </Section>
    }
    .into_any()
}
