//! No route passes over a parameter or a field that could have changed what it does.

use crate::support::*;

/// Each is taken by some route.
const MEANINGFUL: [&str; 4] = ["user_id", "dry_run", "role", "expires_in_hours"];

struct Operation {
    method: String,
    path: String,
    parameters: Vec<String>,
    fields: Vec<String>,
    /// Not a file, and not what a proxy passes on from its visitor.
    body_is_the_callers_json: bool,
}

fn fields_of(document: &Value, schema: &Value) -> Vec<String> {
    let target = schema["$ref"].as_str().map(|reference| document.pointer(&reference[1..]).unwrap());
    let parts = ["allOf", "oneOf"].into_iter().filter_map(|keyword| schema[keyword].as_array()).flatten().chain(target);
    let own = schema["properties"].as_object().into_iter().flat_map(|fields| fields.keys().cloned());
    own.chain(parts.flat_map(|part| fields_of(document, part))).collect()
}

/// All of the document but its public reads, which are the same for everyone, and AuthZEN, which must ignore the unknown.
async fn operations(app: &TestApp, team: &str) -> Vec<Operation> {
    let (document, mut operations) = (app.anon.get("/api/openapi.json").await.body, Vec::new());
    for (pattern, item) in document["paths"].as_object().unwrap() {
        let filled = pattern.split('/').map(|part| match part {
            "{app}" => team,
            "{type}" | "{name}" => "project",
            _ if part.starts_with('{') => UNKNOWN_ID,
            _ => part,
        });
        let path = filled.collect::<Vec<_>>().join("/");
        for (method, described) in item.as_object().unwrap() {
            if (method == "get" && described["security"] == json!([])) || pattern.contains("/access/v1/") {
                continue;
            }
            let in_query = described["parameters"].as_array().unwrap().iter().filter(|one| one["in"] == "query");
            let schema = &described["requestBody"]["content"]["application/json"]["schema"];
            operations.push(Operation {
                method: method.to_uppercase(),
                path: path.clone(),
                parameters: in_query.map(|parameter| parameter["name"].text()).collect(),
                fields: fields_of(&document, schema),
                body_is_the_callers_json: schema.is_null() == described["requestBody"].is_null()
                    && path != "/api/auth/verify",
            });
        }
    }
    assert!(operations.len() > 60);
    operations
}

#[track_caller]
fn assert_names(reply: &Reply, name: &str, request: &str) {
    let names_it = reply.body["error"]["details"]["fields"][name].is_string();
    assert!(reply.status == 400 && names_it, "{request}: {} {}", reply.status, reply.text);
}

#[tokio::test]
async fn every_operation_refuses_what_it_would_pass_over_and_changes_nothing() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let rows = app.root.get("/api/audit").await.total();
    for Operation { method, path, parameters, fields, body_is_the_callers_json } in operations(&app, &team.id).await {
        if path == "/api/auth/logout" {
            continue;
        }
        let is_own = |name: &String| parameters.contains(name) || fields.contains(name);
        let foreign: Vec<_> = MEANINGFUL.map(String::from).into_iter().filter(|name| !is_own(name)).collect();
        let miscased = |names: &[String]| names.iter().map(|name| name.to_uppercase()).collect::<Vec<_>>();

        let repeated = parameters.iter().map(|name| (name.clone(), format!("{name}=1&{name}=2")));
        let misplaced = fields.iter().filter(|name| !parameters.contains(name)).cloned().collect();
        let single = [foreign.clone(), miscased(&parameters), misplaced].concat();
        for (name, query) in single.into_iter().map(|name| (name.clone(), format!("{name}=1"))).chain(repeated) {
            let reply = Reply::of(app.root.request(&method, &format!("{path}?{query}"))).await;
            assert_names(&reply, &name, &format!("{method} {path}?{query}"));
        }

        let misplaced = parameters.iter().filter(|name| !fields.contains(name)).cloned().collect();
        for name in [foreign, miscased(&fields), misplaced].concat().iter().filter(|_| body_is_the_callers_json) {
            let reply = app.root.send(&method, &path, json!({name: "1"})).await;
            assert_names(&reply, name, &format!("{method} {path} with {name} in the body"));
        }
    }
    assert_eq!(app.root.get("/api/audit").await.total(), rows);
}

#[tokio::test]
async fn no_operation_minds_a_cache_buster_or_paging() {
    let app = TestApp::start().await;
    // It changes nothing, so the same request can be sent twice.
    let reader = app.root.personal_token(Some("viewer")).await;
    for Operation { method, path, .. } in operations(&app, "personal").await {
        let plain = Reply::of(reader.request(&method, &path)).await;
        let padded = Reply::of(reader.request(&method, &format!("{path}?_=1&page=1&limit=20"))).await;
        let [plain, padded] = [plain, padded].map(|reply| (reply.status, reply.body["error"]["message"].clone()));
        assert_eq!(plain, padded, "{method} {path}");
    }
    app.anon.get("/health?name=balancer&role=primary").await.ok();
}

