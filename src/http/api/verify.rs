//! What a reverse proxy asks before it passes a request on.

use axum::{
    http::{HeaderMap, Uri},
    response::IntoResponse,
};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::{auth::TAG, prelude::*};
use crate::{
    access::Capability,
    service::{gate::Caller, rules::decisions},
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
/// A 200 carries `Remote-User`, `Remote-Email`, `Remote-Name` (UTF-8, percent-encoded) and `Remote-Role`.
/// A 401 carries the sign-in page's URL in `Location`.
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
    // Caddy passes the visitor's own query on when its `uri` has none, and the visitor must not choose the app.
    let visitors = headers.get("x-forwarded-uri").and_then(|uri| uri.to_str().ok()?.split_once('?'));
    if visitors.is_some_and(|(_, visitors)| !visitors.is_empty() && uri.query() == Some(visitors)) {
        return Err(Error::forbidden(t!(request_verify_visitors_query)));
    }
    let role = query.role.as_deref().filter(|role| !role.is_empty());
    let (person, rung) = match &query.app {
        Some(app) => {
            // A proxy understands only 401 and 403, and a deleted app must shut everyone out.
            let by = authorize(&ctx, &caller, app).await.map_err(|error| {
                if error.code == ErrorCode::NotFound { Error::forbidden(error.message) } else { error }
            })?;
            decisions::admit(&by, role, query.capability).map(|(person, rung)| (person, rung.as_str()))?
        }
        None if role.is_some() || query.capability.is_some() => {
            return Err(Error::invalid("app", t!(request_verify_needs_app)));
        }
        None => (SignedIn::of(&caller)?.person(), "none"),
    };
    let name = utf8_percent_encode(&person.name, UNSAFE_IN_HEADER).to_string();
    let headers = [
        ("remote-user", person.id.to_string()),
        ("remote-email", person.email),
        ("remote-name", name),
        ("remote-role", rung.into()),
    ];
    Ok((headers, done(t!(request_verified))).into_response())
}

const UNSAFE_IN_HEADER: &AsciiSet = &CONTROLS.add(b'%');
