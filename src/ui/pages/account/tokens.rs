use super::Account;
use crate::{
    model::TokenId,
    ui::{pages::token_list, prelude::*},
};

#[server(prefix = "/fn/user", endpoint = "tokens/create")]
async fn create_token(name: String, max_role: Option<String>, days: Option<u16>) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::NewToken { name, max_role, expires_at: door::expiry_in(&visit.ctx, days) };
    let token = service::tokens::create_personal(&visit.ctx, &visit.in_session()?, input).await?;
    Outcome::revealed(
        "Personal token",
        "It acts as you. Send it as a bearer token.",
        token.token.unwrap_or_default(),
        token.expires_at,
    )
}

#[server(prefix = "/fn/user", endpoint = "tokens/revoke")]
async fn revoke_token(id: TokenId) -> Result<Outcome> {
    let visit = door::visit()?;
    service::tokens::revoke_personal(&visit.ctx, &visit.signed_in()?, id).await?;
    Outcome::said("The token is revoked.")
}

pub fn section(data: Memo<Account>) -> AnyView {
    let caps =
        choices([("", "No limit")].into_iter().chain(Role::ALL.iter().map(|role| (role.as_str(), role.label()))));
    let add = view! {
        {opener("new-token", "button", "New token", "")}
        <FormDialog id="new-token" title="New personal token" action=CreateToken::PATH submit="Create token">
            {token_list::name_and_expiry("Deploy script")}
            <Select
                name="max_role"
                label="Highest role"
                choices=caps
                hint="A limited token never acts above this role, and never as a superadmin."
            />
        </FormDialog>
    };
    view! {
        <Section title="Personal tokens" lead="For your own scripts." action=add.into_any()>
            {each(
                move || data.read().tokens.data.clone(),
                |token| token_list::row(&token, Some((RevokeToken::PATH, Vec::new()))),
            )}
            {pager("tokens", "No tokens yet.", move || data.read().tokens.pagination)}
        </Section>
    }
    .into_any()
}
