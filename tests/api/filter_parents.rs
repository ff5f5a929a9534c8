//! A filter that names folders in place of the rows in them.

use std::collections::BTreeMap;

use crate::support::*;

/// Each column's uids, sorted.
fn named(filter: &Value) -> BTreeMap<String, Vec<String>> {
    let uids = |part: &Value| (part["field"].text(), sorted(serde_json::from_value(part["uids"].clone()).unwrap()));
    filter["condition"]["or"].as_array().into_iter().flatten().map(uids).collect()
}

fn by_folder() -> Value {
    json!({"uid_column": "id", "parent_columns": {"folder": "folder_id"}})
}

#[tokio::test]
async fn rows_are_selected_by_their_parents_as_the_check_allows_them_whichever_way_the_walk_goes() {
    const KINDS: [&str; 3] = ["doc", "folder", "project"];
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let users = [team.member("viewer").await, team.member("user").await, team.member("user").await];
    let (mut items, mut names) = (Vec::new(), Vec::<String>::new());
    for uid in 0..150 {
        let (name, user) =
            (format!("{}/{uid}", random.pick(&["doc", "doc", "folder", "project"])), random.pick(&users));
        let parent = (uid > 0 && !random.one_in(6)).then(|| random.pick(&names));
        let mut item = placed_and_shared(&name, parent.as_deref(), &user, random.pick(&["ro", "rw", "admin"]));
        match random.below(8) {
            0 | 1 => {}
            2 => (item["shares"], item["owner_id"]) = (json!([]), json!(user.id)),
            _ => item["shares"] = json!([]),
        }
        items.push(item);
        names.push(name);
    }
    team.batch(&team.owner, &items).await.ok();
    let docs = Vec::from_iter(items.iter().filter(|item| item["type"] == "doc"));

    let mut saved = 0;
    for goes_down in [false, true] {
        if goes_down {
            team.batch(&team.owner, &[placed("doc/closed", None)]).await.ok();
            app.db.multiply_resource(&team.id, "doc/closed", 2_600).await;
        }
        for (user, action) in users.iter().flat_map(|user| ["read", "update", "share"].map(|action| (user, action))) {
            let checks = Vec::from_iter(docs.iter().map(|doc| by_uid(action, &format!("doc/{}", doc["uid"].text()))));
            let answers = user.post(&team.at("/check/batch"), json!({"checks": checks})).await.ok();
            for kinds in [&KINDS[1..2], &KINDS[..2], &KINDS] {
                let parents = Value::from_iter(kinds.iter().map(|kind| (*kind, *kind)));
                let question =
                    json!({"entity": "doc", "action": action, "uid_column": "id", "parent_columns": parents});
                let named = named(&user.post(&team.at("/filter"), question).await.ok());
                let has = |column: Option<&str>, uid: &Value| {
                    column.and_then(|column| named.get(column)).is_some_and(|uids| uids.contains(&uid.text()))
                };
                for (doc, answer) in docs.iter().zip(answers.as_array().unwrap()) {
                    let ways =
                        [has(Some("id"), &doc["uid"]), has(doc["parent"]["type"].as_str(), &doc["parent"]["uid"])];
                    let count = ways.iter().filter(|way| **way).count();
                    assert_eq!(count, usize::from(answer["allowed"] == true), "{action} {doc} by {kinds:?}: {named:?}");
                    saved += usize::from(ways[1]);
                }
            }
        }
    }
    assert!(saved > 200, "only {saved} rows were found by their parents");
}

#[tokio::test]
async fn too_many_uids_are_refused_and_their_folders_are_not() {
    let app = TestApp::with(|settings| settings.filter_max_uids = Some("3000".into())).await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let items = [
        placed_and_shared("folder/plans", None, &ada, "ro"),
        placed("folder/empty", Some("folder/plans")),
        placed("folder/old", Some("folder/plans")),
        placed("doc/in", Some("folder/old")),
        placed("folder/closed", None),
        placed_and_shared("doc/alone", Some("folder/closed"), &ada, "ro"),
    ];
    team.batch(&team.owner, &items).await.ok();
    app.db.multiply_resource(&team.id, "doc/in", 3_000).await;
    let refusal = team.read_filter(&ada, "doc", json!({"uid_column": "id"})).await.fails(409, "conflict");
    assert!(refusal["message"].text().contains("3000 uids") && refusal["message"].text().contains("parent_columns"));

    let filtered = async |options| json!(named(&team.read_filter(&ada, "doc", options).await.ok()));
    assert_eq!(filtered(by_folder()).await, json!({"id": ["alone"], "folder_id": ["empty", "old", "plans"]}));
    let only_folders = json!({"parent_columns": {"folder": "folder_id"}});
    assert_eq!(filtered(only_folders).await, json!({"folder_id": ["empty", "old", "plans"]}));

    team.register(&team.owner, "folder/empty", Some("folder/closed")).await.ok();
    app.db.hold_chores(&["DELETE ON resources"]).await;
    team.owner.delete(&team.resource_path("folder/old")).await.ok();
    assert_eq!(filtered(by_folder()).await, json!({"id": ["alone"], "folder_id": ["plans"]}));
    app.db.release_chores().await;
    team.owner.delete(&team.share_path("folder/plans", &ada)).await.ok();
    assert_eq!(filtered(by_folder()).await, json!({"id": ["alone"]}));
}

