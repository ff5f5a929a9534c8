//! What the routes of one OpenAPI document break of an earlier one's.

use std::collections::BTreeMap;

use serde_json::Value;

use super::{
    forms::resolved,
    schemas::{
        Comparison, Pair,
        Side::{self, *},
    },
};
use crate::releases::{Breaks, entries, items};

const METHODS: [&str; 8] = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];

pub fn breaks(then: &Value, now: &Value) -> Breaks {
    let (mut comparison, later, mut compared) = (Comparison::of([then, now]), routes(now), Vec::new());
    for (shape, then) in &routes(then) {
        let Some(now) = later.get(shape) else {
            comparison.report(&then.name, "is gone");
            continue;
        };
        // Generated clients name their methods by it.
        let renamed = then.operation["operationId"] != now.operation["operationId"];
        comparison.report_if(renamed, &then.name, "has another operationId");
        comparison.request(then, now);
        for (status, reply) in entries(&then.operation["responses"]) {
            let (place, replies) = (format!("{} {status}", then.name), [reply, &now.operation["responses"][status]]);
            if replies[1].is_null() {
                comparison.report(&place, "is gone");
            } else if !compared.contains(&replies) {
                // Many routes share an error's reply. Its breaks are listed at the first.
                compared.extend(reply.get("$ref").map(|_| replies));
                comparison.reply(&place, replies);
            }
        }
    }
    comparison.breaks
}

struct Route<'a> {
    name: String,
    operation: &'a Value,
    parameters: BTreeMap<String, &'a Value>,
    /// Each way to be let in, as the schemes that it needs. One that needs none makes the route public.
    credentials: Vec<Vec<[&'a Value; 4]>>,
}

/// A path's parameters count by position, since their names never reach the wire.
fn routes(document: &Value) -> BTreeMap<String, Route<'_>> {
    let mut routes = BTreeMap::new();
    for (path, item) in entries(&document["paths"]) {
        let shape: Vec<_> = path.split('/').map(|part| if part.starts_with('{') { "{}" } else { part }).collect();
        let key = |parameter: &Value| {
            let [place, name] = ["in", "name"].map(|field| parameter[field].as_str().unwrap());
            match path.split_once(&format!("{{{name}}}")).filter(|_| place == "path") {
                Some((before, _)) => format!("path parameter {}", before.matches('{').count() + 1),
                None => format!("{place} parameter {name}"),
            }
        };
        for (method, operation) in entries(item).filter(|(method, _)| METHODS.contains(&method.as_str())) {
            let parameters = items(&item["parameters"]).iter().chain(items(&operation["parameters"]));
            let route = Route {
                name: format!("{} {path}", method.to_uppercase()),
                operation,
                parameters: parameters.map(|one| resolved(document, one)).map(|one| (key(one), one)).collect(),
                credentials: credentials(document, operation),
            };
            routes.insert(format!("{method} {}", shape.join("/")), route);
        }
    }
    routes
}

fn credentials<'a>(document: &'a Value, operation: &Value) -> Vec<Vec<[&'a Value; 4]>> {
    let schemes = &document["components"]["securitySchemes"];
    let scheme = |name| ["type", "scheme", "in", "name"].map(|field| &schemes[name][field]);
    match items(operation.get("security").unwrap_or(&document["security"])) {
        [] => vec![Vec::new()],
        ways => ways.iter().map(|way| entries(way).map(|(name, _)| scheme(name)).collect()).collect(),
    }
}

impl<'a> Comparison<'a> {
    fn resolved(&self, pair: Pair<'a>) -> Pair<'a> {
        [0, 1].map(|age| resolved(self.documents[age], pair[age]))
    }

    fn request(&mut self, then: &Route<'a>, now: &Route<'a>) {
        let name = &then.name;
        for way in &then.credentials {
            let admitted = now.credentials.iter().any(|needed| needed.iter().all(|scheme| way.contains(scheme)));
            let problem = if way.is_empty() { "needs a credential" } else { "needs another credential" };
            self.report_if(!admitted, name, problem);
        }
        for (key, parameter) in &now.parameters {
            let was_required = then.parameters.get(key).is_some_and(|then| then["required"] == true);
            self.report_if(parameter["required"] == true && !was_required, &format!("{name} {key}"), "is required");
        }
        for (key, then) in &then.parameters {
            let place = format!("{name} {key}");
            let Some(now) = now.parameters.get(key) else {
                self.report(&place, "is gone");
                continue;
            };
            let schemas = [&then["schema"], &now["schema"]];
            self.schema(Request, &place, schemas);
            if then["required"] != true {
                self.default(&place, schemas, [&then["description"], &now["description"]]);
            }
        }
        let bodies = self.resolved([then, now].map(|route| &route.operation["requestBody"]));
        let place = format!("{name} body");
        self.report_if(bodies[1]["required"] == true && bodies[0]["required"] != true, &place, "is required");
        self.content(Request, &place, bodies);
    }

    fn reply(&mut self, place: &str, replies: Pair<'a>) {
        let [then, now] = self.resolved(replies);
        for (header, _) in entries(&then["headers"]) {
            self.report_if(now["headers"].get(header).is_none(), &format!("{place} header {header}"), "is gone");
        }
        self.content(Reply, place, [then, now]);
    }

    fn content(&mut self, side: Side, place: &str, [then, now]: Pair) {
        for (media_type, then) in entries(&then["content"]) {
            match now["content"].get(media_type) {
                Some(now) => self.schema(side, &format!("{place} $"), [&then["schema"], &now["schema"]]),
                None => self.report(&format!("{place} {media_type}"), "is gone"),
            }
        }
    }
}
