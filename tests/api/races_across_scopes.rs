//! Races between a change to a user and a change in an app, or between apps. Each side goes to a node of its own.

use futures::future::join_all;
use sea_orm::{ConnectionTrait, sea_query::Query};

use crate::support::*;

const ROUNDS: usize = 6;

#[tokio::test]
async fn a_user_is_deleted_or_becomes_the_owner_but_not_both() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (path, root) = (team.at("/transfer"), app.root.on(&other));
    for round in 0..ROUNDS {
        let heir = team.member("user").await;
        let account = format!("/api/users/{}", heir.id);
        let (transfer, deletion) =
            race_in_round(round, team.owner.post(&path, json!({"user_id": heir.id})), root.delete(&account)).await;
        assert!(
            matches!((transfer.status, deletion.status), (200, 409) | (400, 200)),
            "{} {}",
            transfer.text,
            deletion.text
        );
        let owner = if transfer.status == 200 { &heir } else { &team.owner };
        assert_eq!(root.all(&team.at("/members?role=owner")).await.column("user_id"), [owner.id.as_str()]);
        if transfer.status == 200 {
            root.post(&path, json!({"user_id": team.owner.id})).await.ok();
        }
    }
}

#[tokio::test]
async fn an_invite_is_accepted_or_revoked_with_its_disabled_sender_but_not_both() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (sender, guest) = (team.member("app_admin").await.personal_token(None).await, app.user("guest").await);
    for round in 0..ROUNDS {
        let (id, token) = team.invite(&sender, &guest.email, "user").await;
        let (accepted, disabled) = race_in_round(
            round,
            guest.on(&other).post("/api/auth/accept-invite", json!({"token": token})),
            app.root.administer(&sender, "disable"),
        )
        .await;
        disabled.ok();
        let status = app.db.texts(&format!("SELECT status FROM invites WHERE id = {}", app.db.id(&id))).await.remove(0);
        let revocations = format!("audit_events WHERE action = 'invite.revoked' AND target_id = {}", app.db.id(&id));
        let removal = team.owner.delete(&team.member_path(&guest)).await;
        let outcome = (accepted.status, status.as_str(), app.db.count(&revocations).await, removal.status);
        assert!(matches!(outcome, (200, "accepted", 0, 200) | (400, "revoked", 1, 404)), "{outcome:?}");
        app.root.administer(&sender, "enable").await.ok();
    }
}

#[tokio::test]
async fn a_sender_who_is_disabled_while_inviting_leaves_no_pending_invite() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let admin = team.member("app_admin").await;
    let (script, path) = (admin.personal_token(None).await, team.at("/invites"));
    for round in 0..ROUNDS {
        for by_token in [false, true] {
            let sender = if by_token { script.on(&other) } else { admin.again().await.on(&other) };
            let invite = sender.post(&path, json!({"email": "new@example.com", "role": "user"}));
            let (invited, disabled) = race_in_round(round, invite, app.root.administer(&admin, "disable")).await;
            assert!(matches!((invited.status, disabled.status), (201 | 401 | 403, 200)), "{}", invited.text);
            assert_eq!(app.db.count("invites WHERE status = 'pending'").await, 0);
            app.root.administer(&admin, "enable").await.ok();
        }
    }
}

#[tokio::test]
async fn of_two_superadmins_who_demote_each_other_one_wins_though_a_third_remains() {
    let app = TestApp::start().await;
    let (ada, bo) = (app.user("ada").await, app.user("bo").await.on(&app.another_node().await.anon));
    let demote = async |by: &Client, user: &Client| {
        by.patch(&format!("/api/users/{}", user.id), json!({"is_superadmin": false})).await
    };
    for round in 0..ROUNDS {
        for user in [&ada, &bo] {
            app.change_user(user, json!({"is_superadmin": true})).await.ok();
        }
        let (first, second) = race_in_round(round, demote(&ada, &bo), demote(&bo, &ada)).await;
        assert!(matches!((first.status, second.status), (200, 403) | (403, 200)), "{} {}", first.text, second.text);
        assert_eq!(app.db.count("users WHERE is_superadmin").await, 2);
    }
}

#[tokio::test]
async fn a_user_who_is_renamed_while_being_added_is_listed_by_the_new_name() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (ada, members) = (app.user("ada").await, team.at("/members"));
    for round in 0..ROUNDS {
        for (by, account) in [(&ada, "/api/me".to_owned()), (&app.root, format!("/api/users/{}", ada.id))] {
            let name = format!("renamed{}", unique());
            let (added, renamed) = race_in_round(
                round,
                app.root.post(&members, json!({"user_id": ada.id, "role": "user"})),
                by.on(&other).patch(&account, json!({"name": name})),
            )
            .await;
            assert_eq!((added.status, renamed.status), (201, 200), "{} {}", added.text, renamed.text);
            assert_eq!(team.owner.all(&format!("{members}?q={name}")).await.column("name"), [name]);
            team.owner.delete(&team.member_path(&ada)).await.ok();
        }
    }
}

