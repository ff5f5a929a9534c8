//! Managing clients.

use super::*;

#[tokio::test]
async fn a_client_has_defaults_shows_its_secret_once_and_takes_back_what_was_read() {
    let app = TestApp::start().await;
    let team = app.team().await;
    for (keeper, list, app_id, min_role) in [
        (&team.owner, team.at("/clients"), json!(team.id), json!("viewer")),
        (&app.root, "/api/clients".into(), json!(null), json!(null)),
    ] {
        let mut made =
            keeper.post(&list, json!({"name": " Wiki ", "redirect_uris": [CALLBACK, CALLBACK]})).await.created();
        assert!(made.as_object_mut().unwrap().remove("secret").unwrap().text().starts_with("rcc_"));
        let expected = json!({
            "id": made["id"], "app_id": app_id, "name": "Wiki", "public": false, "self_registered": false,
            "grant_types": ["authorization_code", "refresh_token"], "redirect_uris": [CALLBACK], "post_logout_redirect_uris": [],
            "backchannel_logout_uri": null, "audiences": [], "min_role": min_role, "trusted": false, "require_pkce": false,
            "id_token_signed_response_alg": "RS256", "created_at": made["created_at"],
        });
        let path = format!("{list}/{}", made["id"].text());
        assert_eq!([&made, &keeper.get(&path).await.ok(), &keeper.all(&list).await[0]], [&expected; 3]);
        assert_eq!(keeper.patch(&path, made).await.ok(), expected);
        let logout = "https://rp.example/logout";
        assert_eq!(
            keeper.patch(&path, json!({"backchannel_logout_uri": logout})).await.ok()["backchannel_logout_uri"],
            logout
        );
        assert_eq!(keeper.patch(&path, json!({"backchannel_logout_uri": null})).await.ok(), expected);
    }
    let changes = app.audited("client.updated").await;
    assert_eq!(changes.len(), 4);
    assert_eq!(
        changes[0]["changes"],
        json!({"backchannel_logout_uri": {"from": "https://rp.example/logout", "to": null}})
    );
}

#[tokio::test]
async fn faulty_settings_name_their_field() {
    let app = TestApp::with(|settings| settings.public_url = Some("https://auth.example".into())).await;
    let team = app.team().await;
    let rp = team.client(json!({"redirect_uris": ["http://localhost/cb", "http://wiki.localhost:8080/cb"]})).await;
    let long = format!("https://rp.example/{}", "a".repeat(2_000));
    let uris = [
        "/callback",
        "localhost:3000/cb",
        "https:rp.example/cb",
        "http://rp.example/cb",
        "https://rp.example/cb#a",
        "https://a@rp.example/cb",
        "https://*.rp.example/cb",
        "https://rp.example/a b",
        "https://rp.example/é",
        "https://rp.example\\@other.example/",
        "javascript://%0Aalert(1)",
        "data:/x",
        &long,
    ];
    let mut faulty: Vec<_> = uris
        .iter()
        .flat_map(|uri| ["redirect_uris", "post_logout_redirect_uris"].map(|field| (field, json!([uri]))))
        .collect();
    faulty.extend([
        ("name", json!(" ")),
        ("redirect_uris", json!([])),
        ("redirect_uris", json!(vec![CALLBACK; 21])),
        ("backchannel_logout_uri", json!("app://logout")),
        ("audiences", json!(["wiki"])),
        ("audiences", json!(["https://auth.example/api/"])),
        ("min_role", json!("boss")),
        ("public", json!(true)),
        ("id_token_signed_response_alg", json!("none")),
        ("secret", json!("chosen")),
    ]);
    for (field, value) in faulty {
        team.owner.patch(&rp.path, json!({field: value})).await.invalid(field);
    }
    let large: Vec<_> = (0..9).map(|number| format!("{}{number}", &long[..1_900])).collect();
    team.owner.patch(&rp.path, json!({"redirect_uris": large})).await.fails(400, "validation_error");
    assert!(app.audited("client.updated").await.is_empty());
    let new = |more: (&str, Value)| json!({"name": "A", "public": true, "redirect_uris": [CALLBACK], more.0: more.1});
    app.root.post("/api/clients", new(("grant_types", json!(["client_credentials"])))).await.invalid("grant_types");
    app.root.post("/api/clients", new(("grant_types", json!(["password"])))).await.invalid("grant_types[0]");
    app.root.post("/api/clients", new(("min_role", json!("user")))).await.invalid("min_role");
    app.root.post("/api/clients", new(("name", json!(null)))).await.invalid("name");
}

