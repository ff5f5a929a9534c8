//! Checking what is set on a client, whoever sets it.

use chrono::{DateTime, Utc};

use super::uris;
use crate::{
    access::Role,
    config::Config,
    model::{
        AppId, ClientSettings, Error, ErrorCode, GrantType, InField, Result, SigningAlgorithm, parse_name, quoted,
    },
    service::urls,
    store::{
        Event, Json,
        entity::{audience_key, client},
        new_id,
    },
    text::t,
};

/// In each of a client's lists.
const MAX_URIS: usize = 20;
/// Of the name and all URIs together, which each change writes to the audit log twice.
const MAX_BYTES: usize = 16_000;
const MAX_BYTES_IF_SELF_REGISTERED: usize = 4_000;

/// A public client with the defaults, and as yet no name.
pub fn blank(app_id: Option<AppId>, now: DateTime<Utc>) -> client::Model {
    client::Model {
        id: new_id(),
        app_id,
        self_registered: false,
        name: String::new(),
        secret_hash: None,
        secret_version: 0,
        grant_types: Json(vec![GrantType::AuthorizationCode, GrantType::RefreshToken]),
        redirect_uris: Json(Vec::new()),
        post_logout_redirect_uris: Json(Vec::new()),
        backchannel_logout_uri: None,
        audiences: Json(Vec::new()),
        min_role: app_id.map(|_| Role::Viewer),
        trusted: false,
        require_pkce: false,
        id_token_algorithm: SigningAlgorithm::Rs256,
        is_unused: false,
        made_by: None,
        secret_shown_to: None,
        redirects_set_by: None,
        created_at: now,
    }
}

fn without_repeats<T>(items: Vec<T>, same: impl Fn(&T, &T) -> bool) -> Vec<T> {
    items.into_iter().fold(Vec::new(), |mut kept, item| {
        if !kept.iter().any(|earlier| same(earlier, &item)) {
            kept.push(item);
        }
        kept
    })
}

fn list(field: &str, given: Vec<String>, check: impl Fn(&str) -> Result<String, String>) -> Result<Vec<String>> {
    if given.len() > MAX_URIS {
        return Err(Error::invalid(field, t!(client_too_many_uris, max = MAX_URIS)));
    }
    let checked = given.iter().map(|uri| check(uri.trim())).collect::<Result<_, _>>().in_field(field)?;
    Ok(without_repeats(checked, String::eq))
}

fn audience(config: &Config, text: &str) -> Result<String, String> {
    let uri = uris::resource(text)?;
    let is_ours = config.is_own_api(&uri) || audience_key(&uri) == config.origin();
    if is_ours { Err(t!(client_audience_is_ours, uri = quoted(text))) } else { Ok(uri) }
}

/// Who may set `trusted` is the caller's to judge.
pub fn apply(config: &Config, mut client: client::Model, given: ClientSettings) -> Result<client::Model> {
    client.name = parse_name(given.name.as_deref().unwrap_or(&client.name)).in_field("name")?;
    if given.public.is_some_and(|public| public != client.is_public()) {
        return Err(Error::invalid("public", t!(client_public_is_fixed)));
    }
    // Where Rolecall itself is reached over plain http, the network is trusted already.
    let allows_http = !config.is_https() && !client.self_registered;
    let redirect = |uri: &str| uris::check_redirect(uri, allows_http).map(|()| uri.to_owned());
    if let Some(uris) = given.redirect_uris {
        client.redirect_uris.0 = list("redirect_uris", uris, redirect)?;
    }
    if let Some(uris) = given.post_logout_redirect_uris {
        client.post_logout_redirect_uris.0 = list("post_logout_redirect_uris", uris, redirect)?;
    }
    if let Some(uris) = given.audiences {
        let audiences = list("audiences", uris, |uri| audience(config, uri))?;
        client.audiences.0 = without_repeats(audiences, |one, other| audience_key(one) == audience_key(other));
    }
    if let Some(uri) = given.backchannel_logout_uri {
        let uri = uri.as_deref().map(str::trim).filter(|uri| !uri.is_empty());
        uri.map(urls::parse_web).transpose().in_field("backchannel_logout_uri")?;
        client.backchannel_logout_uri = uri.map(str::to_owned);
    }
    if let Some(role) = given.min_role {
        let role = if client.app_id.is_some() { role.parse() } else { Err(t!(client_min_role_needs_app).into()) };
        client.min_role = Some(role.in_field("min_role")?);
    }
    if let Some(grants) = given.grant_types {
        client.grant_types.0 = without_repeats(grants, GrantType::eq);
    }
    client.trusted = given.trusted.unwrap_or(client.trusted);
    client.require_pkce = given.require_pkce.unwrap_or(client.require_pkce);
    client.id_token_algorithm = given.id_token_signed_response_alg.unwrap_or(client.id_token_algorithm);
    check_together(&client).map(|()| client)
}

/// One without any grant type is a resource server: it holds audiences, and introspects.
fn check_together(client: &client::Model) -> Result<()> {
    let max = if client.self_registered { MAX_BYTES_IF_SELF_REGISTERED } else { MAX_BYTES };
    if client.bytes() > max {
        Err(Error::new(ErrorCode::ValidationError, t!(client_too_large, max)))
    } else if client.is_public() && client.may_use(GrantType::ClientCredentials) {
        Err(Error::invalid("grant_types", t!(client_credentials_need_secret)))
    } else if client.may_use(GrantType::AuthorizationCode) && client.redirect_uris.0.is_empty() {
        Err(Error::invalid("redirect_uris", t!(client_redirect_needed)))
    } else {
        Ok(())
    }
}

/// All that differs. Without `before`, all that is set.
pub fn noting(event: Event, before: Option<&client::Model>, after: &client::Model) -> Event {
    let unless_empty = |uris: &Json<Vec<String>>| Some(uris.0.clone()).filter(|uris| !uris.is_empty());
    let flag = |is_set: bool| (is_set || before.is_some()).then_some(is_set);
    macro_rules! note {
        ($($field:literal: |$client:ident| $value:expr,)*) => {
            event$(.changed($field, before.map(|$client| $value), Some(after).map(|$client| $value)))*
        };
    }
    note! {
        "name": |client| before.map(|_| &client.name),
        "public": |client| flag(client.is_public()),
        "grant_types": |client| &client.grant_types.0,
        "redirect_uris": |client| unless_empty(&client.redirect_uris),
        "post_logout_redirect_uris": |client| unless_empty(&client.post_logout_redirect_uris),
        "backchannel_logout_uri": |client| &client.backchannel_logout_uri,
        "audiences": |client| unless_empty(&client.audiences),
        "min_role": |client| client.min_role,
        "trusted": |client| flag(client.trusted),
        "require_pkce": |client| flag(client.require_pkce),
        "id_token_signed_response_alg": |client| before.map(|_| client.id_token_algorithm),
    }
}
