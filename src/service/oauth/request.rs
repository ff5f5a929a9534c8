//! Reading an authorization request (OpenID Connect Core §3.1.2.1).

use chrono::{DateTime, TimeDelta, Utc};

use super::{
    answer::{Answer, MAX_STATE_BYTES, ResponseMode, WayBack},
    fault::{Code, Outcome},
    id_token_hint,
    params::Params,
    pending::Pending,
    pkce,
    terms::{Terms, require_grant_type},
    uris,
};
use crate::{
    model::{Error, GrantType, OauthScope, Result, Scopes, UserId, quoted},
    service::{Context, gate::lookup},
    store::entity::client,
    text::{in_english, t},
};

const MAX_NONCE_BYTES: usize = 1_024;
/// Longer than any address. A hint beyond it is ignored.
const MAX_HINT_BYTES: usize = 320;

pub enum Checked {
    Sound(Box<Pending>),
    Faulty(Answer),
}

/// An error is for the user alone: without a known client and one of its URIs, nothing goes back (RFC 6749 §4.1.2.1).
pub async fn check_request(ctx: &Context, params: &Params) -> Result<Checked> {
    let client = lookup::client_named(ctx, params.require("client_id")?).await?;
    let client = client.ok_or_else(|| Error::invalid("client_id", t!(oauth_unknown_client)))?;
    let back = WayBack {
        uri: redirect_uri(&client, params)?,
        state: params.at_most(MAX_STATE_BYTES, "state")?.map(str::to_owned),
        mode: params.all("response_mode").find_map(|mode| mode.parse().ok()).unwrap_or_default(),
    };
    Ok(match in_english(read(ctx, &client, params, back.clone())).await {
        Ok(pending) => Checked::Sound(pending.into()),
        Err(fault) => Checked::Faulty(back.with_error(ctx, &fault).unasked(&client)),
    })
}

/// Plain OAuth may leave out a client's only one (RFC 6749 §3.1.2.3).
fn redirect_uri(client: &client::Model, params: &Params) -> Result<String> {
    let is_openid = params.all("scope").any(|asked| Scopes::parse(asked).has(OauthScope::Openid));
    if let ([only], None, false) = (&client.redirect_uris.0[..], params.get("redirect_uri")?, is_openid) {
        return Ok(only.clone());
    }
    let uri = params.require("redirect_uri")?;
    let unregistered = || {
        let uri: String = uri.chars().take(200).collect();
        Error::invalid("redirect_uri", t!(oauth_redirect_unregistered, uri))
    };
    uris::is_among(&client.redirect_uris.0, uri).then(|| uri.into()).ok_or_else(unregistered)
}

fn refuse_unsupported(params: &Params) -> Outcome<()> {
    let unsupported = [
        ("request", Code::RequestNotSupported),
        ("request_uri", Code::RequestUriNotSupported),
        ("registration", Code::RegistrationNotSupported),
    ];
    if let Some((name, code)) = unsupported.into_iter().find(|(name, _)| params.all(name).next().is_some()) {
        return Err(code.because(t!(oauth_parameter_unsupported, name)));
    }
    if params.require("response_type")? != "code" {
        return Err(Code::UnsupportedResponseType.because(t!(oauth_response_type)));
    }
    match params.get("response_mode")?.filter(|mode| mode.parse::<ResponseMode>().is_err()) {
        Some(mode) => Err(Code::InvalidRequest.because(t!(oauth_response_mode, mode = quoted(mode)))),
        None => Ok(()),
    }
}

async fn read(ctx: &Context, client: &client::Model, params: &Params, back: WayBack) -> Outcome<Pending> {
    refuse_unsupported(params)?;
    require_grant_type(client, GrantType::AuthorizationCode)?;
    let prompt: Vec<_> = params.get("prompt")?.unwrap_or_default().split_whitespace().collect();
    if prompt.contains(&"none") && prompt.iter().any(|other| *other != "none") {
        return Err(Code::InvalidRequest.because(t!(oauth_prompt_none_alone)));
    }
    // The sign-in page is also where another account is chosen.
    let (now, anew) = (ctx.clock.now(), prompt.contains(&"login") || prompt.contains(&"select_account"));
    Ok(Pending {
        challenge: pkce::challenge(client, params)?,
        terms: Terms::asked(ctx, client, params).await?,
        back,
        named: params.get("redirect_uri")?.is_some(),
        nonce: params.at_most(MAX_NONCE_BYTES, "nonce")?.map(str::to_owned),
        silent: prompt.contains(&"none"),
        ask: prompt.contains(&"consent"),
        create: prompt.contains(&"create"),
        at: now,
        since: oldest_sign_in(params, now)?.max(anew.then_some(now)),
        user: hinted_user(ctx, client, params).await?,
        hint: params.at_most(MAX_HINT_BYTES, "login_hint").ok().flatten().map(str::to_owned),
        choice: None,
    })
}

fn oldest_sign_in(params: &Params, now: DateTime<Utc>) -> Outcome<Option<DateTime<Utc>>> {
    let Some(max_age) = params.get("max_age")? else { return Ok(None) };
    let seconds: u64 = max_age.parse().map_err(|_| Code::InvalidRequest.because(t!(oauth_max_age)))?;
    Ok(u32::try_from(seconds).ok().map(|seconds| now - TimeDelta::seconds(seconds.into())))
}

async fn hinted_user(ctx: &Context, client: &client::Model, params: &Params) -> Outcome<Option<UserId>> {
    let Some(token) = params.get("id_token_hint")? else { return Ok(None) };
    let hint = id_token_hint::read(ctx, token).await?.filter(|hint| hint.aud == client.id);
    hint.map(|hint| Some(hint.sub)).ok_or_else(|| Code::InvalidRequest.because(t!(oauth_hint_invalid)))
}
