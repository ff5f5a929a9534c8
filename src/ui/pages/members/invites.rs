//! Inviting one person, and the invites that are still open.

use super::{Members, Scene};
use crate::{
    access::Target,
    model::{Delivery, Invite, InviteId, InviteStatus, MailStatus, Pagination},
    ui::prelude::*,
};

impl Invite {
    #[cfg(feature = "ssr")]
    fn outcome(self) -> Result<Outcome> {
        match self.link {
            Some(link) => Outcome::revealed(
                "Invite link",
                format!("Give this link to {}. Whoever has it can join.", self.email),
                link,
                Some(self.expires_at),
            ),
            None => Outcome::said(format!("An invite is on its way to {}.", self.email)),
        }
    }
}

#[server(prefix = "/fn/user", endpoint = "invites/create")]
async fn create_invite(
    app: String,
    email: String,
    role: String,
    #[server(default)] custom_roles: Vec<String>,
    delivery: Option<Delivery>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::NewInvite { email, role, custom_roles: Some(custom_roles), expires_in_hours: None, delivery };
    service::invites::create(&visit.ctx, visit.in_app(&app).await?, input).await?.outcome()
}

#[server(prefix = "/fn/user", endpoint = "invites/resend")]
async fn resend_invite(app: String, invite: InviteId, delivery: Option<Delivery>) -> Result<Outcome> {
    let visit = door::visit()?;
    service::invites::resend(&visit.ctx, visit.in_app(&app).await?, invite, delivery).await?.outcome()
}

#[server(prefix = "/fn/user", endpoint = "invites/revoke")]
async fn revoke_invite(app: String, invite: InviteId) -> Result<Outcome> {
    let visit = door::visit()?;
    service::invites::revoke(&visit.ctx, visit.in_app(&app).await?, invite).await?;
    Outcome::said("The invite is revoked.")
}

/// What single and bulk invites both ask.
pub fn terms(scene: &Scene, role_label: &'static str) -> AnyView {
    let deliveries = choices([("email", "Mail the link"), ("link", "Show me the link to pass on")]);
    view! {
        {hidden("app", scene.app)}
        {role_select(role_label, &scene.grantable(Target::Newcomer), Role::User)}
        <Checkboxes name="custom_roles" label="Custom roles" choices=custom_role_choices(&scene.custom_roles) />
        {if scene.sends_mail {
            view! { <Select name="delivery" label="Delivery" choices=deliveries /> }.into_any()
        } else {
            view! { <p class="hint">"This installation sends no mail, so you get a link to pass on."</p> }.into_any()
        }}
    }
    .into_any()
}

pub fn dialog(scene: &Scene) -> AnyView {
    let (scene, label) = (scene.clone(), if scene.sends_mail { "Send invite" } else { "Create invite" });
    view! {
        {opener("invite", "button primary", "Invite", "")}
        <FormDialog id="invite" title="Invite someone" action=CreateInvite::PATH submit=label>
            <Field name="email" label="Email" kind="email" placeholder="name@example.com" />
            {terms(&scene, "Role")}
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
        <Section title="Pending invites">
            {each(rows, row)}{pager("invites", "No invite is waiting.", pagination)}
        </Section>
    }
    .into_any()
}

fn row((invite, scene): (Invite, Scene)) -> AnyView {
    let expired = invite.status == InviteStatus::Expired;
    let state = match (invite.mail_status, &invite.mail_error) {
        _ if expired => badge("warn", "Expired"),
        (None, _) => badge("", "Not mailed"),
        (Some(MailStatus::Sent), _) => badge("good", "Mailed"),
        (Some(MailStatus::Queued), None) => badge("", "Sending"),
        (Some(MailStatus::Queued), Some(_)) => badge("warn", "Not sent yet, retrying"),
        (Some(MailStatus::Failed), _) => badge("bad", "Delivery failed"),
    };
    let values = || vec![hidden("app", scene.app), hidden("invite", invite.id)];
    let resend = |label, delivery| {
        action_button(
            ResendInvite::PATH,
            label,
            &format!("for {}", invite.email),
            values().into_iter().chain([hidden("delivery", delivery)]).collect(),
        )
    };
    let controls = (!scene.standing.archived).then(|| {
        let revoke = Confirm {
            id: format!("revoke-{}", invite.id),
            label: "Revoke",
            about: &format!("the invite to {}", invite.email),
            consequence: "Its link stops working at once.",
            action: RevokeInvite::PATH,
            values: values(),
        };
        (scene.sends_mail.then(|| resend("Resend", "email")), resend("New link", "link"), revoke.draw())
    });
    let title = view! {
        <span class="truncate">{invite.email.clone()}</span>
        {state}
    };
    let detail = view! {
        {invite.role.label()}
        " "
        {custom_role_badges(&invite.custom_roles)}
        {if expired { " · Expired " } else { " · Expires " }}
        {time(invite.expires_at)}
        {invite.mail_error.clone().map(|error| view! { <p class="field-error">{error}</p> })}
    };
    item(title, detail, controls.into_any())
}
