use crate::support::*;

/// Written out, not derived from the code under test.
const CAPABILITIES: [&[&str]; 6] = [
    &["read_app", "view_audit"],
    &[
        "write_app",
        "edit_own_workspace",
        "edit_own_changeset",
        "submit_changeset",
        "comment_in_review",
        "move_to_draft_own",
    ],
    &["review_changeset", "approve_skip_stage"],
    &["move_to_draft_any", "assemble_release", "publish_release", "deploy_release"],
    &["invite_users", "manage_members", "manage_policies", "manage_app"],
    &["manage_admins", "transfer_ownership", "archive_app", "delete_app"],
];

#[tokio::test]
async fn every_role_and_capability_cell() {
    let app = TestApp::start().await;
    let team = app.team().await;
    for (rung, role) in ROLES.iter().enumerate() {
        let member = team.member(role).await;
        assert_eq!(member.get(&team.path).await.ok()["capabilities"], json!(CAPABILITIES[..=rung].concat()));
        for (lowest, capabilities) in CAPABILITIES.iter().enumerate() {
            for capability in *capabilities {
                let answer = team.check(&member, json!({"capability": capability})).await;
                let kind = if rung >= lowest { "role" } else { "missing_role" };
                assert_eq!(
                    (&answer["allowed"], &answer["reason"]["kind"], &answer["reason"]["required_role"]),
                    (&json!(rung >= lowest), &json!(kind), &json!(ROLES[lowest]))
                );
            }
        }
    }
    for capability in CAPABILITIES.concat() {
        assert_eq!(team.check(&app.root, json!({"capability": capability})).await["reason"]["kind"], "bypass");
    }
}

#[tokio::test]
async fn own_capabilities_cover_only_ones_own() {
    let app = TestApp::start().await;
    let team = app.team().await;
    for role in ROLES {
        let member = team.member(role).await;
        for capability in ["edit_own_workspace", "edit_own_changeset", "move_to_draft_own"] {
            assert_eq!(
                team.allows(&member, json!({"capability": capability, "owner_id": member.id})).await,
                role != "viewer"
            );
            let moves_any = capability == "move_to_draft_own" && ROLES[3..].contains(&role);
            assert_eq!(
                team.allows(&member, json!({"capability": capability, "owner_id": UNKNOWN_ID})).await,
                moves_any,
                "{role} {capability}"
            );
        }
    }
}

#[tokio::test]
async fn each_reason_names_the_true_cause() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, viewer, disabled, key) =
        (team.member("user").await, team.member("viewer").await, team.member("app_admin").await, team.key().await);
    let (draft, mine) = (
        json!({"field": "status", "operator": "neq", "value": "paid"}),
        json!({"field": "author", "operator": "eq", "value": {"user": "email"}}),
    );
    let policies = json!([
        {"entity": "invoice", "action": "update", "roles": ["config_manager"]},
        {"entity": "invoice", "action": "update", "roles": ["accountant"], "conditions": [draft, mine]},
    ]);
    let policy = team.set_policies(&["accountant"], policies).await["policies"][1]["id"].clone();
    team.set_custom_roles(&ada, &["accountant"]).await;
    team.register(&ada, "project/1", None).await.ok();
    team.register(&key, "task/1", Some("project/1")).await.ok();
    team.share(&ada, "project/1", &viewer, "rw").await.ok();
    app.root.administer(&disabled, "disable").await.ok();

    let invoice = |record: Value| json!({"entity": "invoice", "action": "update", "record": record});
    let task = |action: &str| json!({"entity": "task", "action": action, "uid": "1"});
    let project = json!({"type": "project", "uid": "1"});
    let cases = [
        (
            &ada,
            invoice(json!({"status": "sent", "author": ada.email})),
            true,
            json!({"kind": "policy", "policy_id": policy, "role": "accountant"}),
        ),
        (
            &ada,
            invoice(json!({"status": "sent", "author": "x"})),
            false,
            json!({"kind": "condition_failed", "policy_id": policy, "condition": mine}),
        ),
        (
            &ada,
            invoice(json!({"status": null, "author": ada.email})),
            false,
            json!({"kind": "condition_failed", "condition": draft}),
        ),
        (
            &ada,
            invoice(json!({"status": 5, "author": ada.email})),
            false,
            json!({"kind": "condition_failed", "condition": draft}),
        ),
        (
            &viewer,
            invoice(json!({})),
            false,
            json!({"kind": "missing_role", "required_roles": ["accountant", "config_manager"]}),
        ),
        (&team.owner, invoice(json!({})), true, json!({"kind": "bypass", "role": "owner"})),
        (&app.root, invoice(json!({})), true, json!({"kind": "bypass", "role": "superadmin"})),
        (&disabled, invoice(json!({})), false, json!({"kind": "user_inactive"})),
        (&ada, task("delete"), true, json!({"kind": "ownership", "resource": project})),
        (&ada, task("approve"), false, json!({"kind": "no_policy"})),
        (&viewer, task("read"), true, json!({"kind": "share", "resource": project, "level": "ro"})),
        (&viewer, task("update"), false, json!({"kind": "level_too_low", "level": "ro"})),
        (&ada, json!({"capability": "edit_own_changeset", "owner_id": viewer.id}), false, json!({"kind": "not_owner"})),
    ];
    for (user, mut question, allowed, reason) in cases {
        question["user_id"] = json!(user.id);
        let answer = team.check(&key, question).await;
        assert!(
            answer["allowed"] == allowed
                && reason.as_object().unwrap().iter().all(|(name, value)| answer["reason"][name] == *value),
            "{answer} is not {reason}"
        );
    }
}