#[tokio::test]
async fn a_client_is_its_own_apps_alone_and_only_a_superadmin_trusts_it() {
    let Scene { app, team, rp, .. } = &Scene::new().await;
    let other = app.team().await;
    for (keeper, path) in
        [(&other.owner, other.at(&format!("/clients/{}", rp.id))), (&app.root, format!("/api/clients/{}", rp.id))]
    {
        for (method, rest) in [("GET", ""), ("PATCH", ""), ("DELETE", ""), ("POST", "/rotate-secret")] {
            Reply::of(keeper.request(method, &format!("{path}{rest}"))).await.fails(404, "not_found");
        }
    }
    team.owner
        .post("/api/apps/personal/clients", json!({"name": "A", "grant_types": []}))
        .await
        .fails(403, "forbidden");
    team.owner.patch(&rp.path, json!({"trusted": true})).await.fails(403, "forbidden");
    team.owner
        .post(&team.at("/clients"), json!({"name": "A", "grant_types": [], "trusted": true}))
        .await
        .fails(403, "forbidden");
    app.root.patch(&rp.path, json!({"trusted": true})).await.ok();
    assert_eq!(team.owner.patch(&rp.path, json!({"name": "B", "trusted": true})).await.ok()["trusted"], true);
    assert_eq!(team.owner.patch(&rp.path, json!({"trusted": false})).await.ok()["trusted"], false);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_audience_belongs_to_one_app_even_when_two_race_for_it() {
    let app = TestApp::start().await;
    let (one, other) = (app.team().await, app.team().await);
    let server = |audience: String| json!({"name": "API", "grant_types": [], "audiences": [audience]});
    let (first, second) = (one.at("/clients"), other.at("/clients"));
    for round in 0..8 {
        let racing = (
            one.owner.post(&first, server(format!("{API}/{round}"))),
            other.owner.post(&second, server(format!("{API}/{round}/"))),
        );
        assert_eq!(race(racing.0, racing.1).await, [201, 409]);
    }
    app.root.post("/api/clients", server("HTTPS://API.example:443/v1/0".into())).await.fails(409, "conflict");

    let former = one.client(server(API.into())).await;
    let in_use = app.root.post(&second, server(API.into())).await.fails(409, "conflict");
    assert!(in_use["message"].text().contains("“API” in the app “Team”"), "{in_use}");
    one.owner.delete(&former.path).await.ok();
    other.owner.post(&second, server(API.into())).await.fails(409, "conflict");
    app.root.post(&second, server(API.into())).await.created();
    one.owner.post(&first, server(API.into())).await.fails(409, "conflict");
}

#[tokio::test]
async fn a_new_secret_stops_the_old_one_with_its_own_tokens_but_leaves_users_signed_in() {
    let mut scene =
        Scene::with(json!({"grant_types": ["authorization_code", "refresh_token", "client_credentials"]})).await;
    let (old, mut tokens) = (scene.rp.clone(), scene.sign_in().await);
    let own = Tokens::from(old.for_itself("").await).access_token;
    assert!(old.is_active(&own).await);
    scene.rp.secret = scene.team.owner.act(&format!("{}/rotate-secret", old.path)).await.ok()["secret"].text();
    old.for_itself("").await.refuses(401, "invalid_client");
    assert!(!scene.rp.is_active(&own).await && scene.works(&mut tokens).await);
    let public = scene.team.client(json!({"public": true})).await;
    scene.team.owner.act(&format!("{}/rotate-secret", public.path)).await.fails(409, "conflict");
}

#[tokio::test]
async fn an_app_has_at_most_a_hundred_clients() {
    let app = TestApp::start().await;
    let (team, settings) = (app.team().await, json!({"name": "A", "grant_types": []}));
    for _ in 0..100 {
        team.owner.post(&team.at("/clients"), settings.clone()).await.created();
    }
    team.owner.post(&team.at("/clients"), settings).await.fails(409, "conflict");
}
