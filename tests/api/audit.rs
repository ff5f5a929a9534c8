use crate::support::*;

#[tokio::test]
async fn a_row_says_who_changed_what_from_what_and_each_reader_sees_their_part() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let viewer = team.member("user").await;
    team.key().await;
    team.invite(&team.owner, "secret@example.com", "user").await;
    let change = team.set_role(&team.owner, &viewer, "viewer").await;

    let row = &app.root.get(&team.at("/audit")).await.ok()[0];
    assert_eq!(
        (&row["action"], &row["changes"]),
        (&json!("member.role_changed"), &json!({"role": {"from": "user", "to": "viewer"}}))
    );
    let expected = [team.owner.id.as_str(), &viewer.id, &team.id, "127.0.0.1", &change.header("x-request-id")];
    assert_eq!(
        [&row["actor"]["id"], &row["target"]["id"], &row["app_id"], &row["ip"], &row["request_id"]].map(Text::text),
        expected
    );

    for (reader, sees_all) in [(&team.owner, true), (&viewer, false)] {
        for path in ["/audit", "/audit.csv"] {
            let text = reader.get(&team.at(path)).await.status(200).text;
            assert!(
                text.contains("member.role_changed")
                    && !text.contains("127.0.0.1")
                    && !text.contains("session.started")
            );
            assert_eq!([text.contains("key.created"), text.contains("secret@example.com")], [sees_all; 2]);
        }
    }
    assert_eq!(viewer.get(&team.at("/audit?action=key.created")).await.total(), 0);
}

#[tokio::test]
async fn the_log_is_filtered_by_action_actor_and_time() {
    let app = TestApp::start().await;
    let team = app.team().await;
    app.clock.advance(TimeDelta::days(2));
    team.owner.patch(&team.path, json!({"name": "Renamed"})).await.ok();
    let yesterday = app.clock.now() - TimeDelta::days(1);
    for query in [
        "action=app.updated".into(),
        format!("actor={}", team.owner.id),
        format!("actor={}", team.owner.email),
        format!("since={}", yesterday.to_rfc3339()),
        format!("since={}", yesterday.date_naive()),
    ] {
        assert_eq!(
            team.owner.all(&team.at(&format!("/audit?{query}"))).await.column("action"),
            ["app.updated"],
            "{query}"
        );
    }
    for field in ["action", "actor", "since"] {
        team.owner.get(&team.at(&format!("/audit?{field}=nonsense"))).await.invalid(field);
    }
}

#[tokio::test]
async fn a_change_whose_audit_row_cannot_be_written_does_not_happen() {
    let (app, _mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    app.db.execute("ALTER TABLE audit_events RENAME TO elsewhere").await;
    let failure = team
        .owner
        .post(&team.at("/invites"), json!({"email": "new@example.com", "role": "user"}))
        .await
        .fails(500, "internal");
    assert!(!failure.to_string().contains("audit_events"));
    assert_eq!(
        (app.db.count("invites").await, app.db.count("outbox WHERE recipient = 'new@example.com'").await),
        (0, 0)
    );
}

#[tokio::test]
async fn no_table_and_no_log_line_holds_a_secret() {
    let (db, mailbox) = (TestDb::new().await, Mailbox::start().await);
    let process = db.serve(&["--log-level", "debug", "--smtp-url", &mailbox.url()]).await;
    let (root, anon) = (process.first_run().await, &process.anon);
    let team = root.add_team(root.add_user("owner").await).await;
    let (_, shown_invite) = team.invite(&team.owner, "shown@example.com", "user").await;
    team.owner.post(&team.at("/invites"), json!({"email": "mailed@example.com", "role": "user"})).await.created();
    let mailed_invite = token_in(&mailbox.take("mailed@example.com", "invited").await.text);
    anon.forgot(&root.email).await.ok();
    let (reset, (_, setup)) =
        (token_in(&mailbox.take(&root.email, "Reset").await.text), root.add_pending_user("pending").await);
    for page in
        [format!("/invite?token={mailed_invite}"), format!("/reset?token={reset}"), format!("/setup?token={setup}")]
    {
        anon.get(&page).await.is(200);
    }
    anon.try_login("mistyped-secret@example.com", OTHER_PASSWORD).await.is(401);
    let cookie = anon
        .call("public/login", &[("email", &root.email), ("password", PASSWORD)])
        .await
        .cookies()
        .split(['=', ';'])
        .nth(1)
        .unwrap()
        .to_owned();
    let (script, key, totp) =
        (root.personal_token(None).await, team.key().await, Totp::enrol(&team.owner, &Default::default()).await);
    assert!(script.is_signed_in().await);
    let successor = anon.refresh(&root.refresh_token).await.ok()["refresh_token"].text();

    let log = process.log();
    assert!(log.contains("/invite") && db.holds("mailed@example.com").await);
    let first_run = token_in(&process.printed("?token=").await);
    let secrets = [
        PASSWORD,
        OTHER_PASSWORD,
        "mistyped-secret",
        &first_run,
        &root.token,
        &root.refresh_token,
        &successor,
        &cookie,
        &shown_invite,
        &mailed_invite,
        &reset,
        &setup,
        &script.token,
        &key.token,
        &totp.secret,
        &totp.recovery_codes[0],
    ];
    for (position, secret) in secrets.into_iter().enumerate() {
        assert!(!log.contains(secret) && !db.holds(secret).await, "secret {position}");
    }
}
