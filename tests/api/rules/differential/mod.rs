//! The check, the filter on a real table, `who`, `actions` and AuthZEN must agree, whatever the rules.

mod rules;
mod world;

use std::collections::BTreeSet;

use rules::ACTIONS;
use world::{ROWS, World};

use crate::support::*;

const ROUNDS: usize = 8;

/// By member, action and row.
type Answers = Vec<Vec<Vec<Value>>>;

fn entity(kind: &str, id: &str) -> Value {
    json!({"type": kind, "id": id})
}

/// By uid, so each record is its resource's attributes. Sent as a record too, it must get the same answer.
async fn checked(world: &World) -> Answers {
    let mut answers = Vec::new();
    for member in &world.members {
        let check = |action, row: usize| json!({"entity": "doc", "action": action, "uid": row.to_string()});
        let checks = Vec::from_iter(ACTIONS.iter().flat_map(|action| (0..ROWS).map(move |row| check(action, row))));
        let ask = async |checks| {
            world.key.post(&world.team.at("/check/batch"), json!({"user_id": member.id, "checks": checks})).await.ok()
        };
        let with_record = |(position, mut check): (usize, Value)| {
            check["record"] = world.table.rows[position % ROWS].clone();
            check
        };
        let all = ask(checks.clone()).await;
        assert_eq!(all, ask(checks.into_iter().enumerate().map(with_record).collect()).await);
        answers.push(all.as_array().unwrap().chunks(ROWS).map(<[Value]>::to_vec).collect());
    }
    answers
}

async fn compare_lists(world: &World, answers: &Answers, with_columns: bool) {
    for (member, by_action) in world.members.iter().zip(answers) {
        for (action, by_row) in ACTIONS.iter().zip(by_action) {
            let allowed = Vec::from_iter((0..ROWS).filter(|row| by_row[*row]["allowed"] == true));
            let mut request =
                json!({"entity": "doc", "action": action, "user_id": member.id, "uid_column": "position"});
            request["columns"] = if with_columns { world.table.types.clone() } else { Value::Null };
            let filter = world.key.post(&world.team.at("/filter"), request).await.ok();
            assert_eq!(world.table.filtered(&filter).await, allowed, "{action} by {}", filter["condition"]);

            let search = json!({"subject": entity("user", &member.email), "action": {"name": action},
                "resource": {"type": "doc"}, "page": {"limit": 7}});
            let found = world.team.search(&world.key, "resource", search).await;
            assert_eq!(found, Vec::from_iter(allowed.iter().map(usize::to_string)), "{action}");
        }
    }
}

async fn compare_row(world: &World, answers: &Answers, row: usize) {
    let (team, key, uid) = (&world.team, &world.key, row.to_string());
    for (position, action) in ACTIONS.iter().enumerate() {
        let answer = |by_action: &Vec<Vec<Value>>| by_action[position][row].clone();
        let all = world.members.iter().zip(&world.names).zip(answers.iter().map(answer));
        let mut allowed = Vec::from_iter(all.filter(|(_, answer)| answer["allowed"] == true));
        allowed.sort_by_key(|((member, _), _)| &member.email);
        let who = key.post(&team.at("/who"), json!({"entity": "doc", "action": action, "uid": uid})).await.ok();
        let listed = who.as_array().unwrap().iter().map(|one| (one["user_id"].text(), &one["reason"]));
        let expected = allowed.iter().map(|((member, _), answer)| (member.id.clone(), &answer["reason"]));
        assert_eq!(Vec::from_iter(listed), Vec::from_iter(expected), "{action} on {uid}");
        let search = json!({"subject": {"type": "user"}, "action": {"name": action}, "resource": entity("doc", &uid), "page": {"limit": 3}});
        assert_eq!(
            team.search(key, "subject", search).await,
            Vec::from_iter(allowed.iter().map(|((_, name), _)| (*name).clone()))
        );
    }
    for ((member, name), by_action) in world.members.iter().zip(&world.names).zip(answers) {
        let allowed = ACTIONS.iter().zip(by_action).filter(|(_, by_row)| by_row[row]["allowed"] == true);
        let allowed = BTreeSet::from_iter(allowed.map(|(action, _)| (*action).to_owned()));
        let actions =
            key.post(&team.at("/actions"), json!({"entity": "doc", "uid": uid, "user_id": member.id})).await.ok();
        let mut request = json!({"subject": entity("user", name), "resource": entity("doc", &uid)});
        let searched = team.search(key, "action", request.clone()).await;
        assert_eq!(actions, json!(searched));
        assert_eq!(
            BTreeSet::from_iter(searched.into_iter().filter(|action| ACTIONS.contains(&action.as_str()))),
            allowed
        );
        request["evaluations"] = ACTIONS.iter().map(|action| json!({"action": {"name": action}})).collect();
        let verdicts = team.authzen(key, "evaluations", request).await.status(200).body["evaluations"].take();
        for (verdict, answer) in verdicts.as_array().unwrap().iter().zip(by_action.iter().map(|by_row| &by_row[row])) {
            let denied = json!({"decision": false, "context": {"reason": answer["reason"]}});
            assert_eq!(*verdict, if answer["allowed"] == true { json!({"decision": true}) } else { denied });
        }
    }
}

#[tokio::test]
async fn every_way_to_ask_agrees_with_the_check() {
    let mut random = Random::default();
    let world = World::new().await;
    let mut causes = BTreeSet::new();
    for round in 0..ROUNDS {
        let with_columns = round % 2 == 0;
        world.shuffle(&mut random, with_columns, round == ROUNDS - 1).await;
        let answers = checked(&world).await;
        compare_lists(&world, &answers, with_columns).await;
        for _ in 0..3 {
            compare_row(&world, &answers, random.below(ROWS)).await;
        }
        for reason in answers.iter().flatten().flatten().map(|answer| &answer["reason"]) {
            let marks = ["group", "everyone", "shared_rule"].into_iter().filter(|mark| !reason[mark].is_null());
            causes.extend(marks.map(|mark| format!("{} {mark}", reason["kind"].text())).chain([reason["kind"].text()]));
        }
    }
    let wanted = "bypass,policy,policy group,policy shared_rule,share,share group,share everyone,ownership,\
        requirement_failed,requirement_failed shared_rule,condition_failed,missing_role,level_too_low,not_member";
    assert_eq!(
        Vec::from_iter(wanted.split(',').filter(|cause| !causes.contains(*cause))),
        [""; 0],
        "no answer had these"
    );
}
