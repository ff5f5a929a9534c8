//! Inviting one person, and the invites that are still open.

use super::data::{Members, Scene};
use crate::{
    access::Target,
    model::{Delivery, GroupId, Invite, InviteId, InviteStatus, MailStatus, Pagination},
    ui::prelude::*,
};

impl Invite {
    #[cfg(feature = "ssr")]
    fn outcome(self) -> Result<Outcome> {
        match self.link {
            Some(link) => Outcome::revealed(
                t!(invites_link_title),
                self.warning.unwrap_or_else(|| t!(invites_link_note, email = self.email)),
                link,
                Some(self.expires_at),
            ),
            None => Outcome::said(t!(invites_sent, email = self.email)),
        }
    }
}

#[server(prefix = "/fn/user", endpoint = "invites/create")]
async fn create_invite(
    app: String,
    email: String,
    role: String,
    #[server(default)] custom_roles: Vec<String>,
    #[server(default)] groups: Vec<GroupId>,
    delivery: Option<Delivery>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let (custom_roles, groups) = (Some(custom_roles), Some(groups));
    let input = model::NewInvite { email, role, custom_roles, groups, expires_in_hours: None, delivery };
    teams::invites::create(&visit.ctx, visit.in_app(&app).await?, input).await?.outcome()
}

#[server(prefix = "/fn/user", endpoint = "invites/resend")]
async fn resend_invite(app: String, invite: InviteId, delivery: Option<Delivery>) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::invites::resend(&visit.ctx, visit.in_app(&app).await?, invite, delivery).await?.outcome()
}

#[server(prefix = "/fn/user", endpoint = "invites/revoke")]
async fn revoke_invite(app: String, invite: InviteId) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::invites::revoke(&visit.ctx, visit.in_app(&app).await?, invite).await?;
    Outcome::said(t!(invites_revoked))
}

/// What single and bulk invites both ask, with `groups` where they belong.
pub fn terms(scene: &Scene, role_label: &'static str, groups: AnyView) -> AnyView {
    let deliveries = choices([("email", t!(invites_by_mail)), ("link", t!(invites_by_link))]);
    view! {
        {hidden("app", scene.app)}
        {role_select(role_label, &scene.grantable(Target::Newcomer), Role::User, scene.release_workflow)}
        <Checkboxes name="custom_roles" label=t!(ui_custom_roles) choices=custom_role_choices(&scene.custom_roles) />
        {groups}
        {if scene.sends_mail {
            view! { <Select name="delivery" label=t!(invites_delivery) choices=deliveries /> }.into_any()
        } else {
            view! { <p class="hint">{t!(invites_without_mail)}</p> }.into_any()
        }}
    }
    .into_any()
}

pub fn dialog(scene: &Scene) -> AnyView {
    let (scene, label) = (scene.clone(), if scene.sends_mail { t!(invites_send) } else { t!(invites_create) });
    let groups = |all: Choices| view! { <Checkboxes name="groups" label=t!(ui_groups) choices=all /> }.into_any();
    view! {
        {opener("invite", "button primary", t!(invites_open), None)}
        <FormDialog id="invite" title=t!(invites_title) action=CreateInvite::PATH submit=label>
            <Field name="email" label=t!(ui_email) kind="email" placeholder=t!(ui_email_example) />
            {terms(&scene, t!(ui_role), groups(scene.groups.clone()))}
        </FormDialog>
    }
    .into_any()
}

pub fn section(data: Memo<Members>) -> AnyView {
    let rows = move || {
        data.with(|data| {
            data.invites
                .iter()
                .flat_map(|page| &page.data)
                .map(|invite| (invite.clone(), data.scene.clone()))
                .collect::<Vec<_>>()
        })
    };
    let pagination = move || data.read().invites.as_ref().map_or(Pagination::NONE, |page| page.pagination);
    view! {
        <Section id="pending-invites" title=t!(invites_pending)>
            {each(rows, row)}
            {pager("invites", t!(invites_empty), pagination)}
        </Section>
    }
    .into_any()
}

fn row((invite, scene): (Invite, Scene)) -> AnyView {
    let expired = invite.status == InviteStatus::Expired;
    let state = match (invite.mail_status, &invite.mail_error) {
        _ if expired => badge("warn", t!(invites_state_expired)),
        (None, _) => badge("", t!(invites_state_not_mailed)),
        (Some(MailStatus::Sent), _) => badge("good", t!(invites_state_mailed)),
        (Some(MailStatus::Queued), None) => badge("", t!(invites_state_sending)),
        (Some(MailStatus::Queued), Some(_)) => badge("warn", t!(invites_state_retrying)),
        (Some(MailStatus::Failed), _) => badge("bad", t!(invites_state_failed)),
    };
    let values = || vec![hidden("app", scene.app), hidden("invite", invite.id)];
    let email = &invite.email;
    let resend = |label, name, delivery| {
        action_button(
            ResendInvite::PATH,
            label,
            Some(name),
            values().into_iter().chain([hidden("delivery", delivery)]).collect(),
        )
    };
    let controls = (!scene.standing.archived).then(|| {
        let revoke = Confirm {
            id: format!("revoke-{}", invite.id),
            label: t!(ui_revoke),
            name: t!(invites_revoke_named, email),
            question: t!(invites_revoke_question, email),
            consequence: t!(invites_revoke_warning),
            action: RevokeInvite::PATH,
            values: values(),
        };
        let mail = scene.sends_mail.then(|| resend(t!(invites_resend), t!(invites_resend_named, email), "email"));
        (mail, resend(t!(invites_new_link), t!(invites_new_link_named, email), "link"), revoke.draw())
    });
    let title = view! {
        <span class="truncate">{as_typed(email).into_owned()}</span>
        {state}
    };
    let expiry = time(invite.expires_at);
    let detail = view! {
        {invite.role.label()}
        " "
        {custom_role_badges(&invite.custom_roles)}
        {scene.group_badges(&invite.groups)}
        " · "
        {if expired { rich!(invites_expired, time = expiry) } else { rich!(invites_expires, time = expiry) }}
        {invite.mail_error.clone().map(|error| view! { <p class="field-error">{error}</p> })}
    };
    item(title, detail, controls.into_any())
}
