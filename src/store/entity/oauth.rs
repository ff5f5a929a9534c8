use crate::{
    access::Role,
    model::{
        AppId, ClientId, ClientSessionId, GrantId, GrantType, Party, PartyKind, Scopes, SessionId, SignInMethod,
        SigningAlgorithm, TokenId, UserId,
    },
    store::Json as Stored,
};

entity!(provider_key, "provider_keys", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: Uuid,
    pub algorithm: SigningAlgorithm,
    pub sealed_private_key: Vec<u8>,
    pub created_at: DateTimeUtc,
    /// When it stops signing, which may lie ahead.
    pub retired_at: Option<DateTimeUtc>,
});

entity!(client, "clients", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: ClientId,
    pub app_id: Option<AppId>,
    pub self_registered: bool,
    pub name: String,
    /// `None` for a public client.
    pub secret_hash: Option<Vec<u8>>,
    /// Tokens from client credentials name it, and so end with the secret that got them.
    pub secret_version: i64,
    pub grant_types: Stored<Vec<GrantType>>,
    pub redirect_uris: Stored<Vec<String>>,
    pub post_logout_redirect_uris: Stored<Vec<String>>,
    pub backchannel_logout_uri: Option<String>,
    pub audiences: Stored<Vec<String>>,
    pub min_role: Option<Role>,
    pub trusted: bool,
    pub require_pkce: bool,
    pub id_token_algorithm: SigningAlgorithm,
    /// It registered itself, and no user has allowed it yet.
    pub is_unused: bool,
    /// These three say what to undo when an account changes hands.
    pub made_by: Option<UserId>,
    pub secret_shown_to: Option<UserId>,
    pub redirects_set_by: Option<UserId>,
    pub created_at: DateTimeUtc,
});

impl client::Model {
    pub fn party(&self) -> Party {
        Party::new(PartyKind::Client, Some(self.id.0), &self.name)
    }

    pub fn is_public(&self) -> bool {
        self.secret_hash.is_none()
    }

    /// A superadmin made it, for no one app.
    pub fn is_installations(&self) -> bool {
        self.app_id.is_none() && !self.self_registered
    }

    pub fn may_use(&self, grant: GrantType) -> bool {
        self.grant_types.0.contains(&grant)
    }

    /// As it is listed, which may differ by a slash at the end.
    pub fn audience(&self, resource: &str) -> Option<&str> {
        self.audiences.0.iter().map(String::as_str).find(|listed| audience_key(listed) == audience_key(resource))
    }

    pub fn bytes(&self) -> usize {
        let uris = self.redirect_uris.0.iter().chain(&self.post_logout_redirect_uris.0).chain(&self.audiences.0);
        self.name.len() + uris.chain(&self.backchannel_logout_uri).map(String::len).sum::<usize>()
    }
}

/// URL libraries add a slash to a bare host.
pub fn audience_key(resource: &str) -> &str {
    resource.strip_suffix('/').unwrap_or(resource)
}

entity!(client_audience, "client_audiences", {
    /// Of its `audience_key`.
    #[sea_orm(primary_key, auto_increment = false)]
    pub hash: Vec<u8>,
    #[sea_orm(primary_key, auto_increment = false)]
    pub client_id: ClientId,
});

entity!(audience_owner, "audience_owners", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub hash: Vec<u8>,
    pub app_id: Option<AppId>,
});

entity!(grant, "grants", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: GrantId,
    pub user_id: UserId,
    pub client_id: ClientId,
    pub scopes: Scopes,
    /// Only of a self-registered client, which no one has tied to any.
    pub resources: Stored<Vec<String>>,
    pub created_at: DateTimeUtc,
});

entity!(client_session, "client_sessions", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: ClientSessionId,
    pub user_id: UserId,
    pub client_id: ClientId,
    /// The client whose rules say who signs in: the same, or for a self-registered one that of its resource.
    pub host_id: ClientId,
    /// The browser's session. Signing in again in that browser moves it on.
    pub session_id: SessionId,
    /// The browser's session as the client was told of it.
    pub sid: SessionId,
    /// It outlives the browser's session.
    pub offline: bool,
    /// By the device grant, so its tokens are not in that browser.
    pub on_device: bool,
    pub scopes: Scopes,
    pub resource: Option<String>,
    pub method: Option<SignInMethod>,
    pub second_factor: bool,
    pub authenticated_at: DateTimeUtc,
    pub code_hash: Vec<u8>,
    pub redirect_uri: Option<String>,
    pub code_challenge: Option<String>,
    pub nonce: Option<String>,
    pub redeemed: bool,
    /// The number of its newest refresh token. This and the next two change without eviction, so never trust a cached one.
    pub rotations: i64,
    /// Of the latest rotations, newest first, in milliseconds and with spaces between.
    pub rotation_times: String,
    /// When its code lapses, and then its newest refresh token.
    pub expires_at: DateTimeUtc,
    pub created_at: DateTimeUtc,
});

impl client_session::Model {
    pub fn bytes(&self) -> usize {
        [&self.resource, &self.redirect_uri, &self.nonce].into_iter().flatten().map(String::len).sum()
    }
}

entity!(device_request, "device_requests", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub hash: Vec<u8>,
    pub user_code_hash: Vec<u8>,
    pub client_id: ClientId,
    pub scopes: Scopes,
    pub resource: Option<String>,
    pub ip: Option<String>,
    pub denied: bool,
    pub expires_at: DateTimeUtc,
});

entity!(revoked_token, "revoked_tokens", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: TokenId,
    pub expires_at: DateTimeUtc,
});

entity!(logout_notice, "logout_notices", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: Uuid,
    /// Shared by the clients of one app, and by all that registered themselves. Lines take turns.
    pub line: Uuid,
    pub client_id: ClientId,
    pub user_id: UserId,
    pub sid: SessionId,
    pub attempts: i64,
    pub last_error: Option<String>,
    pub next_attempt_at: DateTimeUtc,
    pub expires_at: DateTimeUtc,
});
