//! One member, with the controls that the viewer may use on them.

use super::{data::Scene, details};
use crate::{
    access::{MemberChange, Refusal, Target, judge_member_change},
    model::{Member, UserId, UserStatus},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "members/set-role")]
async fn set_role(app: String, user: UserId, role: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::MemberChanges { role: Some(role), ..Default::default() };
    let member = teams::members::update(&visit.ctx, visit.in_app(&app).await?, user, changes).await?;
    Outcome::said(t!(members_role_changed, name = member.name, role = member.role.with_article()))
}

#[server(prefix = "/fn/user", endpoint = "members/set-custom-roles")]
async fn set_custom_roles(app: String, user: UserId, #[server(default)] custom_roles: Vec<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    let changes = model::MemberChanges { custom_roles: Some(custom_roles), ..Default::default() };
    let member = teams::members::update(&visit.ctx, visit.in_app(&app).await?, user, changes).await?;
    Outcome::said(t!(members_custom_roles_saved, name = member.name))
}

#[server(prefix = "/fn/user", endpoint = "members/remove")]
async fn remove_member(app: String, user: UserId) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::members::remove(&visit.ctx, visit.in_app(&app).await?, user).await?;
    if visit.own_account()?.id() == user {
        Outcome::moved(t!(members_left), "/")
    } else {
        Outcome::said(t!(members_removed))
    }
}

pub fn draw((member, scene): (Member, Scene)) -> AnyView {
    let is_me = scene.me == Some(member.user_id);
    let target = Target::member(member.role, is_me);
    let badges = view! {
        {is_me.then(|| badge("", t!(members_you)))}
        {(member.status != UserStatus::Active).then(|| status_badge(member.status))}
        {expiry_badge(member.expires_at)}
        {(member.has_second_factor == Some(true))
            .then(|| {
                view! {
                    <span class="badge good" title=t!(members_has_second_factor)>
                        {t!(ui_second_factor_badge)}
                    </span>
                }
            })}
    };
    view! {
        <tr>
            <td>{person(&member.name, &member.email, badges.into_any())}</td>
            <td>{role_menu(&member, &scene, target)}</td>
            <td>
                <div class="badges">
                    {custom_role_badges(&member.custom_roles)} {scene.group_badges(&member.groups)}
                    {custom_role_editor(&member, &scene)}
                </div>
            </td>
            <td class="muted secondary">{time(member.joined_at)}</td>
            <td class="end">
                <div class="ending">
                    {removal(&member, &scene, target, is_me)}{details::opening_link(&member, &scene)}
                </div>
            </td>
        </tr>
    }
    .into_any()
}

fn identity(member: &Member, scene: &Scene) -> Vec<AnyView> {
    vec![hidden("app", scene.app), hidden("user", member.user_id)]
}

#[derive(PartialEq)]
enum Chooser {
    Menu,
    Dialog,
}

/// Shows the role that is held, and opens the chooser with this id.
fn role_button(chooser: Chooser, id: &str, held: Role, name: String) -> AnyView {
    let target = |kind| (chooser == kind).then(|| id.to_owned());
    view! {
        <button
            id=format!("open-{id}")
            class="button small role"
            type="button"
            popovertarget=target(Chooser::Menu)
            command=(chooser == Chooser::Dialog).then_some("show-modal")
            commandfor=target(Chooser::Dialog)
            aria-label=name
        >
            {held.label()}
            {icon(Icon::Chevron)}
        </button>
    }
    .into_any()
}

