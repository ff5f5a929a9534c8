//! Each resource stores the height of its subtree, by which a move is held to the limit on depth.

use crate::support::*;

/// `kind/1` at the top, and each further one below the last.
fn chain(kind: &str, length: usize) -> Vec<Value> {
    let name = |depth: usize| format!("{kind}/{depth}");
    (1..=length).map(|depth| placed(&name(depth), (depth > 1).then(|| name(depth - 1)).as_deref())).collect()
}

#[tokio::test]
async fn a_tree_fits_below_another_once_its_longest_branches_are_gone() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let owner = &team.owner;
    assert!(team.batch(owner, &chain("a", 33)).await.invalid("resources[32].parent").contains("32"));
    let too_deep = [chain("a", 30), chain("b", 3), vec![placed("b/1", Some("a/30"))]].concat();
    assert!(team.batch(owner, &too_deep).await.invalid("resources[33].parent").contains("32"));

    let branches = [chain("a", 30), chain("b", 3), chain("c", 2), vec![placed("c/1", Some("b/1"))]].concat();
    team.batch(owner, &branches).await.ok();
    team.register(owner, "b/1", Some("a/30")).await.invalid("parent");
    owner.delete(&team.resource_path("b/3")).await.ok();
    team.register(owner, "b/1", Some("a/30")).await.invalid("parent");
    team.register(owner, "c/2", None).await.ok();
    team.register(owner, "b/1", Some("a/30")).await.ok();
    team.register(owner, "a/1", Some("c/2")).await.invalid("parent");
    app.db.until_chores_are_done().await;
    app.db.assert_exact_heights().await;
}

#[tokio::test]
async fn trees_from_before_heights_were_stored_get_theirs() {
    let db = TestDb::before_migration("0006_chores").await;
    let id = |number: usize| db.id(&uuid::Uuid::from_u128(number as u128).to_string());
    let (ada, then) = (id(100), "'2026-01-01T00:00:00+00:00'");
    let mut sql = format!(
        "INSERT INTO users (id, email, name, name_key, is_superadmin, email_verified, email_enabled, has_second_factor,
             created_at) VALUES ({ada}, 'ada@example.com', 'Ada', 'ada', false, false, true, false, {then});
         INSERT INTO apps VALUES ({ada}, 'Personal space', '', true, false, NULL, {then});"
    );
    // A chain of 32, a short branch off its fifth, and one that stands alone.
    let links = (1..=32).map(|node: usize| (node, node - 1)).chain([(33, 5), (34, 33), (35, 0)]);
    for (node, parent) in links {
        let (own, parent) = (id(node), if parent == 0 { "NULL".to_owned() } else { id(parent) });
        sql += &format!("INSERT INTO resources VALUES ({own}, {ada}, 'node', '{node}', 'N', {ada}, {parent}, {then});");
    }
    db.execute(&sql).await;

    db.run(&["migrate"]).await.ok();
    db.assert_exact_heights().await;
    assert_eq!(db.texts("SELECT uid FROM resources WHERE height = 32").await, ["1"]);
}
