//! Work that is too large for one transaction goes in slices, and comes to the same as small work.

mod invites;
mod members;
mod purges;

use crate::support::*;

/// More than two slices of each.
const MANY: usize = 2_200;
const MANY_INVITES: usize = 1_100;

/// The audit rows of one request. Each kind of them reads like `2 × invite.revoked …`.
async fn audit_of(db: &TestDb, reply: &Reply) -> Vec<String> {
    let kinds = format!(
        "SELECT CAST(COUNT(*) AS TEXT) || ' × ' || action || ' ' || actor_name || ' ' || target_kind || ' '
             || COALESCE(app_name, '-') || ' ' || COALESCE(ip, '-') || ' ' || changes
         FROM audit_events WHERE request_id = {}
         GROUP BY action, actor_name, target_kind, app_name, ip, changes ORDER BY action",
        db.id(&reply.header("x-request-id"))
    );
    let rows = db.texts(&kinds).await;
    assert!(!rows.is_empty());
    rows
}

/// Plays a story with two of something, and with `many`. It gives the reply whose audit rows are compared.
async fn assert_audited_as_with_two(db: &TestDb, many: usize, story: impl AsyncFn(usize) -> Reply) {
    let small = audit_of(db, &story(2).await).await;
    let expected: Vec<String> = small.iter().map(|row| row.replace("2 × ", &format!("{many} × "))).collect();
    assert_eq!(audit_of(db, &story(many).await).await, expected);
}
