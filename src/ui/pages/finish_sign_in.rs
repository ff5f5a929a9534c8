//! What is still asked once another provider has signed someone in.

use super::{provider_links::or, reset::link_token};
use crate::{
    model::{OpenSignIn, StillNeeded},
    ui::prelude::*,
};

#[server(prefix = "/fn/public", endpoint = "finish-sign-in/page")]
async fn load_open_sign_in(address: Address) -> Result<OpenSignIn> {
    let (visit, token) = (door::page()?, address.get("token").unwrap_or_default());
    accounts::outside::open_sign_ins::describe(
        &visit.ctx,
        visit.own_session().ok().as_ref(),
        &token,
        visit.browser_secret(),
    )
    .await
}

#[server(prefix = "/fn/public", endpoint = "finish-sign-in")]
async fn finish_sign_in(
    token: String,
    password: Option<String>,
    code: Option<String>,
    #[server(default)] takes_over: bool,
) -> Result<Outcome> {
    use accounts::outside::open_sign_ins::{self, Shown};
    let visit = door::visit()?;
    let session = visit.own_session().ok();
    let shown = Shown { session: session.as_ref(), password: password.as_deref(), code: code.as_deref(), takes_over };
    let entered = open_sign_ins::finish(&visit.ctx, &visit.request, &token, visit.browser_secret(), shown).await?;
    visit.sign_in(entered.started, &entered.destination).await
}

#[server(prefix = "/fn/public", endpoint = "finish-sign-in/mail")]
async fn mail_linking_link(token: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::outside::open_sign_ins::mail_link(&visit.ctx, &token, visit.browser_secret()).await?;
    let page = Address("/finish-sign-in".into()).with(&[("token", &token), ("sent", "1")]);
    Ok(Outcome { redirect: Some(page), ..Outcome::default() })
}

fn by_password(email: String) -> AnyView {
    view! {
        <Form action=FinishSignIn::PATH>
            {link_token()} {hidden_username(move || email.clone())}
            <PasswordField name="password" label=t!(ui_password) autofocus=true /> {code_step()}
            {submit(t!(finish_link))}
        </Form>
    }
    .into_any()
}

fn by_mailbox(email: String) -> AnyView {
    let address = own_address();
    each(
        move || [address.read().get("sent").is_some()],
        move |sent| {
            if sent {
                return view! { <div role="status">{alert("good", t!(finish_mailed, email))}</div> }.into_any();
            }
            view! { <Form action=MailLinkingLink::PATH>{link_token()} <button class="button">{t!(finish_mail)}</button></Form> }
            .into_any()
        },
    )
}

fn by_code() -> AnyView {
    view! {
        <Form action=FinishSignIn::PATH>
            {link_token()}
            <Field name="code" label=t!(ui_code) autocomplete="one-time-code" autofocus=true hint=t!(ui_code_hint) />
            {submit(t!(login_submit))}
        </Form>
    }
    .into_any()
}

fn by_handover() -> AnyView {
    view! {
        {alert("warn", t!(takeover_warning))}
        <Form action=FinishSignIn::PATH id="take-over">
            {link_token()}
            {hidden("takes_over", true)}
            <button class="button danger">{t!(finish_take_over)}</button>
        </Form>
    }
    .into_any()
}

pub fn page() -> AnyView {
    loaded_card::<LoadOpenSignIn>(|OpenSignIn { provider, email, needs, takes_password, takes_mailbox }| {
        let title = if needs == StillNeeded::Code { t!(finish_code_title) } else { t!(finish_link_title) };
        let lead = match needs {
            StillNeeded::Code => t!(finish_code_lead, provider, email),
            StillNeeded::Proof => t!(finish_proof_lead, provider, email),
            StillNeeded::ConsentToHandover if takes_password => t!(finish_handover_lead, email),
            StillNeeded::Consent | StillNeeded::ConsentToHandover => t!(finish_consent_lead, provider, email),
        };
        let ways = move || {
            let password = || takes_password.then(|| by_password(email.clone()));
            match needs {
                StillNeeded::Code => by_code(),
                StillNeeded::Proof if !takes_password && !takes_mailbox => alert("warn", t!(finish_no_way)),
                StillNeeded::Proof => (password(), takes_mailbox.then(|| by_mailbox(email.clone()))).into_any(),
                StillNeeded::ConsentToHandover => (password(), takes_password.then(or), by_handover()).into_any(),
                StillNeeded::Consent => {
                    view! { <Form action=FinishSignIn::PATH>{link_token()}{code_step()}{submit(t!(finish_link))}</Form> }.into_any()
                }
            }
        };
        view! {
            <Card title=title>
                <p>{lead}</p>
                {ways()}
                <a href="/login" rel="external">
                    {t!(forgot_back)}
                </a>
            </Card>
        }
        .into_any()
    })
}
