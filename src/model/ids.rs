use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use uuid::Uuid;

use super::Error;
use crate::text::t;

macro_rules! ids {
    ($($name:ident: $missing:ident),* $(,)?) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, ToSchema)]
        #[serde(transparent)]
        pub struct $name(pub Uuid);

        impl $name {
            pub(crate) fn not_found() -> Error {
                Error::not_found(t!($missing))
            }
        }

        impl From<Uuid> for $name {
            fn from(id: Uuid) -> Self {
                Self(id)
            }
        }

        /// Text that is no UUID names nothing, so it is "not found" rather than invalid.
        impl FromStr for $name {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                Uuid::try_parse(text).map(Self).map_err(|_| Self::not_found())
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}

ids! {
    AppId: no_such_app,
    InviteId: no_such_invite,
    PasskeyId: no_such_passkey,
    PolicyId: no_such_policy,
    ResourceId: no_such_resource,
    SessionId: no_such_session,
    TokenId: no_such_token,
    UserId: no_such_user,
}

impl UserId {
    /// A personal space has the id of its user.
    pub fn personal_space(self) -> AppId {
        AppId(self.0)
    }
}
