//! Forms without JavaScript. The outcome goes to the next page in a short-lived encrypted cookie,
//! so it cannot be forged, and a one-time link is shown once without being in a URL or the database.

use axum::{
    extract::{Request, State},
    http::header,
    middleware::Next,
    response::{IntoResponse, Redirect, Response},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};

use super::{
    Ctx,
    cookies::{self, Name},
    extract::{MAX_JSON_BYTES, read_body},
};
use crate::{
    model::{Error, ErrorCode, Result},
    service::Context,
    ui::{FORM_ID_FIELD, Flash, Outcome, sign_in_path},
};

const SEALING_PURPOSE: &str = "flash";
/// Browsers drop a cookie above 4,096 bytes.
const MAX_COOKIE_BYTES: usize = 3_900;

pub async fn serve_plain_forms(State(ctx): State<Ctx>, request: Request, next: Next) -> Result<Response> {
    let (parts, body) = request.into_parts();
    let header_text = |name| parts.headers.get(name).and_then(|value| value.to_str().ok());
    if parts.method.is_safe() || !header_text(header::ACCEPT).is_some_and(|accept| accept.contains("text/html")) {
        return Ok(next.run(Request::from_parts(parts, body)).await);
    }
    let back = header_text(header::REFERER).and_then(|referer| local_part(&ctx, referer)).unwrap_or_else(|| "/".into());
    super::cross_site::check(&ctx.config, &parts.headers)?;
    let body = read_body(body, MAX_JSON_BYTES).await?;
    let mut typed: Vec<(String, String)> = url::form_urlencoded::parse(&body).into_owned().collect();
    let form = typed.iter().find(|(name, _)| name == FORM_ID_FIELD).map(|(_, id)| id.clone()).unwrap_or_default();

    let (mut answer, body) = next.run(Request::from_parts(parts, body.into())).await.into_parts();
    let result = match answer.extensions.remove::<Error>() {
        Some(error) => Err(error),
        None => Ok(Outcome {
            data: None,
            ..serde_json::from_slice(&read_body(body, MAX_JSON_BYTES).await?).unwrap_or_default()
        }),
    };
    let destination = match &result {
        Err(error) if error.code == ErrorCode::Unauthorized => {
            return Ok(Redirect::to(&sign_in_path(&back)).into_response());
        }
        Ok(Outcome { redirect: Some(destination), .. }) => destination.clone(),
        _ => back,
    };
    typed.retain(|(name, _)| {
        result.is_err() && !["password", "token", "code"].iter().any(|secret| name.contains(secret))
    });

    let mut response = Redirect::to(&destination).into_response();
    *response.extensions_mut() = answer.extensions;
    for cookie in answer.headers.get_all(header::SET_COOKIE) {
        response.headers_mut().append(header::SET_COOKIE, cookie.clone());
    }
    let mut flash = Flash { form, typed, result };
    let mut sealed = seal(&ctx, &flash)?;
    if sealed.len() > MAX_COOKIE_BYTES {
        flash.typed.clear();
        sealed = seal(&ctx, &flash)?;
    }
    cookies::write(&ctx.config, response.headers_mut(), Name::Flash, Some(&sealed));
    Ok(response)
}

/// Only the path and query are kept, so the page may be reached under any host name.
fn local_part(ctx: &Context, referer: &str) -> Option<String> {
    ctx.config.safe_destination(&url::Url::parse(referer).ok()?[url::Position::BeforePath..])
}

fn seal(ctx: &Context, flash: &Flash) -> Result<String> {
    let expires = (ctx.clock.now() + Name::Flash.lifetime()).timestamp();
    Ok(URL_SAFE_NO_PAD
        .encode(ctx.keyring.seal(SEALING_PURPOSE, &serde_json::to_vec(&(expires, flash)).unwrap_or_default())?))
}

pub fn open(ctx: &Context, cookie: &str) -> Option<Flash> {
    let (expires, flash): (i64, Flash) =
        serde_json::from_slice(&ctx.keyring.open(SEALING_PURPOSE, &URL_SAFE_NO_PAD.decode(cookie).ok()?)?).ok()?;
    (expires >= ctx.clock.now().timestamp()).then_some(flash)
}
