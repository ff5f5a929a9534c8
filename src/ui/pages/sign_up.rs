use super::provider_links;
use crate::{
    model::ProviderChoice,
    ui::{address::sign_in_path, prelude::*},
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SignUpPage {
    providers: Vec<ProviderChoice>,
    /// Empty if any will do.
    domains: Vec<String>,
    /// Where signing in leads.
    next: String,
}

#[server(prefix = "/fn/public", endpoint = "sign-up/page")]
async fn load_sign_up(address: Address) -> Result<SignUpPage> {
    let visit = door::page()?;
    accounts::sign_up::require_offered(&visit.ctx)?;
    Ok(SignUpPage {
        providers: accounts::outside::providers::choices(&visit.ctx).await?,
        domains: visit.ctx.config.sign_up.domains().to_vec(),
        next: address.get("next").map_or_else(|| visit.awaited_or("/"), |next| visit.destination(&next)),
    })
}

#[server(prefix = "/fn/public", endpoint = "sign-up")]
async fn request_sign_up(email: String, #[server(default)] next: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::sign_up::request(&visit.ctx, &visit.request, &email, &next).await?;
    let sent = Address("/sign-up?sent=1".into()).with(&[("next", if next == "/" { "" } else { &next })]);
    Ok(Outcome { redirect: Some(sent), ..Outcome::default() })
}

pub fn page() -> AnyView {
    loaded_card::<LoadSignUp>(|SignUpPage { providers, domains, next }| {
        let (address, sign_in) = (own_address(), sign_in_path(&next));
        let content = move |sent: bool| {
            let only_for = (!domains.is_empty()).then(|| t!(sign_up_domains, domains = domains_as_typed(&domains)));
            let only_for = only_for.map(|text| view! { <p class="hint">{text}</p> });
            if sent {
                return view! {
                    <div role="status">{alert("good", t!(notice_sign_up_requested))}</div>
                    {only_for}
                }
                .into_any();
            }
            let onward = hidden("next", &next);
            view! {
                {provider_links::draw(providers.clone(), &[("next", &next)], true)}
                <p class="muted">{t!(sign_up_lead)}</p>
                <Form action=RequestSignUp::PATH>
                    <Field name="email" label=t!(ui_email) kind="email" autocomplete="username" autofocus=true />
                    {onward}
                    {only_for}
                    {submit(t!(sign_up_submit))}
                </Form>
            }
            .into_any()
        };
        view! {
            <Card title=t!(
                sign_up_title
            )>
                {each(move || [address.read().get("sent").is_some()], content)} <a href=sign_in rel="external">
                    {t!(sign_up_sign_in)}
                </a>
            </Card>
        }
        .into_any()
    })
}
