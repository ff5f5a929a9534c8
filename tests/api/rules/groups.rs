use crate::support::*;

#[tokio::test]
async fn a_member_has_the_roles_of_their_groups_everywhere() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    team.set_policies(&["clerk"], json!([policy("invoice", "read", "clerk", &[])])).await;
    let group = team.group("Finance", &["clerk"], &[&ada]).await;
    let reason = team.reason(&ada, on_record("read", "invoice", json!({}))).await;
    assert_eq!(
        [&reason["kind"], &reason["group"], &reason["group_id"]],
        [&json!("policy"), &json!("Finance"), &json!(group)]
    );

    let proxy = format!("/api/auth/verify?app={}&role=clerk", team.id);
    ada.get(&proxy).await.ok();
    assert_eq!(ada.get("/api/me").await.ok()["memberships"][0]["custom_roles"], json!(["clerk"]));
    for query in ["role=clerk".to_owned(), format!("group={group}")] {
        let listed = ada.get(&team.at(&format!("/members?{query}"))).await.ok();
        assert_eq!((listed.column("user_id"), &listed[0]["groups"]), (vec![ada.id.clone()], &json!([group])));
    }
    let client = team.client(json!({})).await;
    let browser = ada.in_browser().await;
    let with = client.verified(&client.sign_in(&browser, &[("scope", "openid groups")]).await.id_token).await;
    assert_eq!([&with["roles"], &with["groups"]], [&json!(["user", "clerk"]), &json!(["Finance"])]);
    assert!(
        client.verified(&client.sign_in(&browser, &[("scope", "openid")]).await.id_token).await["groups"].is_null()
    );

    team.set_policies(&[], json!([])).await;
    assert_eq!(ada.get(&team.at(&format!("/groups/{group}"))).await.ok()["custom_roles"], json!([]));
    ada.get(&proxy).await.fails(403, "forbidden");
}

#[tokio::test]
async fn a_folder_is_shared_with_a_group_or_with_everyone() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, bo) = (team.member("user").await, team.member("user").await);
    let to = format!("group:{}", team.group("Finance", &[], &[&ada]).await);
    team.batch(&team.owner, &[placed("folder/1", None), placed("file/1", Some("folder/1"))]).await.ok();
    assert_eq!(team.share_with("folder/1", &to, json!({"level": "rw"})).await.ok()["to"], to);
    team.share_with("file/1", "everyone", json!({"level": "ro"})).await.ok();
    team.share(&team.owner, "folder/1", &bo, "ro").await.ok();

    let reason = team.reason(&ada, by_uid("update", "file/1")).await;
    assert_eq!(reason["message"], "The user's group Finance has a rw share on folder 1, which holds this resource.");
    assert_eq!(team.reason(&bo, by_uid("read", "file/1")).await["everyone"], true);
    assert_eq!(
        [team.filtered(&ada, "file", "update").await.len(), team.filtered(&bo, "file", "update").await.len()],
        [1, 0]
    );
    assert_eq!(ada.get("/api/me/shared").await.ok().column("type"), ["folder", "file"]);

    let shares = team.at("/resources/file/1/shares");
    assert_eq!(ada.get(&shares).await.ok().column("user_id"), [bo.id.as_str()]);
    let mut names = Vec::new();
    for page in 1..=2 {
        let reply = ada.get(&format!("{shares}?include=groups&limit=2&page={page}")).await;
        assert_eq!(reply.total(), 3);
        names.extend(reply.ok().column("name"));
    }
    assert_eq!((&names[..2], names.len()), (&["Everyone in the app".to_owned(), "Finance".into()][..], 3));
    assert_eq!(team.owner.get(&format!("{shares}?include=groups&user_id={}", bo.id)).await.total(), 2);

    ada.delete(&team.at(&format!("/resources/folder/1/shares/{to}"))).await.fails(403, "forbidden");
    team.owner.delete(&team.at(&format!("/resources/folder/1/shares/{to}"))).await.ok();
    assert!(!team.allows(&ada, by_uid("update", "file/1")).await);
    assert_eq!(app.audited("share.revoked").await[0]["changes"]["group"]["from"], "Finance");
}

#[tokio::test]
async fn a_group_is_of_one_app_and_of_its_members_only() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.team().await);
    let (group, foreign) = (team.group("Finance", &[], &[]).await, other.group("Finance", &[], &[]).await);
    team.register(&team.owner, "file/1", None).await.ok();
    team.share_with("file/1", &format!("group:{foreign}"), json!({"level": "ro"})).await.invalid("user");
    team.owner.put(&team.group_member_path(&foreign, &team.owner), json!({})).await.fails(404, "not_found");
    team.owner.put(&team.group_member_path(&group, &other.owner), json!({})).await.fails(404, "not_found");
    team.owner.get(&team.at(&format!("/members?group={foreign}"))).await.fails(404, "not_found");
    let invite = json!({"email": "new@example.com", "role": "user", "groups": [foreign]});
    team.owner.post(&team.at("/invites"), invite).await.invalid("groups");
    team.owner.post(&team.at("/groups"), json!({"name": "FINANCE"})).await.fails(409, "conflict");
    for name in [foreign.as_str(), "everyone"] {
        team.owner.post(&team.at("/groups"), json!({"name": name})).await.invalid("name");
    }
    for (list, name) in [("members.csv", "group"), ("members.csv", "group_id"), ("members", "group_id")] {
        team.owner.get(&team.at(&format!("/{list}?{name}={group}"))).await.invalid(name);
    }
    team.owner.post(&team.at("/groups"), json!({"name": "A", "custom_roles": ["none"]})).await.invalid("custom_roles");

    team.owner.put("/api/apps/personal/resources/note/1", json!({})).await.ok();
    team.owner.put("/api/apps/personal/resources/note/1/shares/everyone", json!({"level": "ro"})).await.invalid("user");
    team.owner.post("/api/apps/personal/groups", json!({"name": "A"})).await.fails(403, "forbidden");
}

