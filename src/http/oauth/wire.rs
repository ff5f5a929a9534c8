//! How a client's own requests and their errors look.

use axum::{
    Extension, Json,
    body::Body,
    extract::{FromRequest, Request},
    http::{HeaderValue, StatusCode, header, request::Parts},
    response::{IntoResponse, Response},
};
use base64::{Engine, engine::general_purpose::STANDARD_NO_PAD};
use percent_encoding::percent_decode_str;
use serde_json::json;

use crate::{
    http::request::{
        Ctx,
        envelope::Refusal,
        extract::{MAX_JSON_BYTES, read_body, request_info},
        guard,
    },
    model::{Error, Result},
    service::{
        gate::proofs::KnownClient,
        oauth::{Code, Fault, Params},
    },
    text::t,
};

pub async fn form(body: Body) -> Result<Params> {
    let body = read_body(body, MAX_JSON_BYTES).await?;
    if body.trim_ascii_start().starts_with(b"{") {
        return Err(Error::invalid("body", t!(oauth_form_needed)));
    }
    Params::parse(&body)
}

/// RFC 6749 §2.3.1 has both parts form-encoded, and many clients send them raw. Decoding leaves a raw id or secret of
/// ours as it is.
fn basic(parts: &Parts) -> Result<Option<(String, String)>, Fault> {
    let Some(encoded) = guard::authorization(&parts.headers, "basic") else { return Ok(None) };
    let decoded =
        STANDARD_NO_PAD.decode(encoded.trim_end_matches('=')).ok().and_then(|bytes| String::from_utf8(bytes).ok());
    let plain = |part: &str| percent_decode_str(part).decode_utf8_lossy().into_owned();
    let pair = decoded.and_then(|text| text.split_once(':').map(|(id, secret)| (plain(id), plain(secret))));
    pair.map(Some).ok_or_else(|| Code::InvalidClient.because(t!(oauth_basic_malformed)))
}

/// Some clients send it both ways.
fn agreed<'a>(in_header: Option<&'a String>, in_body: Option<&'a str>) -> Result<Option<&'a str>, Fault> {
    match (in_header.map(String::as_str).filter(|value| !value.is_empty()), in_body) {
        (Some(one), Some(other)) if one != other => Err(Code::InvalidRequest.because(t!(oauth_credentials_differ))),
        (one, other) => Ok(one.or(other)),
    }
}

pub struct FromClient(pub KnownClient, pub Params);

impl FromRequest<Ctx> for FromClient {
    type Rejection = Fault;

    async fn from_request(request: Request, ctx: &Ctx) -> Result<Self, Fault> {
        let (parts, body) = request.into_parts();
        let params = form(body).await?;
        let (id, secret) = basic(&parts)?.unzip();
        let id = agreed(id.as_ref(), params.get("client_id")?)?;
        let id = id.ok_or_else(|| Code::InvalidClient.because(t!(oauth_client_missing)))?;
        let secret = agreed(secret.as_ref(), params.get("client_secret")?)?;
        Ok(Self(KnownClient::prove(ctx, id, secret, request_info(&parts)).await?, params))
    }
}

impl IntoResponse for Fault {
    fn into_response(self) -> Response {
        let (code, description) = (<&str>::from(self.code), self.description());
        let challenge = match self.code {
            // Not translated: words of the protocol.
            Code::InvalidClient => Some(r#"Basic realm="Rolecall""#.to_owned()),
            Code::InvalidToken | Code::InsufficientScope => {
                // Not translated: words of the protocol.
                Some(format!(r#"Bearer error="{code}", error_description="{description}""#))
            }
            _ => None,
        };
        (
            StatusCode::from_u16(self.status).unwrap_or(StatusCode::BAD_REQUEST),
            challenge.map(|challenge| [(header::WWW_AUTHENTICATE, challenge)]),
            self.retry_after.map(|seconds| [(header::RETRY_AFTER, seconds)]),
            Extension(Refusal(code)),
            Json(json!({"error": code, "error_description": description})),
        )
            .into_response()
    }
}

/// These routes never read a cookie, so another site's script gains nothing that it did not bring.
pub async fn allow_any_origin(mut response: Response) -> Response {
    let is_preflight = response.status() == StatusCode::NO_CONTENT;
    let mut set = |name, value| response.headers_mut().insert(name, HeaderValue::from_static(value));
    set(header::ACCESS_CONTROL_ALLOW_ORIGIN, "*");
    if is_preflight {
        set(header::ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
        set(header::ACCESS_CONTROL_ALLOW_HEADERS, "authorization, content-type, *");
        set(header::ACCESS_CONTROL_MAX_AGE, "7200");
    } else {
        set(header::ACCESS_CONTROL_EXPOSE_HEADERS, "www-authenticate, retry-after");
    }
    response
}
