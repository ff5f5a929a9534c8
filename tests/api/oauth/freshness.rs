//! A client's access is ended on one node, and its tokens are shown on another as soon as the reply arrives.

use std::cell::Cell;

use super::*;

const ROUNDS_PER_ENDING: usize = 12;
const DOORS: usize = 4;

async fn passes(door: usize, team: &Team, rp: &Rp, node: &Client, tokens: &Tokens) -> bool {
    let reply = match door % DOORS {
        0 => return rp.is_active(&tokens.access_token).await,
        1 => rp.userinfo(&tokens.access_token).await,
        2 => node.with_token(&tokens.access_token).post(&team.at("/check"), json!({"capability": "read_app"})).await,
        _ => rp.refresh(&tokens.refresh_token).await,
    };
    assert!(matches!(reply.status, 200 | 400 | 401), "{}", reply.text);
    reply.status == 200
}

#[tokio::test(flavor = "multi_thread")]
async fn endings_under_load_leave_no_stale_allow_at_introspection_userinfo_refresh_or_check() {
    // So that one refresh token can be shown again and again.
    let app = TestApp::with(|settings| settings.refresh_grace = Some("1h".into())).await;
    let other = app.another_node().await.anon;
    let stale_allows = async |ending: &str| {
        let team = app.team().await;
        let (user, owner, mut stale) = (team.member("user").await, &team.owner, 0);
        let rp = app.root.add_client(&team.at("/clients"), json!({"trusted": true})).await;
        let (elsewhere, mut browser) = (rp.on(&other), user.in_browser().await);
        for round in 0..ROUNDS_PER_ENDING {
            let tokens = rp.sign_in(&browser, &[]).await;
            for door in 0..DOORS {
                assert!(passes(door, &team, &elsewhere, &other, &tokens).await, "{ending} at door {door}");
            }
            let end = async {
                match ending {
                    "removal" => owner.delete(&team.member_path(&user)).await,
                    "lowest role" => owner.patch(&rp.path, json!({"min_role": "owner"})).await,
                    "disabling" => app.root.administer(&user, "disable").await,
                    "sign-out" => browser.call("user/sign-out", &[]).await,
                    "reset" => app.anon.reset(&app.root.reset_token_for(&user).await, PASSWORD).await,
                    "token" => rp.revoke(&tokens.access_token).await,
                    _ => {
                        user.delete(&format!("/api/me/grants/{}", user.all("/api/me/grants").await[0]["id"].text()))
                            .await
                    }
                }
            };
            let is_over = Cell::new(false);
            let load = async {
                for door in (0..).take_while(|_| !is_over.get()) {
                    passes(door, &team, &elsewhere, &other, &tokens).await;
                }
            };
            let probe = async {
                end.await.is(200);
                // Each door takes its turn at being the first.
                for door in round..round + DOORS {
                    stale += usize::from(passes(door, &team, &elsewhere, &other, &tokens).await);
                }
                is_over.set(true);
            };
            tokio::join!(load, probe);
            match ending {
                "removal" => team.add(&user, "user").await,
                "lowest role" => owner.patch(&rp.path, json!({"min_role": "viewer"})).await.is(200),
                "disabling" => app.root.administer(&user, "enable").await.is(200),
                _ => {}
            }
            if matches!(ending, "disabling" | "sign-out" | "reset") {
                browser = user.in_browser().await;
            }
        }
        stale
    };
    let endings = ["removal", "lowest role", "disabling", "sign-out", "reset", "token", "grant"];
    assert_eq!(futures::future::join_all(endings.map(stale_allows)).await, [0; 7]);
}

#[tokio::test(flavor = "multi_thread")]
async fn refreshing_without_pause_does_not_carry_a_sign_in_past_a_removal() {
    let scene = Scene::new().await;
    let Scene { team, rp, user, browser, .. } = &scene;
    for _ in 0..12 {
        let mut token = rp.sign_in(browser, &[("scope", "offline_access")]).await.refresh_token;
        let refresh = async {
            while let Some(next) = rp.refresh(&token).await.body["refresh_token"].as_str() {
                token = next.into();
            }
        };
        tokio::join!(refresh, async { team.owner.delete(&team.member_path(user)).await.ok() });
        team.add(user, "user").await;
        rp.refresh(&token).await.refuses(400, "invalid_grant");
    }
}
