//! Random changes to a tree, against a model that recomputes everything from the rules each time.

use std::collections::BTreeMap;

use crate::support::*;

const LEVELS: [&str; 4] = ["none", "ro", "rw", "admin"];
const MEMBERS: [&str; 5] = ["viewer", "user", "user", "reviewer", "app_admin"];
const VIEWER: usize = 0;
const ADMIN: usize = 4;

#[derive(Default)]
struct Model {
    /// Each node's owner and parent.
    nodes: BTreeMap<usize, (usize, Option<usize>)>,
    shares: BTreeMap<(usize, usize), usize>,
}

impl Model {
    fn line(&self, node: usize) -> Vec<usize> {
        std::iter::successors(Some(node), |node| self.nodes[node].1).collect()
    }

    fn owns(&self, user: usize, node: usize) -> bool {
        self.line(node).iter().any(|node| self.nodes[node].0 == user)
    }

    fn level(&self, user: usize, node: usize) -> usize {
        let shared =
            self.line(node).iter().filter_map(|node| self.shares.get(&(*node, user)).copied()).max().unwrap_or(0);
        let level = shared.max(if self.owns(user, node) { 2 } else { 0 });
        match user {
            ADMIN => 3,
            VIEWER => level.min(1),
            _ => level,
        }
    }

    fn manages(&self, user: usize, node: usize) -> bool {
        self.level(user, node) == 3 || (user != VIEWER && self.owns(user, node))
    }

    fn delete(&mut self, node: usize) {
        let doomed: Vec<usize> = self.nodes.keys().copied().filter(|other| self.line(*other).contains(&node)).collect();
        self.nodes.retain(|node, _| !doomed.contains(node));
        self.shares.retain(|(node, _), _| !doomed.contains(node));
    }
}

#[tokio::test]
async fn every_level_and_list_follows_the_model() {
    let (app, mut random, mut model) = (TestApp::start().await, Random::default(), Model::default());
    let (team, mut users) = (app.team().await, Vec::new());
    for role in MEMBERS {
        users.push(team.member(role).await);
    }
    let name = |node: usize| format!("node/{node}");
    let mut accepted = 0;
    for step in 0..700 {
        let (actor, other, existing) = (random.below(5), random.below(5), Vec::from_iter(model.nodes.keys().copied()));
        let parent = (!existing.is_empty() && !random.one_in(4)).then(|| random.pick(&existing));
        let parent_writable = parent.is_none_or(|parent| model.level(actor, parent) >= 2);
        let (node, operation) = if existing.is_empty() { (0, 0) } else { (random.pick(&existing), random.below(12)) };
        let (by, path) = (&users[actor], team.at(&format!("/resources/{}", name(node))));
        let permitted = |may: bool| if may { 200 } else { 403 };
        let (reply, expected) = match operation {
            0..=2 => (
                team.register(by, &name(step), parent.map(name).as_deref()).await,
                permitted(actor != VIEWER && parent_writable),
            ),
            3 | 4 if parent != model.nodes[&node].1 => {
                let status = permitted(model.manages(actor, node) && parent_writable);
                let is_cycle = parent.is_some_and(|parent| model.line(parent).contains(&node));
                (
                    team.register(by, &name(node), parent.map(name).as_deref()).await,
                    if status == 200 && is_cycle { 400 } else { status },
                )
            }
            5..=7 => (
                team.share(by, &name(node), &users[other], LEVELS[operation - 4]).await,
                permitted(model.manages(actor, node)),
            ),
            8 | 9 => {
                let missing = model.manages(actor, node) && !model.shares.contains_key(&(node, other));
                let is_own = actor == other && model.shares.contains_key(&(node, other));
                (
                    by.delete(&team.share_path(&name(node), &users[other])).await,
                    if missing { 404 } else { permitted(is_own || model.manages(actor, node)) },
                )
            }
            10 if other != model.nodes[&node].0 => {
                (by.put(&path, json!({"owner_id": users[other].id})).await, permitted(model.manages(actor, node)))
            }
            11 => (by.delete(&path).await, permitted(model.manages(actor, node))),
            _ => continue,
        };
        assert_eq!(reply.status, expected, "step {step}, operation {operation}: {}", reply.text);
        if expected != 200 {
            continue;
        }
        accepted += 1;
        match operation {
            0..=2 => _ = model.nodes.insert(step, (actor, parent)),
            3 | 4 => model.nodes.get_mut(&node).unwrap().1 = parent,
            5..=7 => _ = model.shares.insert((node, other), operation - 4),
            8 | 9 => _ = model.shares.remove(&(node, other)),
            10 => model.nodes.get_mut(&node).unwrap().0 = other,
            _ => model.delete(node),
        }
        for (user, client) in users.iter().enumerate() {
            let min = 1 + step % 3;
            let listed = client.all(&team.at(&format!("/resources?min_level={}", LEVELS[min]))).await;
            let reached = model.nodes.keys().filter(|node| model.level(user, **node) >= min);
            let expected: (Vec<String>, Vec<String>) =
                reached.map(|node| (node.to_string(), LEVELS[model.level(user, *node)].to_owned())).unzip();
            assert_eq!((listed.column("uid"), listed.column("level")), expected, "step {step}, user {user}");
        }
    }
    app.db.until_chores_are_done().await;
    app.db.assert_exact_heights().await;
    assert!(accepted > 200, "only {accepted} changes went through");
}
