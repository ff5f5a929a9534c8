use std::{cell::RefCell, time::Duration};

use crate::support::*;

const KILLS: usize = 25;
const WRITERS: usize = 4;
const PER_REQUEST: usize = 5;

#[tokio::test]
async fn after_kill_9_every_acknowledged_change_is_whole_and_none_is_half_done() {
    let (db, mailbox, mut random) = (TestDb::new().await, Mailbox::start().await, Random::default());
    // Mail stays queued, so that each invite must have its message.
    mailbox.set_down(true);
    let arguments = ["--smtp-url", &mailbox.url()];
    let mut process = db.serve(&arguments).await;
    let root = process.first_run().await;
    let path =
        format!("/api/apps/{}/invites", root.post("/api/apps", json!({"name": "App"})).await.created()["id"].text());
    let acknowledged = RefCell::new(Vec::new());
    for _ in 0..KILLS {
        let (client, before) = (root.on(&process.anon), acknowledged.borrow().len());
        let write = async |_| loop {
            let batch = unique();
            let emails: Vec<String> = (0..PER_REQUEST).map(|index| format!("{index}@batch{batch}.example")).collect();
            let Ok(reply) = Reply::try_of(
                client.request("POST", &format!("{path}/bulk")).json(&json!({"emails": emails, "role": "user"})),
            )
            .await
            else {
                break;
            };
            acknowledged.borrow_mut().extend(reply.ok()["created"].column("email"));
        };
        let kill = async {
            eventually("writes to begin", async || (acknowledged.borrow().len() > before).then_some(())).await;
            tokio::time::sleep(Duration::from_millis(random.below(60) as u64)).await;
            drop(process);
        };
        tokio::join!(futures::future::join_all((0..WRITERS).map(write)), kill);
        process = db.serve(&arguments).await;
    }
    let sorted = async |sql| {
        let mut rows = db.texts(sql).await;
        rows.sort();
        rows
    };
    let stored = sorted("SELECT email FROM invites").await;
    assert!(acknowledged.borrow().iter().all(|email| stored.binary_search(email).is_ok()));
    assert!(stored == sorted("SELECT target_email FROM audit_events WHERE action = 'invite.created'").await);
    assert!(stored == sorted("SELECT recipient FROM outbox").await);
    assert_eq!(
        db.count(&format!(
            "(SELECT 1 FROM invites GROUP BY substr(email, 3) HAVING COUNT(*) <> {PER_REQUEST}) AS partial"
        ))
        .await,
        0
    );
    assert_eq!(root.on(&process.anon).get(&path).await.total(), stored.len());
}

#[tokio::test]
async fn after_kill_9_amid_the_writes_of_several_apps_each_is_whole_or_absent() {
    let (db, mut random) = (TestDb::new().await, Random::default());
    let mut process = db.serve(&[]).await;
    let root = process.first_run().await;
    let (owner, mut teams) = (root.add_user("owner").await, Vec::new());
    for _ in 0..3 {
        teams.push(root.add_team(owner.clone()).await);
    }
    let acknowledged = RefCell::new(Vec::new());
    for _ in 0..6 {
        let (client, before) = (owner.on(&process.anon), acknowledged.borrow().len());
        // Each app has one writer of single tasks, and one of batches. All that a request registers has one name.
        let write = async |writer: usize| loop {
            let (team, name) = (&teams[writer % 3], unique().to_string());
            let request = if writer < 3 {
                client.request("PUT", &team.resource_path(&format!("task/{name}"))).json(&json!({}))
            } else {
                let part = |index: usize| format!("part/{name}-{index}");
                let item = |index: usize| {
                    let parent = index.checked_sub(1).map(part);
                    let mut item = placed_and_shared(&part(index), parent.as_deref(), &client, "ro");
                    item["name"] = json!(name);
                    item
                };
                let items: Vec<Value> = (0..PER_REQUEST).map(item).collect();
                client.request("POST", &team.at("/resources/batch")).json(&json!({"resources": items}))
            };
            let Ok(reply) = Reply::try_of(request).await else { break };
            reply.ok();
            acknowledged.borrow_mut().push(name);
        };
        let kill = async {
            eventually("writes to begin", async || (acknowledged.borrow().len() > before + 6).then_some(())).await;
            tokio::time::sleep(Duration::from_millis(random.below(60) as u64)).await;
            drop(process);
        };
        tokio::join!(futures::future::join_all((0..6).map(write)), kill);
        process = db.serve(&[]).await;
    }
    let names = async |sql: &str| sorted(db.texts(sql).await);
    let stored = names("SELECT name FROM resources").await;
    assert!(acknowledged.borrow().iter().all(|name| stored.binary_search(name).is_ok()));
    assert!(stored == names("SELECT target_name FROM audit_events WHERE action = 'resource.created'").await);
    let parts = names("SELECT name FROM resources WHERE kind = 'part'").await;
    assert!(!parts.is_empty() && parts.chunk_by(|a, b| a == b).all(|batch| batch.len() == PER_REQUEST));
    assert!(parts == names("SELECT name FROM shares JOIN resources ON id = resource_id").await);
    assert!(parts == names("SELECT target_name FROM audit_events WHERE action = 'share.granted'").await);
    db.assert_exact_heights().await;
}