fn role_menu(member: &Member, scene: &Scene, target: Target) -> AnyView {
    let (roles, held, release_workflow) = (scene.grantable(target), member.role, scene.release_workflow);
    if roles.len() < 2 || scene.standing.archived {
        return view! { <span class="role">{held.label()}</span> }.into_any();
    }
    if matches!(target, Target::Myself(_)) && !scene.standing.superadmin {
        return stepping_down(member, scene, roles);
    }
    let option = move |role: Role| {
        view! {
            <button name="role" value=role.as_str() aria-current=(role == held).then_some("true")>
                <span>
                    <b>{role.label()}</b>
                    <span class="muted">{role.adds_where(release_workflow)}</span>
                </span>
                {(role == held).then(|| icon(Icon::Check))}
            </button>
        }
    };
    let (menu, values) = (format!("role-{}", member.user_id), identity(member, scene));
    view! {
        {role_button(Chooser::Menu, &menu, held, t!(members_change_role, role = held.label(), name = member.name))}
        <div id=menu.clone() class="menu" popover="auto">
            <Form action=SetRole::PATH inline=true>
                {values}
                {roles.into_iter().map(option).collect_view()}
            </Form>
        </div>
    }
    .into_any()
}

/// Unlike a change to someone else, the viewer cannot undo this one, so it asks first.
fn stepping_down(me: &Member, scene: &Scene, roles: Vec<Role>) -> AnyView {
    let (values, held, release_workflow) = (identity(me, scene), me.role, scene.release_workflow);
    view! {
        {role_button(Chooser::Dialog, "own-role", held, t!(members_change_own_role, role = held.label()))}
        <FormDialog
            id="own-role"
            title=t!(members_own_role_question)
            action=SetRole::PATH
            submit=t!(members_own_role_submit)
            danger=true
        >
            {values}
            <p>{t!(members_own_role_warning)}</p>
            {role_select(t!(ui_role), &roles, held, release_workflow)}
        </FormDialog>
    }
    .into_any()
}

fn custom_role_editor(member: &Member, scene: &Scene) -> AnyView {
    if scene.custom_roles.is_empty() || !scene.standing.can(Capability::ManageMembers) {
        return nothing();
    }
    let (id, values) = (format!("custom-{}", member.user_id), identity(member, scene));
    let (choices, held) = (custom_role_choices(&scene.custom_roles), member.custom_roles.clone());
    let (label, name) = if held.is_empty() {
        let label = view! {
            <span data-narrow=t!(members_add_custom_role)>
                <span>{t!(ui_add)}</span>
            </span>
        };
        (label.into_any(), t!(members_add_custom_roles_named, name = member.name))
    } else {
        (t!(ui_edit).into_any(), t!(members_edit_custom_roles_named, name = member.name))
    };
    view! {
        {opener(&id, "button small quiet", label, Some(name))}
        <FormDialog
            id=id.clone()
            title=t!(members_custom_roles_title, name = member.name)
            action=SetCustomRoles::PATH
            submit=t!(ui_save)
        >
            {values}
            <Checkboxes name="custom_roles" label=t!(members_custom_roles_legend) choices=choices checked=held />
        </FormDialog>
    }
    .into_any()
}

fn removal(member: &Member, scene: &Scene, target: Target, is_me: bool) -> AnyView {
    let (label, name, question, consequence) = if is_me {
        (
            t!(members_leave),
            t!(members_leave_named).into(),
            t!(members_leave_question).into(),
            t!(members_leave_warning),
        )
    } else {
        (
            t!(ui_remove),
            t!(ui_remove_named, name = member.name),
            t!(ui_remove_question, name = member.name),
            t!(members_remove_warning),
        )
    };
    match judge_member_change(scene.standing, target, MemberChange::Remove) {
        // The notice above the list says why, once for all rows.
        _ if scene.standing.archived => nothing(),
        Ok(()) => Confirm {
            id: format!("remove-{}", member.user_id),
            label,
            name,
            question,
            consequence,
            action: RemoveMember::PATH,
            values: identity(member, scene),
        }
        .draw(),
        Err(Refusal::OwnerMustStay) if scene.standing.holds(Capability::TransferOwnership) => {
            blocked(label, t!(members_owner_must_stay))
        }
        Err(_) => nothing(),
    }
}
