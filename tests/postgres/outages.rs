use std::time::Duration;

use sea_orm::{ConnectionTrait, DbBackend, Statement, TransactionTrait};

use crate::{rig::*, support::*};

#[tokio::test]
async fn without_the_database_the_answer_is_503_and_service_returns_by_itself() {
    let cluster = Cluster::start().await;
    let app = TestApp::on(cluster.db(), |_| {}).await;
    let team = app.team().await;
    let (check, question) = (team.at("/check"), json!({"capability": "read_app"}));
    for (outage, recovery) in [("stop", "start"), ("freeze", "thaw")] {
        assert!(team.allows(&team.owner, question.clone()).await);
        cluster.control(outage).await;
        let replies = tokio::join!(
            team.owner.post(&check, question.clone()),
            app.anon.try_login(&team.owner.email, PASSWORD),
            app.anon.get("/ready"),
            team.owner.get("/"),
            app.anon.get("/health")
        );
        cluster.control(recovery).await;
        for reply in [replies.0, replies.1, replies.2] {
            assert!(reply.fails(503, "unavailable")["message"].text().contains("database"));
        }
        assert_eq!((replies.3.status, replies.4.status), (503, 200));
        eventually("service to return", async || (app.anon.get("/ready").await.status == 200).then_some(())).await;
        team.owner.patch(&team.path, json!({"name": outage})).await.ok();
    }
}

#[tokio::test]
async fn a_stall_of_the_server_itself_is_no_outage() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    // The server shares this thread. It is stopped once Postgres has the freshness read, which a lock holds back.
    let locker = app.db.connect().await;
    let lock = locker.begin().await.unwrap();
    lock.execute_unprepared("LOCK TABLE installation").await.unwrap();
    let stall = async {
        let waiting = "SELECT 1 FROM pg_locks WHERE NOT granted AND mode = 'AccessShareLock' \
            AND relation = 'installation'::regclass";
        let waiting = Statement::from_string(DbBackend::Postgres, waiting);
        eventually("the read to wait", async || lock.query_one_raw(waiting.clone()).await.unwrap()).await;
        std::thread::sleep(Duration::from_secs(2));
        lock.rollback().await.unwrap();
    };
    tokio::join!(app.anon.get("/ready"), stall).0.ok();
}

#[tokio::test]
async fn a_database_that_starts_late_is_waited_for_and_one_that_never_does_is_named() {
    let cluster = Cluster::start().await;
    cluster.control("stop").await;
    let (late, never) = (cluster.db(), Relay::to(cluster.port()).await);
    never.send_to(Relay::NOWHERE);
    let start_late = async {
        tokio::time::sleep(Duration::from_secs(1)).await;
        cluster.control("start").await;
    };
    let unreachable = TestDb::postgres_at(&never.url_of(&late));
    let (process, (), refused) = tokio::join!(late.serve(&[]), start_late, unreachable.run(&["migrate"]));
    process.anon.get("/ready").await.ok();
    refused.fails_naming("error communicating with database");
}

#[tokio::test]
async fn a_node_shares_the_few_connections_that_a_full_server_leaves_it() {
    let login = Login::new().await;
    let app = TestApp::on(login.db(), |settings| settings.cache_ttl = Some("0s".into())).await;
    let burst = async || {
        for reply in futures::future::join_all((0..40).map(|_| app.root.get("/api/me"))).await {
            reply.ok();
        }
    };
    burst().await;
    // The one that reads the revision is lost, and the node's idle ones fill the server.
    admin().execute(&format!("ALTER ROLE {} CONNECTION LIMIT 3", login.name)).await;
    login.end_sessions("query LIKE 'SELECT revision%'").await;
    until_served(&app.anon).await;
    app.root.post("/api/apps", json!({"name": "First"})).await.created();
    burst().await;
    app.root.post("/api/apps", json!({"name": "Second"})).await.created();
}
