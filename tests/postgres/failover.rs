//! Real standbys that are really promoted, and a dump that is restored, under running nodes.

use std::process::Command;

use rolecall::internal::Settings;

use crate::{rig::*, support::*};

#[tokio::test]
async fn a_failover_to_a_standby_that_is_one_revision_behind_leaves_nothing_stale() {
    fail_over(None).await;
}

#[tokio::test]
async fn nor_does_one_that_a_pooler_hides_from_the_nodes() {
    fail_over(Some(&["pool_mode = transaction", "server_login_retry = 0"])).await;
}

async fn fail_over(pooler: Option<&[&str]>) {
    let primary = Cluster::start().await;
    let relay = Relay::to(primary.port()).await;
    let pooler = match pooler {
        Some(settings) => Some(PgBouncer::before(&relay.url_of(&primary.db()), settings).await),
        None => None,
    };
    let url = pooler.as_ref().map_or(relay.url_of(&primary.db()), |pooler| pooler.url.clone());
    let app = app_through(url, primary.db()).await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let ada = team.member("reviewer").await;
    let standby = primary.standby().await;
    standby.control("promote").await;

    // What the standby never gets: one revision, and a session, which makes none.
    app.root.add_pending_user("lost").await;
    let lost_session = ada.again().await.on(&other);
    assert!(may_review(&team, &ada.on(&other)).await && lost_session.is_signed_in().await);

    relay.send_to(standby.port());
    primary.control("stop").await;
    eventually("the demotion", async || (team.set_role(&team.owner, &ada, "user").await.status == 200).then_some(()))
        .await;
    until_served(&other).await;
    assert!(!may_review(&team, &ada.on(&other)).await);
    assert!(!lost_session.is_signed_in().await);
}

#[tokio::test]
async fn a_connection_that_lands_on_a_standby_is_refused_and_dropped() {
    let primary = Cluster::start().await;
    let relay = Relay::to(primary.port()).await;
    let app = app_through(relay.url_of(&primary.db()), primary.db()).await;
    let team = app.team().await;
    let ada = team.member("reviewer").await;
    let standby = primary.standby().await;
    standby.db().execute("SELECT pg_wal_replay_pause()").await;
    team.set_role(&team.owner, &ada, "user").await.ok();

    relay.send_to(standby.port());
    relay.lose_idle(Loss::Reset, &app.anon).await;
    let mend = async {
        eventually("/ready to say so", async || (app.anon.get("/ready").await.status == 503).then_some(())).await;
        relay.send_to(primary.port());
    };
    let (allowed, renamed, ()) =
        tokio::join!(may_review(&team, &ada), team.owner.patch(&team.path, json!({"name": "Renamed"})), mend);
    assert!(!allowed);
    renamed.ok();
    eventually("/ready", async || (app.anon.get("/ready").await.status == 200).then_some(())).await;
}

#[tokio::test]
async fn with_the_former_primary_still_running_a_node_follows_the_new_one_and_never_goes_back() {
    let former = Cluster::start().await;
    let relay = Relay::to(former.port()).await;
    let app = app_through(relay.url_of(&former.db()), former.db()).await;
    let team = app.team().await;
    let (ada, bo) = (team.member("reviewer").await, team.member("reviewer").await);
    let undisturbed = Relay::to(former.port()).await;
    let settings = Settings { database_url: Some(undisturbed.url_of(&former.db())), ..app.settings.clone() };
    let other = Node::start(&settings, &app.clock).await.anon;
    assert!(may_review(&team, &ada).await && may_review(&team, &ada.on(&other)).await);
    let promoted = former.standby().await;
    promoted.control("promote").await;
    undisturbed.send_to(promoted.port());
    let looked_again = undisturbed.further_connections(1);

    // The node writes to the new one, while the connection that reads the revision is still open to the former.
    relay.send_to(promoted.port());
    relay.lose_idle(Loss::Reset, &app.anon).await;
    for user in [&ada, &bo] {
        team.set_role(&team.owner, user, "user").await.ok();
    }
    assert!(!may_review(&team, &ada).await);

    // Then the other way round.
    relay.send_to(former.port());
    relay.lose_idle(Loss::Reset, &app.anon).await;
    let tried_twice = relay.further_connections(2);
    let mend = async {
        tried_twice.await;
        relay.send_to(promoted.port());
    };
    assert!(!tokio::join!(may_review(&team, &bo), mend).0);

    // A node that loses no connection finds out by itself.
    looked_again.await;
    eventually("the other node to follow", async || (!may_review(&team, &ada.on(&other)).await).then_some(())).await;
}

#[tokio::test]
async fn a_dump_that_is_restored_under_running_nodes_holds_at_once() {
    let app = TestApp::on(TestDb::postgres_database().await, |_| {}).await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let ada = team.member("user").await;
    let run = async |program: &str, arguments: &[&str]| {
        let mut command = Command::new(program);
        command.current_dir(app.db.folder()).args(arguments).args(["--dbname", &app.db.url()]);
        output_of(command).await;
    };
    let restore = async || run("pg_restore", &["--clean", "--single-transaction", "--no-owner", "backup.dump"]).await;
    run("pg_dump", &["--format", "custom", "--file", "backup.dump"]).await;

    let later_session = ada.again().await.on(&other);
    assert!(later_session.is_signed_in().await);
    restore().await;
    until_served(&other).await;
    assert!(!later_session.is_signed_in().await);

    until_served(&app.anon).await;
    team.set_role(&team.owner, &ada, "reviewer").await.ok();
    assert!(may_review(&team, &ada.on(&other)).await);
    restore().await;
    until_served(&app.anon).await;
    app.root.add_pending_user("next").await;
    until_served(&other).await;
    assert!(!may_review(&team, &ada.on(&other)).await);
}
