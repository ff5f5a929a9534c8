//! The comparison reports each kind of break, and no addition.

use serde_json::{Value, json};

use super::{RECORD, routes::breaks};
use crate::releases::{first_release, patched};

const LOGIN: &str = "/api/auth/login";
const MEMBERS: &str = "/api/apps/{app}/members";
const INVITES: &str = "/api/apps/{app}/invites";
const BULK: &str = "/api/apps/{app}/invites/bulk";
const RESEND: &str = "/api/apps/{app}/invites/{id}/resend";
const FILTER: &str = "/api/apps/{app}/filter";
const CHECK: &str = "/api/apps/{app}/check";
const AUDIT: &str = "/api/audit";

/// The first release's document with only one path, and a copy to change.
struct Mutation {
    then: Value,
    now: Value,
    path: &'static str,
}

fn on(path: &'static str) -> Mutation {
    let mut then = first_release(RECORD);
    then["paths"] = json!({path: then["paths"][path].take()});
    Mutation { now: then.clone(), then, path }
}

impl Mutation {
    fn patch(self, patch: Value) -> Self {
        Self { now: patched(&self.now, &patch), ..self }
    }

    fn route(self, method: &str, patch: Value) -> Self {
        let path = self.path;
        self.patch(json!({"paths": {path: {method: patch}}}))
    }

    /// Patches the GET's parameter of that name, which is added if need be.
    fn parameter(mut self, name: &str, patch: Value) -> Self {
        let list = self.now["paths"][self.path]["get"]["parameters"].as_array_mut().unwrap();
        let found = list.extract_if(.., |parameter| parameter["name"] == name).next();
        list.push(patched(&found.unwrap_or(json!({"in": "query", "name": name})), &patch));
        self
    }

    fn schema(self, name: &str, patch: Value) -> Self {
        self.patch(json!({"components": {"schemas": {name: patch}}}))
    }

    fn field(self, schema: &str, name: &str, patch: Value) -> Self {
        self.schema(schema, json!({"properties": {name: patch}}))
    }

    fn edit(mut self, schema: &str, edit: impl FnOnce(&mut Value)) -> Self {
        edit(&mut self.now["components"]["schemas"][schema]);
        self
    }

    fn renamed(self, from: &str, to: &str) -> Self {
        Self { now: self.now.to_string().replace(from, to).parse().unwrap(), ..self }
    }

    #[track_caller]
    fn reports(self, ending: &str) {
        let found = breaks(&self.then, &self.now);
        assert!(found.iter().any(|one| one.ends_with(ending) && one.contains(self.path)), "{found:#?}");
    }

    #[track_caller]
    fn passes(self) {
        assert_ne!(self.then, self.now);
        assert_eq!(breaks(&self.then, &self.now), [].into());
    }
}

fn named(schema: &str) -> Value {
    json!({"$ref": format!("#/components/schemas/{schema}")})
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().unwrap()
}

