use super::reset::{fixed_email, link_token};
use crate::ui::prelude::*;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PasswordChoice {
    /// `None` at the first run, when there is no account yet.
    email: Option<String>,
    min_length: usize,
}

#[server(prefix = "/fn/public", endpoint = "setup/page")]
async fn load_setup(address: Address) -> Result<PasswordChoice> {
    let visit = door::page()?;
    let user = accounts::setup::preview(&visit.ctx, &address.get("token").unwrap_or_default()).await?;
    let min_length = visit.ctx.config.password_min_length(user.as_ref().is_none_or(|user| user.is_superadmin));
    Ok(PasswordChoice { email: user.map(|user| user.email), min_length })
}

#[server(prefix = "/fn/public", endpoint = "setup")]
async fn complete_setup(
    token: String,
    password: String,
    email: Option<String>,
    name: Option<String>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::Setup { token, password, email, name };
    visit
        .sign_in(
            accounts::setup::complete(&visit.ctx, &visit.request, input, model::SessionKind::Browser).await?,
            &visit.awaited_or("/"),
        )
        .await
}

pub fn page() -> AnyView {
    loaded_card(load_setup, |PasswordChoice { email, min_length }| {
        let (title, lead, label) = match email {
            Some(_) => (t!(setup_title), t!(setup_lead), t!(setup_submit)),
            None => (t!(setup_first_title), t!(setup_first_lead), t!(setup_first_submit)),
        };
        let only_password = email.is_some();
        let who = || {
            view! {
                <Field name="name" label=t!(ui_name) autocomplete="name" autofocus=true />
                <Field name="email" label=t!(ui_email) kind="email" autocomplete="username" />
            }
            .into_any()
        };
        view! {
            <Card title=title>
                <p class="muted">{lead}</p>
                <Form action=CompleteSetup::PATH>
                    {link_token()} {email.map_or_else(who, fixed_email)}
                    <PasswordField
                        name="password"
                        label=t!(ui_password)
                        min_length=min_length
                        autofocus=only_password
                    /> {submit(label)}
                </Form>
            </Card>
        }
        .into_any()
    })
}
