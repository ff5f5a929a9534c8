//! What the server's own statements cost Postgres, by its counters.

use crate::support::*;

async fn number(db: &TestDb, select: &str) -> usize {
    db.texts(&format!("SELECT CAST(({select}) AS TEXT)")).await[0].parse().unwrap()
}

/// A session reports its counts by the time that it ends.
async fn stopped(app: TestApp) -> TestDb {
    app.server.stop().await;
    let others = "pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()";
    eventually("the sessions to end", async || (app.db.count(others).await == 0).then_some(())).await;
    app.db
}

#[tokio::test]
async fn a_check_scans_no_table_even_one_that_was_small_when_it_was_analysed() {
    let app = TestApp::on(TestDb::postgres_database().await, |_| {}).await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let tasks = Vec::from_iter((0..20).map(|n| format!("task/{n}")));
    team.batch(&team.owner, &Vec::from_iter(tasks.iter().map(|task| placed_and_shared(task, None, &ada, "ro"))))
        .await
        .ok();
    app.db.execute("ANALYZE").await;
    for task in &tasks {
        assert!(team.may_read(&ada, task).await);
    }
    let (db, tables) = (stopped(app).await, "pg_stat_user_tables WHERE relname IN ('resources', 'shares')");
    assert_eq!(number(&db, &format!("SELECT SUM(seq_tup_read) FROM {tables}")).await, 0);
    assert!(number(&db, &format!("SELECT SUM(idx_scan) FROM {tables}")).await >= tasks.len());
}

#[tokio::test]
async fn one_share_is_found_without_reading_the_others_of_its_user() {
    const SHARES: usize = 200;
    let app = TestApp::on(TestDb::postgres_database().await, |_| {}).await;
    let team = app.team().await;
    let (ada, bo) = (team.member("user").await, team.member("user").await);
    // Almost everyone has one share, so the planner expects one for Ada too.
    team.batch(&team.owner, &[placed_and_shared("folder/1", None, &bo, "ro")]).await.ok();
    app.db.multiply_member(&bo, 5_000).await;
    let one_each = "INSERT INTO shares (resource_id, user_id, app_id, level, created_at) \
        SELECT resource_id, users.id, app_id, level, shares.created_at FROM shares, users WHERE password_hash IS NULL";
    app.db.execute(&format!("{one_each}; ANALYZE")).await;

    let tasks = Vec::from_iter((0..SHARES).map(|n| placed_and_shared(&format!("task/{n}"), None, &ada, "ro")));
    for _ in 0..2 {
        team.batch(&team.owner, &tasks).await.ok();
    }
    let read = "SELECT SUM(idx_tup_read) FROM pg_stat_user_indexes WHERE relname = 'shares'";
    let read = number(&stopped(app).await, read).await;
    assert!((SHARES..10 * SHARES).contains(&read), "{read} entries were read");
}

#[tokio::test]
async fn batches_of_many_sizes_leave_few_large_statements_prepared() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    let team = app.team().await;
    app.db.execute("CREATE TABLE prepared (statement TEXT)").await;
    let note = "INSERT INTO prepared SELECT statement FROM pg_prepared_statements WHERE statement LIKE '%$500%'";
    app.db.after("INSERT ON resources", "NEW.uid = '0'", note).await;
    for size in 100..112 {
        let tasks = Vec::from_iter((0..size).map(|n| placed(&format!("task{size}/{n}"), None)));
        assert_eq!(team.batch(&team.owner, &tasks).await.ok().column("uid").len(), size);
    }
    // For the resources and their audit rows.
    assert_eq!(number(&app.db, "SELECT COUNT(DISTINCT statement) FROM prepared").await, 2);
}
