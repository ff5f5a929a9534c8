//! A commit that does not go through.

use crate::support::*;

#[tokio::test]
async fn a_refused_commit_saves_nothing_and_leaves_its_connection_clean() {
    let db = TestDb::postgres().await;
    let process = db.serve(&[]).await;
    let root = process.first_run().await;
    db.execute("CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''refused''; END'").await;
    db.execute(
        "CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON apps INITIALLY DEFERRED \
         FOR EACH ROW WHEN (NEW.name = 'Refused') EXECUTE FUNCTION refuse()",
    )
    .await;

    root.post("/api/apps", json!({"name": "Refused"})).await.fails(500, "internal");
    root.post("/api/apps", json!({"name": "Taken"})).await.created();
    assert_eq!(db.texts("SELECT name FROM apps WHERE NOT personal").await, ["Taken"]);
    assert!(!process.log().contains("transaction in progress"), "{}", process.log());
}
