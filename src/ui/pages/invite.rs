use super::{
    provider_links,
    reset::{fixed_email, link_token},
    takeover,
};
use crate::{
    model::{InvitePreview, ProviderChoice, WayIn},
    ui::{frame::SignOut, prelude::*},
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct InvitePage {
    invite: InvitePreview,
    signed_in_as: Option<String>,
    providers: Vec<ProviderChoice>,
    /// Why no password can be used.
    password_refusal: Option<String>,
    /// The authorization that waits in this browser, if one does.
    next: String,
}

#[server(prefix = "/fn/public", endpoint = "invite/page")]
async fn load_invite(address: Address) -> Result<InvitePage> {
    let visit = door::page()?;
    let invite = accounts::invite_acceptance::preview(&visit.ctx, &address.get("token").unwrap_or_default()).await?;
    let refusal = accounts::required::refusal_for_address(&visit.ctx, &invite.email).await?;
    Ok(InvitePage {
        invite,
        providers: accounts::outside::providers::choices(&visit.ctx).await?,
        password_refusal: refusal.map(|refusal| refusal.message),
        next: visit.awaited_or(""),
        signed_in_as: visit.own_session().ok().filter(OwnSession::proves_the_holder).map(|by| by.person().email),
    })
}

#[server(prefix = "/fn/public", endpoint = "invite")]
async fn accept_invite(
    token: String,
    #[server(default)] name: String,
    password: Option<String>,
    code: Option<String>,
) -> Result<Outcome> {
    accept(model::AcceptInvite { token, name: Some(name), password, code, new_password: None }).await
}

#[server(prefix = "/fn/public", endpoint = "invite/take-over")]
async fn take_over_by_invite(token: String, new_password: String) -> Result<Outcome> {
    accept(model::AcceptInvite { token, new_password: Some(new_password), ..Default::default() }).await
}

#[cfg(feature = "ssr")]
async fn accept(input: model::AcceptInvite) -> Result<Outcome> {
    let visit = door::visit()?;
    let session = visit.own_session().ok();
    let (started, app) = accounts::invite_acceptance::accept(
        &visit.ctx,
        &visit.request,
        session.as_ref(),
        input,
        model::SessionKind::Browser,
    )
    .await?;
    visit.sign_in(started, &visit.awaited_or(&teams::apps::way_in(&visit.ctx, app).await)).await
}

pub fn page() -> AnyView {
    loaded_card::<LoadInvite>(|data| {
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
        {alert("warn", t!(invite_other_account, invited = as_typed(invited), current = as_typed(current)))}
        <Form action=SignOut::PATH>
            {hidden("next", Ui::get().address.get_untracked().0)}{submit(t!(invite_switch_account))}
        </Form>
        <a href="/" rel="external">
            {t!(invite_stay)}
        </a>
    }
    .into_any()
}

fn accept_form(InvitePage { invite, signed_in_as, providers, password_refusal, next }: InvitePage) -> AnyView {
    let InvitePreview { email, name, way_in, password_min_length: min_length, .. } = invite;
    if way_in == WayIn::SetupLinkFirst {
        return alert("warn", t!(error_accept_setup_first));
    }
    let is_holder = signed_in_as.is_some();
    let token = Ui::get().address.read_untracked().get("token").unwrap_or_default();
    let providers = (!is_holder)
        .then(|| provider_links::draw(providers, &[("invite", &token), ("next", &next)], password_refusal.is_none()));
    if let Some(refusal) = password_refusal.filter(|_| !is_holder) {
        return view! {
            {providers}
            <p class="hint">{refusal}</p>
        }
        .into_any();
    }
    let may_take_over = way_in == WayIn::HolderOrTakeover && !is_holder;
    let offer = may_take_over.then(|| takeover::offer(TakeOverByInvite::PATH, email.clone(), min_length));
    let proof = move || match way_in {
        _ if is_holder => nothing(),
        WayIn::NewAccount => view! {
            <Field name="name" label=t!(ui_name) autocomplete="name" autofocus=true value=name.unwrap_or_default() />
            <PasswordField name="password" label=t!(ui_password) min_length=min_length />
        }
        .into_any(),
        WayIn::FirstPassword => view! {
            <PasswordField name="password" label=t!(ui_password) min_length=min_length autofocus=true />
            <p class="hint">{t!(invite_first_password)}</p>
        }
        .into_any(),
        WayIn::Holder | WayIn::HolderOrTakeover | WayIn::SetupLinkFirst => view! {
            <PasswordField name="password" label=t!(ui_password) />
            {code_step()}
            <p class="hint">{t!(invite_has_account)}</p>
        }
        .into_any(),
    };
    let forgot = (way_in == WayIn::Holder && !is_holder).then(|| view! { <a href="/forgot">{t!(login_forgot)}</a> });
    view! {
        {providers}
        <Form action=AcceptInvite::PATH>{link_token()}{fixed_email(email)}{proof()}{submit(t!(invite_accept))}</Form>
        {offer}
        {forgot}
    }
    .into_any()
}
