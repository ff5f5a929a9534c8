//! The authenticator app, recovery codes and passkeys.

use super::Account;
use crate::{
    model::{Passkey, PasskeyId},
    ui::{pages::login::passkey_ceremony, prelude::*},
};

fn reveal_codes(codes: &[String]) -> Result<Outcome> {
    let note = "Each code signs you in once if you lose your authenticator. Keep them somewhere safe.";
    Outcome::revealed("Recovery codes", note, codes.join("\n"), None)
}

/// For forms that show the code's field from the start.
fn beside_code(error: Error) -> Error {
    if error.asks_for_code() { error.at("code") } else { error }
}

#[server(prefix = "/fn/user", endpoint = "totp/begin")]
async fn begin_totp(password: String) -> Result<Outcome> {
    use base64::{Engine, engine::general_purpose::STANDARD};
    let visit = door::visit()?;
    let enrolment = service::totp::begin(&visit.ctx, &visit.in_session()?, &password).await?;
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
    reveal_codes(&service::totp::confirm(&visit.ctx, &visit.in_session()?, &code).await?)
}

#[server(prefix = "/fn/user", endpoint = "totp/renew-recovery-codes")]
async fn renew_recovery_codes(password: String, code: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let codes = service::totp::renew_recovery_codes(&visit.ctx, &visit.in_session()?, &password, &code).await;
    reveal_codes(&codes.map_err(beside_code)?)
}

#[server(prefix = "/fn/user", endpoint = "totp/remove")]
async fn remove_totp(password: String, code: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::totp::remove(&visit.ctx, &visit.in_session()?, &password, &code).await.map_err(beside_code)?;
    Outcome::said("The authenticator app is removed.")
}

#[server(prefix = "/fn/user", endpoint = "passkeys/begin")]
async fn begin_passkey(name: String, password: String, code: Option<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.in_session()?;
    Outcome::carrying(&service::passkeys::begin_adding(&visit.ctx, &by, &name, &password, code.as_deref()).await?)
}

#[server(prefix = "/fn/user", endpoint = "passkeys/finish")]
async fn finish_passkey(token: String, answer: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::passkeys::finish_adding(&visit.ctx, &visit.in_session()?, &token, &answer).await?;
    Outcome::said("The passkey is added.")
}

#[server(prefix = "/fn/user", endpoint = "passkeys/remove")]
async fn remove_passkey(id: PasskeyId, password: String, code: Option<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    service::passkeys::remove(&visit.ctx, &visit.in_session()?, id, &password, code.as_deref()).await?;
    Outcome::said("The passkey is removed.")
}

fn your_password() -> AnyView {
    view! { <PasswordField name="password" label="Your password" /> }.into_any()
}

fn your_code() -> AnyView {
    view! { <Field name="code" label="Code" autocomplete="one-time-code" hint="From the app, or a recovery code." /> }
        .into_any()
}

pub fn section(data: Memo<Account>) -> AnyView {
    // The secret, and its QR code as an image's URL.
    let enrolment = RwSignal::new(None::<[String; 2]>);
    let begun = Callback::new(move |json: String| enrolment.set(serde_json::from_str(&json).ok()));
    let authenticator =
        move |codes_left: Option<u64>| codes_left.map_or_else(|| without_authenticator(begun), with_authenticator);
    let add_passkey = view! {
        {opener("add-passkey", "button small needs-js", "Add", "a passkey")}
        <FormDialog
            id="add-passkey"
            title="Add a passkey"
            action=BeginPasskey::PATH
            submit="Continue"
            on_done=passkey_ceremony(true, finish_passkey)
        >
            <Field name="name" label="Name" placeholder="Work laptop" />
            {your_password()}
            {code_step()}
        </FormDialog>
    };
    view! {
        <Section title="Second factors" lead="Changing them ends your other sessions.">
            {each(
                move || [data.with(|data| data.factors.totp.then_some(data.factors.recovery_codes_left))],
                authenticator,
            )}
            {item("Passkeys", "Sign in with your fingerprint, face or security key alone.", add_passkey.into_any())}
            {each(move || data.read().factors.passkeys.clone(), passkey_row)}
            {script_hint("Adding one needs JavaScript.")}
        </Section>
        {each(move || enrolment.get(), move |shown| confirmation(shown, Callback::new(move |()| enrolment.set(None))))}
    }
    .into_any()
}

fn without_authenticator(begun: Callback<String>) -> AnyView {
    let add = view! {
        {opener("add-totp", "button small needs-js", "Set up", "an authenticator app")}
        <FormDialog
            id="add-totp"
            title="Set up an authenticator app"
            action=BeginTotp::PATH
            submit="Continue"
            on_done=begun
        >
            {your_password()}
        </FormDialog>
    };
    item("Authenticator app", "Asks for a six-digit code after your password.", add.into_any())
}

fn confirmation([secret, image]: [String; 2], closed: Callback<()>) -> AnyView {
    view! {
        <Dialog id="confirm-totp" title="Scan this with your authenticator app" open=true on_close=closed>
            <Form action=ConfirmTotp::PATH>
                <img class="qr" src=image alt="QR code of the key below" width="200" height="200" />
                <p class="hint">"Or type this key: "<code id="totp-key">{secret}</code></p>
                <Field name="code" label="Code from the app" autocomplete="one-time-code" />
                <div class="actions">
                    {closer("confirm-totp", "Cancel")}<button class="button primary">"Confirm"</button>
                </div>
            </Form>
        </Dialog>
    }
    .into_any()
}

fn with_authenticator(codes_left: u64) -> AnyView {
    let controls = view! {
        {opener("renew-codes", "button small", "New recovery codes", "")}
        <FormDialog
            id="renew-codes"
            title="Make new recovery codes?"
            action=RenewRecoveryCodes::PATH
            submit="Make new codes"
        >
            <p>"The old ones stop working."</p>
            {your_password()}
            {your_code()}
        </FormDialog>
        {opener("remove-totp", "button small danger", "Remove", "the authenticator app")}
        <FormDialog
            id="remove-totp"
            title="Remove the authenticator app?"
            action=RemoveTotp::PATH
            submit="Remove"
            danger=true
        >
            {your_password()}
            {your_code()}
        </FormDialog>
    };
    item(
        ("Authenticator app", badge("good", "On")),
        format!("{} left.", counted(codes_left, "recovery code")),
        controls.into_any(),
    )
}

fn passkey_row(passkey: Passkey) -> AnyView {
    let (id, key) = (format!("remove-{}", passkey.id), passkey.id);
    let remove = view! {
        {opener(&id, "button small danger", "Remove", &passkey.name)}
        <FormDialog
            id=id.clone()
            title=format!("Remove {}?", passkey.name)
            action=RemovePasskey::PATH
            submit="Remove"
            danger=true
        >
            {hidden("id", key)}
            {your_password()}
            {code_step()}
        </FormDialog>
    };
    let detail = ("Added ", time(passkey.created_at), " · ", time_or(passkey.last_used_at, "Last used ", "Never used"));
    item((passkey.name, badge("", "Passkey")), detail, remove.into_any())
}
