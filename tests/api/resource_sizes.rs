//! A list or a filter walks up from the rows of its type or down from the user's grants, and tries each way with a
//! budget of 2,000 rows first. Whichever way it takes, it agrees with the checks.

use crate::support::*;

const NONE: usize = 0;
const RO: usize = 1;
const RW: usize = 2;
const LEVELS: [&str; 3] = ["none", "ro", "rw"];

/// Leaves of one type in one folder, and the levels of Ada, Bo and Cy on them.
struct Pile {
    kind: &'static str,
    folder: &'static str,
    total: usize,
    levels: [usize; 3],
}

/// Ada reads `large` and writes `inner`, which is in it. Bo owns `small`, and writes `doomed`, which is in `large`.
/// Cy has no folder, but a share on each leaf that she reaches.
const PILES: [Pile; 9] = [
    Pile { kind: "task", folder: "large", total: 2_100, levels: [RO, NONE, NONE] },
    Pile { kind: "memo", folder: "large", total: 2, levels: [RO, NONE, RW] },
    Pile { kind: "task", folder: "inner", total: 3, levels: [RW, NONE, RO] },
    Pile { kind: "task", folder: "small", total: 3, levels: [NONE, RW, NONE] },
    Pile { kind: "memo", folder: "small", total: 2, levels: [NONE, RW, NONE] },
    Pile { kind: "task", folder: "closed", total: 5, levels: [NONE, NONE, NONE] },
    Pile { kind: "note", folder: "closed", total: 2_100, levels: [NONE, NONE, RO] },
    Pile { kind: "task", folder: "doomed", total: 1_300, levels: [RO, RW, RO] },
    Pile { kind: "memo", folder: "doomed", total: 2, levels: [RO, RW, RW] },
];
/// The doomed piles come last.
const KEPT: usize = 7;

impl Pile {
    fn uids(&self) -> impl Iterator<Item = String> {
        std::iter::once(self.folder.to_owned()).chain((2..=self.total).map(|n| format!("{}-{n}", self.folder)))
    }

    fn last(&self) -> String {
        format!("{}/{}-{}", self.kind, self.folder, self.total)
    }
}

async fn plant(app: &TestApp, team: &Team, [ada, bo, cy]: &[Client; 3]) {
    let mut items = vec![
        placed_and_shared("folder/large", None, ada, "ro"),
        placed_and_shared("folder/inner", Some("folder/large"), ada, "rw"),
        placed_and_shared("folder/doomed", Some("folder/large"), bo, "rw"),
        json!({"type": "folder", "uid": "small", "owner_id": bo.id}),
        placed("folder/closed", None),
    ];
    for Pile { kind, folder, levels, .. } in &PILES {
        let (leaf, parent) = (format!("{kind}/{folder}"), format!("folder/{folder}"));
        items.push(match levels[2] {
            NONE => placed(&leaf, Some(&parent)),
            level => placed_and_shared(&leaf, Some(&parent), cy, LEVELS[level]),
        });
    }
    team.batch(&team.owner, &items).await.ok();
    for Pile { kind, folder, total, .. } in &PILES {
        app.db.multiply_resource(&team.id, &format!("{kind}/{folder}"), *total).await;
    }
}

/// The first `live` piles are there.
async fn assert_agreement(team: &Team, users: &[Client; 3], live: usize) {
    for kind in ["task", "memo", "note"] {
        let piles = || PILES[..live].iter().filter(|pile| pile.kind == kind);
        let list = team.at(&format!("/resources?type={kind}&limit=10"));
        assert_eq!(team.owner.get(&list).await.total(), piles().map(|pile| pile.total).sum::<usize>());
        for (index, user) in users.iter().enumerate() {
            for (action, level) in [("read", RO), ("update", RW)] {
                let case = format!("user {index}, {action} {kind}");
                let uids = sorted(piles().filter(|pile| pile.levels[index] >= level).flat_map(Pile::uids).collect());
                assert!(team.filtered(user, kind, action).await == uids, "the filter of {case}");

                let page = uids.len().div_ceil(10).max(1);
                let last = user.get(&format!("{list}&min_level={}&page={page}", LEVELS[level])).await;
                let listed = last.ok().column("uid");
                assert_eq!((last.total(), (page - 1) * 10 + listed.len()), (uids.len(), uids.len()), "{case}");
                assert!(listed.iter().all(|uid| uids.binary_search(uid).is_ok()), "the list of {case}");
            }
        }
    }
    for (index, user) in users.iter().enumerate() {
        for (action, level) in [("read", RO), ("update", RW)] {
            let checks: Vec<Value> = PILES.iter().map(|pile| by_uid(action, &pile.last())).collect();
            let answers = user.post(&team.at("/check/batch"), json!({"checks": checks})).await.ok();
            for (place, pile) in PILES.iter().enumerate() {
                let expected = place < live && pile.levels[index] >= level;
                assert_eq!(answers[place]["allowed"], expected, "user {index}, {action} {}", pile.last());
            }
        }
    }
    let shared: usize = PILES[..live].iter().filter(|pile| pile.levels[2] > NONE).map(|pile| pile.total).sum();
    for list in [team.at("/resources"), "/api/me/shared".to_owned()] {
        assert_eq!(users[2].get(&list).await.total(), shared, "{list}");
    }
}

#[tokio::test]
async fn lists_filters_and_checks_agree_at_every_size_and_around_a_purge() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let users = [team.member("user").await, team.member("user").await, team.member("user").await];
    plant(&app, &team, &users).await;
    assert_agreement(&team, &users, PILES.len()).await;

    app.db.hold_chores(&["DELETE ON resources", "DELETE ON shares"]).await;
    team.owner.delete(&team.resource_path("folder/doomed")).await.ok();
    assert_agreement(&team, &users, KEPT).await;
    assert!(app.db.count("chores").await > 0, "the purge was not held");

    app.db.release_chores().await;
    app.db.until_chores_are_done().await;
    // A node that remembers nothing.
    let fresh = app.another_node().await.anon;
    assert_agreement(&team, &users.map(|user| user.on(&fresh)), KEPT).await;
}

#[tokio::test]
async fn a_batch_is_refused_whole_when_too_much_lies_above_it() {
    const DEPTH: usize = 25;
    let app = TestApp::start().await;
    let team = app.team().await;
    let at = |chain: usize, depth: usize| format!("folder/{chain}-{depth}");
    let link = |chain, depth: usize| placed(&at(chain, depth), depth.checked_sub(1).map(|up| at(chain, up)).as_deref());
    let links = Vec::from_iter((0..401).flat_map(|chain| (0..DEPTH).map(move |depth| link(chain, depth))));
    for part in links.chunks(1_000) {
        team.batch(&team.owner, part).await.ok();
    }
    let leaves = Vec::from_iter((0..401).map(|chain| link(chain, DEPTH)));
    assert!(team.batch(&team.owner, &leaves).await.invalid("resources").contains("Send fewer"));
    assert_eq!(app.db.count("resources").await, links.len());
    team.batch(&team.owner, &leaves[1..]).await.ok();
    app.db.assert_exact_heights().await;

    // Few of the type and many above them, so the walk needs a second budget.
    let ada = team.member("user").await;
    team.share(&team.owner, &at(7, 0), &ada, "ro").await.ok();
    let tasks = Vec::from_iter((0..300).map(|chain| placed(&format!("task/{chain}"), Some(&at(chain, DEPTH - 1)))));
    team.batch(&team.owner, &tasks).await.ok();
    assert_eq!(team.filtered(&ada, "task", "read").await, ["7"]);
}
