use crate::ui::{address::sign_in_path, prelude::*};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ForgotPage {
    sends_mail: bool,
    /// Where signing in leads.
    next: String,
}

#[server(prefix = "/fn/public", endpoint = "forgot/page")]
async fn load_forgot(#[server(rename = "address")] _address: Address) -> Result<ForgotPage> {
    let visit = door::page()?;
    Ok(ForgotPage { sends_mail: visit.ctx.config.sends_mail(), next: visit.awaited_or("/") })
}

#[server(prefix = "/fn/public", endpoint = "forgot")]
async fn request_reset(email: String) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::resets::request(&visit.ctx, &visit.request, &email).await?;
    // The next page would promise a mail.
    let address = model::Email::parse(&email).in_field("email")?;
    accounts::required::refusal_for_address(&visit.ctx, address.as_str())
        .await?
        .map_or(Ok(()), |refusal| Err(Error::invalid("email", refusal.message)))?;
    Ok(Outcome { redirect: Some("/forgot?sent=1".into()), ..Outcome::default() })
}

pub fn page() -> AnyView {
    loaded_card::<LoadForgot>(|ForgotPage { sends_mail, next }| {
        let address = own_address();
        let content = move |sent: bool| match (sends_mail, sent) {
            (false, _) => view! { <p>{t!(forgot_without_mail)}</p> }.into_any(),
            (true, true) => view! { <div role="status">{alert("good", t!(forgot_sent))}</div> }.into_any(),
            (true, false) => view! {
                <p class="muted">{t!(forgot_lead)}</p>
                <Form action=RequestReset::PATH>
                    <Field name="email" label=t!(ui_email) kind="email" autocomplete="username" autofocus=true />
                    {submit(t!(forgot_submit))}
                </Form>
            }
            .into_any(),
        };
        view! {
            <Card title=t!(
                forgot_title
            )>
                {each(move || [address.read().get("sent").is_some()], content)}
                <a href=sign_in_path(&next) rel="external">
                    {t!(forgot_back)}
                </a>
            </Card>
        }
        .into_any()
    })
}
