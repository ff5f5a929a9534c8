//! The kinds of credential. Matches on them have no catch-all arm, so a new kind must be judged at each.

use std::sync::Arc;

use super::account::Account;
use crate::{
    model::{AppId, ClientSessionId, Error, Party, PartyKind, SessionId, TokenId, UserId},
    store::entity::{service_key, session, token},
    text::t,
};

pub const PERSONAL_TOKEN_PREFIX: &str = "rcp_";
pub const APP_KEY_PREFIX: &str = "rck_";
pub const SERVICE_KEY_PREFIX: &str = "rcs_";

/// What a secret stands for. That never changes; whether it is still good is looked up at each request.
#[derive(Clone, Copy)]
pub(super) enum Pointer {
    Cookie(UserId, SessionId),
    Jwt { user: UserId, session: SessionId, expires: i64 },
    PersonalToken(UserId, TokenId),
    ClientToken { user: UserId, session: ClientSessionId, has_api_scope: bool, expires: i64 },
    AppKey(AppId, TokenId),
    ServiceKey(TokenId),
}

/// What a client's token opens.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Remit {
    /// Questions about its own user, in one app.
    QuestionsIn(AppId),
    /// The same in each of the user's apps.
    Questions,
    /// What a personal token could do, but never as a superadmin.
    Api,
}

/// What a caller has shown, as it stands at this request.
#[derive(Clone)]
pub(super) enum Credential {
    /// A browser's cookie, or an access token.
    Session(Account, Arc<session::Model>),
    PersonalToken(Account),
    ClientToken(Account, Remit),
    AppKey(Arc<token::Model>),
    /// The product's own back end, in every app but personal spaces.
    ServiceKey(Arc<service_key::Model>),
    /// Whoever runs the binary holds the database and its key already.
    CommandLine,
}

impl Credential {
    /// The user that it acts as.
    pub fn account(&self) -> Option<&Account> {
        match self {
            Self::Session(account, _) | Self::PersonalToken(account) | Self::ClientToken(account, _) => Some(account),
            Self::AppKey(_) | Self::ServiceKey(_) | Self::CommandLine => None,
        }
    }

    pub fn session(&self) -> Option<&session::Model> {
        match self {
            Self::Session(_, session) => Some(session),
            Self::PersonalToken(_)
            | Self::ClientToken(..)
            | Self::AppKey(_)
            | Self::ServiceKey(_)
            | Self::CommandLine => None,
        }
    }

    pub fn is_confined(&self) -> bool {
        match self {
            Self::ClientToken(_, remit) => *remit != Remit::Api,
            Self::Session(..) | Self::PersonalToken(_) | Self::AppKey(_) | Self::ServiceKey(_) | Self::CommandLine => {
                false
            }
        }
    }

    pub fn is_service_key(&self) -> bool {
        matches!(self, Self::ServiceKey(_))
    }

    /// For a key that asks for more than it opens.
    pub fn beyond_a_key(&self) -> Error {
        Error::forbidden(if self.is_service_key() { t!(error_service_key_limits) } else { t!(error_key_limits) })
    }

    /// The actor in the audit log.
    pub fn party(&self) -> Party {
        match self {
            Self::Session(account, _) | Self::PersonalToken(account) | Self::ClientToken(account, _) => {
                account.user.party()
            }
            Self::AppKey(key) => Party::new(PartyKind::AppKey, Some(key.id.0), &key.name),
            Self::ServiceKey(key) => key.party(),
            // Not translated: stored in the audit log.
            Self::CommandLine => Party::new(PartyKind::CommandLine, None, "The command line"),
        }
    }
}

pub(super) fn beyond_a_client() -> Error {
    Error::forbidden(t!(error_client_token_limits))
}
