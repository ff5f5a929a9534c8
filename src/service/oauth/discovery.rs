//! What the provider publishes: its metadata (OpenID Connect Discovery, RFC 8414) and its keys.

use serde_json::{Value, json};
use strum::VariantArray;

use super::{
    answer::ResponseMode,
    claims::{ACR_ONE_FACTOR, ACR_TWO_FACTORS},
    registration::AUTH_METHODS,
};
use crate::{
    config::Config,
    model::{GrantType, OauthScope, Result, SigningAlgorithm},
    service::{Context, gate::lookup},
    text::Locale,
};

const CLAIMS: &str = "iss sub aud iat exp nonce auth_time amr acr sid name preferred_username locale email email_verified role roles groups apps";

pub fn metadata(config: &Config) -> Value {
    let mut metadata = json!({
        "issuer": config.origin(),
        "authorization_endpoint": config.url("/oauth/authorize"),
        "token_endpoint": config.url("/oauth/token"),
        "userinfo_endpoint": config.url("/oauth/userinfo"),
        "introspection_endpoint": config.url("/oauth/introspect"),
        "revocation_endpoint": config.url("/oauth/revoke"),
        "end_session_endpoint": config.url("/oauth/logout"),
        "device_authorization_endpoint": config.url("/oauth/device"),
        "jwks_uri": config.url("/oauth/jwks"),
        "scopes_supported": OauthScope::VARIANTS,
        "claims_supported": Vec::from_iter(CLAIMS.split(' ')),
        "response_types_supported": ["code"],
        "response_modes_supported": Vec::from_iter(ResponseMode::VARIANTS.iter().map(<&str>::from)),
        "grant_types_supported": GrantType::VARIANTS,
        "subject_types_supported": ["public"],
        "id_token_signing_alg_values_supported": SigningAlgorithm::VARIANTS,
        "token_endpoint_auth_methods_supported": AUTH_METHODS,
        "revocation_endpoint_auth_methods_supported": AUTH_METHODS,
        "introspection_endpoint_auth_methods_supported": AUTH_METHODS[..2],
        "code_challenge_methods_supported": ["S256"],
        "prompt_values_supported": ["none", "login", "consent", "select_account", "create"],
        "acr_values_supported": [ACR_ONE_FACTOR, ACR_TWO_FACTORS],
        "ui_locales_supported": Vec::from_iter(Locale::offered().map(Locale::tag)),
        "authorization_response_iss_parameter_supported": true,
        "backchannel_logout_supported": true,
        "backchannel_logout_session_supported": true,
        "claims_parameter_supported": false,
        "request_parameter_supported": false,
        "request_uri_parameter_supported": false,
    });
    if config.clients_register_themselves {
        metadata["registration_endpoint"] = config.url("/oauth/register").into();
    }
    metadata
}

pub async fn keys(ctx: &Context) -> Result<Value> {
    ctx.catch_up().await?;
    Ok(json!({"keys": lookup::provider_keys(ctx).await?.published(ctx.clock.now())}))
}