#[tokio::test]
async fn a_check_with_the_rows_parent_agrees_with_the_filter_though_the_row_is_not_registered() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let (key, users) = (team.key().await, [team.member("viewer").await, team.member("user").await]);
    let mut items = Vec::new();
    for (kind, uid) in ["folder", "doc"].into_iter().flat_map(|kind| (0..12).map(move |uid| (kind, uid))) {
        let parent = (kind == "folder" && uid > 0 && random.one_in(2)).then(|| format!("folder/{}", random.below(uid)));
        let user = random.pick(&users);
        let mut item =
            placed_and_shared(&format!("{kind}/{uid}"), parent.as_deref(), &user, random.pick(&["ro", "rw", "admin"]));
        match random.below(4) {
            0 | 1 => {}
            2 => (item["shares"], item["owner_id"]) = (json!([]), json!(user.id)),
            _ => item["shares"] = json!([]),
        }
        items.push(item);
    }
    team.batch(&team.owner, &items).await.ok();
    // Most rows are not registered, nor are some of their folders.
    let rows = Vec::from_iter((0..40).map(|uid| (uid.to_string(), random.below(14).to_string())));

    let mut outcomes = [0, 0];
    for (user, action) in
        users.iter().flat_map(|user| ["read", "update", "admin", "share", "export"].map(|action| (user, action)))
    {
        let mut question = by_folder();
        (question["user_id"], question["entity"], question["action"]) = (json!(user.id), json!("doc"), json!(action));
        let named = named(&key.post(&team.at("/filter"), question).await.ok());
        let check = |(uid, folder): &(String, String)| json!({"entity": "doc", "action": action, "uid": uid, "parent": {"type": "folder", "uid": folder}});
        let batch = json!({"user_id": user.id, "checks": Vec::from_iter(rows.iter().map(check))});
        let answers = key.post(&team.at("/check/batch"), batch).await.ok();
        for (index, (uid, folder)) in rows.iter().enumerate() {
            let lists = |column: &str, uid| named.get(column).is_some_and(|uids| uids.contains(uid));
            let selected = lists("id", uid) || lists("folder_id", folder);
            assert_eq!(answers[index]["allowed"], selected, "{action} on {uid} in {folder}: {}", answers[index]);
            outcomes[usize::from(selected)] += 1;
            if index % 8 == 0 {
                let mut question = check(&rows[index]);
                let allowed = key.post(&team.at("/who"), question.clone()).await.ok().column("user_id");
                (question["user_id"], _) = (json!(user.id), question.as_object_mut().unwrap().remove("action"));
                let actions = key.post(&team.at("/actions"), question).await.ok();
                assert_eq!(
                    [allowed.contains(&user.id), actions.as_array().unwrap().contains(&json!(action))],
                    [selected; 2]
                );
            }
        }
    }
    assert!(outcomes.iter().all(|count| *count > 30), "{outcomes:?}");
}

#[tokio::test]
async fn a_denial_by_a_parent_says_what_is_missing_and_tells_a_member_nothing_of_what_exists() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (key, ada) = (team.key().await, team.member("user").await);
    team.register(&team.owner, "folder/1", None).await.ok();
    let below = |uid: &str| json!({"user_id": ada.id, "entity": "doc", "action": "read", "parent": {"type": "folder", "uid": uid}});
    let unshared = team.check(&ada, below("1")).await;
    assert_eq!(unshared["reason"]["message"], "No policy allows read on doc. Nor is it shared with this user.");
    assert_eq!(team.check(&ada, below("2")).await, unshared);
    assert_eq!(team.check(&key, below("2")).await["reason"]["kind"], "unregistered");
    let mut of_a_row = below("2");
    of_a_row["uid"] = team.register(&team.owner, "doc/1", None).await.ok()["uid"].clone();
    assert_eq!(team.check(&key, of_a_row).await, unshared);
    key.post(&team.at("/check"), below(&"a".repeat(300))).await.invalid("parent.uid");
}
