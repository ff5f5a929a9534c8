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
