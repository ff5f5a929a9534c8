use super::data::Account;
use crate::{
    model::TokenId,
    ui::{pages::token_list, prelude::*},
};

#[server(prefix = "/fn/user", endpoint = "tokens/create")]
async fn create_token(name: String, max_role: Option<String>, days: Option<u16>) -> Result<Outcome> {
    let visit = door::visit()?;
    let input = model::NewToken { name, max_role, expires_at: door::expiry_in(&visit.ctx, days) };
    let token = accounts::tokens::create_personal(&visit.ctx, &visit.own_session()?, input).await?;
    Outcome::revealed(
        t!(account_token_title),
        t!(account_token_note),
        token.token.unwrap_or_default(),
        token.expires_at,
    )
}

#[server(prefix = "/fn/user", endpoint = "tokens/revoke")]
async fn revoke_token(id: TokenId) -> Result<Outcome> {
    let visit = door::visit()?;
    accounts::tokens::revoke_personal(&visit.ctx, &visit.own_account()?, id).await?;
    Outcome::said(t!(account_token_revoked))
}

pub fn section(data: Memo<Account>) -> AnyView {
    let caps = choices(
        [("", t!(account_token_no_cap))].into_iter().chain(Role::ALL.iter().map(|role| (role.as_str(), role.label()))),
    );
    let add = view! {
        {opener("new-token", "button", t!(account_new_token), None)}
        <FormDialog
            id="new-token"
            title=t!(account_new_token_title)
            action=CreateToken::PATH
            submit=t!(account_create_token)
        >
            {token_list::name_and_expiry(t!(account_token_example))}
            <Select name="max_role" label=t!(account_token_cap) choices=caps hint=t!(account_token_cap_hint) />
        </FormDialog>
    };
    view! {
        <Section id="personal-tokens" title=t!(account_tokens) lead=t!(account_tokens_lead) action=add.into_any()>
            {each(
                move || data.read().tokens.data.clone(),
                |token| token_list::row(&token, Some((RevokeToken::PATH, Vec::new())), t!(tokens_revoke_warning)),
            )}
            {pager("tokens", t!(account_tokens_empty), move || data.read().tokens.pagination)}
        </Section>
    }
    .into_any()
}
