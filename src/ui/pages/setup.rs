use super::{
    provider_links,
    reset::{fixed_email, link_token},
};
use crate::{model::ProviderChoice, ui::prelude::*};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SetupPage {
    /// `None` at the first run.
    email: Option<String>,
    /// There is no account yet.
    asks_name: bool,
    min_length: usize,
    providers: Vec<ProviderChoice>,
    /// Why no password can be chosen.
    password_refusal: Option<String>,
    next: String,
}

#[server(prefix = "/fn/public", endpoint = "setup/page")]
async fn load_setup(address: Address) -> Result<SetupPage> {
    use accounts::setup::Newcomer;
    let visit = door::page()?;
    let new = |email, superadmin| SetupPage {
        email,
        asks_name: true,
        min_length: visit.ctx.config.password_min_length(superadmin),
        ..SetupPage::default()
    };
    Ok(match accounts::setup::preview(&visit.ctx, &address.get("token").unwrap_or_default()).await? {
        Newcomer::FirstSuperadmin => new(None, true),
        Newcomer::SigningUp(email) => new(Some(email.into()), false),
        Newcomer::Added((user, refusal)) => SetupPage {
            asks_name: false,
            providers: accounts::outside::providers::choices(&visit.ctx).await?,
            password_refusal: refusal.map(|refusal| refusal.message),
            next: visit.awaited_or(""),
            ..new(Some(user.email), user.is_superadmin)
        },
    })
}

#[server(prefix = "/fn/public", endpoint = "setup")]
async fn complete_setup(
    token: String,
    password: String,
    email: Option<String>,
    name: Option<String>,
    #[server(default)] next: String,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::Setup { token, password, email, name };
    visit
        .sign_in(
            accounts::setup::complete(&visit.ctx, &visit.request, input, model::SessionKind::Browser).await?,
            &visit.awaited_or(&next),
        )
        .await
}

pub fn page() -> AnyView {
    loaded_card::<LoadSetup>(|SetupPage { email, asks_name, min_length, providers, password_refusal, next }| {
        let (title, lead, label) = match (&email, asks_name) {
            (Some(_), false) => (t!(setup_title), t!(setup_lead), t!(setup_submit)),
            (Some(_), true) => (t!(setup_title), t!(setup_sign_up_lead), t!(setup_first_submit)),
            (None, _) => (t!(setup_first_title), t!(setup_first_lead), t!(setup_first_submit)),
        };
        let token = Ui::get().address.read_untracked().get("token").unwrap_or_default();
        let providers =
            provider_links::draw(providers, &[("setup", &token), ("next", &next)], password_refusal.is_none());
        let onward = hidden("next", Ui::get().address.read_untracked().get("next").unwrap_or_default());
        let name = || view! { <Field name="name" label=t!(ui_name) autocomplete="name" autofocus=true /> };
        let any_email =
            || view! { <Field name="email" label=t!(ui_email) kind="email" autocomplete="username" /> }.into_any();
        let form = move || {
            view! {
                <p class="muted">{lead}</p>
                <Form action=CompleteSetup::PATH>
                    {link_token()} {onward} {asks_name.then(name)} {email.map_or_else(any_email, fixed_email)}
                    <PasswordField name="password" label=t!(ui_password) min_length=min_length autofocus=!asks_name />
                    {submit(label)}
                </Form>
            }
            .into_any()
        };
        let instead = |refusal| view! { <p class="hint">{refusal}</p> }.into_any();
        view! { <Card title=title>{providers}{password_refusal.map_or_else(form, instead)}</Card> }.into_any()
    })
}
