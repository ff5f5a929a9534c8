//! What a JSON Schema says, however it is named, nested or spelled.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::releases::{entries, items};

pub const LOWER_BOUNDS: [&str; 5] = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
pub const UPPER_BOUNDS: [&str; 5] = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
const TYPES: [&str; 7] = ["null", "boolean", "integer", "number", "string", "array", "object"];

pub fn resolved<'a>(document: &'a Value, value: &'a Value) -> &'a Value {
    value["$ref"].as_str().map_or(value, |reference| resolved(document, target(document, reference)))
}

fn target<'a>(document: &'a Value, reference: &str) -> &'a Value {
    document.pointer(&reference[1..]).unwrap_or_else(|| panic!("{reference} leads nowhere"))
}

/// The forms that a value may take. Each has one `type`, and no `$ref`, `oneOf`, `anyOf` or `allOf` at its top.
pub fn forms(document: &Value, schema: &Value) -> Vec<Value> {
    if schema == false {
        return Vec::new();
    }
    let mut own = schema.as_object().cloned().unwrap_or_default();
    let [reference, all, one, any, types] =
        ["$ref", "allOf", "oneOf", "anyOf", "type"].map(|keyword| own.remove(keyword).unwrap_or_default());
    if let Some(only) = own.remove("const") {
        own.insert("enum".into(), json!([only]));
    }
    let is_allowed = |name: &&str| types.is_null() || types == *name || items(&types).contains(&json!(name));
    let typed = TYPES.into_iter().filter(is_allowed).map(|name| {
        let mut form = Value::Object(own.clone());
        form["type"] = name.into();
        form
    });
    let parts = reference.as_str().map(|reference| target(document, reference)).into_iter().chain(items(&all));
    let choices = [one, any].into_iter().filter(Value::is_array);
    let demands = parts
        .map(|part| forms(document, part))
        .chain(choices.map(|choice| items(&choice).iter().flat_map(|option| forms(document, option)).collect()));
    with_enums_joined(demands.fold(typed.collect(), |so_far: Vec<Value>, demand| {
        so_far.iter().flat_map(|left| demand.iter().filter_map(|right| both(left, right))).collect()
    }))
}

/// The form that meets both, if there is one.
fn both(left: &Value, right: &Value) -> Option<Value> {
    let mut form = (left["type"] == right["type"]).then(|| right.clone())?;
    for (keyword, ours) in entries(left) {
        let theirs = &right[keyword];
        form[keyword] = match keyword.as_str() {
            _ if theirs.is_null() => ours.clone(),
            "required" => [items(ours), items(theirs)].concat().into(),
            "enum" => items(ours).iter().filter(|value| items(theirs).contains(value)).cloned().collect(),
            "properties" => {
                let all_of = |name| json!({"allOf": [ours[name], theirs[name]]});
                let shared = |name| ours.get(name).is_some() && theirs.get(name).is_some();
                let fields = entries(ours).chain(entries(theirs));
                fields.map(|(name, field)| (name, if shared(name) { all_of(name) } else { field.clone() })).collect()
            }
            bound if LOWER_BOUNDS.contains(&bound) && theirs.as_f64() > ours.as_f64() => continue,
            bound if UPPER_BOUNDS.contains(&bound) && theirs.as_f64() < ours.as_f64() => continue,
            _ => ours.clone(),
        };
    }
    Some(form)
}

/// A choice between lists of values is one list.
fn with_enums_joined(forms: Vec<Value>) -> Vec<Value> {
    let mut joined: Vec<Value> = Vec::new();
    for form in forms {
        let joins = |other: &&mut Value| other["type"] == form["type"] && form["enum"].is_array();
        match joined.iter_mut().filter(joins).find_map(|other| other.get_mut("enum")?.as_array_mut()) {
            Some(values) => values.extend_from_slice(items(&form["enum"])),
            None => joined.push(form),
        }
    }
    joined
}

pub fn field_names(form: &Value) -> BTreeSet<&String> {
    entries(&form["properties"]).map(|(name, _)| name).collect()
}

pub fn requires(form: &Value, field: &str) -> bool {
    items(&form["required"]).iter().any(|name| name == field)
}

/// Null if there is none. Some are only in the description, as "`name` (the default)" or "The default is `user`".
pub fn default_of(document: &Value, schema: &Value, description: &Value) -> Value {
    let described = || {
        let text = description.as_str()?;
        let before = text.split_once("` (the default)").and_then(|(before, _)| before.rsplit('`').next());
        before.or_else(|| text.split_once("The default is `")?.1.split('`').next()).map(Value::from)
    };
    let stated = forms(document, schema).iter().find_map(|form| form.get("default").cloned());
    stated.or_else(described).unwrap_or_default()
}
