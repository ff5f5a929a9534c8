use std::collections::BTreeSet;

use super::table::{Table, column};
use crate::support::*;

#[tokio::test]
async fn a_list_contains_its_own_items_of_the_same_type() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    let lists = json!([["5", "a"], [5.0, true], [["a"], {"a": 5}, 1], "a", {"a": 5}, ["A", "true", null]]);
    let table = Table::create(&app, &[column("tags", "jsonb", lists)], 6).await;
    for (operator, value, rows) in [
        ("contains", json!("a"), &[0][..]),
        ("contains", json!(5), &[1]),
        ("contains", json!(true), &[1]),
        ("overlaps", json!([1, 2]), &[2]),
        ("overlaps", json!(["z", "true", "5"]), &[0, 5]),
    ] {
        let policy = may_read("thing", &[when("tags", operator, value)]);
        team.set_policies(&[], json!([policy])).await;
        assert_eq!(table.allowed(&team, &user, &policy).await, rows, "{policy}");
    }
}

#[tokio::test]
async fn jsons_null_is_null_and_an_item_does_not_end_at_a_nul() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    // Each of the two exists on one database alone.
    let (stored, condition, rows) = match app.db.is_postgres() {
        true => (json!(null), when("tags", "is_null", Value::Null), [0]),
        false => (json!(["a\0b"]), when("tags", "contains", json!("a")), [1]),
    };
    let table = Table::create(&app, &[column("tags", "jsonb", json!([stored, ["a"]]))], 2).await;
    table.execute("UPDATE things SET tags = 'null' WHERE tags IS NULL").await;
    let policy = may_read("thing", &[condition]);
    team.set_policies(&[], json!([policy])).await;
    assert_eq!(table.allowed(&team, &user, &policy).await, rows);
}

#[tokio::test]
async fn an_item_that_cannot_be_read_fails_neither_the_check_nor_a_null_test() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (user, odd) = (team.member("user").await, r#"["\ud83d", 1e999999, {"\ud83d": 1}, "a"]"#);
    let policies = [("contains", json!("a")), ("not_null", Value::Null)];
    let policies = policies.map(|(operator, value)| may_read(operator, &[when("tags", operator, value)]));
    team.set_policies(&[], json!(policies)).await;
    let check = format!(r#"{{"entity": "contains", "action": "read", "record": {{"tags": {odd}}}}}"#);
    assert_eq!(user.upload(&team.at("/check"), check).await.ok()["allowed"], true);

    let table = Table::create(&app, &[column("tags", "json", json!([[]]))], 2).await;
    table.execute(&format!("UPDATE things SET tags = '{odd}' WHERE position = 0")).await;
    assert_eq!(table.allowed(&team, &user, &policies[1]).await, [0]);
}

#[tokio::test]
async fn lists_of_any_two_lengths_overlap_when_they_share_a_value() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let user = team.member("user").await;
    let mut list = |length: usize| Vec::from_iter((0..length).map(|_| random.below(2_000)));
    let lengths = [1, 2, 3, 7, 8, 9, 30, 64, 200, 1_000];
    let (asked, held) = (lengths.map(&mut list), Vec::from_iter(lengths.repeat(8).into_iter().map(list)));
    let policy = |list: &Vec<usize>| may_read(&format!("of{}", list.len()), &[when("a", "overlaps", json!(list))]);
    team.set_policies(&[], asked.iter().map(policy).collect()).await;
    let records = Vec::from_iter(held.iter().map(|list| json!({"a": list})));
    for list in asked {
        let set = BTreeSet::from_iter(&list);
        let expected = Vec::from_iter((0..held.len()).filter(|row| held[*row].iter().any(|item| set.contains(item))));
        assert_eq!(team.readable(&user, &format!("of{}", list.len()), &records).await, expected);
    }
}

#[tokio::test]
async fn the_longest_list_meets_thousands_of_conditions_in_little_time_and_memory() {
    let db = TestDb::new().await;
    let server = db.serve_capped(30).await;
    let root = server.first_run().await;
    let team = root.add_team(root.add_user("owner").await).await;
    let user = team.member("user").await;
    let policy =
        |number: usize| may_read("file", &[when("a", "contains", json!(1)), when("a", "overlaps", json!([number]))]);
    team.set_policies(&[], (2..2_002).map(policy).collect()).await;
    let records = [json!({"a": ([vec![0; 500_000], vec![2_001, 1]].concat())})];
    assert_eq!(server.within_memory(team.readable(&user, "file", &records)).await, [0]);
}
