//! One app with each kind of caller, and fresh things for them to act on.

use super::table::Who;
use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Anonymous,
    Outsider,
    Member(&'static str),
    Superadmin,
    /// The owner's personal token.
    Token,
    /// A token capped at reviewer, of an app admin who is also a superadmin.
    CappedToken,
    AppKey,
    OtherAppsKey,
    ServiceKey,
    /// What the app's client holds for its owner.
    ClientToken,
    /// What the installation's client holds, with the scope `api`, for the user of `CappedToken`.
    ApiToken,
}

impl Kind {
    pub fn all() -> Vec<Self> {
        let others = [
            Self::Anonymous,
            Self::Outsider,
            Self::Superadmin,
            Self::Token,
            Self::CappedToken,
            Self::AppKey,
            Self::OtherAppsKey,
            Self::ServiceKey,
            Self::ClientToken,
            Self::ApiToken,
        ];
        others.into_iter().chain(ROLES.map(Self::Member)).collect()
    }

    pub fn has_session(self) -> bool {
        matches!(self, Self::Outsider | Self::Member(_) | Self::Superadmin)
    }

    pub fn is(self, who: Who) -> bool {
        let rank = |role: &str| ROLES.iter().position(|other| *other == role);
        let rung = match self {
            Self::Member(role) => rank(role),
            Self::Superadmin | Self::Token => rank("owner"),
            Self::CappedToken => rank("reviewer"),
            Self::ApiToken => rank("app_admin"),
            _ => None,
        };
        match who {
            Who::Anyone => true,
            Who::User => self.has_session() || rung.is_some(),
            Who::Session => self.has_session(),
            Who::Role(role) => rung >= rank(role),
            Who::RoleOrKey(role) => rung >= rank(role) || matches!(self, Self::AppKey | Self::ServiceKey),
            Who::Asker => rung.is_some() || matches!(self, Self::AppKey | Self::ServiceKey | Self::ClientToken),
            Who::OrService(others) => self == Self::ServiceKey || self.is(*others),
            Who::RoleInSession(role) => rung >= rank(role) && self.has_session(),
            Who::Superadmin => self == Self::Superadmin,
        }
    }
}

pub struct World {
    pub app: TestApp,
    mailbox: Mailbox,
    team: Team,
    members: Vec<Client>,
    /// A member who never calls.
    bystander: Client,
    outsider: Client,
    capped_user: Client,
    /// For `Token`, `CappedToken`, `AppKey`, `OtherAppsKey`, `ClientToken`, `ApiToken` and `ServiceKey`.
    programs: [Client; 7],
    listener: Listener,
    product: Rp,
    idp: Idp,
    /// It has been to the provider, and so has a secret.
    browser: Browser,
}

impl World {
    pub async fn new() -> Self {
        let (app, mailbox) = TestApp::with_webhooks().await;
        let (idp, mut browser) = (app.idp(json!({})).await, app.anon.browser());
        browser.set_out(&idp, &[]).await;
        let (team, mut members) = (app.team().await, Vec::new());
        for role in ROLES {
            members.push(team.member(role).await);
        }
        let capped_user = team.member("app_admin").await;
        app.root.patch(&format!("/api/users/{}", capped_user.id), json!({"is_superadmin": true})).await.ok();
        let product = app.root.add_client("/api/clients", json!({})).await;
        let token_of = async |rp: &Rp, user: &Client| {
            user.with_token(&rp.sign_in(&user.in_browser().await, &[("scope", "openid api")]).await.access_token)
        };
        let programs = [
            team.owner.personal_token(None).await,
            capped_user.personal_token(Some("reviewer")).await,
            team.key().await,
            app.team().await.key().await,
            token_of(&team.client(json!({})).await, &team.owner).await,
            token_of(&app.root.add_client("/api/clients", json!({})).await, &capped_user).await,
            app.service_key().await,
        ];
        Self {
            bystander: team.member("user").await,
            outsider: app.user("outsider").await,
            app,
            mailbox,
            team,
            members,
            capped_user,
            programs,
            listener: Listener::start(Manner::Status(200)).await,
            product,
            idp,
            browser,
        }
    }

