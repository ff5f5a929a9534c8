//! What each operation of an OpenAPI document takes.

use std::collections::{HashMap, HashSet};

use axum::http::Method;
use serde_json::Value;

use super::{audience::is_authzen, proxied::VERIFY};

/// How far into a body's objects names are collected. A schema may hold itself.
const NESTING: usize = 4;
/// Programs drop their tokens whatever it answers, so a refusal would leave a session that no one knows of.
const LOGOUT: &str = "/api/auth/logout";
/// Their names are newer than release 0.1.0, whose programs may send the same words to other routes.
const LATER_ROUTES: &[&str] = &[
    "/api/apps/{app}/resources/batch",
    "/api/apps/{app}/clients",
    "/api/apps/{app}/clients/{id}",
    "/api/clients",
    "/api/clients/{id}",
    "/api/apps/{app}/groups",
    "/api/apps/{app}/groups/{id}",
    "/api/apps/{app}/who",
    "/api/apps/{app}/actions",
    "/api/policy-set",
    "/api/keys",
    "/api/providers",
    "/api/providers/{id}",
    "/api/users/bulk",
    "/api/apps/{app}/webhooks",
    "/api/apps/{app}/webhooks/{id}",
    "/api/apps/{app}/webhooks/{id}/deliveries",
    "/api/webhooks",
    "/api/webhooks/{id}",
    "/api/webhooks/{id}/deliveries",
];
/// The same, on the routes that it had.
const LATER_FIELDS: &[&str] = &[
    "table",
    "placeholder",
    "first_param",
    "columns",
    "parent_columns",
    "email_column",
    "name_column",
    "first_name_column",
    "last_name_column",
    "role_column",
    "status_column",
    "role_map",
    "attributes",
    "external_id",
    "group",
    "groups",
    "include",
    "members_register_resources",
    "requirements",
    "shared",
    "tests",
    "url",
];

#[derive(Default)]
pub struct Inputs {
    routes: HashMap<String, Vec<Operation>>,
    /// Each parameter and field of any operation, folded.
    pub(super) known: HashSet<String>,
    /// Each field of any object that can be fetched.
    pub(super) shown: HashSet<String>,
}

pub struct Operation {
    method: String,
    pub(super) parameters: Vec<String>,
    pub(super) fields: Vec<String>,
    pub(super) body: BodyKind,
    /// The fields of its reply's `data`, or of each item there.
    pub(super) replied: Vec<String>,
    is_public: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum BodyKind {
    Unread,
    /// JSON, whose type passes over the fields that it does not know.
    Lenient,
    /// JSON, whose type refuses them.
    Strict,
    /// A file, or whatever a proxy's visitor sent.
    Opaque,
}

/// `userId`, `user-id` and `user_id[]` are all `userid`.
pub(super) fn folded(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).map(|letter| letter.to_ascii_lowercase()).collect()
}

impl Inputs {
    pub fn of(document: &Value) -> Self {
        let mut inputs = Self::default();
        // That standard has its routes pass over all that they do not know.
        for (path, item) in entries(&document["paths"]).filter(|(path, _)| !is_authzen(path)) {
            for (method, described) in entries(item) {
                let operation = Operation::of(document, path, method, described);
                if !LATER_ROUTES.contains(&path.as_str()) {
                    let released = operation.parameters.iter().filter(|name| !LATER_FIELDS.contains(&name.as_str()));
                    inputs.known.extend(released.map(|name| folded(name)));
                    inputs.learn_fields(document, json_schema(&described["requestBody"]), NESTING);
                }
                inputs.shown.extend(operation.replied.iter().filter(|_| method == "get").cloned());
                // Probes and published documents are the same for everyone, so nothing could change them.
                let is_published = operation.is_public && operation.parameters.is_empty() && method == "get";
                if !is_published && path != LOGOUT {
                    inputs.routes.entry(path.clone()).or_default().push(operation);
                }
            }
        }
        inputs
    }

    fn learn_fields(&mut self, document: &Value, schema: &Value, nesting: usize) {
        let is_released = |(name, _): &(&String, &Value)| !LATER_FIELDS.contains(&name.as_str());
        for (name, field) in properties(document, schema).into_iter().filter(is_released) {
            self.known.insert(folded(name));
            if nesting > 0 {
                self.learn_fields(document, field, nesting - 1);
            }
        }
    }

    /// `route` is the pattern that the router matched.
    pub(super) fn operation(&self, route: &str, method: &Method) -> Option<&Operation> {
        let method = if method == Method::HEAD { "GET" } else { method.as_str() };
        self.routes.get(route)?.iter().find(|operation| operation.method == method)
    }
}

impl Operation {
    fn of(document: &Value, path: &str, method: &str, described: &Value) -> Self {
        let schema = json_schema(&described["requestBody"]);
        let body = if forms(document, schema).iter().any(|form| form["additionalProperties"] == false) {
            BodyKind::Strict
        } else if !schema.is_null() {
            BodyKind::Lenient
        } else if described["requestBody"].is_null() && path != VERIFY {
            BodyKind::Unread
        } else {
            BodyKind::Opaque
        };
        let names = |schema: &Value| -> Vec<String> {
            properties(document, schema).into_iter().map(|(name, _)| name.clone()).collect()
        };
        let in_query = items(&described["parameters"]).filter(|parameter| parameter["in"] == "query");
        let reply = properties(document, json_schema(&described["responses"]["200"]));
        Self {
            method: method.to_uppercase(),
            parameters: in_query.filter_map(|parameter| parameter["name"].as_str()).map(str::to_owned).collect(),
            fields: names(schema),
            body,
            replied: reply.into_iter().filter(|(name, _)| *name == "data").flat_map(|(_, data)| names(data)).collect(),
            is_public: items(&described["security"]).next().is_none(),
        }
    }
}

fn entries(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn json_schema(holder: &Value) -> &Value {
    &holder["content"]["application/json"]["schema"]
}

/// The schema with all that it refers to, combines or lists.
fn forms<'a>(document: &'a Value, schema: &'a Value) -> Vec<&'a Value> {
    let target = schema["$ref"].as_str().and_then(|reference| document.pointer(reference.strip_prefix('#')?));
    let combined = ["allOf", "oneOf", "anyOf"].into_iter().flat_map(|keyword| items(&schema[keyword]));
    let parts = target.into_iter().chain(combined).chain(schema.get("items"));
    parts.flat_map(|part| forms(document, part)).chain([schema]).collect()
}

fn properties<'a>(document: &'a Value, schema: &'a Value) -> Vec<(&'a String, &'a Value)> {
    forms(document, schema).into_iter().flat_map(|form| entries(&form["properties"])).collect()
}
