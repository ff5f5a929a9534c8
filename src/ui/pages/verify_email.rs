use super::{
    reset::{fixed_email, link_token},
    takeover,
};
use crate::ui::prelude::*;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct VerifyPage {
    email: String,
    /// This browser is signed in to the account.
    is_holder: bool,
    has_password: bool,
    min_length: usize,
}

#[server(prefix = "/fn/public", endpoint = "verify-email/page")]
async fn load_verification(address: Address) -> Result<VerifyPage> {
    let visit = door::page()?;
    let (user, has_password) =
        accounts::verification::preview(&visit.ctx, &address.get("token").unwrap_or_default()).await?;
    Ok(VerifyPage {
        is_holder: visit.own_session().is_ok_and(|by| by.id() == user.id && by.proves_the_holder()),
        has_password,
        min_length: visit.ctx.config.password_min_length(user.is_superadmin),
        email: user.email,
    })
}

#[server(prefix = "/fn/public", endpoint = "verify-email")]
async fn verify_address(token: String, password: Option<String>, code: Option<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    let (input, session) = (model::VerifyEmail { token, password, code, new_password: None }, visit.own_session().ok());
    accounts::verification::complete(&visit.ctx, &visit.request, session.as_ref(), input).await?;
    Outcome::moved(t!(notice_address_verified), if session.is_some() { "/" } else { "/login" })
}

#[server(prefix = "/fn/public", endpoint = "verify-email/take-over")]
async fn take_over_by_verification(token: String, new_password: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::VerifyEmail { token, password: None, code: None, new_password: Some(new_password) };
    let way_in = accounts::verification::complete(&visit.ctx, &visit.request, None, input).await?;
    super::reset::after_reset("/login".into(), way_in)
}

pub fn page() -> AnyView {
    loaded_card::<LoadVerification>(|VerifyPage { email, is_holder, has_password, min_length }| {
        let lead = match (is_holder, has_password) {
            (true, _) => t!(verify_lead_signed_in),
            (false, true) => t!(verify_lead),
            (false, false) => t!(verify_lead_no_password),
        };
        let offer = (!is_holder).then(|| takeover::offer(TakeOverByVerification::PATH, email.clone(), min_length));
        let proof = || {
            view! {
                <PasswordField name="password" label=t!(ui_password) autofocus=true />
                {code_step()}
            }
            .into_any()
        };
        let form = (is_holder || has_password).then(|| {
            view! {
                <Form action=VerifyAddress::PATH>
                    {link_token()}{fixed_email(email)}{(!is_holder).then(proof)}{submit(t!(verify_submit))}
                </Form>
            }
        });
        view! {
            <Card title=t!(verify_title)>
                <p>{lead}</p>
                {form}
                {offer}
            </Card>
        }
        .into_any()
    })
}
