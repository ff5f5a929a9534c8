use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use uuid::Uuid;

use super::Error;

macro_rules! ids {
    ($($name:ident: $noun:literal),* $(,)?) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, ToSchema)]
        #[serde(transparent)]
        pub struct $name(pub Uuid);

        impl $name {
            pub(crate) fn not_found() -> Error {
                Error::not_found($noun)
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
    AppId: "app",
    InviteId: "invite",
    PasskeyId: "passkey",
    PolicyId: "policy",
    ResourceId: "resource",
    SessionId: "session",
    TokenId: "token",
    UserId: "user",
}

impl UserId {
    /// A personal space has the id of its user.
    pub fn personal_space(self) -> AppId {
        AppId(self.0)
    }
}
