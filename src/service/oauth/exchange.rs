//! The token endpoint (RFC 6749 §3.2).

pub use super::tokens::Tokens;
use super::{
    audiences, codes, device,
    fault::{Code, Outcome},
    params::Params,
    refresh,
    terms::require_grant_type,
    tokens,
};
use crate::{
    model::{GrantType, quoted},
    service::{Context, gate::proofs::KnownClient},
    text::t,
};

pub async fn exchange(ctx: &Context, by: &KnownClient, params: &Params) -> Outcome<Tokens> {
    let name = params.require("grant_type")?;
    let unknown = |_| Code::UnsupportedGrantType.because(t!(oauth_grant_type_unknown, grant = quoted(name)));
    let grant = name.parse().map_err(unknown)?;
    require_grant_type(by.client(), grant)?;
    match grant {
        GrantType::AuthorizationCode => Box::pin(codes::exchange(ctx, by, params)).await,
        GrantType::RefreshToken => Box::pin(refresh::exchange(ctx, by, params)).await,
        GrantType::DeviceCode => Box::pin(device::poll(ctx, by, params)).await,
        GrantType::ClientCredentials => {
            let audience = audiences::of_token(ctx, by.client(), audiences::asked(params)?.as_deref())?;
            Ok(tokens::for_client(ctx, by.client(), audience).await?)
        }
    }
}
