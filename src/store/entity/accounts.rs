use crate::{
    access::Role,
    model::{AppId, Party, PartyKind, PasskeyId, Person, SessionId, SignInMethod, TokenId, User, UserId, UserStatus},
    text::Locale,
};

/// Stands for the hash of an account that has no password. Without any, it would wait for its setup link.
pub const NO_PASSWORD: &str = "!";

entity!(user, "users", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: UserId,
    pub email: String,
    pub name: String,
    pub name_key: String,
    pub password_hash: Option<String>,
    pub is_superadmin: bool,
    pub email_verified: bool,
    pub email_enabled: bool,
    pub has_second_factor: bool,
    /// How often the account has changed hands.
    pub handovers: i64,
    pub disabled_at: Option<DateTimeUtc>,
    /// They are disabled, have no address, and are gone for every answer. Their rows are being purged.
    pub deleted_at: Option<DateTimeUtc>,
    pub last_login_at: Option<DateTimeUtc>,
    pub created_at: DateTimeUtc,
    /// The command line has let them use a password, although a provider is required for their domain.
    pub excused_from_provider: bool,
    pub locale: Option<String>,
});

impl user::Model {
    pub fn status(&self) -> UserStatus {
        UserStatus::of(self.disabled_at.is_some(), self.password_hash.is_some())
    }

    pub fn is_active(&self) -> bool {
        self.status() == UserStatus::Active
    }

    pub fn locale(&self) -> Option<Locale> {
        self.locale.as_deref().and_then(Locale::closest_to)
    }

    pub fn has_password(&self) -> bool {
        self.password_hash.as_deref().is_some_and(|hash| hash != NO_PASSWORD)
    }

    pub fn party(&self) -> Party {
        Party { email: Some(self.email.clone()), ..Party::new(PartyKind::User, Some(self.id.0), &self.name) }
    }

    pub fn person(&self) -> Person {
        Person { id: self.id, email: self.email.clone(), name: self.name.clone() }
    }

    pub fn view(&self) -> User {
        User {
            id: self.id,
            email: self.email.clone(),
            name: self.name.clone(),
            is_superadmin: self.is_superadmin,
            status: self.status(),
            email_verified: self.email_verified,
            has_second_factor: self.has_second_factor,
            last_login_at: self.last_login_at,
            created_at: self.created_at,
        }
    }
}

entity!(session, "sessions", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: SessionId,
    pub user_id: UserId,
    pub cookie_hash: Option<Vec<u8>>,
    pub method: Option<SignInMethod>,
    pub second_factor: bool,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub created_at: DateTimeUtc,
    pub last_seen_at: DateTimeUtc,
    pub expires_at: DateTimeUtc,
    pub authenticated_at: Option<DateTimeUtc>,
});

impl session::Model {
    /// When the user last proved who they are. At a provider, that may have been long before the session began.
    pub fn signed_in_at(&self) -> chrono::DateTime<chrono::Utc> {
        self.authenticated_at.unwrap_or(self.created_at)
    }
}

entity!(refresh_token, "refresh_tokens", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub hash: Vec<u8>,
    pub session_id: SessionId,
    pub used_at: Option<DateTimeUtc>,
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum LinkKind {
    FirstRun,
    Setup,
    MailedReset,
    /// Shown to a superadmin or the command line, to pass on.
    IssuedReset,
    /// The same from the command line, for a superadmin whose provider is required. Its password works all the same.
    Rescue,
    Verification,
    SignUp,
    AddressChange,
}

entity!(link, "links", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub hash: Vec<u8>,
    pub kind: LinkKind,
    pub user_id: Option<UserId>,
    pub expires_at: DateTimeUtc,
    /// Where it was mailed, if no account has that address yet.
    pub email: Option<String>,
    /// Of a change of address.
    pub asker_since: Option<DateTimeUtc>,
});

entity!(throttle, "throttles", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub key: Vec<u8>,
    pub clear_at: DateTimeUtc,
});

entity!(token, "tokens", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: TokenId,
    pub hash: Vec<u8>,
    pub user_id: Option<UserId>,
    pub app_id: Option<AppId>,
    /// Who made an app key.
    pub created_by: Option<UserId>,
    pub name: String,
    pub max_role: Option<Role>,
    pub second_factor: bool,
    pub expires_at: Option<DateTimeUtc>,
    pub last_used_at: Option<DateTimeUtc>,
    pub created_at: DateTimeUtc,
});

entity!(service_key, "service_keys", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: TokenId,
    pub hash: Vec<u8>,
    pub name: String,
    pub created_by: Option<UserId>,
    pub expires_at: Option<DateTimeUtc>,
    pub last_used_at: Option<DateTimeUtc>,
    pub created_at: DateTimeUtc,
});

impl service_key::Model {
    pub fn party(&self) -> Party {
        Party::new(PartyKind::ServiceKey, Some(self.id.0), &self.name)
    }
}

entity!(totp_secret, "totp_secrets", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    pub sealed_secret: Vec<u8>,
    pub confirmed: bool,
    pub last_step: i64,
});

entity!(recovery_code, "recovery_codes", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub hash: Vec<u8>,
});

entity!(passkey, "passkeys", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: PasskeyId,
    pub user_id: UserId,
    pub credential_id: Vec<u8>,
    pub name: String,
    pub credential: String,
    pub created_at: DateTimeUtc,
    pub last_used_at: Option<DateTimeUtc>,
});

entity!(ceremony, "ceremonies", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub hash: Vec<u8>,
    pub user_id: Option<UserId>,
    pub state: String,
    pub expires_at: DateTimeUtc,
});
