//! RP-initiated logout, with what the OpenID conformance suite's logout plans check.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};

use super::*;

async fn log_out(browser: &Client, query: Form<'_>) -> Landing {
    browser.browse(&with_query("/oauth/logout", query)).await
}

/// The user is still signed in, and presses the logout page's button.
async fn confirm(browser: &Client, asked: Landing) -> Landing {
    assert!(browser.is_signed_in().await);
    let page = browser.call("public/logout/page", &[("address", &asked.at("/logout").0)]).await.json();
    let done = browser.call("user/sign-out", &[("next", &page["onward"].text())]).await.json();
    assert!(!browser.is_signed_in().await);
    browser.browse(&done["redirect"].text()).await
}

#[tokio::test]
async fn a_hint_about_this_session_signs_out_at_once_and_returns_with_the_state() {
    let Scene { rp, user, .. } = &Scene::new().await;
    let back = ("post_logout_redirect_uri", AFTER_LOGOUT);
    for (more, expected) in [
        (vec![back, ("state", "a b")], format!("{AFTER_LOGOUT}?state=a+b")),
        (vec![back, ("client_id", &rp.id), ("ui_locales", "se")], AFTER_LOGOUT.into()),
        (vec![("state", "a")], "/logout?request=".into()),
    ] {
        let browser = user.in_browser().await;
        let tokens = rp.sign_in(&browser, &[]).await;
        let query = [&[("id_token_hint", &*tokens.id_token)], &more[..]].concat();
        // The second time there is nothing to end.
        for _ in 0..2 {
            let landing = log_out(&browser, &query).await.0;
            assert!(landing == expected || (expected.starts_with('/') && landing.starts_with(&expected)), "{landing}");
        }
        assert_eq!(rp.authorize(&browser, &[("prompt", "none")]).await.error(), "login_required");
        assert!(!rp.is_active(&tokens.access_token).await);
    }
}

#[tokio::test]
async fn with_an_empty_missing_expired_or_foreign_hint_the_user_is_asked_and_then_returns() {
    let scene = Scene::with_brief_tokens().await;
    let (Scene { app, rp, user, .. }, of_another_session) = (&scene, scene.sign_in().await.id_token);
    for kind in ["foreign", "empty", "missing", "expired"] {
        let browser = user.in_browser().await;
        let own = rp.sign_in(&browser, &[]).await.id_token;
        let hint = match kind {
            "foreign" => ("id_token_hint", &*of_another_session),
            "empty" => ("id_token_hint", ""),
            "missing" => ("logout_hint", &*user.email),
            _ => ("id_token_hint", &*own),
        };
        if kind == "expired" {
            app.clock.advance(TimeDelta::days(1));
        }
        let asked = log_out(
            &browser,
            &[hint, ("client_id", &rp.id), ("post_logout_redirect_uri", AFTER_LOGOUT), ("state", "s")],
        )
        .await;
        assert_eq!(confirm(&browser, asked).await.0, format!("{AFTER_LOGOUT}?state=s"), "{kind}");
    }
}

#[tokio::test]
async fn a_faulty_request_ends_nothing_unasked_and_never_leads_to_the_client() {
    let Scene { team, rp, user, .. } = &Scene::new().await;
    let other = team.client(json!({})).await;
    let with_added_query = format!("{AFTER_LOGOUT}?foo=bar");
    let too_long = "a".repeat(32_001);
    let malformed = ["vast hint", "repeated", "vast state", "line in state"];
    let wrong = ["no hint", "bad uri", "added query", "unsigned", "forged", "other client"];
    for case in ["no parameters", "only state"].into_iter().chain(wrong).chain(malformed) {
        let browser = user.in_browser().await;
        let token = rp.sign_in(&browser, &[]).await.id_token;
        let unsigned = format!(
            "{}.{}.",
            URL_SAFE_NO_PAD.encode(r#"{"alg":"none","typ":"JWT"}"#),
            token.split('.').nth(1).unwrap()
        );
        let forged = format!("{}.{}", token.rsplit_once('.').unwrap().0, URL_SAFE_NO_PAD.encode([7; 256]));
        let (hint, back) = (|token| ("id_token_hint", token), |uri| ("post_logout_redirect_uri", uri));
        let query = match case {
            "no parameters" => vec![],
            "only state" => vec![("state", "s")],
            "no hint" => vec![back(AFTER_LOGOUT)],
            "bad uri" => vec![hint(&*token), back(CALLBACK)],
            "added query" => vec![hint(&token), back(&with_added_query)],
            "unsigned" => vec![hint(&unsigned), back(AFTER_LOGOUT), ("client_id", &rp.id)],
            "forged" => vec![hint(&forged), back(AFTER_LOGOUT)],
            "vast hint" => vec![hint(&too_long), back(AFTER_LOGOUT), ("client_id", &rp.id)],
            "repeated" => vec![hint(&token), ("client_id", &rp.id), ("client_id", &rp.id)],
            "vast state" => vec![hint(&token), back(AFTER_LOGOUT), ("state", &too_long[..4_097])],
            "line in state" => vec![hint(&token), back(AFTER_LOGOUT), ("state", "a\nb")],
            _ => vec![hint(&token), back(AFTER_LOGOUT), ("client_id", &other.id)],
        };
        let end = confirm(&browser, log_out(&browser, &query).await).await.at("/logout");
        let page = browser.call("public/logout/page", &[("address", &end.0)]).await.json();
        assert_eq!(page["problem"].is_string(), !matches!(case, "no parameters" | "only state"), "{case}");
    }
}

#[tokio::test]
async fn logout_may_be_posted_from_another_site_also_after_a_second_sign_in() {
    let scene = Scene::new().await;
    let (Scene { app, rp, browser, .. }, mut tokens) = (&scene, scene.sign_in().await);
    let (browser, _) = browser.sign_in_at(rp.authorize(browser, &[("prompt", "login")]).await).await;
    let form = [("id_token_hint", &*tokens.id_token), ("post_logout_redirect_uri", AFTER_LOGOUT)];
    let posted = app.anon.with_header("sec-fetch-site", "cross-site").form("/oauth/logout", &form).await;
    browser.browse(&posted.status(303).header("location")).await.at(AFTER_LOGOUT);
    assert!(!browser.is_signed_in().await && !scene.works(&mut tokens).await);
}
