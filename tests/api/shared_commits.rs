//! Writes that arrive together may share a commit. Exactly those that are acknowledged are stored.

use std::time::Duration;

use futures::future::join_all;

use crate::support::*;

async fn three_teams(app: &TestApp) -> Vec<Team> {
    let (owner, mut teams) = (app.user("owner").await, Vec::new());
    for _ in 0..3 {
        teams.push(app.root.add_team(owner.clone()).await);
    }
    teams
}

async fn assert_stored(db: &TestDb, uids: Vec<String>) {
    let audited = "SELECT target_name FROM audit_events WHERE action = 'resource.created'";
    let uids = sorted(uids);
    for sql in ["SELECT uid FROM resources", audited] {
        assert_eq!(sorted(db.texts(sql).await), uids);
    }
}

#[tokio::test]
async fn a_write_that_fails_half_way_neither_undoes_its_neighbours_nor_stays_among_them() {
    let app = TestApp::start().await;
    let teams = three_teams(&app).await;
    app.db.refuse("INSERT ON shares", "NEW.level = 'admin'").await;
    let write = async |n: usize| {
        let (team, first, second) = (&teams[n % 3], format!("task/{n}a"), format!("task/{n}b"));
        let (last, status) = match n % 4 {
            0 => (placed(&second, Some("task/unknown")), 404),
            2 => (placed_and_shared(&second, Some(&first), &team.owner, "admin"), 500),
            _ => (placed(&second, Some(&first)), 200),
        };
        let items = [placed_and_shared(&first, None, &team.owner, "ro"), last];
        let reply = team.batch(&team.owner, &items).await.status(status);
        // The node remembers nothing of what was undone.
        team.owner.get(&team.resource_path(&first)).await.is(if status == 200 { 200 } else { 404 });
        if status == 200 { reply.ok().column("uid") } else { Vec::new() }
    };
    assert_stored(&app.db, join_all((0..48).map(write)).await.concat()).await;
    assert_eq!(app.db.count("shares").await, 24);
}

/// Each write is sent twice at once, so that one reply rests on the other's change: "already so", or "exists".
#[tokio::test]
async fn no_reply_tells_of_a_change_whose_commit_then_fails() {
    let app = TestApp::start().await;
    let teams = three_teams(&app).await;
    // Only the commit finds that this row refers to nothing.
    let table = "CREATE TABLE orphans (id BIGINT PRIMARY KEY, \
        parent BIGINT REFERENCES orphans (id) DEFERRABLE INITIALLY DEFERRED)";
    app.db.execute(table).await;
    app.db.after("INSERT ON resources", "NEW.kind = 'spoiler'", "INSERT INTO orphans VALUES (1, 2)").await;

    let mut acknowledged = Vec::new();
    for round in 0..4 {
        let register = async |n: usize| {
            let (team, uid) = (&teams[n % 3], format!("{round}-{n}"));
            let resource = format!("{}/{uid}", if n == 3 { "spoiler" } else { "task" });
            let register = || team.register(&team.owner, &resource, None);
            let statuses = race(register(), register()).await;
            assert!(n != 3 || !statuses.contains(&200), "the commit was to fail");
            statuses.contains(&200).then_some(uid)
        };
        let create_role = async |team: &Team| {
            let (path, name) = (team.at("/roles"), format!("role{round}"));
            let create = || team.owner.post(&path, json!({"name": name}));
            let replies = join_all([create(), create()]).await;
            let exists = |reply: &Reply| reply.body["error"]["details"]["fields"]["name"].is_string();
            let is_told = replies.iter().any(|reply| reply.status == 201 || exists(reply));
            let stored = format!("custom_roles WHERE name = '{name}' AND app_id = {}", app.db.id(&team.id));
            assert_eq!(app.db.count(&stored).await, usize::from(is_told));
        };
        let (uids, _) = tokio::join!(join_all((0..8).map(register)), join_all(teams.iter().map(create_role)));
        acknowledged.extend(uids.into_iter().flatten());
    }
    teams[0].register(&teams[0].owner, "task/afterwards", None).await.ok();
    acknowledged.push("afterwards".to_owned());
    assert_stored(&app.db, acknowledged).await;
}

/// Both wait, in this order, and are then let go together. Either order must come out right, so the pauses may fall short.
async fn one_upon_the_other(
    db: &TestDb,
    first: impl Future<Output = Reply>,
    second: impl Future<Output = Reply>,
) -> (Reply, Reply) {
    let (lock, pause) = (db.hold_writes().await, || tokio::time::sleep(Duration::from_millis(200)));
    let later = async {
        pause().await;
        let release = async {
            pause().await;
            lock.rollback().await.unwrap();
        };
        tokio::join!(second, release).0
    };
    tokio::join!(first, later)
}

#[tokio::test]
async fn a_change_sees_the_mail_that_the_one_before_it_queued() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    mailbox.set_down(true);
    let new = json!({"email": "new@example.com", "role": "user"});
    let (invites, queued) = (team.at("/invites"), "outbox WHERE status = 'queued' AND invite_id IS NOT NULL");
    let invite = format!("{invites}/{}", team.owner.post(&invites, new.clone()).await.created()["id"].text());
    assert_eq!(app.db.count(queued).await, 1);

    let resend = format!("{invite}/resend");
    one_upon_the_other(&app.db, team.owner.act(&resend), team.owner.delete(&invite)).await.1.ok();
    assert_eq!(app.db.count(queued).await, 0);

    one_upon_the_other(&app.db, team.owner.post(&invites, new), team.owner.delete(&team.path)).await.1.ok();
    assert_eq!(app.db.count(queued).await, 0);
}
