use crate::{model::Ceremony, ui::prelude::*};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LoginPage {
    signed_in_as: Option<String>,
    /// The application that they were sent on to has sent them here again.
    sent_back: bool,
    /// For whom the user signs in, and what that application asks.
    notes: Vec<String>,
    email: Option<String>,
}

/// Who is signed in already goes on, unless `again` asks for the form.
#[server(prefix = "/fn/public", endpoint = "login/page")]
async fn load_login(address: Address) -> Result<LoginPage> {
    let visit = door::page()?;
    let signed_in_as = visit.own_session().ok().map(|by| by.person().email);
    let destination = visit.destination(&address.get("next").unwrap_or_default());
    let next = Address(destination.clone());
    let request = next.get("request").filter(|_| next.path() == oauth::Pending::CONTINUE);
    let (mut notes, mut email) = (Vec::new(), None);
    if let Some(awaited) = oauth::authorization::awaited(&visit.ctx, &request.unwrap_or_default()).await {
        notes.extend(awaited.client.map(|client| t!(login_for_client, client)));
        notes.extend(awaited.wants_new_account.then(|| t!(login_no_sign_up).into()));
        email = awaited.login_hint;
    }
    let sent_back = signed_in_as.is_some() && address.get("again").is_none() && !visit.go_on(destination);
    Ok(LoginPage { signed_in_as, sent_back, notes, email })
}

#[server(prefix = "/fn/public", endpoint = "login")]
async fn sign_in(
    email: String,
    password: String,
    code: Option<String>,
    #[server(default)] next: String,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let started = accounts::sign_in::with_password(
        &visit.ctx,
        &visit.request,
        model::Login { email, password, code },
        model::SessionKind::Browser,
    )
    .await?;
    visit.sign_in(started, &next).await
}

#[server(prefix = "/fn/public", endpoint = "login/begin-passkey")]
async fn begin_passkey_sign_in() -> Result<Outcome> {
    let visit = door::visit()?;
    Outcome::carrying(&accounts::passkeys::begin_sign_in(&visit.ctx, &visit.request).await?)
}

#[server(prefix = "/fn/public", endpoint = "login/finish-passkey")]
async fn finish_passkey_sign_in(token: String, answer: String, #[server(default)] next: String) -> Result<Outcome> {
    let visit = door::visit()?;
    visit.sign_in(accounts::passkeys::finish_sign_in(&visit.ctx, &visit.request, &token, &answer).await?, &next).await
}

fn passkey_failure(cause: &str) -> &'static str {
    match cause {
        "unsupported" => t!(ui_passkey_unsupported),
        "duplicate" => t!(ui_passkey_duplicate),
        "unused" => t!(ui_passkey_unused),
        "address" => t!(passkey_wrong_address),
        "unsuitable" => t!(passkey_unsuitable),
        _ => t!(passkey_failed),
    }
}

/// Asks the authenticator, between the two server functions of a ceremony. `finish` gets the token and the answer.
pub fn passkey_ceremony<F: Future<Output = Result<Outcome>>>(
    create: bool,
    finish: impl Fn(String, String) -> F + Clone + Send + Sync + 'static,
) -> Callback<String> {
    let ui = Ui::get();
    Callback::new(move |data: String| {
        let (Ok(ceremony), finish) = (serde_json::from_str::<Ceremony>(&data), finish.clone()) else { return };
        spawn_local(async move {
            match browser::text_of(browser::use_passkey(&ceremony.options, create)).await {
                Ok(answer) => finish(ceremony.token, answer)
                    .await
                    .map_or_else(|error| ui.fail(error), |outcome| ui.apply(outcome)),
                Err(cause) => ui.say(passkey_failure(&cause).into(), true),
            }
        });
    })
}

pub fn page() -> AnyView {
    loaded_card(load_login, |LoginPage { signed_in_as, sent_back, notes, email }| {
        let address = Ui::get().address.get_untracked();
        let next = address.get("next").unwrap_or_default();
        let onward = hidden("next", &next);
        let with_passkey =
            passkey_ceremony(false, move |token, answer| finish_passkey_sign_in(token, answer, next.clone()));
        view! {
            <Card title=t!(
                login_title
            )>
                {notes.into_iter().map(|note| view! { <p class="muted">{note}</p> }).collect_view()}
                {address.get("reset").map(|_| alert("good", t!(login_after_reset)))}
                {sent_back.then(|| alert("warn", t!(login_sent_back)))}
                {signed_in_as.map(|email| view! { <p class="muted">{t!(login_signed_in_as, email)}</p> })}
                <Form action=SignIn::PATH>
                    {onward}
                    <Field
                        name="email"
                        label=t!(ui_email)
                        kind="email"
                        value=email.unwrap_or_default()
                        autocomplete="username"
                        autofocus=true
                    />
                    <PasswordField name="password" label=t!(ui_password) />
                    {code_step()}
                    <div class="actions">
                        // Without JavaScript this posts to the page's own address, and so keeps its fragment.
                        <button class="button primary" formaction="">
                            {t!(login_submit)}
                        </button>
                    </div>
                </Form> <Form action=BeginPasskeySignIn::PATH inline=true on_done=Some(with_passkey)>
                    <button class="button needs-js">{t!(login_passkey)}</button>
                </Form> <a href="/forgot">{t!(login_forgot)}</a>
            </Card>
        }
        .into_any()
    })
}
