//! Random rules and attributes.

use crate::support::*;

pub const ACTIONS: [&str; 4] = ["read", "update", "share", "export"];
pub const GROUPS: [&str; 3] = ["a", "Finance", "Legal"];
const ORDERS: [&str; 6] = ["eq", "neq", "gt", "gte", "lt", "lte"];

/// Each may be missing, null, empty or of the wrong shape. Postgres compares a number with text only if `columns` is given.
pub fn attributes(random: &mut Random, with_columns: bool) -> Value {
    let odd = if with_columns { json!(1) } else { json!("1") };
    let choices = [
        ("department", json!(["a", "b", "a", null, ["a"], odd])),
        ("level", json!([0, 1, 2.5, 3, "1", null])),
        ("regions", json!([["a"], ["b", "c"], [], "a", [odd], null])),
        ("active", json!([true, true, false, null])),
        ("until", json!(["2999-01-01T00:00:00Z", "2001-01-01", "soon"])),
    ];
    let mut attributes = json!({});
    for (name, values) in choices {
        if !random.one_in(6) {
            attributes[name] = random.pick(values.as_array().unwrap());
        }
    }
    attributes
}

fn condition(random: &mut Random) -> Value {
    let holder = random.pick(&["user", "user", "app"]);
    let (fact, field) = (|name: &str| json!({holder: name}), |name: &str| format!("{holder}.{name}"));
    let (order, among) = (random.pick(&ORDERS), random.pick(&["in", "not_in"]));
    let nullness = random.pick(&["is_null", "not_null"]);
    let all = [
        when("department", random.pick(&["eq", "neq"]), fact("department")),
        when("department", among, fact("regions")),
        when("department", among, json!(["a", "c"])),
        when("rank", order, fact("level")),
        when("flag", order, fact("active")),
        when("tags", "contains", fact("department")),
        when("tags", "overlaps", fact("regions")),
        when("tags", "overlaps", json!({"user": "groups"})),
        when("team", among, json!({"user": "groups"})),
        when("author", "eq", json!({"user": random.pick(&["id", "email", "external_id"])})),
        when("workspace", random.pick(&["eq", "eq", "neq"]), json!({"app": "id"})),
        when("made", order, random.pick(&[json!({"now": "-30d"}), json!({"time": "2020-01-01T00:00:00Z"})])),
        when(random.pick(&["made", "tags", "department"]), nullness, Value::Null),
        when(&field("department"), nullness, Value::Null),
        when(&field("level"), order, json!(1)),
        when(&field("active"), "eq", json!(true)),
        when(&field("until"), "gt", json!({"now": "0"})),
        when("user.department", among, json!({"app": "regions"})),
        when("user.groups", "contains", json!(random.pick(&GROUPS))),
    ];
    random.pick(&all)
}

fn conditions(random: &mut Random, counts: &[usize]) -> Vec<Value> {
    (0..random.pick(counts)).map(|_| condition(random)).collect()
}

/// Its policies may name any of `roles`, of which the first is its own.
pub fn set(random: &mut Random, roles: &[&str]) -> Value {
    let roles = [roles, &["viewer", "user", "reviewer"]].concat();
    let policy = |_| policy("doc", random.pick(&ACTIONS), random.pick(&roles), &conditions(random, &[0, 1, 1, 1, 2]));
    let policies = Vec::from_iter((0..8).map(policy));
    let requirement = |_| {
        let action = if random.one_in(6) { "*" } else { random.pick(&ACTIONS) };
        requirement(random.pick(&["doc", "*", "other"]), action, &conditions(random, &[1, 1, 2]))
    };
    let mut requirements = Vec::from_iter((0..2).map(requirement));
    // So that `actions` knows of the one that no share gives.
    requirements.push(crate::support::requirement("doc", "export", &[when("app.id", "not_null", Value::Null)]));
    json!({"roles": [roles[0]], "policies": policies, "requirements": requirements})
}
