//! Each pair of requests goes to two nodes, so that no lock inside one process can hide a race.

use crate::support::*;

const ROUNDS: usize = 5;

#[tokio::test]
async fn two_identical_invites_make_one_and_two_accepts_make_one_member() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    for round in 0..ROUNDS {
        let (path, body) = (team.at("/invites"), json!({"email": format!("new{round}@example.com"), "role": "user"}));
        assert_eq!(
            race(team.owner.post(&path, body.clone()), team.owner.on(&other).post(&path, body)).await,
            [201, 409]
        );
        let id = team.owner.all(&path).await[0]["id"].text();
        let token = token_in(&team.owner.act(&format!("{path}/{id}/resend")).await.ok()["link"].text());
        assert_eq!(race(app.anon.accept(&token, PASSWORD), other.accept(&token, OTHER_PASSWORD)).await, [200, 400]);
        assert_eq!(team.owner.get(&team.at("/members")).await.total(), round + 2);
    }
}

#[tokio::test]
async fn of_two_resets_one_wins_and_its_password_holds() {
    let app = TestApp::start().await;
    let (ada, other) = (app.user("ada").await, app.another_node().await.anon);
    for _ in 0..ROUNDS {
        let token = app.root.reset_token_for(&ada).await;
        let (first, second) = tokio::join!(app.anon.reset(&token, PASSWORD), other.reset(&token, OTHER_PASSWORD));
        assert_eq!(first.status + second.status, 200 + 400);
        app.anon.try_login(&ada.email, if first.status == 200 { PASSWORD } else { OTHER_PASSWORD }).await.ok();
    }
}

#[tokio::test]
async fn two_refreshes_get_the_same_successor() {
    let app = TestApp::start().await;
    let (other, mut token) = (app.another_node().await.anon, app.root.refresh_token.clone());
    for _ in 0..ROUNDS {
        let (first, second) = tokio::join!(app.anon.refresh(&token), other.refresh(&token));
        token = first.ok()["refresh_token"].text();
        assert_eq!(second.ok()["refresh_token"], token);
    }
}

#[tokio::test]
async fn of_two_transfers_one_wins() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (first, second, path) = (team.member("user").await, team.member("user").await, team.at("/transfer"));
    for _ in 0..ROUNDS {
        assert_eq!(
            race(
                team.owner.post(&path, json!({"user_id": first.id})),
                team.owner.on(&other).post(&path, json!({"user_id": second.id}))
            )
            .await,
            [200, 403]
        );
        assert_eq!(team.owner.get(&team.at("/members?role=owner")).await.total(), 1);
        app.root.post(&path, json!({"user_id": team.owner.id})).await.ok();
    }
}

#[tokio::test]
async fn two_superadmins_ousting_each_other_always_leave_one() {
    let app = TestApp::start().await;
    let (other, mut survivor) = (app.another_node().await.anon, app.root.clone());
    let oust = async |by: Client, victim: &Client, way: usize| match way % 3 {
        0 => by.administer(victim, "disable").await,
        1 => by.patch(&format!("/api/users/{}", victim.id), json!({"is_superadmin": false})).await,
        _ => by.delete(&format!("/api/users/{}", victim.id)).await,
    };
    for round in 0..45 {
        let rival = survivor.add_user(&format!("rival{round}")).await;
        survivor.patch(&format!("/api/users/{}", rival.id), json!({"is_superadmin": true})).await.ok();
        let (first, second) =
            tokio::join!(oust(survivor.on(&app.anon), &rival, round), oust(rival.on(&other), &survivor, round / 3));
        assert!(
            matches!((first.status, second.status), (200, 401 | 403 | 409) | (401 | 403 | 409, 200)),
            "{} {}",
            first.text,
            second.text
        );
        survivor = if first.status == 200 { survivor } else { rival };
        assert_eq!(app.db.count("users WHERE is_superadmin AND disabled_at IS NULL").await, 1);
    }
}

#[tokio::test]
async fn two_uses_of_one_code_give_one_session() {
    let app = TestApp::start().await;
    let (ada, other) = (app.user("ada").await, app.another_node().await.anon);
    let totp = Totp::enrol(&ada, &app.clock).await;
    for round in 0..ROUNDS {
        app.clock.advance(TimeDelta::minutes(10));
        for code in [&totp.code(&app.clock, 0), &totp.recovery_codes[round]] {
            assert_eq!(race(ada.login_with_code(code), ada.on(&other).login_with_code(code)).await, [200, 401]);
        }
    }
}
