//! People are found and sorted by their names and addresses as they write them.

use crate::support::*;

const PEOPLE: [(&str, &str); 12] = [
    ("Albert Jan de Bruin", "a@example.com"),
    ("Okafor, Inés", "b@example.com"),
    ("Tom O’Neill", "c@example.com"),
    ("Łukasz Nowak", "d@example.com"),
    ("Søren Holm", "e@example.com"),
    ("Eva Weiß", "f@example.com"),
    ("Zed", "o'brien@example.com"),
    ("Ida", "ida@bücher.example"),
    ("Max", "max@maß.example"),
    ("Οδυσσέας", "g@example.com"),
    ("Пётр Ильич", "h@example.com"),
    ("サトウ 花子", "i@example.com"),
];

async fn team_of_people(app: &TestApp) -> Team {
    let team = app.team().await;
    for (name, email) in PEOPLE {
        let seat = json!({"app_id": team.id, "role": "viewer"});
        app.root.post("/api/users", json!({"name": name, "email": email, "memberships": [seat]})).await.created();
    }
    team
}

#[tokio::test]
async fn each_word_is_found_in_any_order_script_and_case() {
    let app = TestApp::start().await;
    let team = team_of_people(&app).await;
    for (typed, found) in [
        ("Albert Bruin", &["Albert Jan de Bruin"][..]),
        ("bruin,albert", &["Albert Jan de Bruin"]),
        ("Ines Okafor", &["Okafor, Inés"]),
        ("O'Neill", &["Tom O’Neill"]),
        ("oneill", &["Tom O’Neill"]),
        ("O’Brien@", &["Zed"]),
        ("Lukasz", &["Łukasz Nowak"]),
        ("SOREN", &["Søren Holm"]),
        ("Weiss", &["Eva Weiß"]),
        ("Eva Weiß <f@example.com>", &["Eva Weiß"]),
        ("ida@bücher.example", &["Ida"]),
        ("BÜCH", &["Ida"]),
        ("xn--bcher", &["Ida"]),
        ("max@maß", &["Max"]),
        ("ΟΔΥΣΣΕΑΣ", &["Οδυσσέας"]),
        ("ильич ПЕТР", &["Пётр Ильич"]),
        ("花子\u{3000}さとう", &["サトウ 花子"]),
        ("さとう花子", &["サトウ 花子"]),
        ("Albert-Jan", &["Albert Jan de Bruin"]),
        ("a@example.com", &["Albert Jan de Bruin"]),
        ("Albert Okafor", &[]),
    ] {
        for list in [team.at("/members"), "/api/users".into()] {
            assert_eq!(app.root.all(&with_query(&list, &[("q", typed)])).await.column("name"), found, "{typed}");
        }
    }
    let sorted = app.root.all(&team.at("/members?role=viewer")).await.column("name");
    let initials = String::from_iter(sorted.iter().filter_map(|name| name.chars().next()));
    assert_eq!(initials, "AEIŁMOSTZΟПサ");
}

