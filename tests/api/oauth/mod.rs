//! Rolecall as an OpenID Connect and OAuth provider.

mod api_roles;
mod basic_op;
mod claims;
mod clients;
mod codes;
mod device;
mod doors;
mod endings;
mod freshness;
mod logout;
mod logout_notices;
mod prompts;
mod real_clients;
mod refresh;
mod registration;

use crate::support::*;

/// An app with a client, and a member in a browser.
struct Scene {
    app: TestApp,
    team: Team,
    rp: Rp,
    user: Client,
    browser: Client,
}

impl Scene {
    async fn new() -> Self {
        Self::with(json!({})).await
    }

    async fn with(settings: Value) -> Self {
        Self::in_app(TestApp::start().await, settings).await
    }

    /// With the default life of an access token, which other tests lengthen.
    async fn with_brief_tokens() -> Self {
        Self::in_app(TestApp::with(|settings| settings.access_ttl = None).await, json!({})).await
    }

    async fn in_app(app: TestApp, settings: Value) -> Self {
        let team = app.team().await;
        let user = team.member("reviewer").await;
        Self { rp: team.client(settings).await, browser: user.in_browser().await, app, team, user }
    }

    async fn sign_in(&self) -> Tokens {
        self.rp.sign_in(&self.browser, &[]).await
    }

    /// Whether the tokens work at introspection, userinfo, a check and a refresh, which must all agree.
    async fn works(&self, tokens: &mut Tokens) -> bool {
        works(&self.team, &self.rp, &self.app.anon, tokens).await
    }
}

/// A refresh replaces the tokens.
async fn works(team: &Team, rp: &Rp, node: &Client, tokens: &mut Tokens) -> bool {
    let (rp, token) = (rp.on(node), &tokens.access_token);
    let check = node.with_token(token).post(&team.at("/check"), json!({"capability": "read_app"})).await;
    let (active, userinfo) = (rp.is_active(token).await, rp.userinfo(token).await);
    let refresh = rp.refresh(&tokens.refresh_token).await;
    let expected = if active { [200, 200, 200] } else { [401, 401, 400] };
    assert_eq!([check.status, userinfo.status, refresh.status], expected, "{}", refresh.text);
    if active {
        *tokens = refresh.into();
    }
    active
}
