use crate::ui::prelude::*;
#[cfg(feature = "ssr")]
use crate::{service::accounts::required::SignsIn, ui::address::sign_in_path};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ResetPage {
    email: String,
    min_length: usize,
    changes_hands: bool,
}

#[server(prefix = "/fn/public", endpoint = "reset/page")]
async fn load_reset(address: Address) -> Result<ResetPage> {
    let visit = door::page()?;
    let user = accounts::resets::preview(&visit.ctx, &address.get("token").unwrap_or_default()).await?;
    Ok(ResetPage {
        min_length: visit.ctx.config.password_min_length(user.is_superadmin),
        changes_hands: !user.email_verified,
        email: user.email,
    })
}

#[server(prefix = "/fn/public", endpoint = "reset")]
async fn reset_password(token: String, new_password: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let way_in = accounts::resets::complete(&visit.ctx, &visit.request, &token, &new_password).await?;
    after_reset(sign_in_path(&visit.awaited_or("/")), way_in)
}

/// On to the sign-in page, which says what the new password is good for.
#[cfg(feature = "ssr")]
pub fn after_reset(sign_in: String, way_in: SignsIn) -> Result<Outcome> {
    let reset = match way_in {
        SignsIn::ByPassword => "1",
        SignsIn::ByProvider => "provider",
    };
    Outcome::reloaded(Address(sign_in).with(&[("reset", reset)]))
}

pub fn link_token() -> AnyView {
    hidden("token", Ui::get().address.read_untracked().get("token").unwrap_or_default())
}

/// Shown so that a password manager knows which account the new password is for.
pub fn fixed_email(email: String) -> AnyView {
    view! { <Field name="username" label=t!(ui_email) kind="email" autocomplete="username" value=email readonly=true /> }
    .into_any()
}

pub fn page() -> AnyView {
    loaded_card::<LoadReset>(|ResetPage { email, min_length, changes_hands }| {
        view! {
            <Card title=t!(
                reset_title
            )>
                {changes_hands.then(|| alert("warn", t!(reset_changes_hands)))}
                <Form action=ResetPassword::PATH>
                    {link_token()} {fixed_email(email)}
                    <PasswordField name="new_password" label=t!(ui_new_password) min_length=min_length autofocus=true />
                    {submit(t!(ui_change_password))}
                </Form>
            </Card>
        }
        .into_any()
    })
}
