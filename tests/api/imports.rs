use crate::support::*;

#[tokio::test]
async fn each_bulk_address_is_judged_alone() {
    let app = TestApp::start().await;
    let team = app.team().await;
    team.invite(&team.owner, "pending@example.com", "user").await;
    let emails = json!([
        " A@example.com",
        "a@example.com",
        "nonsense",
        team.owner.email,
        "pending@example.com",
        "\"Last, First\" <b@example.com>"
    ]);
    let result = team.owner.post(&team.at("/invites/bulk"), json!({"emails": emails, "role": "operator"})).await.ok();
    assert_eq!(result["summary"], json!({"total": 6, "created": 2, "skipped": 4}));
    assert_eq!(result["created"].column("email"), ["a@example.com", "b@example.com"]);
    assert!(
        result["skipped"]
            .column("reason")
            .iter()
            .zip(["duplicate", "@", "member", "pending"])
            .all(|(reason, cause)| reason.contains(cause))
    );
    let token = token_in(&result["created"][1]["link"].text());
    assert!(app.anon.get(&format!("/invite?token={token}")).await.text.contains("value=\"Last, First\""));
    for (body, field) in [
        (json!({"emails": [], "role": "user"}), "emails"),
        (json!({"emails": ["c@example.com"], "role": "owner"}), "role"),
    ] {
        team.owner.post(&team.at("/invites/bulk"), body).await.invalid(field);
    }
}

#[tokio::test]
async fn a_rows_role_follows_the_rules_and_is_never_replaced_by_the_default() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let file =
        "Email,Role\na@example.com,App Admin\n\nb@example.com,\nc@example.com,wizard\nd@example.com,Owner\n,viewer\n";
    let dry = team.owner.upload(&team.at("/invites/import?role=viewer&dry_run=1"), file).await.ok();
    assert_eq!(
        dry["created"],
        json!([{"email": "a@example.com", "name": null, "role": "app_admin"}, {"email": "b@example.com", "name": null, "role": "viewer"}])
    );
    assert_eq!([0, 1, 2].map(|index| dry["skipped"][index]["row"].clone()), [5, 6, 7]);
    assert_eq!(app.db.count("invites").await, 0);
    let real = team.owner.upload(&team.at("/invites/import?role=viewer"), file).await.ok();
    assert_eq!((&real["skipped"], real["created"].column("role")), (&dry["skipped"], dry["created"].column("role")));
}

#[tokio::test]
async fn pasted_lists_are_split_as_mail_clients_join_them() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let preview = async |text: &str| {
        let rows = team
            .owner
            .call("user/invites/preview", &[("app", &team.id), ("role", "user"), ("pasted", text)])
            .await
            .carried()["rows"]
            .clone();
        rows.as_array()
            .unwrap()
            .iter()
            .map(|row| {
                format!("{}|{}|{}", row["email"].text(), row["name"].as_str().unwrap_or(""), row["skipped"].is_string())
            })
            .collect::<Vec<_>>()
    };
    let text = "a@example.com, Bo B <b@example.com>; \"Cole, C\" <c@example.com>\r\nDoe, Dee <d@example.com>;e@example.com f@example.com,\n\nnonsense";
    assert_eq!(
        preview(text).await,
        [
            "nonsense||true",
            "a@example.com||false",
            "b@example.com|Bo B|false",
            "c@example.com|Cole, C|false",
            "d@example.com|Doe, Dee|false",
            "e@example.com||false",
            "f@example.com||false"
        ]
    );
    assert_eq!(
        preview("Ada\ta@example.com\nBo\tb@example.com").await,
        ["a@example.com|Ada|false", "b@example.com|Bo|false"]
    );
}

#[tokio::test]
async fn an_export_imports_into_another_app_with_its_formulas_still_text() {
    let app = TestApp::start().await;
    let (from, to) = (app.team().await, app.team().await);
    let ada = app.user("-ada").await;
    ada.patch("/api/me", json!({"name": "=Åda; \"Ω\", 李"})).await.ok();
    from.add(&ada, "config_manager").await;
    let export = from.owner.get(&from.at("/members.csv")).await;
    assert_eq!(export.header("content-type"), "text/csv; charset=utf-8");
    let result = to.owner.upload(&to.at("/invites/import?dry_run=true"), export.text).await.ok();
    assert_eq!(
        result["created"],
        json!([{"email": "-ada@example.com", "name": "=Åda; \"Ω\", 李", "role": "config_manager"}])
    );
    assert_eq!(result["skipped"].column("email"), [from.owner.email]);
}

#[tokio::test]
async fn ten_thousand_rows_import_and_more_are_refused_by_name() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (path, file) = (team.at("/invites/import"), |rows: usize| {
        (0..rows).map(|index| format!("p{index}@example.com\n")).collect::<String>()
    });
    for (bytes, limit) in
        [(file(10_001), "10000 rows"), (file(200_000), "10000 rows"), ("x".repeat((5 << 20) + 1), "5 MiB")]
    {
        assert!(team.owner.upload(&path, bytes).await.fails(413, "too_large")["message"].text().contains(limit));
    }
    assert_eq!(team.owner.upload(&path, file(10_000)).await.ok()["summary"]["created"], 10_000);
    let far_apart =
        team.owner.upload(&format!("{path}?dry_run=true"), "p0@example.com\np9@example.com\nq@example.com").await;
    assert_eq!(far_apart.ok()["created"].column("email"), ["q@example.com"]);
    assert_eq!(team.owner.get(&team.at("/audit.csv?action=invite.created")).await.text.lines().count(), 10_001);
}
