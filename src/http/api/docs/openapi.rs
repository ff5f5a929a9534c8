//! The OpenAPI document: what the handlers declare, and what follows from where each route stands.

use std::sync::LazyLock;

use axum::{http::header, response::IntoResponse};
use serde_json::{Map, Value, json};
use utoipa::{OpenApi, openapi::Info};
use utoipa_axum::{router::OpenApiRouter, routes};

use super::json::items;
use crate::{
    http::{
        api::{endpoints, status::TAG},
        request::{
            Ctx,
            audience::{Audience, is_authzen},
            reply::ErrorReply,
        },
    },
    model::{ErrorCode, WebhookEvent},
};

#[derive(OpenApi)]
#[openapi(components(schemas(ErrorReply, WebhookEvent)))]
struct Shared;

const DESCRIPTION: &str = "Success is {\"data\": …}, and lists add \"pagination\". Credentials go in Authorization: Bearer: \
    an access token from a sign-in, a personal token (rcp_…), an app key (rck_…), a service key (rcs_…) \
    or an OAuth client's access token. \
    Every reply has X-Request-Id. /.well-known/openid-configuration describes the routes under /oauth.";

/// Each status with its meaning, and an example's code and message.
const ERRORS: [(&str, ErrorCode, &str); 9] = [
    ("The input or the link is not valid.", ErrorCode::ValidationError, "Enter an email address."),
    ("The credential is missing, wrong or no longer valid.", ErrorCode::Unauthorized, "Sign in first."),
    ("The caller lacks what is needed.", ErrorCode::Forbidden, "Only a superadmin can do this."),
    ("There is no such thing.", ErrorCode::NotFound, "There is no such app."),
    ("The present state does not allow it.", ErrorCode::Conflict, "This address is already a member."),
    ("The link has expired.", ErrorCode::TokenExpired, "This link has expired."),
    ("The request is over a size limit.", ErrorCode::TooLarge, "The request's body is over the limit of 1 MiB."),
    (
        "Too many failed attempts. See Retry-After.",
        ErrorCode::RateLimited,
        "The limit of 10 failed sign-ins in a row is reached.",
    ),
    (
        "The database is unreachable or the server is overloaded. See Retry-After.",
        ErrorCode::Unavailable,
        "The database cannot be reached.",
    ),
];

/// The routes that the document lists, its own among them.
pub fn described_routes() -> OpenApiRouter<Ctx> {
    endpoints::routes().routes(routes!(openapi_document))
}

/// This document
#[utoipa::path(get, path = "/api/openapi.json", tag = TAG, responses((status = 200, body = Object)))]
async fn openapi_document() -> impl IntoResponse {
    static JSON: LazyLock<String> = LazyLock::new(|| document().to_string());
    ([(header::CONTENT_TYPE, "application/json")], JSON.as_str())
}

pub fn document() -> Value {
    let mut api = described_routes().into_openapi().merge_from(Shared::openapi());
    api.info =
        Info::builder().title("Rolecall").version(env!("CARGO_PKG_VERSION")).description(Some(DESCRIPTION)).build();
    let mut document = serde_json::to_value(api).unwrap_or_default();
    document["components"]["securitySchemes"] = json!({"bearer": {"type": "http", "scheme": "bearer"}});
    document["components"]["responses"] = Value::Object(
        ERRORS
            .iter()
            .map(|(meaning, code, message)| (code.status().to_string(), error_response(meaning, *code, message)))
            .collect(),
    );
    for (path, item) in document["paths"].as_object_mut().into_iter().flatten() {
        for (method, operation) in item.as_object_mut().into_iter().flatten() {
            complete(path, method, operation);
        }
    }
    if let Some(schemas) = document["components"]["schemas"].as_object_mut() {
        refer_from_wrappers(schemas);
        name_recursive_choices(schemas);
    }
    document
}

/// `Data_App` and `Page_App` come with a copy of `App` in them, for which client generators would make up a name.
fn refer_from_wrappers(schemas: &mut Map<String, Value>) {
    let named = schemas.clone();
    for (wrapper, schema) in schemas.iter_mut() {
        let Some((_, name)) = wrapper.rsplit_once('_').filter(|(_, name)| named.contains_key(*name)) else { continue };
        for place in ["/properties/data", "/properties/data/items"] {
            if let Some(copy) = schema.pointer_mut(place).filter(|copy| **copy == named[name]) {
                *copy = json!({"$ref": format!("#/components/schemas/{name}")});
            }
        }
    }
}

