//! What a user is told before they allow a client.

use super::terms::{Parties, Terms};
use crate::{
    model::{ConsentRequest, ErrorCode, OauthScope, Result, Scopes},
    service::{
        Context,
        gate::{delegation, lookup, proofs::OwnSession},
    },
    text::t,
};

fn in_words(scope: OauthScope) -> Option<&'static str> {
    match scope {
        OauthScope::Openid => None,
        OauthScope::Profile => Some(t!(consent_scope_profile)),
        OauthScope::Email => Some(t!(consent_scope_email)),
        OauthScope::OfflineAccess => Some(t!(consent_scope_offline_access)),
        OauthScope::Apps => Some(t!(consent_scope_apps)),
        OauthScope::Api => Some(t!(consent_scope_api)),
    }
}

pub fn scopes_in_words(scopes: Scopes) -> impl Iterator<Item = String> {
    // `profile` has the address too, as the user's name for signing in.
    let is_news = move |scope: &OauthScope| *scope != OauthScope::Email || !scopes.has(OauthScope::Profile);
    scopes.iter().filter(is_news).filter_map(in_words).map(str::to_owned)
}

/// `place` is where the answer goes.
pub(super) async fn describe(
    ctx: &Context,
    by: &OwnSession,
    Parties { client, host }: &Parties,
    terms: &Terms,
    place: &str,
) -> Result<ConsentRequest> {
    let refusal = match delegation::admit(ctx, host, by.account()).await {
        Err(error) if error.code != ErrorCode::Forbidden => return Err(error),
        admitted => admitted.err(),
    };
    let (origin, access) = match client.app_id {
        Some(app) => {
            let app = &lookup::app(ctx, app).await?.name;
            (t!(consent_origin_app, app), Some(t!(consent_access_app, app)))
        }
        None if client.self_registered => (t!(consent_origin_unvetted).into(), None),
        None => (t!(consent_origin_installation).into(), Some(t!(consent_access_installation).into())),
    };
    let elsewhere = terms.resource.as_ref().filter(|resource| !ctx.config.is_own_api(resource));
    let elsewhere = elsewhere.map(|resource| t!(consent_access_resource, resource));
    Ok(ConsentRequest {
        client: client.name.clone(),
        origin,
        unvetted_place: client.self_registered.then(|| place.into()),
        permissions: [t!(consent_identity).into()]
            .into_iter()
            .chain(access)
            .chain(elsewhere)
            .chain(scopes_in_words(terms.scopes))
            .collect(),
        user: by.person(),
        has_second_factor: by.has_second_factor(),
        refusal,
    })
}