#[tokio::test]
async fn only_keys_and_admins_ask_about_others_and_questions_must_be_clear() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (member, check) = (team.member("config_manager").await, team.at("/check"));
    member.post(&check, json!({"capability": "read_app", "user_id": team.owner.id})).await.fails(403, "forbidden");
    member
        .post(&team.at("/filter"), json!({"entity": "a", "action": "read", "user_id": team.owner.id}))
        .await
        .fails(403, "forbidden");
    member.get(&team.at(&format!("/resources?user_id={}", team.owner.id))).await.fails(403, "forbidden");
    assert!(!team.allows(&team.owner, json!({"capability": "read_app", "user_id": UNKNOWN_ID})).await);
    team.key().await.post(&check, json!({"capability": "read_app"})).await.invalid("user_id");
    let unclear = [
        (json!({}), "capability"),
        (json!({"capability": "fly"}), "capability"),
        (json!({"capability": "read_app", "entity": "a", "action": "read"}), "capability"),
        (json!({"capability": "read_app", "userid": "x"}), "userid"),
        (json!({"entity": "a b", "action": "read"}), "entity"),
    ];
    for (question, field) in unclear {
        member.post(&check, question).await.invalid(field);
    }
    let batch = |count: usize| json!({"checks": (0..count).map(|index| json!({"capability": if index % 2 == 0 { "read_app" } else { "delete_app" }})).collect::<Vec<_>>()});
    let answers = member.post(&team.at("/check/batch"), batch(1_000)).await.ok();
    assert!((0..1_000).all(|index| answers[index]["allowed"] == (index % 2 == 0)));
    member.post(&team.at("/check/batch"), batch(1_001)).await.invalid("checks");
    member
        .post(&team.at("/check/batch"), json!({"checks": [{"capability": "read_app"}, {}]}))
        .await
        .invalid("checks[1].capability");
}

/// A check without a query passes the router by, and one with a cache buster does not.
#[tokio::test]
async fn a_check_is_answered_alike_with_and_without_the_router() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (member, stranger) = (team.member("viewer").await, app.user("stranger").await);
    let from_elsewhere = member.in_browser().await.with_header("origin", "https://elsewhere.example");
    let mut statuses = std::collections::BTreeSet::new();
    for caller in [&member, &stranger, &from_elsewhere, &app.anon] {
        for place in [&team.path, "/api/apps/personal", "/api/apps/no-such-app"] {
            for body in [json!({"capability": "write_app"}), json!({"capability": "read_app", "colour": 1}), json!([])]
            {
                let seen = async |query: &str| {
                    let mut reply = caller.post(&format!("{place}/check{query}"), body.clone()).await;
                    reply.body.get_mut("error").map(|error| error["request_id"].take());
                    assert!(["x-request-id", "date"].iter().all(|own| reply.headers.remove(*own).is_some()));
                    (reply.status, reply.headers, reply.body)
                };
                let direct = seen("").await;
                assert_eq!(direct, seen("?_=1").await, "{place} {body}");
                statuses.insert(direct.0);
            }
        }
    }
    assert_eq!(Vec::from_iter(statuses), [200, 400, 401, 403, 404]);
}