/// Client generators give up on a choice that holds itself, unless each form has a name: `PredicateOr`, and so on.
fn name_recursive_choices(schemas: &mut Map<String, Value>) {
    let mut named = Map::new();
    for (name, schema) in schemas.iter_mut() {
        let reference = format!("#/components/schemas/{name}");
        let holds_itself = |forms: &&mut Value| forms.to_string().contains(&format!("\"{reference}\""));
        let Some(forms) = schema.get_mut("oneOf").filter(holds_itself).and_then(Value::as_array_mut) else { continue };
        for form in forms.iter_mut().filter(|form| form["required"].is_array()) {
            let fields = items(&form["required"]).filter_map(Value::as_str);
            let suffix: String = fields.flat_map(|field| field.split('_')).map(capitalised).collect();
            let link = json!({"$ref": format!("{reference}{suffix}")});
            named.insert(format!("{name}{suffix}"), std::mem::replace(form, link));
        }
    }
    schemas.append(&mut named);
}

fn capitalised(word: &str) -> String {
    word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect()
}

fn error_response(meaning: &str, code: ErrorCode, message: &str) -> Value {
    let example =
        json!({"error": {"code": code, "message": message, "request_id": "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10"}});
    json!({"description": meaning, "content": {"application/json": {"schema": {"$ref": "#/components/schemas/ErrorReply"}, "example": example}}})
}

fn complete(path: &str, method: &str, operation: &mut Value) {
    let audience = Audience::of(path);
    let (needs_credential, changes) =
        (matches!(audience, Audience::SignedIn | Audience::Overseer | Audience::Superadmin), method != "get");
    let has_body = operation.get("requestBody").is_some();
    // A file is told by its content, and this is the one type of file that all client generators know.
    if has_body && operation["requestBody"]["content"].get("application/json").is_none() {
        operation["requestBody"]["content"]["application/octet-stream"] =
            json!({"schema": {"type": "string", "format": "binary"}});
    }
    let in_query = items(&operation["parameters"]).filter(|parameter| parameter["in"] == "query").cloned();
    let in_path = path
        .split('/')
        .filter_map(|part| part.strip_prefix('{')?.strip_suffix('}'))
        .map(|name| path_parameter(path, name));
    let parameters: Vec<Value> = in_path.chain(in_query).collect();

    // A handler declares 401 on a public route, 410 and 429 itself, with no content.
    let responses = operation["responses"].as_object().cloned().unwrap_or_default();
    let implied = [
        (400, has_body || needs_credential || !parameters.is_empty()),
        (401, needs_credential),
        (403, needs_credential || changes),
        (404, path.contains('{')),
        (409, changes),
        (413, has_body),
        (503, audience != Audience::Static),
    ];
    let mut responses: Map<String, Value> = responses;
    responses.extend(
        implied.into_iter().filter(|(_, applies)| *applies).map(|(status, _)| (status.to_string(), Value::Null)),
    );
    for (status, response) in &mut responses {
        if !status.starts_with('2') && is_authzen(path) {
            let meaning = ERRORS.iter().find(|(_, code, _)| code.status().to_string() == *status).map(|error| error.0);
            *response = json!({"description": meaning, "content": {"text/plain": {"schema": {"type": "string"}}}});
        } else if !status.starts_with('2') {
            *response = json!({"$ref": format!("#/components/responses/{status}")});
        } else if response["description"].as_str().is_none_or(str::is_empty) {
            response["description"] = if status == "201" { "Created." } else { "Success." }.into();
        }
    }
    operation["responses"] = responses.into();
    operation["parameters"] = parameters.into();
    // A public route that also takes a credential says so itself.
    if operation.get("security").is_none() {
        operation["security"] = if needs_credential { json!([{"bearer": []}]) } else { json!([]) };
    }
}

fn path_parameter(path: &str, name: &str) -> Value {
    let (description, schema) = match name {
        "app" if path.starts_with("/api/") => (
            "An app's id, or `personal` for the caller's own space.",
            json!({"type": "string", "examples": ["personal"]}),
        ),
        "user" if path.contains("/shares/") => {
            ("A user's id or email address, `group:ID`, or `everyone` in the app.", json!({"type": "string"}))
        }
        "user" if path.contains("/groups/") => ("A member's id or email address.", json!({"type": "string"})),
        "type" => ("The resource's type.", json!({"type": "string", "examples": ["project"]})),
        "uid" => ("The client application's id for the resource.", json!({"type": "string", "examples": ["42"]})),
        "name" => ("The custom role's name.", json!({"type": "string", "examples": ["accountant"]})),
        _ => ("An id.", json!({"type": "string", "format": "uuid"})),
    };
    json!({"name": name, "in": "path", "required": true, "description": description, "schema": schema})
}
