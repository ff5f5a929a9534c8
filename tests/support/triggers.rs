//! Triggers and locks that step into a server's work at an exact point. A `change` reads like `DELETE ON resources`.

use sea_orm::{ConnectionTrait, DatabaseTransaction, TransactionTrait};

use super::*;

impl TestDb {
    /// Runs the statement in the server's transaction, after each changed row for which the condition holds.
    pub async fn after(&self, change: &str, condition: &str, statement: &str) {
        let name = format!("step_in_{}", unique());
        let sql = if self.is_postgres() {
            format!(
                "CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS
                     $$ BEGIN IF {condition} THEN {statement}; END IF; RETURN NULL; END $$;
                 CREATE TRIGGER {name} AFTER {change} FOR EACH ROW EXECUTE FUNCTION {name}()"
            )
        } else {
            format!("CREATE TRIGGER {name} AFTER {change} WHEN {condition} BEGIN {statement}; END")
        };
        self.execute(&sql).await;
    }

    pub async fn refuse(&self, change: &str, condition: &str) {
        let refusal = if self.is_postgres() { "RAISE 'refused'" } else { "SELECT RAISE(ABORT, 'refused')" };
        self.after(change, condition, refusal).await;
    }

    /// No change begins until this is rolled back.
    pub async fn hold_writes(&self) -> DatabaseTransaction {
        let lock = self.connect().await.begin().await.unwrap();
        let take = if self.is_postgres() {
            "SELECT pg_advisory_xact_lock(CAST(CAST(CAST('installation' AS regclass) AS oid) AS int), 0)"
        } else {
            "UPDATE installation SET revision = revision"
        };
        lock.execute_unprepared(take).await.unwrap();
        lock
    }

    /// Lets a request queue its chore, and then fails each slice that makes one of these changes.
    pub async fn hold_chores(&self, changes: &[&str]) {
        self.execute("CREATE TABLE hold (id BIGINT); INSERT INTO hold VALUES (1)").await;
        for change in changes {
            self.refuse(change, "EXISTS (SELECT 1 FROM hold, chores)").await;
        }
    }

    pub async fn release_chores(&self) {
        self.execute("DELETE FROM hold").await;
    }

    pub async fn until_a_chore_is_queued(&self) {
        eventually("a chore to be queued", async || (self.count("chores").await > 0).then_some(())).await;
    }

    pub async fn until_chores_are_done(&self) {
        eventually("the chores to be done", async || (self.count("chores").await == 0).then_some(())).await;
    }
}
