//! Errors as the protocol names them.

use strum::IntoStaticStr;

use crate::model::{Error, ErrorCode};

#[derive(Clone, Copy, PartialEq, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Code {
    // RFC 6749 §4.1.2.1 and §5.2
    InvalidRequest,
    InvalidClient,
    InvalidGrant,
    InvalidScope,
    UnauthorizedClient,
    UnsupportedGrantType,
    UnsupportedResponseType,
    AccessDenied,
    ServerError,
    TemporarilyUnavailable,
    // RFC 6750 §3.1
    InvalidToken,
    InsufficientScope,
    // RFC 7591 §3.2.2
    InvalidRedirectUri,
    InvalidClientMetadata,
    // RFC 8628 §3.5
    AuthorizationPending,
    SlowDown,
    ExpiredToken,
    // RFC 8707 §2
    InvalidTarget,
    // OpenID Connect Core §3.1.2.6
    LoginRequired,
    ConsentRequired,
    InteractionRequired,
    RequestNotSupported,
    RequestUriNotSupported,
    RegistrationNotSupported,
}

pub struct Fault {
    pub code: Code,
    pub status: u16,
    description: String,
    pub retry_after: Option<u64>,
}

pub type Outcome<T> = Result<T, Fault>;

impl Code {
    pub fn because(self, description: impl Into<String>) -> Fault {
        let status = match self {
            Self::InvalidClient | Self::InvalidToken => 401,
            Self::InsufficientScope => 403,
            _ => 400,
        };
        Fault { code: self, status, description: description.into(), retry_after: None }
    }

    /// For `map_err`, where a 401 from the gate means this.
    pub(super) fn if_ended(self, description: &'static str) -> impl FnOnce(Error) -> Fault {
        move |error| if error.code == ErrorCode::Unauthorized { self.because(description) } else { error.into() }
    }
}

impl Fault {
    /// In the characters that RFC 6749 §5.2 allows, which are also safe in a header.
    pub fn description(&self) -> String {
        let plain = |letter| match letter {
            '"' | '“' | '”' | '’' => '\'',
            ' '..='[' | ']'..='~' => letter,
            _ => '?',
        };
        self.description.chars().map(plain).collect()
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let code = match error.code {
            ErrorCode::Unauthorized => Code::InvalidClient,
            ErrorCode::Forbidden => Code::AccessDenied,
            ErrorCode::RateLimited | ErrorCode::Unavailable => Code::TemporarilyUnavailable,
            ErrorCode::Internal => Code::ServerError,
            _ => Code::InvalidRequest,
        };
        let retry_after = error.details.and_then(|details| details.retry_after);
        Self { code, status: error.code.status(), description: error.message, retry_after }
    }
}

impl From<sea_orm::DbErr> for Fault {
    fn from(error: sea_orm::DbErr) -> Self {
        Error::from(error).into()
    }
}