/// A server is killed while it purges a tree. Gives the app, whose `task/t-2` has been registered anew since.
async fn killed_in_a_purge(db: &TestDb) -> Team {
    let process = db.serve(&[]).await;
    let root = process.first_run().await;
    let team = root.add_team(root.add_user("owner").await).await;
    let tree = [placed("folder/1", None), placed_and_shared("task/t", Some("folder/1"), &team.owner, "ro")];
    team.batch(&team.owner, &tree).await.ok();
    db.multiply_resource(&team.id, "task/t", 2_200).await;
    db.hold_chores(&["DELETE ON resources", "DELETE ON shares"]).await;
    team.owner.delete(&team.resource_path("folder/1")).await.ok();
    team.register(&team.owner, "task/t-2", None).await.ok();
    drop(process);
    assert!(db.count("chores").await > 0 && db.count("resources").await > 1_000);
    team
}

async fn assert_finishes_the_purge(db: &TestDb, team: &Team) {
    let process = db.serve(&[]).await;
    assert_eq!(team.owner.on(&process.anon).all(&team.at("/resources")).await.column("uid"), ["t-2"]);
    db.until_chores_are_done().await;
    assert_eq!(db.texts("SELECT uid FROM resources").await, ["t-2"]);
    assert_eq!(db.count("shares").await, 0);
}

#[tokio::test]
async fn a_purge_resumes_after_kill_9() {
    let db = TestDb::new().await;
    let team = killed_in_a_purge(&db).await;
    db.release_chores().await;
    assert_finishes_the_purge(&db, &team).await;
}

#[tokio::test]
async fn a_copy_finishes_the_chores_of_its_source() {
    let source = TestDb::new().await;
    let team = killed_in_a_purge(&source).await;
    let copy = TestDb::new().await.with_key(&source.data_dir().join("secret.key"));
    source.run(&["copy-db", "--to", &copy.url()]).await.ok();
    assert_eq!(copy.count("chores").await, source.count("chores").await);
    assert_finishes_the_purge(&copy, &team).await;
}

#[tokio::test]
async fn revoking_a_disabled_senders_invites_resumes_after_kill_9_and_audits_each_once() {
    let db = TestDb::new().await;
    let process = db.serve(&[]).await;
    let root = process.first_run().await;
    let team = root.add_team(root.add_user("owner").await).await;
    db.multiply_invite(&team.invite(&team.owner, "new@example.com", "user").await.0, 1_100).await;
    db.hold_chores(&["UPDATE ON invites"]).await;
    tokio::select! {
        reply = root.administer(&team.owner, "disable") => panic!("answered before it was done: {}", reply.text),
        () = db.until_a_chore_is_queued() => drop(process),
    }
    assert!(db.count("invites WHERE status = 'pending'").await > 0);

    db.release_chores().await;
    let process = db.serve(&[]).await;
    db.until_chores_are_done().await;
    assert!(!team.owner.on(&process.anon).is_signed_in().await);
    let revoked = sorted(db.texts("SELECT email FROM invites WHERE status = 'revoked'").await);
    let audited = "SELECT target_email FROM audit_events \
        WHERE action = 'invite.revoked' AND actor_email = 'root@example.com'";
    assert!(revoked.len() == 1_100 && revoked == sorted(db.texts(audited).await));
    assert_eq!(db.count("audit_events WHERE action = 'user.disabled'").await, 1);
}
