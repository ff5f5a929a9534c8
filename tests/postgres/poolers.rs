//! Through a real PgBouncer.

use rolecall::internal::Settings;

use crate::{rig::*, support::*};

#[tokio::test]
async fn session_mode_works_as_it_comes() {
    everything_works_through(&[]).await;
}

#[tokio::test]
async fn transaction_mode_works_with_fewer_sessions_than_connections() {
    everything_works_through(&["pool_mode = transaction", "default_pool_size = 4", "server_round_robin = 1"]).await;
}

async fn everything_works_through(settings: &[&str]) {
    let (login, mailbox) = (Login::new().await, Mailbox::start().await);
    let pooler = PgBouncer::before(&login.url, settings).await;
    mailbox.set_down(true);
    let app = TestApp::on(login.db(), |settings| {
        (settings.database_url, settings.smtp_url) = (Some(pooler.url.clone()), Some(mailbox.url()));
    })
    .await;
    let filled = Filled::fill(&app).await;

    // Different statements at once, on two nodes, so that one that ran in another's session would show.
    let other = Node::start(&Settings { smtp_url: None, ..app.settings.clone() }, &app.clock).await;
    let story = async |_| {
        let team = app.team().await;
        let ada = team.member("user").await;
        for role in ["reviewer", "user"].repeat(2) {
            team.set_role(&team.owner, &ada, role).await.ok();
            assert_eq!(may_review(&team, &ada.on(&other.anon)).await, role == "reviewer");
        }
    };
    futures::future::join_all((0..3).map(story)).await;

    other.server.stop().await;
    app.server.stop().await;
    filled.verify(app.settings).await;
}

#[tokio::test]
async fn what_a_pooler_cannot_do_stops_start_up_with_the_remedy() {
    let pooler = PgBouncer::before(&Login::new().await.url, &["pool_mode = statement"]).await;
    TestDb::postgres_at(&pooler.url).run(&["serve"]).await.fails_naming("pool_mode to session or transaction");
    let with_options = format!("{}?options=-csearch_path%3Dother", pooler.url);
    TestDb::postgres_at(&with_options).run(&["serve"]).await.fails_naming("ALTER ROLE");
}
