use super::table::{Table, column};
use crate::support::*;

const NOON: &str = "2024-02-29T12:00:00Z";

fn policy(entity: &str, operator: &str, value: Value) -> Value {
    may_read(entity, &[when("at", operator, value)])
}

#[tokio::test]
async fn one_instant_has_many_spellings_and_other_texts_are_no_time() {
    let same = [
        NOON,
        "2024-02-29t12:00:00z",
        "2024-02-29 12:00:00",
        "2024-02-29T12:00",
        "2024-02-29T12:00:00.000Z",
        "2024-02-29T12:00:00.000000999Z",
        "2024-03-01T02:00:00+14:00",
        "2024-02-29T08:30-03:30",
        "2024-02-29 12:00:00.000 +00:00",
        "2024-02-29 09:00:00-03",
    ];
    let other =
        ["2024-02-29", "2024-02-29T12:00:00.000001Z", "2024-02-29T11:59:59.9999999Z", "2000-02-29", "0001-01-01"];
    let none = [
        "now",
        "12:00",
        "2460370.0",
        "2023-02-29",
        "1900-02-29",
        "2024-04-31",
        "0000-01-01",
        "2024-02-29T24:00:00Z",
        "2024-02-29T12:00:60Z",
        "2024-02-29T12:00:00+15:00",
        "2024-02-29T12:00:00+0100",
        "2024-02-29T12:00:00.Z",
        "2024-02-29T12:00:00.1.5",
        "2024-02-29T12:00:00Z ",
        "2024-02-29T12:00:00 Z",
        "2024-02-29T12:00:00  +00:00",
        "2024-02-29T12:00:00Z\n",
        "2024-02-29  12:00",
        "2024-02-29T",
        "2024-2-29",
        "２０２４-02-29",
        "2024-02-29T12:00:00.00000000000000000000Z",
        "infinity",
    ];
    let app = TestApp::start().await;
    let team = app.team().await;
    let (user, texts) = (team.member("user").await, [&same[..], &other, &none].concat());
    let table = Table::create(&app, &[column("at", "text", json!(texts))], texts.len()).await;
    let policies = ["eq", "neq"].map(|operator| policy(operator, operator, json!({"time": NOON})));
    team.set_policies(&[], json!(policies)).await;
    assert_eq!(table.allowed(&team, &user, &policies[0]).await, Vec::from_iter(0..same.len()));
    assert_eq!(table.allowed(&team, &user, &policies[1]).await, Vec::from_iter(same.len()..same.len() + other.len()));
}

#[tokio::test]
async fn the_check_and_the_database_read_garbled_times_alike() {
    const ROWS: usize = 800;
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let user = team.member("user").await;
    let mut garbled = || {
        let whole = [
            NOON,
            "2024-02-29 12:00:00.1234567+01:30",
            "2024-02-29T12:00-09:00",
            "2024-02-29 12:00:00.5 -03",
            "2024-02-29",
            "2024-02-29T12:00:00.5",
        ];
        let mut text = random.pick(&whole).to_owned();
        for _ in 0..=random.below(2) {
            let (at, letter) = (random.below(text.len() + 1), random.pick(b"0012345699 :.-+TtZze") as char);
            let end = (at + random.below(2)).min(text.len());
            text.replace_range(at..end, &String::from_iter((!random.one_in(5)).then_some(letter)));
        }
        text
    };
    let table = Table::create(&app, &[column("at", "text", (0..ROWS).map(|_| garbled()).collect())], ROWS).await;
    let policies = ["gt", "lte"].map(|operator| policy(operator, operator, json!({"time": NOON})));
    team.set_policies(&[], json!(policies)).await;
    for policy in &policies {
        let count = table.allowed(&team, &user, policy).await.len();
        assert!((ROWS / 25..ROWS / 2).contains(&count), "{count} rows by {policy}");
    }
}

#[tokio::test]
async fn what_a_record_cannot_spell_is_no_time() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    let kinds = [("at", "timestamptz"), ("local", "timestamp"), ("day", "date")];
    let odd = json!(["infinity", "-infinity", "0001-01-01 BC", "10000-01-02", "2001-01-01"]);
    let table = Table::create(&app, &kinds.map(|(name, kind)| column(name, kind, odd.clone())), 5).await;
    let policies = kinds.map(|(name, _)| may_read(name, &[when(name, "neq", json!({"now": "0"}))]));
    team.set_policies(&[], json!(policies)).await;
    for policy in &policies {
        assert_eq!(table.allowed(&team, &user, policy).await, [4]);
    }
}

#[tokio::test]
async fn now_moves_with_the_clock_though_the_policy_is_remembered() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    let ago = |minutes| (app.clock.now() - TimeDelta::minutes(minutes)).to_rfc3339();
    let table = Table::create(&app, &[column("at", "timestamptz", json!([ago(61), ago(59), ago(-10)]))], 3).await;
    let recent = policy("recent", "gt", json!({"now": "-1h"}));
    team.set_policies(&[], json!([recent])).await;
    assert_eq!(table.allowed(&team, &user, &recent).await, [1, 2]);
    app.clock.advance(TimeDelta::minutes(1));
    assert_eq!(table.allowed(&team, &user, &recent).await, [2]);

    let (before, filter) = (app.clock.now(), team.read_filter(&user, "recent", json!({})).await.ok());
    let limit: chrono::DateTime<chrono::Utc> =
        filter["condition"]["or"][0]["and"][0]["value"]["time"].text().parse().unwrap();
    assert!((before..=app.clock.now()).contains(&(limit + TimeDelta::hours(1))), "{filter}");
}
