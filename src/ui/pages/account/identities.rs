//! The user's accounts at other providers.

use super::{data::Account, proof};
use crate::{
    model::{Identity, IdentityId, ProviderChoice, ProviderId},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "identities/link")]
async fn link_identity(provider: ProviderId, password: Option<String>, code: Option<String>) -> Result<Outcome> {
    let (visit, proof) = (door::visit()?, model::OwnProof { password, code });
    Outcome::reloaded(
        accounts::outside::identities::begin_linking(&visit.ctx, &visit.own_session()?, provider, proof).await?,
    )
}

#[server(prefix = "/fn/user", endpoint = "identities/unlink")]
async fn unlink_identity(id: IdentityId, password: Option<String>, code: Option<String>) -> Result<Outcome> {
    let (visit, proof) = (door::visit()?, model::OwnProof { password, code });
    accounts::outside::identities::unlink_own(&visit.ctx, &visit.own_session()?, id, proof).await?;
    Outcome::said(t!(identity_unlinked))
}

fn linked(data: Memo<Account>, identity: Identity) -> AnyView {
    let (id, key, provider) = (format!("unlink-{}", identity.id), identity.id, identity.provider_name);
    let unlink = view! {
        {opener(&id, "button small danger", t!(account_unlink), Some(t!(account_unlink_named, provider)))}
        <FormDialog
            id=id.clone()
            title=t!(account_unlink_question, provider)
            action=UnlinkIdentity::PATH
            submit=t!(account_unlink)
            danger=true
        >
            {hidden("id", key)}
            <p>{t!(account_unlink_warning)}</p>
            {proof::fields(data)}
        </FormDialog>
    };
    let detail = (identity.email.map(|email| format!("{} · ", as_typed(&email))), last_use(identity.last_used_at));
    item((provider, badge("good", t!(account_linked))), detail, unlink.into_any())
}

fn unlinked(data: Memo<Account>, ProviderChoice { id: key, name: provider }: ProviderChoice) -> AnyView {
    let (id, title) = (format!("link-{key}"), t!(account_link_named, provider));
    let link = view! {
        {opener(&id, "button small", t!(account_link), Some(title.clone()))}
        <FormDialog id=id.clone() title=title action=LinkIdentity::PATH submit=t!(account_continue)>
            {hidden("provider", key)}
            <p>{t!(account_link_lead)}</p>
            {proof::fields(data)}
        </FormDialog>
    };
    item(provider, t!(account_not_linked), link.into_any())
}

/// Absent until there is a provider.
pub fn section(data: Memo<Account>) -> AnyView {
    let others = move || {
        let Account { providers, identities, .. } = &*data.read();
        Vec::from_iter(
            providers.iter().filter(|provider| identities.iter().all(|own| own.provider_id != provider.id)).cloned(),
        )
    };
    let draw = move || {
        view! {
            <Section id="linked-accounts" title=t!(account_identities) lead=t!(account_identities_lead)>
                {each(move || data.read().identities.clone(), move |identity| linked(data, identity))}
                {each(others, move |provider| unlinked(data, provider))}
            </Section>
        }
        .into_any()
    };
    when(move || !data.read().providers.is_empty(), draw)
}
