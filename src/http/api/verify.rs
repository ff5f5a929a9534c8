//! What a reverse proxy asks before it passes a request on.

use axum::{
    http::{HeaderMap, Uri},
    response::{AppendHeaders, IntoResponse},
};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::{auth::TAG, prelude::*};
use crate::{
    access::{Capability, Role},
    http::{
        pages::denied,
        request::{cookies, proxied},
    },
    service::{
        gate::Caller,
        rules::admission::{self, Demand},
    },
    text::Voice,
};

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new().routes(routes!(verify))
}

/// Unknown names are refused, since a mistyped `role` would let every member in.
#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
struct VerifyQuery {
    /// Without it, any signed-in user passes.
    app: Option<String>,
    /// The lowest role that passes, or a custom role.
    role: Option<String>,
    #[param(inline)]
    capability: Option<Capability>,
}

/// Let a reverse proxy admit a request
///
/// The proxy describes the request in `X-Forwarded-Method`, `-Proto`, `-Host` and `-Uri`.
/// A 200 carries `Remote-User`, `Remote-Email`, `Remote-Email-Verified`, `Remote-Name` (UTF-8, percent-encoded) and
/// `Remote-Role`, and in `X-Filtered-Cookie` what was sent in `X-Filter-Cookie`, less Rolecall's cookies.
/// A 401 carries the sign-in page's URL in `Location`. A 403 to a browser is a page that says why.
#[utoipa::path(
    get, path = "/api/auth/verify", tag = TAG,
    params(VerifyQuery),
    responses((status = 200, body = Data<Message>))
)]
async fn verify(
    State(ctx): State<Ctx>,
    caller: Caller,
    uri: Uri,
    headers: HeaderMap,
    Query(query): Query<VerifyQuery>,
) -> Result<Response> {
    let (wants_page, usual) = (denied::is_wanted(&ctx.config, &headers), Voice::current());
    let voice = if wants_page { ctx.config.brand.voice(usual.locale) } else { usual };
    match voice.during(admit(&ctx, &caller, &uri, &headers, query)).await {
        Ok(rung) => Ok(admitted(&OwnAccount::of(&caller)?, rung, &headers)),
        Err(error) if error.code == ErrorCode::Forbidden && wants_page => {
            let visitor = OwnAccount::of(&caller)?;
            Ok(voice.within(|| denied::page(&ctx.config, &headers, &visitor, error)))
        }
        Err(error) => Err(error),
    }
}

/// The caller's rung, where the query names an app.
async fn admit(ctx: &Ctx, caller: &Caller, uri: &Uri, headers: &HeaderMap, query: VerifyQuery) -> Result<Option<Role>> {
    // Caddy passes the visitor's own query on when its `uri` has none, and the visitor must not choose the app.
    let visitors = headers.get("x-forwarded-uri").and_then(|uri| uri.to_str().ok()?.split_once('?'));
    if visitors.is_some_and(|(_, visitors)| !visitors.is_empty() && uri.query() == Some(visitors)) {
        return Err(Error::forbidden(t!(request_verify_visitors_query)));
    }
    if let Some(header) = proxied::forged_identity(headers) {
        return Err(Error::forbidden(t!(request_verify_visitors_header, header)));
    }
    let (role, capability) = (query.role.as_deref().filter(|role| !role.is_empty()), query.capability);
    match &query.app {
        Some(app) => {
            // A proxy understands only 401 and 403, and a deleted app must shut everyone out.
            let by = authorize(ctx, caller, app).await.map_err(|error| {
                if error.code == ErrorCode::NotFound { Error::forbidden(error.message) } else { error }
            })?;
            admission::admit(&by, Demand { role, capability, only_reads: proxied::only_reads(headers) }).map(Some)
        }
        None if role.is_some() || capability.is_some() => Err(Error::invalid("app", t!(request_verify_needs_app))),
        None => SignedIn::of(caller).map(|_| None),
    }
}

fn admitted(visitor: &OwnAccount, rung: Option<Role>, asked: &HeaderMap) -> Response {
    let Person { id, email, name } = visitor.person();
    let identity = [
        id.to_string(),
        email,
        visitor.is_email_verified().to_string(),
        utf8_percent_encode(&name, UNSAFE_IN_HEADER).to_string(),
        rung.map_or("none", Role::as_str).into(),
    ];
    // nginx cannot take several cookies out of a header. Never from `Cookie` itself, which scripts may not read.
    let others = asked.get("x-filter-cookie").and_then(cookies::without_ours);
    let identity = AppendHeaders(proxied::IDENTITY_HEADERS.into_iter().zip(identity));
    (identity, others.map(|others| [("x-filtered-cookie", others)]), done(t!(request_verified))).into_response()
}

const UNSAFE_IN_HEADER: &AsciiSet = &CONTROLS.add(b'%');
