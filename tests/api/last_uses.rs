//! Noting that a credential was used never makes its request wait.

use std::time::Duration;

use crate::support::*;

/// A request that waited for the lock would give up after 20 seconds, and might then be answered all the same.
const BEFORE_THE_SERVER_GIVES_UP: Duration = Duration::from_secs(18);

/// When the owner's key, token and session were last used, as the node of `owner` lists them.
async fn last_uses(team: &Team, owner: &Client) -> [Value; 3] {
    [
        owner.all(&team.at("/keys")).await[0]["last_used_at"].clone(),
        owner.all("/api/me/tokens").await[0]["last_used_at"].clone(),
        owner.all("/api/me/sessions").await[0]["last_seen_at"].clone(),
    ]
}

#[tokio::test]
async fn a_first_use_is_answered_and_listed_while_nothing_can_be_written_and_is_stored_afterwards() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (key, script) = (team.key().await, team.owner.personal_token(None).await);
    let before = last_uses(&team, &team.owner).await;
    assert!(before[0].is_null() && before[1].is_null());
    app.clock.advance(TimeDelta::hours(1));

    let lock = app.db.hold_writes().await;
    let uses = async {
        for caller in [&key, &script, &team.owner] {
            assert!(team.allows(caller, json!({"capability": "read_app", "user_id": team.owner.id})).await);
        }
        last_uses(&team, &team.owner).await
    };
    let listed = tokio::time::timeout(BEFORE_THE_SERVER_GIVES_UP, uses).await.expect("no request waits for the lock");
    assert!(listed.iter().zip(&before).all(|(now, then)| now.is_string() && now != then), "{listed:?}");
    lock.rollback().await.unwrap();

    let unnoted = format!("sessions WHERE last_seen_at = created_at AND user_id = {}", app.db.id(&team.owner.id));
    for rows in ["tokens WHERE last_used_at IS NULL", unnoted.as_str()] {
        eventually("the uses to be stored", async || (app.db.count(rows).await == 0).then_some(())).await;
    }
}
