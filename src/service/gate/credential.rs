//! The kinds of credential. Matches on them have no catch-all arm, so a new kind must be judged at each.

use std::sync::Arc;

use super::account::Account;
use crate::{
    model::{AppId, Error, Party, PartyKind, SessionId, TokenId, UserId},
    store::entity::{session, token},
    text::t,
};

pub const PERSONAL_TOKEN_PREFIX: &str = "rcp_";
pub const APP_KEY_PREFIX: &str = "rck_";

/// What a secret stands for. That never changes; whether it is still good is looked up at each request.
#[derive(Clone, Copy)]
pub(super) enum Pointer {
    Cookie(UserId, SessionId),
    Jwt { user: UserId, session: SessionId, expires: i64 },
    PersonalToken(UserId, TokenId),
    AppKey(AppId, TokenId),
}

/// What a caller has shown, as it stands at this request.
#[derive(Clone)]
pub(super) enum Credential {
    /// A browser's cookie, or an access token.
    Session(Account, Arc<session::Model>),
    PersonalToken(Account),
    AppKey(Arc<token::Model>),
    /// Whoever runs the binary holds the database and its key already.
    CommandLine,
}

impl Credential {
    /// The user that it acts as.
    pub fn account(&self) -> Option<&Account> {
        match self {
            Self::Session(account, _) | Self::PersonalToken(account) => Some(account),
            Self::AppKey(_) | Self::CommandLine => None,
        }
    }

    pub fn session(&self) -> Option<&session::Model> {
        match self {
            Self::Session(_, session) => Some(session),
            Self::PersonalToken(_) | Self::AppKey(_) | Self::CommandLine => None,
        }
    }

    /// The actor in the audit log.
    pub fn party(&self) -> Party {
        match self {
            Self::Session(account, _) | Self::PersonalToken(account) => account.user.party(),
            Self::AppKey(key) => Party::new(PartyKind::AppKey, Some(key.id.0), &key.name),
            // Not translated: stored in the audit log.
            Self::CommandLine => Party::new(PartyKind::CommandLine, None, "The command line"),
        }
    }
}

pub(super) fn beyond_a_key() -> Error {
    Error::forbidden(t!(error_key_limits))
}
