//! Conditions on times, lists and nulls, in the check and in the filter.

mod lists;
mod random;
pub mod table;
mod times;

use crate::support::*;

#[tokio::test]
async fn only_is_null_is_met_by_a_missing_value() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    let policy = |operator: &str| may_read(operator, &[json!({"field": "a", "operator": operator})]);
    let others = [("contains", json!("a")), ("overlaps", json!(["a"])), ("neq", json!({"now": "0"}))];
    let others = others.map(|(operator, value)| may_read(operator, &[when("a", operator, value)]));
    let set = team.set_policies(&[], [policy("is_null"), policy("not_null")].into_iter().chain(others).collect()).await;
    assert_eq!(set["policies"][0]["conditions"], json!([when("a", "is_null", Value::Null)]));
    assert_eq!(team.set_policies(&[], set["policies"].clone()).await, set);

    let values = [json!(null), json!(""), json!(0), json!(false), json!([]), json!({})];
    let records = Vec::from_iter([json!({})].into_iter().chain(values.map(|value| json!({"a": value}))));
    assert_eq!(team.readable(&user, "is_null", &records).await, [0, 1]);
    assert_eq!(team.readable(&user, "not_null", &records).await, [2, 3, 4, 5, 6]);
    for entity in ["contains", "overlaps", "neq"] {
        assert_eq!(team.readable(&user, entity, &records).await, [0; 0], "{entity}");
    }
}

#[tokio::test]
async fn a_denial_says_each_condition_in_words() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    let (old, no_time) = (json!("2001-01-01T00:00:00Z"), r#"is not a time such as "2026-01-31T09:30:00Z"."#);
    for (operator, value, given, ending) in [
        ("is_null", Value::Null, json!(5), "only when a has no value."),
        ("not_null", Value::Null, Value::Null, "only when a has a value. The record has no a."),
        ("contains", json!({"user": "id"}), json!([]), "only when a contains the user's id."),
        ("contains", json!("x"), json!("x"), "a is a string, not a list."),
        ("overlaps", json!([1, 2]), json!(["1"]), "only when a contains one of 1, 2."),
        ("gte", json!({"now": "-30d"}), old.clone(), "only when a is no earlier than 30 days ago."),
        ("gt", json!({"now": "+1h"}), old.clone(), "only when a is later than 1 hour from now."),
        ("eq", json!({"now": "0"}), old.clone(), "only when a is now."),
        ("lt", json!({"time": "2000-01-01T01:00:00+01:00"}), old, "only when a is earlier than 2000-01-01T00:00:00Z."),
        ("lt", json!({"now": "0"}), json!(978_307_200), no_time),
        ("lt", json!({"now": "0"}), json!("31/01/2001"), no_time),
    ] {
        let condition = when("a", operator, value);
        team.set_policies(&[], json!([may_read("file", std::slice::from_ref(&condition))])).await;
        let answer = team.check(&user, json!({"entity": "file", "action": "read", "record": {"a": given}})).await;
        assert!(answer["reason"]["message"].text().ends_with(ending), "{answer}");
        assert_eq!((&answer["allowed"], &answer["reason"]["condition"]), (&json!(false), &condition));
    }
}

#[tokio::test]
async fn a_value_that_does_not_fit_its_operator_is_refused_with_the_cause() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let times = ["2026-01-31", "2026-01-31T00:00:00", "2026-02-30T00:00:00Z", "0001-01-01T00:00:00+01:00", "today"];
    let offsets =
        ["", "30", "-30 d", "-1y", "1.5h", "d", "é", "36501d", "9223372036854775807w", "-9223372036854775808s"];
    let cases = [
        ("is_null", json!(true), "takes no value"),
        ("contains", json!(["a"]), "take a list"),
        ("contains", Value::Null, "Use a string"),
        ("contains", json!({"now": "0"}), "searched for a time"),
        ("overlaps", json!("a"), "takes a list"),
        ("overlaps", json!([]), "empty"),
        ("overlaps", json!([1, "a"]), "mixes"),
        ("in", json!([{"now": "0"}]), "Use a string"),
        ("gt", json!({"now": "0", "time": "2026-01-31T00:00:00Z"}), "these forms"),
        ("gt", json!({"now": -30}), "-30d"),
    ];
    let times = times.map(|time| ("gt", json!({"time": time}), "RFC 3339"));
    let offsets = offsets.map(|offset| ("gt", json!({"now": offset}), "-30d"));
    for (operator, value, cause) in cases.into_iter().chain(times).chain(offsets) {
        let refusal = team.owner.post(&team.at("/policies"), may_read("file", &[when("a", operator, value)])).await;
        assert!(refusal.invalid("conditions[0].value").contains(cause), "{}", refusal.text);
    }
    let without_value = may_read("file", &[json!({"field": "a", "operator": "eq"})]);
    team.owner.post(&team.at("/policies"), without_value).await.invalid("conditions[0].value");
}