    /// The caller, and a session of the user behind them.
    pub fn caller(&self, kind: Kind) -> (Client, Client) {
        let (caller, user) = match kind {
            Kind::Anonymous => (&self.app.anon, &self.outsider),
            Kind::Outsider => (&self.outsider, &self.outsider),
            Kind::Member(role) => self
                .members
                .iter()
                .zip(ROLES)
                .find(|(_, held)| *held == role)
                .map(|(member, _)| (member, member))
                .unwrap(),
            Kind::Superadmin => (&self.app.root, &self.app.root),
            Kind::Token => (&self.programs[0], &self.team.owner),
            Kind::CappedToken => (&self.programs[1], &self.capped_user),
            Kind::AppKey => (&self.programs[2], &self.outsider),
            Kind::OtherAppsKey => (&self.programs[3], &self.outsider),
            Kind::ClientToken => (&self.programs[4], &self.team.owner),
            Kind::ApiToken => (&self.programs[5], &self.capped_user),
            Kind::ServiceKey => (&self.programs[6], &self.outsider),
        };
        (caller.clone(), user.clone())
    }

    /// Without a session.
    pub fn cookies(&self) -> String {
        self.browser.cookies()
    }

    /// Makes each `<thing>` of the text.
    pub async fn fill(&self, text: &str, me: &Client) -> String {
        let (name, mut filled) = (format!("name{}", unique()), String::new());
        for (position, part) in text.split(['<', '>']).enumerate() {
            filled += &if position % 2 == 0 { part.into() } else { Box::pin(self.make(part, &name, me)).await };
        }
        filled
    }

    /// Gives the identity.
    async fn link(&self, user: &Client, name: &str) -> String {
        user.in_browser().await.browser().link(&self.idp, &[("password", PASSWORD)], vouched(name)).await.is(303);
        user.get("/api/me/identities").await.ok()[0]["id"].text()
    }

    /// There may be only a few, so each new one takes the place of the last.
    async fn make_for_webhooks(&self, thing: &str, path: &str) -> String {
        let root = &self.app.root;
        let existing = root.get(path).await.ok().column("id");
        if thing == "delivery" {
            return root.act(&format!("{path}/{}/test", existing[0])).await.ok()["id"].text();
        }
        for id in existing {
            root.delete(&format!("{path}/{id}")).await.ok();
        }
        match thing {
            "endpoint" => self.listener.url.clone(),
            _ => root.post(path, json!({"url": self.listener.url, "events": ["app.restored"]})).await.created()["id"]
                .text(),
        }
    }

