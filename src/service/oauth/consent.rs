//! What a user is told before they allow a client.

use super::{
    terms::{Parties, Terms},
    uris,
};
use crate::{
    model::{ConsentRequest, OauthScope, Result, Scopes},
    service::{
        Context,
        gate::{lookup, proofs::OwnSession},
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
        OauthScope::Groups => Some(t!(consent_scope_groups)),
        OauthScope::Api => Some(t!(consent_scope_api)),
    }
}

fn scopes_in_words(scopes: Scopes) -> impl Iterator<Item = String> {
    // `profile` has the address too, as the user's name for signing in.
    let is_news = move |scope: &OauthScope| *scope != OauthScope::Email || !scopes.has(OauthScope::Profile);
    scopes.iter().filter(is_news).filter_map(in_words).map(str::to_owned)
}

/// What a client may do, a line each. `app` is the name of the client's app.
pub fn permissions(app: Option<&str>, self_registered: bool, resources: &[String], scopes: Scopes) -> Vec<String> {
    let access = match app {
        Some(app) => Some(t!(consent_access_app, app)),
        None => (!self_registered).then(|| t!(consent_access_installation).into()),
    };
    let elsewhere = resources.iter().map(|resource| t!(consent_access_resource, resource));
    [t!(consent_identity).into()].into_iter().chain(access).chain(elsewhere).chain(scopes_in_words(scopes)).collect()
}

pub(super) async fn describe(
    ctx: &Context,
    by: &OwnSession,
    parties: &Parties,
    terms: &Terms,
    redirect_uri: Option<&str>,
) -> Result<ConsentRequest> {
    let client = &parties.client;
    let app = if let Some(app) = client.app_id { Some(lookup::app(ctx, app).await?) } else { None };
    let app = app.as_ref().map(|app| app.name.as_str());
    let origin = match app {
        Some(app) => t!(consent_origin_app, app),
        None if client.self_registered => t!(consent_origin_unvetted).into(),
        None => t!(consent_origin_installation).into(),
    };
    let elsewhere = terms.resource.clone().filter(|resource| !ctx.config.is_own_api(resource));
    Ok(ConsentRequest {
        client: client.name.clone(),
        origin,
        unvetted_place: redirect_uri.filter(|_| client.self_registered).map(destination),
        permissions: permissions(app, client.self_registered, elsewhere.as_slice(), terms.scopes),
        user: by.person(),
        has_second_factor: by.has_second_factor(),
        refusal: parties.refusal(ctx, terms, by).await?,
    })
}

fn destination(uri: &str) -> String {
    let place = uris::place(uri);
    if uris::opens_a_program(uri) { t!(consent_local_program, place) } else { place }
}
