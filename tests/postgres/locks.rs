//! One app's writes wait for that app's lock, and nothing else waits with them.

use std::{cell::Cell, time::Duration};

use sea_orm::{ConnectionTrait, DatabaseTransaction, TransactionTrait};
use uuid::Uuid;

use crate::support::*;

/// More than a node has connections to write with.
const WRITES: usize = 40;

/// Takes the app's lock. Gives it, and the rows that show who waits for it.
async fn hold(db: &TestDb, team: &Team) -> (DatabaseTransaction, String) {
    let key = team.id.parse::<Uuid>().unwrap().as_u64_pair().1;
    let lock = db.connect().await.begin().await.unwrap();
    lock.execute_unprepared(&format!("SELECT pg_advisory_xact_lock({})", key.cast_signed())).await.unwrap();
    let waiting = format!(
        "pg_locks WHERE locktype = 'advisory' AND NOT granted \
         AND CAST(classid AS BIGINT) = {} AND CAST(objid AS BIGINT) = {}",
        key >> 32,
        key & 0xffff_ffff
    );
    (lock, waiting)
}

#[tokio::test]
async fn while_one_app_is_locked_and_its_writes_pile_up_everything_else_goes_on() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    let (locked, free) = (app.team().await, app.team().await);
    let ada = locked.member("reviewer").await;
    locked.register(&ada, "project/1", None).await.ok();

    let (lock, waiting) = hold(&app.db, &locked).await;
    let answered = Cell::new(0_usize);
    let write = async |n: usize| {
        locked.register(&locked.owner, &format!("task/{n}"), None).await.ok();
        answered.set(answered.get() + 1);
    };
    let meanwhile = async {
        eventually("a write to wait", async || (app.db.count(&waiting).await > 0).then_some(())).await;
        for n in 0..3 {
            let session = ada.again().await;
            app.anon.refresh(&session.refresh_token).await.ok();
            assert!(may_review(&locked, &session).await && locked.may_read(&session, "project/1").await);
            free.register(&free.owner, &format!("task/{n}"), None).await.ok();
        }
        assert_eq!(answered.get(), 0);
        assert!(app.db.count(&waiting).await <= 1);
        lock.rollback().await.unwrap();
    };
    tokio::join!(futures::future::join_all((0..WRITES).map(write)), meanwhile);
    assert_eq!(locked.owner.get(&locked.at("/resources?type=task")).await.total(), WRITES);
}

/// Had the others queued behind it, they would go on only when it gave up, and it would fail.
#[tokio::test]
async fn a_change_that_waits_for_a_locked_app_holds_up_neither_its_user_nor_the_installation() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    let (locked, free) = (app.team().await, app.team().await);
    let (ada, bo) = (locked.member("user").await, free.member("user").await);

    let (lock, waiting) = hold(&app.db, &locked).await;
    let meanwhile = async {
        eventually("a write to wait", async || (app.db.count(&waiting).await > 0).then_some(())).await;
        app.anon.refresh(&ada.refresh_token).await.ok();
        app.root.patch(&format!("/api/users/{}", bo.id), json!({"name": "Bo"})).await.ok();
        free.register(&bo, "task/1", None).await.ok();
        lock.rollback().await.unwrap();
    };
    tokio::join!(locked.register(&ada, "task/1", None), meanwhile).0.ok();
}

/// Each change here lasts longer than the first wait for a lock, and they overlap.
#[tokio::test]
async fn a_service_key_that_keeps_several_apps_busy_can_be_revoked() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    let (key, teams) = (app.service_key().await, [app.team().await, app.team().await, app.team().await]);
    app.db.after("INSERT ON resources", "TRUE", "PERFORM pg_sleep(0.9)").await;
    let (id, under_way) = (app.root.get("/api/keys").await.ok()[0]["id"].text(), Cell::new(0));
    let keep_busy = async |(turn, team): (u64, &Team)| {
        tokio::time::sleep(Duration::from_millis(300 * turn)).await;
        for _ in 0..40 {
            match team.register(&key, &format!("task/{}", unique()), None).await.status {
                200 => under_way.set(under_way.get() + 1),
                status => return status,
            }
        }
        200
    };
    let revoke = async {
        eventually("all apps to be busy", async || (under_way.get() >= teams.len()).then_some(())).await;
        app.root.delete(&format!("/api/keys/{id}")).await.ok();
    };
    assert_eq!(tokio::join!(futures::future::join_all((0..).zip(&teams).map(keep_busy)), revoke).0, [401; 3]);
}