#[tokio::test]
async fn an_invite_brings_its_member_into_the_groups_that_still_exist() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (kept, deleted) = (team.group("Kept", &[], &[]).await, team.group("Deleted", &[], &[]).await);
    let invite = json!({"emails": ["new@example.com"], "role": "user", "groups": [kept, deleted], "delivery": "link"});
    let link = team.owner.post(&team.at("/invites/bulk"), invite).await.ok()["created"][0]["link"].text();
    team.owner.delete(&team.at(&format!("/groups/{deleted}"))).await.ok();
    assert_eq!(team.owner.get(&team.at("/invites")).await.ok()[0]["groups"], json!([kept]));
    app.anon.accept(&token_in(&link), PASSWORD).await.ok();
    assert_eq!(team.owner.get(&team.at("/members?q=new@")).await.ok()[0]["groups"], json!([kept]));
    assert_eq!(team.owner.get(&team.at("/groups")).await.ok()[0]["member_count"], 1);
}

#[tokio::test]
async fn a_member_who_comes_back_is_in_no_group() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    team.register(&team.owner, "file/1", None).await.ok();
    let to = format!("group:{}", team.group("Finance", &[], &[&ada]).await);
    team.share_with("file/1", &to, json!({"level": "ro"})).await.ok();
    for _ in 0..2 {
        assert!(team.may_read(&ada, "file/1").await);
    }
    team.owner.delete(&team.member_path(&ada)).await.ok();
    team.add(&ada, "user").await;
    assert!(!team.may_read(&ada, "file/1").await && team.filtered(&ada, "file", "read").await.is_empty());
}

#[tokio::test]
async fn a_large_group_is_gone_at_once_and_purged_afterwards() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let group = team.group("Finance", &[], &[&ada]).await;
    for part in 0..2 {
        let file = |n| json!({"type": "file", "uid": format!("{part}-{n}"), "shares": [{"user": format!("group:{group}"), "level": "ro"}]});
        team.batch(&team.owner, &Vec::from_iter((0..700).map(file))).await.ok();
    }
    assert_eq!(team.filtered(&ada, "file", "read").await.len(), 1_400);
    assert!(team.may_read(&ada, "file/1-699").await);
    team.owner.delete(&team.at(&format!("/groups/{group}"))).await.ok();
    assert!(!team.may_read(&ada, "file/1-699").await && team.filtered(&ada, "file", "read").await.is_empty());
    assert_eq!(team.owner.get(&team.at("/resources/file/1-699/shares?include=groups")).await.total(), 0);
    eventually("the purge", async || (app.db.count("group_shares").await == 0).then_some(())).await;
}

#[tokio::test]
async fn a_resource_is_shared_with_at_most_a_hundred_groups() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let mut shares = Vec::new();
    for number in 0..100 {
        shares.push(
            json!({"user": format!("group:{}", team.group(&format!("G{number}"), &[], &[]).await), "level": "ro"}),
        );
    }
    team.batch(&team.owner, &[json!({"type": "file", "uid": "1", "shares": shares})]).await.ok();
    assert!(team.share_with("file/1", "everyone", json!({"level": "ro"})).await.invalid("user").contains("100"));
    team.share_with("file/1", &shares[0]["user"].text(), json!({"level": "rw"})).await.ok();
}

#[tokio::test]
async fn a_batch_looks_through_at_most_twenty_thousand_shares_to_groups() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, mut shares) = (team.member("user").await, Vec::new());
    for number in 0..100 {
        let group = team.group(&format!("G{number}"), &[], &[&ada][..usize::from(number == 99)]).await;
        shares.push(json!({"user": format!("group:{group}"), "level": "rw"}));
    }
    let files = Vec::from_iter((0..=200).map(|number| placed(&format!("file/{number}"), None)));
    team.batch(&team.owner, &files).await.ok();
    team.batch(&team.owner, &[json!({"type": "file", "uid": "0", "shares": shares})]).await.ok();
    app.db
        .execute(
            "INSERT INTO group_shares (resource_id, group_id, app_id, level, created_at)
             SELECT r.id, s.group_id, s.app_id, s.level, s.created_at FROM resources r, group_shares s WHERE r.uid <> '0'",
        )
        .await;

    assert_eq!(team.batch(&ada, &files[..200]).await.ok().column("level"), ["rw"; 200]);
    assert!(team.batch(&ada, &files).await.invalid("resources").contains("20000"));
    team.batch(&team.owner, &files).await.ok();
    let shared = |file: &Value| json!({"type": "file", "uid": file["uid"], "shares": [shares[0]]});
    team.batch(&team.owner, &Vec::from_iter(files.iter().map(shared))).await.invalid("resources");
}
