use crate::ui::prelude::*;

#[server(prefix = "/fn/public", endpoint = "forgot/page")]
async fn load_forgot(#[server(rename = "address")] _address: Address) -> Result<bool> {
    Ok(door::page()?.ctx.config.sends_mail())
}

#[server(prefix = "/fn/public", endpoint = "forgot")]
async fn request_reset(email: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::resets::request(&visit.ctx, &visit.request, &email).await?;
    Ok(Outcome { redirect: Some("/forgot?sent=1".into()), ..Outcome::default() })
}

pub fn page() -> AnyView {
    loaded_card(load_forgot, |sends_mail| {
        let address = own_address();
        let content = move |sent: bool| {
            match (sends_mail, sent) {
            (false, _) => view! { <p>"This installation sends no mail. Ask an administrator, who can give you a reset link."</p> }.into_any(),
            (true, true) => view! { <div role="status">{alert("good", "If that address has an account, a reset link is on its way to it.")}</div> }.into_any(),
            (true, false) => view! {
                <p class="muted">"Enter your address and we will mail you a link to choose a new password."</p>
                <Form action=RequestReset::PATH>
                    <Field name="email" label="Email" kind="email" autocomplete="username" autofocus=true />
                    {submit("Send reset link")}
                </Form>
            }
            .into_any(),
        }
        };
        view! {
            <Card title="Reset your password">
                {each(move || [address.read().get("sent").is_some()], content)}<a href="/login">"Back to sign-in"</a>
            </Card>
        }
        .into_any()
    })
}
