//! Choosing a list's columns, and mapping its words to roles.

use crate::support::*;

const ROLES: &str = "Email,Role\na@example.com,Maintainer\nb@example.com,\"Guest, external\"\nc@example.com,MAINTAINER\n\
    d@example.com,Admin\ne@example.com,Wizard\nf@example.com,\n";

async fn dry_run(team: &Team, query: &str, file: &str) -> Reply {
    team.owner.upload(&team.at(&format!("/invites/import?dry_run=true&{query}")), file).await
}

#[tokio::test]
async fn a_result_says_which_columns_were_used() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let file = "Name,,Email,Department,Password\nAda,,a@example.com,Admin,hunter2";
    let result = team.owner.upload(&team.at("/invites/import"), file).await.ok();
    assert_eq!(result["created"][0]["role"], "user");
    assert_eq!(
        result["columns"],
        json!([
            {"number": 1, "header": "Name", "example": "Ada", "used_as": "name"},
            {"number": 3, "header": "Email", "example": "a@example.com", "used_as": "email"},
            {"number": 4, "header": "Department", "example": "Admin", "used_as": null},
            {"number": 5, "header": "Password", "example": null, "used_as": null},
        ])
    );
    assert_eq!(result["role_words"], json!([]));
    let listed = team.owner.post(&team.at("/invites/bulk"), json!({"emails": ["b@example.com"], "role": "user"})).await;
    assert_eq!(listed.ok().as_object().unwrap().len(), 3);
}

#[tokio::test]
async fn a_choice_overrules_the_header() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let file = "Email,Name,Role,Private email,A,B,Level\na@example.com,Ada L,admin,b@example.com,Bo,Berg,viewer";
    for (query, email, name, role) in [
        ("name_column=", "a", Some("Ada L"), "app_admin"),
        ("email_column=private-email&role_column=7", "b", Some("Ada L"), "viewer"),
        ("first_name_column=A&last_name_column=B&role_column=none", "a", Some("Bo Berg"), "user"),
        ("name_column=none", "a", None, "app_admin"),
        ("name_column=Role", "a", Some("admin"), "user"),
    ] {
        let expected = json!([{"email": format!("{email}@example.com"), "name": name, "role": role}]);
        assert_eq!(dry_run(&team, query, file).await.ok()["created"], expected, "{query}");
    }
}

#[tokio::test]
async fn a_file_that_no_rule_settles_names_the_parameter_that_does() {
    let app = TestApp::start().await;
    let team = app.team().await;
    for (file, parameter, among, answer, name) in [
        ("Email,E-mail\nb@example.com,a@example.com", "email_column", "1 “Email”, 2 “E-mail”", "2", None),
        ("b@example.com,a@example.com,Ada", "email_column", "2 “a@example.com”", "2", Some("Ada")),
        ("Name,Manager email\nAda,a@example.com", "email_column", "2 “Manager email”", "2", Some("Ada")),
        ("Name,Email,Sender\nAda,,a@example.com", "email_column", "3 “Sender”", "sender", Some("Ada")),
        ("7,a@example.com,Ada,Sales", "name_column", "1 “7”, 3 “Ada”, 4 “Sales”", "3", Some("Ada")),
        ("Ki,Hol,Miben\nAda,a@example.com,HR", "name_column", "1 “Ki”, 3 “Miben”", "Ki", Some("Ada")),
        ("Email,Role,Roles\na@example.com,admin,user", "role_column", "2 “Role”, 3 “Roles”", "3", None),
    ] {
        let refusal = team.owner.upload(&team.at("/invites/import"), file).await;
        let message = refusal.invalid(parameter);
        assert!(message.contains(parameter) && message.contains(among), "{message}");
        assert_eq!(refusal.invalid("file"), message);
        let result = dry_run(&team, &format!("{parameter}={answer}"), file).await.ok();
        assert_eq!(result["created"], json!([{"email": "a@example.com", "name": name, "role": "user"}]), "{file}");
        assert_eq!(result["skipped"], json!([]), "{file}");
    }
    assert_eq!(app.db.count("invites").await, 0);
}

#[tokio::test]
async fn a_word_gets_a_role_only_by_name_or_by_the_mapping() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let unmapped = dry_run(&team, "", ROLES).await.ok();
    assert_eq!(unmapped["created"].column("role"), ["app_admin", "user"]);
    assert_eq!(unmapped["role_words"][0], json!({"word": "Maintainer", "rows": 2, "role": null}));
    assert_eq!(unmapped["role_words"].column("word"), ["Maintainer", "Guest, external", "Admin", "Wizard"]);

    let path = team.at("/invites/import?role_map=maintainer:reviewer,Guest external:viewer,Admin:none,Unused:user");
    let mapped = team.owner.upload(&path, ROLES).await.ok();
    assert_eq!(mapped["created"].column("role"), ["reviewer", "viewer", "reviewer", "user"]);
    assert_eq!(mapped["skipped"].column("email"), ["d@example.com", "e@example.com"]);
    assert_eq!(mapped["role_words"][0]["role"], "reviewer");
}

#[tokio::test]
async fn a_mapping_grants_no_more_than_its_sender_may() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let admin = team.member("app_admin").await;
    let before = app.db.count("invites").await;
    let single = admin.post(&team.at("/invites"), json!({"email": "a@example.com", "role": "app_admin"})).await;
    let mapped = admin.upload(&team.at("/invites/import?role_map=Maintainer:admin"), ROLES).await;
    assert_eq!(mapped.fails(403, "forbidden"), single.fails(403, "forbidden"));
    team.owner.upload(&team.at("/invites/import?role_map=Maintainer:owner"), ROLES).await.invalid("role_map");
    assert_eq!(app.db.count("invites").await, before);
}

#[tokio::test]
async fn a_faulty_choice_is_refused_by_name() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (long, many) = ("x".repeat(101), Vec::from_iter((0..101).map(|n| format!("{n}:user"))).join(","));
    for (query, cause) in [
        ("email_column=none", "needs an address"),
        ("email_column=0", "no such column"),
        ("name_column=Nmae", "1 “Email”, 2 “Note”"),
        ("name_column=note", "several columns"),
        ("role_column=2&name_column=2", "the same column"),
        (&format!("status_column={long}"), "100 characters"),
        ("role_map=Maintainer", "not a word with its role"),
        ("role_map=:user", "not a word with its role"),
        ("role_map=Maintainer:wizard", "not a role"),
        ("role_map=a:user,A:viewer", "two different roles"),
        (&format!("role_map={many}"), "100 words"),
        (&format!("role_map={long}:user"), "100 characters"),
        ("role_map=a:user", "role_column"),
    ] {
        let parameter = query.split('=').next().unwrap();
        let message = dry_run(&team, query, "Email,Note,Note\na@example.com,a,b").await.invalid(parameter);
        assert!(message.contains(cause), "{query}: {message}");
    }
}
