#[cfg(feature = "ssr")]
use crate::ui::address::sign_in_path;
use crate::ui::prelude::*;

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
    let reset = match accounts::resets::complete(&visit.ctx, &visit.request, &token, &new_password).await? {
        accounts::resets::AfterReset::ByPassword => "1",
        accounts::resets::AfterReset::ByProvider => "provider",
    };
    Outcome::reloaded(Address(sign_in_path(&visit.awaited_or("/"))).with(&[("reset", reset)]))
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
