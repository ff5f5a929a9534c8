//! Workers change the same users and apps at random, on two nodes. Their choices are seeded; who gets in first is not.

mod operations;
mod world;

use std::{cell::RefCell, collections::BTreeSet};

use operations::Operation;
use strum::VariantArray;
use world::World;

use crate::support::*;

const WORKERS: usize = 8;
const STEPS: usize = 55;
/// Workers go on for up to so many steps while some kind of operation has only been refused.
const MAX_STEPS: usize = 300;

/// Each with the rows that would break it.
const INVARIANTS: [(&str, &str); 13] = [
    (
        "a deleted group is purged",
        "(SELECT group_id FROM group_members UNION SELECT group_id FROM group_shares) AS used
             WHERE group_id NOT IN (SELECT id FROM app_groups)",
    ),
    ("a removed shared role is gone", "custom_roles WHERE NOT is_own AND name NOT IN (SELECT name FROM shared_roles)"),
    ("a deleted app is purged", "apps WHERE deleted_at IS NOT NULL"),
    ("a deleted tree is purged", "resources WHERE kind = ''"),
    (
        "an app has one owner",
        "apps a WHERE NOT personal AND (SELECT COUNT(*) FROM memberships WHERE app_id = a.id AND role = 'owner') <> 1",
    ),
    (
        "a superadmin is active",
        "installation WHERE NOT EXISTS (SELECT 1 FROM users WHERE is_superadmin AND disabled_at IS NULL)",
    ),
    (
        "the sender of a pending invite can invite",
        "invites i WHERE status = 'pending' AND NOT EXISTS (
             SELECT 1 FROM users u LEFT JOIN memberships m ON m.user_id = u.id AND m.app_id = i.app_id
             WHERE u.id = i.invited_by AND disabled_at IS NULL
                 AND (is_superadmin OR m.role IN ('app_admin', 'owner')))",
    ),
    (
        "a resource's owner is a member",
        "resources r WHERE NOT EXISTS (SELECT 1 FROM memberships m WHERE m.app_id = r.app_id AND user_id = owner_id)",
    ),
    (
        "a share's user is a member",
        "shares s WHERE NOT EXISTS (SELECT 1 FROM memberships m WHERE m.app_id = s.app_id AND m.user_id = s.user_id)",
    ),
    (
        "every resource leads up to a root",
        "resources WHERE id NOT IN (
             WITH RECURSIVE rooted (id) AS (
                 SELECT id FROM resources WHERE parent_id IS NULL
                 UNION ALL SELECT child.id FROM rooted JOIN resources child ON child.parent_id = rooted.id
             ) SELECT id FROM rooted)",
    ),
    (
        "a membership copies its user",
        "memberships m JOIN users u ON u.id = m.user_id WHERE m.name_key <> u.name_key OR m.email <> u.email",
    ),
    ("a disabled user has no session", "sessions s JOIN users u ON u.id = s.user_id WHERE disabled_at IS NOT NULL"),
    (
        "the log of changes has no gap",
        "changes c WHERE revision <> (SELECT revision FROM installation)
             AND NOT EXISTS (SELECT 1 FROM changes later WHERE later.revision = c.revision + 1)",
    ),
];

#[tokio::test(flavor = "multi_thread")]
async fn random_work_on_two_nodes_meets_no_failure_and_leaves_nothing_stale_or_broken() {
    let (world, mut seeds, succeeded) = (World::new().await, Random::default(), RefCell::new(BTreeSet::new()));
    let only_refused = || -> Vec<Operation> {
        Operation::VARIANTS.iter().copied().filter(|operation| !succeeded.borrow().contains(operation)).collect()
    };
    let work = async |mut random: Random| {
        for _ in (0..MAX_STEPS).take_while(|step| *step < STEPS || !only_refused().is_empty()) {
            let operation = random.pick(Operation::VARIANTS);
            let Some(reply) = operation.run(&world, &mut random).await else { continue };
            assert!(reply.status < 500, "{operation:?}: {}", reply.text);
            if reply.status < 300 {
                succeeded.borrow_mut().insert(operation);
            }
        }
    };
    futures::future::join_all((0..WORKERS).map(|_| seeds.fork()).map(work)).await;
    assert_eq!(only_refused(), Vec::<Operation>::new());

    let db = &world.app.db;
    db.until_chores_are_done().await;
    for (invariant, breaches) in INVARIANTS {
        assert_eq!(db.count(breaches).await, 0, "{invariant}");
    }
    db.assert_exact_heights().await;
    let fresh = world.app.another_node().await.anon;
    for team in world.teams() {
        let expected = world.check_everything(&team, &fresh).await.ok();
        for node in &world.nodes {
            assert_eq!(world.check_everything(&team, node).await.ok(), expected);
        }
    }
}
