//! The error for an id that names nothing.

use std::str::FromStr;

use uuid::Uuid;

use super::Error;
use crate::{ids, text::t};

macro_rules! not_found {
    ($($name:ident: $missing:ident),* $(,)?) => {$(
        impl ids::$name {
            pub(crate) fn not_found() -> Error {
                Error::not_found(t!($missing))
            }
        }

        /// Text that is no UUID names nothing, so it is "not found" rather than invalid.
        impl FromStr for ids::$name {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                Uuid::try_parse(text).map(Self).map_err(|_| Self::not_found())
            }
        }
    )*};
}

not_found! {
    AppId: no_such_app,
    ClientId: no_such_client,
    GrantId: no_such_grant,
    GroupId: no_such_group,
    IdentityId: no_such_identity,
    InviteId: no_such_invite,
    PasskeyId: no_such_passkey,
    PolicyId: no_such_policy,
    ProviderId: no_such_provider,
    ResourceId: no_such_resource,
    SessionId: no_such_session,
    TokenId: no_such_token,
    UserId: no_such_user,
    WebhookDeliveryId: no_such_delivery,
    WebhookId: no_such_webhook,
}