#[test]
fn what_goes_missing_is_reported() {
    on(LOGIN).renamed(LOGIN, "/api/login").reports("POST /api/auth/login: is gone");
    on(LOGIN).route("post", json!({"operationId": "sign_in"})).reports("login: has another operationId");
    on(MEMBERS).route("post", Value::Null).reports("POST /api/apps/{app}/members: is gone");
    on(MEMBERS).parameter("q", json!({"name": "search"})).reports("query parameter q: is gone");
    on(MEMBERS).parameter("q", json!({"in": "header"})).reports("query parameter q: is gone");
    on(LOGIN).route("post", json!({"responses": {"429": null}})).reports("429: is gone");
    on(LOGIN).route("post", json!({"requestBody": null})).reports("body application/json: is gone");
    on(LOGIN).renamed("application/json", "text/plain").reports("200 application/json: is gone");
    on(LOGIN).field("Login", "code", Value::Null).reports("body $.code: is gone");
    on(LOGIN).field("ErrorDetails", "fields", Value::Null).reports("400 $.error.details.fields: is gone");
    on(BULK).field("Invite", "link", Value::Null).reports("200 $.data.created[].link: is gone");
    on(AUDIT).field("FieldChange", "to", Value::Null).reports("200 $.data[].changes.*.to: is gone");
    on("/api/me").field("User", "email", Value::Null).reports("200 $.data.email: is gone");
    let without_viewer = || on(INVITES).edit("Role", |role| _ = list(&mut role["enum"]).remove(0));
    without_viewer().reports(r#"body $.role: the value "viewer" is gone"#);
    without_viewer().reports(r#"201 $.data.role: the value "viewer" is gone"#);
}

#[test]
fn a_request_that_asks_for_more_is_reported() {
    on(LOGIN).route("post", json!({"security": [{"bearer": []}]})).reports("login: needs a credential");
    let by_default = json!({"security": [{"bearer": []}]});
    on(LOGIN).route("post", json!({"security": null})).patch(by_default).reports("login: needs a credential");
    on(AUDIT).renamed(r#""scheme":"bearer""#, r#""scheme":"basic""#).reports("audit: needs another credential");
    on(MEMBERS).parameter("q", json!({"required": true})).reports("query parameter q: is required");
    on(MEMBERS).parameter("new", json!({"required": true})).reports("query parameter new: is required");
    on(RESEND).route("post", json!({"requestBody": {"required": true}})).reports("body: is required");
    on(AUDIT).route("get", json!({"requestBody": {"required": true}})).reports("body: is required");
    on(LOGIN).schema("Login", json!({"required": ["code"]})).reports("body $.code: is required");
    on(LOGIN).schema("Login", json!({"allOf": [{"required": ["new"]}]})).reports("body $.new: is required");
    on(LOGIN).schema("Login", json!({"additionalProperties": false})).reports("body $: refuses other fields");
    on(CHECK).field("Check", "record", json!({"propertyNames": {"maxLength": 9}})).reports("was null, and is 9");
    for (patch, problem) in [
        (json!({"type": "integer"}), r#"no longer takes the type "string""#),
        (json!({"type": "string"}), r#"no longer takes the type "null""#),
        (json!({"enum": ["1"]}), "takes only listed values"),
        (json!({"minLength": 6}), "minLength was null, and is 6"),
        (json!({"maxLength": 6}), "maxLength was null, and is 6"),
        (json!({"pattern": "^1"}), r#"pattern was null, and is "^1""#),
        (json!({"format": "uuid"}), r#"format was null, and is "uuid""#),
    ] {
        on(LOGIN).field("Login", "code", patch).reports(&format!("body $.code: {problem}"));
    }
    on(MEMBERS).parameter("limit", json!({"schema": {"minimum": 2}})).reports("limit: minimum was 1, and is 2");
    let capped = json!({"schema": {"allOf": [{"maximum": 50}]}});
    on(MEMBERS).parameter("limit", capped).reports("limit: maximum was 100, and is 50");
}

#[test]
fn another_default_is_reported() {
    let limit = |default: Value| on(MEMBERS).parameter("limit", json!({"schema": {"default": default}}));
    limit(json!(50)).reports("limit: the default was 20, and is 50");
    limit(Value::Null).reports("limit: the default was 20, and is null");
    let described = json!({"description": "`name` or `email` (the default)."});
    on(MEMBERS).parameter("sort", described).reports(r#"sort: the default was "name", and is "email""#);
    on(INVITES).field("NewInvite", "expires_in_hours", json!({"default": 1})).reports("default was null, and is 1");
}

#[test]
fn a_reply_that_promises_less_is_reported() {
    on(BULK).schema("Invite", json!({"required": []})).reports("200 $.data.created[].id: is optional");
    on(BULK).schema("PlannedInvite", json!({"required": ["role"]})).reports("created[].email: is optional");
    let email = |patch: Value| on(BULK).field("Invite", "email", patch);
    email(json!({"type": ["string", "null"]})).reports(r#"email: may have the type "null""#);
    email(json!({"type": null, "anyOf": [{"type": "string"}, {"type": "null"}]})).reports(r#"the type "null""#);
    email(json!({"type": "integer"})).reports(r#"email: may have the type "integer""#);
    on(MEMBERS).field("Pagination", "total", json!({"type": "number"})).reports(r#"may have the type "number""#);
    on(BULK).field("Invite", "created_at", json!({"format": "date"})).reports(r#"was "date-time", and is "date""#);
    on(BULK).field("Invite", "custom_roles", json!({"items": {"type": "object"}})).reports(r#"the type "object""#);
    let or_empty = |schema: &mut Value| *schema = json!({"oneOf": [schema.take(), {"type": "object"}]});
    on(AUDIT).edit("Party", or_empty).reports("actor.name: is gone");
    let predicate = |edit: fn(&mut Value)| on(FILTER).edit("Predicate", edit);
    predicate(|it| _ = list(&mut it["oneOf"]).pop()).reports(r#"condition: the form with {"field", "uids"} is gone"#);
    predicate(|it| it["oneOf"][1]["properties"]["and"]["items"] = json!({"type": "string"}))
        .reports(r#"$.data.condition.and[]: may have the type "string""#);
}

#[test]
fn additions_pass() {
    on(LOGIN).patch(json!({"paths": {"/api/new": {"get": {}}}})).route("put", json!({})).passes();
    on(LOGIN).route("post", json!({"responses": {"418": {}, "200": {"content": {"text/csv": {}}}}})).passes();
    on(LOGIN).route("post", json!({"security": [{}, {"bearer": []}]})).passes();
    on(AUDIT).route("get", json!({"security": []})).passes();
    on(MEMBERS).parameter("new", json!({"schema": {"type": "string", "default": "a"}})).passes();
    on(MEMBERS).parameter("limit", json!({"schema": {"maximum": 500, "minimum": null, "format": "int64"}})).passes();
    on(LOGIN).field("Login", "new", json!({"type": "string"})).passes();
    on(LOGIN).field("Login", "email", json!({"type": ["string", "integer", "null"]})).passes();
    on(INVITES)
        .schema("NewInvite", json!({"required": []}))
        .field("NewInvite", "role", json!({"default": "user"}))
        .passes();
    on(INVITES).edit("Role", |role| list(&mut role["enum"]).push("guest".into())).passes();
    on(BULK)
        .field("Invite", "new", named("Role"))
        .edit("Invite", |it| list(&mut it["required"]).push("new".into()))
        .passes();
    on(BULK).field("Invite", "name", json!({"type": "string"})).passes();
    let not = json!({"type": "object", "required": ["not"], "properties": {"not": named("Predicate")}});
    on(FILTER).edit("Predicate", |it| list(&mut it["oneOf"]).insert(0, not)).passes();
}

#[test]
fn other_spellings_pass() {
    on(FILTER).renamed("Predicate", "Tree").renamed("oneOf", "anyOf").passes();
    on(MEMBERS).renamed("{app}", "{team}").renamed(r#""name":"app""#, r#""name":"team""#).passes();
    on(MEMBERS).parameter("sort", json!({"description": "The order.", "schema": {"default": "name"}})).passes();
    let role = first_release(RECORD)["components"]["schemas"]["Role"].take();
    on(INVITES).edit("NewInvite", |invite| invite["properties"]["role"] = role).passes();
    let one_by_one = ["email", "link"].map(|value| json!({"type": "string", "const": value}));
    on(INVITES).edit("Delivery", |delivery| *delivery = json!({"oneOf": one_by_one})).passes();
    let part = json!({"properties": {"code": {"type": ["string", "null"]}, "email": {}}});
    on(LOGIN).field("Login", "code", Value::Null).schema("Login", json!({"allOf": [part]})).passes();
}
