use super::provider_links;
use crate::{
    model::{Ceremony, ProviderChoice},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LoginPage {
    signed_in_as: Option<String>,
    /// The application that they were sent on to has sent them here again.
    sent_back: bool,
    /// For whom the user signs in, and what that application asks.
    notes: Vec<String>,
    email: Option<String>,
    providers: Vec<ProviderChoice>,
    /// A provider that knows the user must still ask them.
    anew: bool,
    offers_sign_up: bool,
}

/// Who is signed in already goes on, unless `again` asks for the form.
#[server(prefix = "/fn/public", endpoint = "login/page")]
async fn load_login(address: Address) -> Result<LoginPage> {
    let visit = door::page()?;
    let signed_in_as = visit.own_session().ok().map(|by| by.person().email);
    let destination = visit.destination(&address.get("next").unwrap_or_default());
    let next = Address(destination.clone());
    let request = next.get("request").filter(|_| next.path() == oauth::Pending::CONTINUE);
    let (mut notes, mut email, mut anew) = (Vec::new(), None, address.get("again").is_some());
    let offers_sign_up = visit.ctx.config.sign_up.is_offered();
    if let Some(awaited) = oauth::authorization::awaited(&visit.ctx, &request.unwrap_or_default()).await {
        notes.extend(awaited.client.map(|client| t!(login_for_client, client)));
        notes.extend((awaited.wants_new_account && !offers_sign_up).then(|| t!(login_no_sign_up).into()));
        (email, anew) = (awaited.login_hint, anew || awaited.wants_recent_sign_in);
    }
    notes.extend((next.path() == "/change-email").then(|| t!(login_for_address_change).into()));
    if let Some(by) = visit.own_session().ok().filter(|_| anew) {
        let is_bound = accounts::account::password_refusal(&visit.ctx, &by).await?.is_some();
        notes.extend(is_bound.then(|| t!(login_provider_first).into()));
    }
    let sent_back = signed_in_as.is_some() && address.get("again").is_none() && !visit.go_on(destination);
    let providers = accounts::outside::providers::choices(&visit.ctx).await?;
    Ok(LoginPage { signed_in_as, sent_back, notes, email, providers, anew, offers_sign_up })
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
    let session = visit.own_session().ok();
    let started =
        accounts::passkeys::finish_sign_in(&visit.ctx, &visit.request, session.as_ref(), &token, &answer).await?;
    visit.sign_in(started, &next).await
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

/// Asks the authenticator, between the two server functions of a ceremony. `finish` is the second one's path.
pub fn passkey_ceremony(create: bool, finish: &'static str, next: String) -> Callback<String> {
    let ui = Ui::get();
    Callback::new(move |data: String| {
        let (Ok(ceremony), next) = (read_reply::<Ceremony>(&data), next.clone()) else { return };
        spawn_local(async move {
            match browser::text_of(browser::use_passkey(&ceremony.options, create)).await {
                Ok(answer) => call(finish, &[("token", &ceremony.token), ("answer", &answer), ("next", &next)])
                    .await
                    .and_then(|body| read_reply(&body))
                    .map_or_else(|error| ui.fail(error), |outcome| ui.apply(outcome)),
                Err(cause) => ui.say(passkey_failure(&cause).into(), true),
            }
        });
    })
}

pub fn page() -> AnyView {
    loaded_card::<LoadLogin>(|LoginPage { signed_in_as, sent_back, notes, email, providers, anew, offers_sign_up }| {
        let address = Ui::get().address.get_untracked();
        let next = address.get("next").unwrap_or_default();
        let onward = hidden("next", &next);
        let providers =
            provider_links::draw(providers, &[("next", &next), ("again", if anew { "1" } else { "" })], true);
        let sign_up = offers_sign_up.then(|| Address("/sign-up".into()).with(&[("next", &next)]));
        let after_reset = address
            .get("reset")
            .map(|way_in| if way_in == "provider" { t!(login_after_reset_by_provider) } else { t!(login_after_reset) });
        let with_passkey = passkey_ceremony(false, FinishPasskeySignIn::PATH, next);
        view! {
            <Card title=t!(
                login_title
            )>
                {notes.into_iter().map(|note| view! { <p class="muted">{note}</p> }).collect_view()}
                {after_reset.map(|text| alert("good", text))}
                {address.get("deleted").map(|_| alert("good", t!(notice_account_deleted)))}
                {sent_back.then(|| alert("warn", t!(login_sent_back)))}
                {signed_in_as.map(|email| view! { <p class="muted">{t!(login_signed_in_as, email)}</p> })} {providers}
                <Form action=SignIn::PATH>
                    {onward}
                    <Field
                        name="email"
                        label=t!(ui_email)
                        kind="email"
                        value=email.unwrap_or_default()
                        autocomplete="username"
                        autofocus=true
                    /> <PasswordField name="password" label=t!(ui_password) /> {code_step()} <div class="actions">
                        // Without JavaScript this posts to the page's own address, and so keeps its fragment.
                        <button class="button primary" formaction="">
                            {t!(login_submit)}
                        </button>
                    </div>
                </Form> <Form action=BeginPasskeySignIn::PATH inline=true on_done=Some(with_passkey)>
                    <button class="button needs-js">{t!(login_passkey)}</button>
                </Form> <a href="/forgot">{t!(login_forgot)}</a>
                {sign_up.map(|href| view! { <a href=href>{t!(login_sign_up)}</a> })}
            </Card>
        }
        .into_any()
    })
}
