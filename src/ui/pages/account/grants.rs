use super::data::Account;
use crate::{
    model::{ClientGrant, GrantId},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "grants/revoke")]
async fn revoke_grant(id: GrantId) -> Result<Outcome> {
    let visit = door::visit()?;
    oauth::grants::revoke(&visit.ctx, &visit.own_account()?, id).await?;
    Outcome::said(t!(grant_revoked))
}

#[cfg(feature = "ssr")]
pub fn in_words(grant: ClientGrant) -> (ClientGrant, String) {
    let scopes = grant.scopes.iter().copied().collect();
    let lines = oauth::consent::permissions(grant.app_name.as_deref(), grant.self_registered, &grant.resources, scopes);
    (grant, lines.join(" · "))
}

/// Absent until the user has allowed one.
pub fn section(data: Memo<Account>) -> AnyView {
    let draw = move || {
        view! {
            <Section id="applications" title=t!(account_grants) lead=t!(account_grants_lead)>
                {each(move || data.read().grants.data.clone(), row)}
                {pager("grants", "", move || data.read().grants.pagination)}
            </Section>
        }
        .into_any()
    };
    when(move || data.read().grants.pagination.total > 0, draw)
}

fn row((grant, allowed): (ClientGrant, String)) -> AnyView {
    let client = grant.client_name;
    let revoke = Confirm {
        id: format!("disconnect-{}", grant.id),
        label: t!(account_grant_revoke),
        name: t!(account_grant_revoke_named, client),
        question: t!(account_grant_revoke_question, client),
        consequence: t!(account_grant_revoke_warning),
        action: RevokeGrant::PATH,
        values: vec![hidden("id", grant.id)],
    };
    let title = (
        view! { <bdi class="truncate">{client}</bdi> },
        grant.self_registered.then(|| badge("warn", t!(clients_self_registered))),
    );
    let since = rich!(account_grant_since, time = time(grant.created_at));
    item(title, (view! { <div>{allowed}</div> }, since), revoke.draw())
}
