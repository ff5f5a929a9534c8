//! The apps that a user is in, on the user's page.

use crate::{
    model::{AppId, Membership, UserId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Memberships {
    pub user: UserId,
    pub held: Vec<Membership>,
    /// The apps that are not archived, with their names.
    pub open_apps: Vec<(AppId, String)>,
}

#[server(prefix = "/fn/superadmin", endpoint = "users/add-to-app")]
async fn add_to_app(user: UserId, app: String, role: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let (superadmin, input) = (visit.superadmin()?, model::NewMember { user_id: user, role, expires_at: None });
    let member = teams::members::add(&visit.ctx, visit.in_app(&app).await?, &superadmin, input).await?;
    Outcome::said(t!(users_role_given, name = member.name, role = member.role.with_article()))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/set-role")]
async fn set_role_in_app(user: UserId, app: String, role: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::MemberChanges { role: Some(role), ..Default::default() };
    let member = teams::members::update(&visit.ctx, visit.in_app(&app).await?, user, changes).await?;
    Outcome::said(t!(users_role_given, name = member.name, role = member.role.with_article()))
}

#[server(prefix = "/fn/superadmin", endpoint = "users/remove-from-app")]
async fn remove_from_app(user: UserId, app: String) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::members::remove(&visit.ctx, visit.in_app(&app).await?, user).await?;
    Outcome::said(t!(members_removed))
}

/// Ownership is only transferred.
fn grantable_roles() -> Vec<Role> {
    Role::ALL.iter().copied().filter(|role| *role != Role::Owner).collect()
}

pub fn grantable_role_choices() -> Choices {
    choices(grantable_roles().into_iter().map(|role| (role.as_str(), role.label())))
}

/// The first is no app.
pub fn app_choices(open_apps: Vec<(AppId, String)>) -> Choices {
    let mut apps = choices([("", t!(users_no_app))]);
    apps.extend(open_apps.into_iter().map(|(app, name)| (app.to_string(), name)));
    apps
}

pub fn section(data: Memo<Memberships>) -> AnyView {
    let others = move || {
        data.with(|data| {
            let others = data.open_apps.iter().filter(|(app, _)| data.held.iter().all(|held| held.app_id != *app));
            let others: Choices = others.map(|(app, name)| (app.to_string(), name.clone())).collect();
            (!others.is_empty()).then_some((data.user, others))
        })
    };
    let rows = move || {
        data.with(|data| {
            let is_open = |held: &Membership| data.open_apps.iter().any(|(app, _)| *app == held.app_id);
            data.held.iter().map(|held| (data.user, held.clone(), is_open(held))).collect::<Vec<_>>()
        })
    };
    view! {
        <Section id="apps" title=t!(users_apps) action=each(others, adder)>
            {each(rows, row)}
            {when(move || data.read().held.is_empty(), || empty(t!(users_apps_empty)))}
        </Section>
    }
    .into_any()
}

fn adder((user, apps): (UserId, Choices)) -> AnyView {
    view! {
        {opener("add-to-app", "button", t!(users_add_to_app), None)}
        <FormDialog id="add-to-app" title=t!(users_add_to_app) action=AddToApp::PATH submit=t!(ui_add)>
            {hidden("user", user)}
            <Select name="app" label=t!(users_app) choices=apps />
            {role_select(t!(ui_role), &grantable_roles(), Role::User, false)}
        </FormDialog>
    }
    .into_any()
}

fn row((user, membership, is_open): (UserId, Membership, bool)) -> AnyView {
    let controls = if is_open && membership.role != Role::Owner { controls(user, &membership) } else { nothing() };
    let link = view! { <a href=format!("/apps/{}/members", membership.app_id)>{membership.app_name}</a> };
    let badges = (badge("", membership.role.label()), custom_role_badges(&membership.custom_roles));
    item((link, badges), if is_open { "" } else { t!(reason_archived) }, controls)
}

fn controls(user: UserId, membership: &Membership) -> AnyView {
    let (app, held) = (membership.app_name.clone(), membership.role);
    let values = || vec![hidden("user", user), hidden("app", membership.app_id)];
    let remove = Confirm {
        id: format!("remove-{}", membership.app_id),
        label: t!(ui_remove),
        name: t!(users_remove_from_named, app),
        question: t!(users_remove_from_question, app),
        consequence: t!(members_remove_warning),
        action: RemoveFromApp::PATH,
        values: values(),
    };
    let (id, title, values) = (format!("role-{}", membership.app_id), t!(users_change_role_named, app), values());
    view! {
        {opener(&id, "button small", t!(users_change_role), Some(title.clone()))}
        <FormDialog id=id.clone() title=title.clone() action=SetRoleInApp::PATH submit=t!(ui_save)>
            {values}
            {role_select(t!(ui_role), &grantable_roles(), held, false)}
        </FormDialog>
        {remove.draw()}
    }
    .into_any()
}