#[tokio::test]
async fn pages_show_a_domain_as_it_is_typed_and_programs_get_it_in_ascii() {
    let app = TestApp::start().await;
    let team = team_of_people(&app).await;
    let ida = app.root.get("/api/users?q=ida").await.ok()[0].take();
    assert_eq!(ida["email"], "ida@xn--bcher-kva.example");
    team.invite(&team.owner, "jo@bücher.example", "viewer").await;
    let (browser, edit) = (app.root.in_browser().await, format!("/settings/users/{}/edit", ida["id"].text()));
    for page in [format!("/apps/{}/members", team.id), "/settings/users".into(), edit, "/settings/audit".into()] {
        let html = browser.get(&page).await.text;
        let shown = html.split_once("<body").unwrap().1.split("<script").next().unwrap();
        assert!(shown.contains("@bücher.example") && !shown.contains("xn--"), "{page}");
    }

    let for_ida = [when("user.email", "in", json!(["ida@bücher.example"]))];
    team.set_rules(json!({"roles": [], "policies": [policy("book", "read", "viewer", &for_ida)]})).await.ok();
    assert_eq!(team.owner.get(&team.at("/policies")).await.ok()[0]["conditions"][0]["value"], json!([ida["email"]]));

    app.root.patch(&format!("/api/users/{}", ida["id"].text()), json!({"email": "ida@köln.example"})).await.ok();
    assert_eq!(team.owner.get(&team.at("/members?q=koln")).await.total(), 1);
    assert_eq!(team.owner.get(&team.at("/members?q=bücher")).await.total(), 0);
    browser
        .call("superadmin/users/delete", &[("user", &ida["id"].text()), ("confirm", "ida@köln.example")])
        .await
        .is(200);
    team.owner.patch(&team.path, json!({"name": "L’atelier"})).await.ok();
    browser.call("user/settings/delete", &[("app", &team.id), ("confirm", "l'atelier")]).await.is(200);
}

#[tokio::test]
async fn keys_that_were_stored_before_are_made_anew() {
    let db = TestDb::before_migration("0011_people").await;
    let id = |number: u128| db.id(&uuid::Uuid::from_u128(number).to_string());
    let (app, then) = (id(1), "'2026-01-01T00:00:00+00:00'");
    let mut sql = format!(
        "INSERT INTO apps (id, name, name_key, personal, require_second_factor, created_at)
         VALUES ({app}, 'Łódź', 'łodz', false, false, {then}), ({}, 'Personal space', '', true, false, {then});",
        id(2)
    );
    // The last one comes after the first batch of rows.
    let plain = (10..5_010).map(|number| (number, "Al", "al", format!("{number}@example.com")));
    let people =
        [(3, "Ida", "ida", "ida@xn--bcher-kva.example".to_owned()), (9_000, "Søren", "søren", "s@example.com".into())];
    let users = plain.chain(people.clone()).map(|(number, name, key, email)| {
        format!("({}, '{email}', '{name}', '{key}', false, true, true, false, {then})", id(number))
    });
    sql += &format!(
        "INSERT INTO users (id, email, name, name_key, is_superadmin, email_verified, email_enabled, has_second_factor,
             created_at) VALUES {};",
        Vec::from_iter(users).join(", ")
    );
    for (number, _, key, email) in people {
        sql += &format!(
            "INSERT INTO memberships (app_id, user_id, role, name_key, email, joined_at)
             VALUES ({app}, {}, 'user', '{key}', '{email}', {then});",
            id(number)
        );
    }
    for (number, name, key) in [(4, "Weiß", "weiß"), (5, "Weiss", "weiss"), (6, "Ærø", "ærø")] {
        sql += &format!("INSERT INTO app_groups VALUES ({}, {app}, '{name}', '{key}', {then});", id(number));
    }
    db.execute(&sql).await;

    db.run(&["migrate"]).await.ok();
    for table in ["users", "memberships"] {
        let keys = db.texts(&format!("SELECT name_key FROM {table} WHERE name_key <> 'al' ORDER BY 1")).await;
        assert_eq!(keys, ["ida\tida@bucher example", "soren"]);
    }
    assert_eq!(db.texts("SELECT name_key FROM apps ORDER BY 1").await, ["", "lodz"]);

    let app = TestApp::on(db, |_| {}).await;
    let listed = app.root.get("/api/apps").await.ok()[0].take();
    assert_eq!(listed["release_workflow"], true);
    let groups = format!("/api/apps/{}/groups", listed["id"].text());
    assert_eq!(app.root.all(&groups).await.column("name"), ["Ærø", "Weiss", "Weiß"]);
    for (name, status) in [("WEISS", 409), ("ærø", 409), ("バス", 201), ("パス", 201), ("ข้าว", 201), ("ข่าว", 201)]
    {
        app.root.post(&groups, json!({"name": name})).await.is(status);
    }
}