    async fn make(&self, thing: &str, name: &str, me: &Client) -> String {
        let (root, team, owner) = (&self.app.root, &self.team, &self.team.owner);
        let create = async |rest: &str, body| owner.post(&team.at(rest), body).await.created();
        let form = |token: String, answer: String| {
            serde_urlencoded::to_string([("token", token), ("answer", answer)]).unwrap()
        };
        let unverify = async |user: &Client| {
            root.patch(&format!("/api/users/{}", user.id), json!({"email_verified": false})).await.ok();
        };
        match thing {
            "name" => name.into(),
            "type" => "project".into(),
            "password" => PASSWORD.into(),
            "app" => team.id.clone(),
            "me" => me.id.clone(),
            "viewer" => self.members[0].id.clone(),
            "my_email" => me.email.clone(),
            "issuer" => self.idp.url.clone(),
            "provider" => self.idp.id(),
            "spare_provider" => root.post("/api/providers", self.idp.settings(json!({}))).await.created()["id"].text(),
            "own_identity" => self.link(me, name).await,
            "linked_user" => {
                let user = root.add_user(name).await;
                self.link(&user, name).await;
                user.id
            }
            "their_identity" => {
                self.app.through(&self.idp, vouched(name)).await.get("/api/me/identities").await.ok()[0]["id"].text()
            }
            "open_sign_in" => {
                root.add_user(name).await;
                self.browser.clone().through(&self.idp, &[], vouched(name)).await.open_sign_in()
            }
            "address_token" => me.address_token(&self.mailbox, &format!("{name}@example.com")).await,
            "bystander" => self.bystander.id.clone(),
            "bystander_email" => self.bystander.email.clone(),
            "user_email" => root.add_user(name).await.email,
            "pending_user" => root.add_pending_user(name).await.0,
            "setup_token" => root.add_pending_user(name).await.1,
            "reset_token" => root.reset_token_for(&root.add_user(name).await).await,
            "refresh_token" => self.bystander.again().await.refresh_token,
            "invite" => team.invite(owner, &format!("{name}@example.com"), "user").await.0,
            "invite_token" => team.invite(owner, &format!("{name}@example.com"), "user").await.1,
            "unverified" => {
                unverify(me).await;
                String::new()
            }
            "verification_token" => {
                let user = root.add_user(name).await;
                unverify(&user).await;
                user.act("/api/me/verify-email").await.ok();
                token_in(&self.mailbox.take(&user.email, "Verify").await.text)
            }
            "takeover_token" => {
                let user = root.add_user(name).await;
                unverify(&user).await;
                create("/invites", json!({"email": user.email, "role": "user"})).await;
                token_in(&self.mailbox.take(&user.email, "invited you").await.text)
            }
            "custom_role" => create("/roles", json!({"name": name})).await["name"].text(),
            "policy" => {
                create("/policies", json!({"entity": "a", "action": "read", "roles": ["user"]})).await["id"].text()
            }
            "key" => create("/keys", json!({"name": "Key"})).await["id"].text(),
            "service_key" => root.post("/api/keys", json!({"name": "Key"})).await.created()["id"].text(),
            "group" => team.group(name, &[], &[]).await,
            "joined_group" => team.group(name, &[], &[&self.bystander]).await,
            "client" => team.client(json!({})).await.id,
            "product" => root.add_client("/api/clients", json!({})).await.id,
            "listener" => self.listener.url.clone(),
            "endpoint" | "hook" | "delivery" => self.make_for_webhooks(thing, &team.at("/webhooks")).await,
            _ if thing.starts_with("global_") => {
                self.make_for_webhooks(&thing["global_".len()..], "/api/webhooks").await
            }
            "authorization" => Landing(self.product.authorize(&self.app.anon, &[]).await.get("next")).get("request"),
            "user_code" => self.product.start_device("").await.1,
            "grant" => {
                me.answer_device(&self.product.start_device("").await.1, true).await.is(200);
                me.get("/api/me/grants").await.ok()[0]["id"].text()
            }
            "token" => me.post("/api/me/tokens", json!({"name": "Script"})).await.created()["id"].text(),
            "session" => me.again().await.get("/api/me/sessions").await.ok()[0]["id"].text(),
            "other_preference" => {
                (me.get("/api/me/notification-preferences").await.ok()["email_enabled"] == false).to_string()
            }
            "other_locale" => if me.get("/api/me").await.ok()["locale"].is_null() { "en" } else { "" }.into(),
            "confirming_code" => Totp::begin(me).await.code(&self.app.clock, 0),
            "recovery_code" => Totp::enrol(me, &self.app.clock).await.recovery_codes[0].clone(),
            "disabled_user" | "member" => {
                let (id, _) = root.add_pending_user(name).await;
                root.post(&team.at("/members"), json!({"user_id": id, "role": "user"})).await.created();
                root.act(&format!("/api/users/{id}/{}", if thing == "member" { "enable" } else { "disable" }))
                    .await
                    .ok();
                id
            }
            "resource" => {
                team.register(&self.bystander, &format!("project/{name}"), None).await.ok();
                team.share(owner, &format!("project/{name}"), &self.bystander, "ro").await.ok();
                name.into()
            }
            "spare_app" | "archived_app" => {
                let spare = root.add_team(owner.clone()).await;
                for (member, role) in self.members[..5].iter().zip(ROLES).chain([(&self.capped_user, "app_admin")]) {
                    spare.add(member, role).await;
                }
                owner.act(&spare.at(if thing == "spare_app" { "/restore" } else { "/archive" })).await.ok();
                spare.id
            }
            "passkey" => {
                Passkey::enrol(me).await;
                me.call("user/account/page", &[("address", "/settings/account")]).await.body["factors"]["passkeys"][0]["id"].text()
            }
            "passkey_registration" => {
                let (_, token, answer) = Passkey::begin(me).await;
                form(token, answer)
            }
            "passkey_sign_in" => {
                let (token, answer) = Passkey::enrol(&root.add_user(name).await).await.answer(&self.app.anon).await;
                form(token, answer)
            }
            _ => panic!("no recipe for <{thing}>"),
        }
    }
}
