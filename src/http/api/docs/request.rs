//! A curl command for each operation of the OpenAPI document. What the reader must fill in is in capitals.

use serde_json::{Value, json};

use super::json::{entries, items, text};

/// Stands for the installation's own, which the page learns only when it is asked for.
pub const ORIGIN: &str = "https://origin.invalid";
/// Optional only because an account may have none.
const PROOFS: [&str; 2] = ["password", "current_password"];

pub fn curl(document: &Value, path: &str, method: &str, operation: &Value) -> String {
    let method = if method == "get" { String::new() } else { format!("-X {} ", method.to_uppercase()) };
    let mut lines = vec![format!("curl {method}\"{ORIGIN}{}{}\"", with_variables(path), query(operation))];
    if items(&operation["security"]).any(|way| way.get("bearer").is_some()) {
        lines.push("-H \"Authorization: Bearer $TOKEN\"".into());
    }
    let content = &operation["requestBody"]["content"];
    if let Some(body) = content.get("application/json") {
        let body = sample(document, &body["schema"], "").to_string().replace('\'', r"'\''");
        lines.extend(["-H 'Content-Type: application/json'".into(), format!("-d '{body}'")]);
    } else if content.is_object() {
        lines.push("--data-binary \"@$FILE\"".into());
    }
    lines.join(" \\\n  ")
}

/// Each ends in a way that keeps it apart from the shell's own, such as `$USER` and `$UID`.
fn with_variables(path: &str) -> String {
    let part = |part: &str| match part.strip_prefix('{').and_then(|part| part.strip_suffix('}')) {
        None => part.to_owned(),
        Some("id") => "$ID".into(),
        Some("name") => "$ROLE_NAME".into(),
        Some(name @ ("type" | "uid")) => format!("$RESOURCE_{}", name.to_uppercase()),
        Some(name) => format!("${}_ID", name.to_uppercase()),
    };
    Vec::from_iter(path.split('/').map(part)).join("/")
}

fn query(operation: &Value) -> String {
    let needed = items(&operation["parameters"]).filter(|given| given["in"] == "query" && given["required"] == true);
    let pair = |(position, parameter): (usize, &Value)| {
        let name = text(&parameter["name"]);
        format!("{}{name}={}", if position == 0 { '?' } else { '&' }, name.to_uppercase())
    };
    needed.enumerate().map(pair).collect()
}

fn example(schema: &Value) -> Option<&Value> {
    schema.get("example").or(schema["examples"].get(0))
}

/// An object gets its required fields, or without any, those that have an example.
fn sample(document: &Value, schema: &Value, name: &str) -> Value {
    let referred = schema["$ref"].as_str().and_then(|pointer| document.pointer(&pointer[1..]));
    if let Some(given) = example(schema).or(schema["enum"].get(0)) {
        given.clone()
    } else if let Some(form) = referred.or_else(|| items(&schema["oneOf"]).find(|form| form["type"] != "null")) {
        sample(document, form, name)
    } else if schema["items"].is_object() {
        json!([sample(document, &schema["items"], name.trim_end_matches('s'))])
    } else if schema["properties"].is_object() {
        let is_shown = |(name, field): &(&String, &Value)| {
            PROOFS.contains(&name.as_str())
                || match schema["required"].as_array() {
                    Some(required) => required.iter().any(|required| required == *name),
                    None => example(field).is_some(),
                }
        };
        let shown = entries(&schema["properties"]).filter(is_shown);
        Value::Object(shown.map(|(name, field)| (name.clone(), sample(document, field, name))).collect())
    } else if schema["type"] == "boolean" {
        true.into()
    } else {
        name.to_uppercase().into()
    }
}
