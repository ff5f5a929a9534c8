use super::reset::{fixed_email, link_token};
use crate::{
    model::InvitePreview,
    ui::{frame::SignOut, prelude::*},
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct InvitePage {
    invite: InvitePreview,
    signed_in_as: Option<String>,
    min_length: usize,
}

#[server(prefix = "/fn/public", endpoint = "invite/page")]
async fn load_invite(address: Address) -> Result<InvitePage> {
    let visit = door::page()?;
    Ok(InvitePage {
        invite: accounts::invite_acceptance::preview(&visit.ctx, &address.get("token").unwrap_or_default()).await?,
        signed_in_as: visit.own_session().ok().map(|by| by.person().email),
        min_length: visit.ctx.config.password_min_length(false),
    })
}

#[server(prefix = "/fn/public", endpoint = "invite")]
async fn accept_invite(
    token: String,
    #[server(default)] name: String,
    password: Option<String>,
    code: Option<String>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let (input, session) = (model::AcceptInvite { token, name: Some(name), password, code }, visit.own_session().ok());
    let (started, app) = accounts::invite_acceptance::accept(
        &visit.ctx,
        &visit.request,
        session.as_ref(),
        input,
        model::SessionKind::Browser,
    )
    .await?;
    visit.sign_in(started, &format!("/apps/{app}")).await
}

pub fn page() -> AnyView {
    loaded_card(load_invite, |data| {
        let InvitePreview { inviter, app_name, role, .. } = data.invite.clone();
        let inviter = inviter.unwrap_or_else(|| t!(invite_unknown_inviter).into());
        let summary = rich!(
            invite_summary,
            inviter = bold(inviter),
            app = bold(app_name.clone()),
            role = bold(role.with_article())
        );
        view! {
            <Card title=t!(invite_title, app = app_name)>
                <p>{summary}</p>
                {match data.signed_in_as.clone().filter(|email| *email != data.invite.email) {
                    Some(other) => switch_account(&other, &data.invite.email),
                    None => accept_form(data),
                }}
            </Card>
        }
        .into_any()
    })
}

fn switch_account(current: &str, invited: &str) -> AnyView {
    view! {
        {alert("warn", t!(invite_other_account, invited, current))}
        <Form action=SignOut::PATH>
            {hidden("next", Ui::get().address.get_untracked().0)}{submit(t!(invite_switch_account))}
        </Form>
        <a href="/" rel="external">
            {t!(invite_stay)}
        </a>
    }
    .into_any()
}

fn accept_form(InvitePage { invite, signed_in_as, min_length }: InvitePage) -> AnyView {
    let proof = move || match (signed_in_as, invite.has_account) {
        (Some(_), _) => nothing(),
        (None, true) => view! {
            <PasswordField name="password" label=t!(ui_password) />
            {code_step()}
            <p class="hint">{t!(invite_has_account)}</p>
        }
        .into_any(),
        (None, false) => view! {
            <Field
                name="name"
                label=t!(ui_name)
                autocomplete="name"
                autofocus=true
                value=invite.name.unwrap_or_default()
            />
            <PasswordField name="password" label=t!(ui_password) min_length=min_length />
        }
        .into_any(),
    };
    view! {
        <Form action=AcceptInvite::PATH>
            {link_token()}{fixed_email(invite.email)}{proof()}{submit(t!(invite_accept))}
        </Form>
    }
    .into_any()
}