#[tokio::test]
async fn a_refusal_says_what_was_meant() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, owner) = (team.member("user").await, &team.owner);
    let removal = team.member_path(&ada);
    assert!(owner.delete(&format!("{removal}?dry_run")).await.invalid("dry_run").contains("would have ignored"));
    Reply::of(owner.request("DELETE", &removal).body("dry_run=true")).await.invalid("dry_run");
    owner.send("DELETE", &removal, json!([ada.id])).await.invalid("body");
    assert_eq!(owner.get(&team.at("/members?rol%65=user")).await.total(), 1);
    assert_eq!(owner.get(&team.at("/members?l%69mit=1")).await.ok().as_array().unwrap().len(), 1);

    for slip in ["rol", "roel", "role[]", "Role"] {
        assert!(owner.get(&team.at(&format!("/members?{slip}=user"))).await.invalid(slip).ends_with("mean role?"));
    }
    owner.get(&team.at("/members.csv?role=user")).await.invalid("role");
    app.root.get(&format!("/api/audit?app_id={}", team.id)).await.invalid("app_id");
    let check = team.at(&format!("/check?user_id={}", ada.id));
    assert!(owner.post(&check, json!({"capability": "delete_app"})).await.invalid("user_id").contains("in the body"));
    let listing = owner.send("GET", &team.at("/resources"), json!({"user_id": ada.id})).await;
    assert!(listing.invalid("user_id").contains("in the query"));
    owner.post(&team.at("/transfer"), json!({"userId": ada.id})).await.invalid("userId");
    app.anon.get("/api/me?user_id=1").await.fails(401, "unauthorized");
}

#[tokio::test]
async fn harmless_extras_pass() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let form = json!({
        "email": ada.email, "password": PASSWORD, "password2": PASSWORD, "name": "Ada",
        "remember": true, "mode": "dark", "role": null, "_token": "a framework's own",
    });
    app.anon.post("/api/auth/login", form).await.ok();
    // Release 0.1.0 took these, so they must pass also once another route comes to know them.
    let customary = json!({
        "email": ada.email, "password": PASSWORD, "username": ada.email, "grant_type": "password", "client_id": "web",
        "scope": "all", "state": "x", "redirect_uri": "/", "next": "/", "locale": "en", "language": "en", "device": "Phone",
    });
    app.anon.post("/api/auth/login", customary).await.ok();
    let both_ways = json!({"refresh_token": ada.refresh_token, "refreshToken": ada.refresh_token});
    app.anon.post("/api/auth/refresh", both_ways).await.ok();

    let mut me = ada.get("/api/me?t=1&utm_source=mail").await.ok();
    me["name"] = json!("Ada Byron");
    assert_eq!(ada.patch("/api/me", me.clone()).await.ok(), me);

    for nothing in [json!({}), json!(null), json!({"reason": "Back from leave"}), json!({"user_id": ada.id})] {
        app.root.post(&format!("/api/users/{}/force-logout", ada.id), nothing).await.ok();
    }
    team.owner.send("DELETE", &team.member_path(&ada), json!({"user_id": ada.id, "app_id": team.id})).await.ok();
}

#[tokio::test]
async fn the_doors_take_whatever_a_program_keeps_about_its_user() {
    let app = TestApp::start().await;
    let (team, ada) = (app.team().await, app.user("ada").await);
    let mut stored = app.anon.try_login(&ada.email, PASSWORD).await.ok();
    stored = app.anon.post("/api/auth/refresh", stored).await.ok();
    let session = app.anon.with_token(&stored["token"].text());
    session.post("/api/auth/logout?user_id=1", json!({"user_id": ada.id, "token": stored["token"]})).await.ok();
    assert!(!session.is_signed_in().await);

    let change = json!({"email": ada.email, "current_password": PASSWORD, "new_password": OTHER_PASSWORD});
    ada.post("/api/account/password", change).await.ok();
    let reset = json!({"email": ada.email, "token": app.root.reset_token_for(&ada).await, "new_password": PASSWORD});
    app.anon.post("/api/auth/reset-password", reset).await.ok();
    let (_, token) = team.invite(&team.owner, &ada.email, "user").await;
    let form = json!({"email": ada.email, "password": PASSWORD, "token": token, "resources": [], "shares": 1});
    app.anon.post("/api/auth/forgot-password", form.clone()).await.ok();
    app.anon.post("/api/auth/accept-invite", form).await.ok();
}

#[tokio::test]
async fn blank_filters_and_a_fetched_object_sent_with_an_action_pass() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    team.owner.get("/api/apps?q=&sort=&status=").await.ok();
    team.owner.get("/api/apps?q=billing").await.invalid("q");

    let user = format!("/api/users/{}", ada.id);
    app.root.post(&format!("{user}/enable"), app.root.get(&user).await.ok()).await.ok();
    app.root.post(&format!("{user}/enable"), json!({"is_superadmin": true})).await.invalid("is_superadmin");
    let member = team.owner.get(&team.at("/members?role=user")).await.ok()[0].clone();
    let mut trial = member.clone();
    trial["dry_run"] = json!(true);
    team.owner.send("DELETE", &team.member_path(&ada), trial).await.invalid("dry_run");
    team.owner.send("DELETE", &team.member_path(&ada), member).await.ok();
}
