//! The authenticator app, recovery codes and passkeys.

use super::{
    data::Account,
    proof::{self, your_password},
};
use crate::{
    model::{Passkey, PasskeyId},
    ui::{pages::login::passkey_ceremony, prelude::*},
};

fn reveal_codes(codes: &[String]) -> Result<Outcome> {
    let note = t!(account_codes_note);
    Outcome::revealed(t!(account_codes), note, codes.join("\n"), None)
}

/// For forms that show the code's field from the start.
fn beside_code(error: Error) -> Error {
    if error.asks_for_code() { error.at("code") } else { error }
}

#[server(prefix = "/fn/user", endpoint = "totp/begin")]
async fn begin_totp(password: Option<String>) -> Result<Outcome> {
    use base64::{Engine, engine::general_purpose::STANDARD};
    let visit = door::visit()?;
    let enrolment = accounts::totp::begin(&visit.ctx, &visit.own_session()?, password.as_deref()).await?;
    let code = qrcode::QrCode::new(&enrolment.uri).map_err(|cause| crate::failure::failure("draw a QR code", cause))?;
    let image = format!(
        "data:image/svg+xml;base64,{}",
        STANDARD.encode(code.render::<qrcode::render::svg::Color<'_>>().build())
    );
    Outcome::carrying(&[enrolment.secret, image])
}

#[server(prefix = "/fn/user", endpoint = "totp/confirm")]
async fn confirm_totp(code: String) -> Result<Outcome> {
    let visit = door::visit()?;
    reveal_codes(&accounts::totp::confirm(&visit.ctx, &visit.own_session()?, &code).await?)
}

#[server(prefix = "/fn/user", endpoint = "totp/renew-recovery-codes")]
async fn renew_recovery_codes(password: Option<String>, code: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let codes =
        accounts::totp::renew_recovery_codes(&visit.ctx, &visit.own_session()?, password.as_deref(), &code).await;
    reveal_codes(&codes.map_err(beside_code)?)
}

#[server(prefix = "/fn/user", endpoint = "totp/remove")]
async fn remove_totp(password: Option<String>, code: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::totp::remove(&visit.ctx, &visit.own_session()?, password.as_deref(), &code).await.map_err(beside_code)?;
    Outcome::said(t!(account_totp_removed))
}

#[server(prefix = "/fn/user", endpoint = "passkeys/begin")]
async fn begin_passkey(name: String, password: Option<String>, code: Option<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.own_session()?;
    Outcome::carrying(
        &accounts::passkeys::begin_adding(&visit.ctx, &by, &name, password.as_deref(), code.as_deref()).await?,
    )
}

#[server(prefix = "/fn/user", endpoint = "passkeys/finish")]
async fn finish_passkey(token: String, answer: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::passkeys::finish_adding(&visit.ctx, &visit.own_session()?, &token, &answer).await?;
    Outcome::said(t!(account_passkey_added))
}

#[server(prefix = "/fn/user", endpoint = "passkeys/remove")]
async fn remove_passkey(id: PasskeyId, password: Option<String>, code: Option<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::passkeys::remove(&visit.ctx, &visit.own_session()?, id, password.as_deref(), code.as_deref()).await?;
    Outcome::said(t!(account_passkey_removed))
}

fn your_code() -> AnyView {
    view! { <Field name="code" label=t!(ui_code) autocomplete="one-time-code" hint=t!(account_code_hint) /> }.into_any()
}

pub fn section(data: Memo<Account>) -> AnyView {
    // The secret, and its QR code as an image's URL.
    let enrolment = RwSignal::new(None::<[String; 2]>);
    let begun = Callback::new(move |json: String| enrolment.set(serde_json::from_str(&json).ok()));
    let authenticator = move |codes_left: Option<u64>| {
        codes_left.map_or_else(|| without_authenticator(data, begun), |left| with_authenticator(data, left))
    };
    let add_passkey = view! {
        {opener("add-passkey", "button small needs-js", t!(ui_add), Some(t!(account_passkey_add).into()))}
        <FormDialog
            id="add-passkey"
            title=t!(account_passkey_add)
            action=BeginPasskey::PATH
            submit=t!(account_continue)
            on_done=passkey_ceremony(true, FinishPasskey::PATH, String::new())
        >
            <Field name="name" label=t!(ui_name) placeholder=t!(account_passkey_example) />
            {proof::fields(data)}
        </FormDialog>
    };
    view! {
        <Section id="second-factors" title=t!(account_factors) lead=t!(account_factors_lead)>
            {each(
                move || [data.with(|data| data.factors.totp.then_some(data.factors.recovery_codes_left))],
                authenticator,
            )}
            {item(t!(account_passkeys), t!(account_passkeys_lead), add_passkey.into_any())}
            {each(move || data.read().factors.passkeys.clone(), move |passkey| passkey_row(data, passkey))}
            {script_hint(t!(account_factors_need_script))}
        </Section>
        {each(move || enrolment.get(), move |shown| confirmation(shown, Callback::new(move |()| enrolment.set(None))))}
    }
    .into_any()
}

fn without_authenticator(data: Memo<Account>, begun: Callback<String>) -> AnyView {
    let title = t!(account_totp_set_up_title);
    let add = view! {
        {opener("add-totp", "button small needs-js", t!(account_totp_set_up), Some(title.into()))}
        <FormDialog id="add-totp" title=title action=BeginTotp::PATH submit=t!(account_continue) on_done=begun>
            {your_password(data)}
        </FormDialog>
    };
    item(t!(account_totp), t!(account_totp_lead), add.into_any())
}

fn confirmation([secret, image]: [String; 2], closed: Callback<()>) -> AnyView {
    let key = rich!(account_totp_key, key = view! { <code id="totp-key">{secret}</code> });
    view! {
        <Dialog id="confirm-totp" title=t!(account_totp_scan) open=true on_close=closed>
            <Form action=ConfirmTotp::PATH>
                <img class="qr" src=image alt=t!(account_totp_image) width="200" height="200" />
                <p class="hint">{key}</p>
                <Field name="code" label=t!(account_totp_code) autocomplete="one-time-code" />
                <div class="actions">
                    {closer("confirm-totp", t!(ui_cancel))}
                    <button class="button primary">{t!(account_totp_confirm)}</button>
                </div>
            </Form>
        </Dialog>
    }
    .into_any()
}

fn with_authenticator(data: Memo<Account>, codes_left: u64) -> AnyView {
    let controls = view! {
        {opener("renew-codes", "button small", t!(account_codes_renew), None)}
        <FormDialog
            id="renew-codes"
            title=t!(account_codes_renew_question)
            action=RenewRecoveryCodes::PATH
            submit=t!(account_codes_renew_submit)
        >
            <p>{t!(account_codes_renew_warning)}</p>
            {your_password(data)}
            {your_code()}
        </FormDialog>
        {opener("remove-totp", "button small danger", t!(ui_remove), Some(t!(account_totp_remove_named).into()))}
        <FormDialog
            id="remove-totp"
            title=t!(account_totp_remove_question)
            action=RemoveTotp::PATH
            submit=t!(ui_remove)
            danger=true
        >
            {your_password(data)}
            {your_code()}
        </FormDialog>
    };
    item(
        (t!(account_totp), badge("good", t!(account_totp_on))),
        t!(account_codes_left, count = codes_left),
        controls.into_any(),
    )
}

fn passkey_row(data: Memo<Account>, passkey: Passkey) -> AnyView {
    let (id, key) = (format!("remove-{}", passkey.id), passkey.id);
    let remove = view! {
        {opener(&id, "button small danger", t!(ui_remove), Some(t!(ui_remove_named, name = passkey.name)))}
        <FormDialog
            id=id.clone()
            title=t!(ui_remove_question, name = passkey.name)
            action=RemovePasskey::PATH
            submit=t!(ui_remove)
            danger=true
        >
            {hidden("id", key)}
            {proof::fields(data)}
        </FormDialog>
    };
    let detail = (rich!(account_passkey_age, time = time(passkey.created_at)), " · ", last_use(passkey.last_used_at));
    item((passkey.name, badge("", t!(account_passkey))), detail, remove.into_any())
}
