//! A type for each kind of id, so that one cannot stand in for another.

use std::fmt;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use uuid::Uuid;

macro_rules! ids {
    ($($name:ident),* $(,)?) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, ToSchema)]
        #[serde(transparent)]
        pub struct $name(pub Uuid);

        impl From<Uuid> for $name {
            fn from(id: Uuid) -> Self {
                Self(id)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}

ids!(
    AppId,
    ClientId,
    ClientSessionId,
    GrantId,
    GroupId,
    IdentityId,
    InviteId,
    PasskeyId,
    PolicyId,
    ProviderId,
    ResourceId,
    SessionId,
    TokenId,
    UserId,
    WebhookDeliveryId,
    WebhookId
);

impl UserId {
    /// A personal space has the id of its user.
    pub fn personal_space(self) -> AppId {
        AppId(self.0)
    }
}

impl AppId {
    /// The group of all its members, which has no row.
    pub fn everyone(self) -> GroupId {
        GroupId(self.0)
    }
}
