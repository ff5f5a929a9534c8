//! Where clients send a browser: to sign in, and to sign out.
//!
//! A form from another site brings no cookie. So a POST is only read, and goes on as a GET, which has it.

use axum::{
    extract::{Request, State},
    http::{Method, request::Parts},
    response::{IntoResponse, Redirect, Response},
};

use super::{leaving, wire};
use crate::{
    http::request::{
        Ctx,
        cookies::{self, Name},
        guard,
        language::UI_LOCALES,
    },
    model::Result,
    service::{
        Context,
        gate::proofs::OwnSession,
        oauth::{
            Checked, Params, Pending,
            authorization::{self, Step},
            check_request,
            logout::Logout,
        },
    },
    text::Locale,
    ui::sign_in_path,
};

/// Finding the session also catches up with other nodes, and puts what follows into its user's language.
async fn read(ctx: &Context, request: Request) -> Result<(Parts, Params, Option<OwnSession>)> {
    let (parts, body) = request.into_parts();
    let params = match parts.method {
        Method::POST => wire::form(body).await?,
        _ => Params::parse(parts.uri.query().unwrap_or_default().as_bytes())?,
    };
    let by = guard::browser_session(ctx, &parts).await?;
    Ok((parts, params, by))
}

async fn or_dead_end(ctx: &Context, reply: impl Future<Output = Result<Response>>) -> Response {
    Box::pin(reply).await.unwrap_or_else(|error| leaving::dead_end(&ctx.config, &error))
}

fn go(path: &str) -> Response {
    Redirect::to(path).into_response()
}

/// The language that the form asked for goes on in the address.
fn go_by_get(path: &str, params: &Params) -> Response {
    let asked = params.get(UI_LOCALES).ok().flatten().and_then(Locale::first_of);
    go(&format!("{path}{}", asked.map(|locale| format!("&{UI_LOCALES}={}", locale.tag())).unwrap_or_default()))
}

pub async fn authorize(State(ctx): State<Ctx>, request: Request) -> Response {
    or_dead_end(&ctx, async {
        let (parts, params, by) = read(&ctx, request).await?;
        match check_request(&ctx, &params).await? {
            Checked::Faulty(answer) => Ok(leaving::to_client(&ctx.config, &parts.headers, &answer)),
            Checked::Sound(pending) if parts.method == Method::POST => {
                Ok(go_by_get(&Pending::continue_path(&pending.seal(&ctx)?), &params))
            }
            Checked::Sound(pending) => advance(&ctx, &parts, by, &pending).await,
        }
    })
    .await
}

pub async fn resume_authorization(State(ctx): State<Ctx>, request: Request) -> Response {
    or_dead_end(&ctx, async {
        let (parts, params, by) = read(&ctx, request).await?;
        advance(&ctx, &parts, by, &Pending::open(&ctx, params.get("request")?.unwrap_or_default())?).await
    })
    .await
}

async fn advance(ctx: &Context, parts: &Parts, by: Option<OwnSession>, pending: &Pending) -> Result<Response> {
    let (step, sealed) = (authorization::advance(ctx, pending, by.as_ref()).await?, pending.seal(ctx)?);
    let mut response = match &step {
        Step::SignIn { again: false } => go(&sign_in_path(&Pending::continue_path(&sealed))),
        Step::SignIn { again: true } => go(&format!("{}&again=1", sign_in_path(&Pending::continue_path(&sealed)))),
        Step::SignUp => go(&sign_in_path(&Pending::continue_path(&sealed)).replacen("/login", "/sign-up", 1)),
        Step::Ask => go(&format!("/consent?request={sealed}")),
        Step::Return(answer) => leaving::to_client(&ctx.config, &parts.headers, answer),
    };
    let has_waited =
        parts.uri.path() == Pending::CONTINUE && cookies::read(&ctx.config, &parts.headers, Name::Pending).is_some();
    if has_waited && matches!(step, Step::Return(_)) {
        cookies::write(&ctx.config, response.headers_mut(), Name::Pending, None);
    }
    Ok(response)
}

pub async fn logout(State(ctx): State<Ctx>, request: Request) -> Response {
    or_dead_end(&ctx, async {
        let (parts, params, by) = read(&ctx, request).await?;
        let logout = Logout::read(&ctx, &params).await?;
        if parts.method == Method::POST {
            return Ok(go_by_get(&format!("{}?request={}", Logout::CONTINUE, logout.seal(&ctx)?), &params));
        }
        sign_out(&ctx, &parts, by, &logout).await
    })
    .await
}

pub async fn resume_logout(State(ctx): State<Ctx>, request: Request) -> Response {
    or_dead_end(&ctx, async {
        let (parts, params, by) = read(&ctx, request).await?;
        sign_out(&ctx, &parts, by, &Logout::open(&ctx, params.get("request")?.unwrap_or_default())).await
    })
    .await
}

/// The logout page asks whoever is still signed in, and tells anyone else that they are signed out.
async fn sign_out(ctx: &Context, parts: &Parts, by: Option<OwnSession>, logout: &Logout) -> Result<Response> {
    let page = go(&format!("/logout?request={}", logout.seal(ctx)?));
    if let Some(by) = &by
        && !logout.end_unasked(ctx, by).await?
    {
        return Ok(page);
    }
    let back = logout.way_back(ctx, by.is_some()).await?;
    let mut response = back.map_or(page, |answer| leaving::to_client(&ctx.config, &parts.headers, &answer));
    if by.is_some() {
        cookies::write(&ctx.config, response.headers_mut(), Name::Session, None);
    }
    Ok(response)
}