#[tokio::test]
async fn two_invites_to_one_new_address_make_one_account() {
    let app = TestApp::start().await;
    let (first, other) = (app.team().await, app.another_node().await.anon);
    let second = app.root.add_team(first.owner.clone()).await;
    for round in 0..ROUNDS {
        let email = format!("new{round}@example.com");
        let (_, here) = first.invite(&first.owner, &email, "user").await;
        let (_, there) = second.invite(&second.owner, &email, "user").await;
        let replies = race_in_round(round, app.anon.accept(&here, PASSWORD), other.accept(&there, PASSWORD)).await;
        match (replies.0.status, replies.1.status) {
            // The later one found the account, and its password was right.
            (200, 200) => {}
            (409, 200) => app.anon.accept(&here, PASSWORD).await.is(200),
            (200, 409) => other.accept(&there, PASSWORD).await.is(200),
            _ => panic!("{} {}", replies.0.text, replies.1.text),
        }
        assert_eq!(app.db.count(&format!("users WHERE email = '{email}'")).await, 1);
        assert_eq!(app.db.count(&format!("memberships WHERE email = '{email}'")).await, 2);
    }
}

#[tokio::test]
async fn an_app_that_is_deleted_amid_writes_keeps_nothing_of_them() {
    let app = TestApp::start().await;
    let (owner, ada, other) = (app.user("owner").await, app.user("ada").await, app.another_node().await.anon);
    for round in 0..ROUNDS {
        let team = app.root.add_team(owner.clone()).await;
        let (root, key) = (app.root.on(&other), team.key().await.on(&other));
        let writes = [
            (&root, "/members", json!({"user_id": ada.id, "role": "user"})),
            (&root, "/invites", json!({"email": "new@example.com", "role": "user"})),
            (&root, "/keys", json!({"name": "Key"})),
            (&root, "/roles", json!({"name": "auditor"})),
            (&key, "/resources/batch", json!({"resources": [placed_and_shared("task/1", None, &owner, "ro")]})),
        ];
        let writes = writes.map(|(by, rest, body)| Reply::of(by.request("POST", &team.at(rest)).json(&body)));
        let written = async {
            let mut replies = join_all(writes).await;
            assert!(replies.iter().all(|reply| matches!(reply.status, 200 | 201 | 401 | 403 | 404)));
            replies.remove(0)
        };
        race_in_round(round, written, owner.delete(&team.path)).await.1.ok();
        app.db.until_chores_are_done().await;
        let of_the_app = format!("WHERE app_id = {}", app.db.id(&team.id));
        for table in ["memberships", "invites", "tokens", "custom_roles", "resources", "shares"] {
            assert_eq!(app.db.count(&format!("{table} {of_the_app}")).await, 0, "{table}");
        }
        let last = format!("SELECT action FROM audit_events {of_the_app} ORDER BY id DESC LIMIT 1");
        assert_eq!(app.db.texts(&last).await, ["app.deleted"]);
    }
}

#[tokio::test]
async fn wrong_passwords_for_different_accounts_all_count_against_their_address() {
    const LEFT: i64 = 6;
    let app = TestApp::start().await;
    let nodes = [app.anon.clone(), app.another_node().await.anon];
    let emails: Vec<String> = (0..16).map(|n| format!("user{n}@example.com")).collect();
    for n in 0..8 {
        app.root.add_pending_user(&format!("user{n}")).await;
    }
    // An address has 200 tries, and gets one back every ten seconds. Using them up by hashing would take long.
    app.anon.try_login("first@example.com", PASSWORD).await.is(401);
    let start = app.clock.now();
    let clear_at = start + TimeDelta::seconds(10 * (200 - LEFT));
    let nearly_full = Query::update().table("throttles").value("clear_at", clear_at).to_owned();
    app.db.connect().await.execute(&nearly_full).await.unwrap();

    let replies = join_all(emails.iter().enumerate().map(|(n, email)| nodes[n % 2].try_login(email, PASSWORD))).await;
    assert!(replies.iter().all(|reply| matches!(reply.status, 401 | 429)));
    let answered = replies.iter().filter(|reply| reply.status == 401).count() as i64;
    let given_back = (app.clock.now() - start).num_seconds() / 10;
    assert!((LEFT..=LEFT + given_back).contains(&answered), "{answered} guesses were answered");
}
