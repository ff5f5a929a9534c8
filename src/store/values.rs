//! How the model's types are stored in columns.

use sea_orm::{
    ColIdx, DbErr, QueryResult, TryFromU64, TryGetError, TryGetable, Value,
    sea_query::{ArrayType, ColumnType, Nullable, ValueType, ValueTypeErr},
};
use serde::{Serialize, de::DeserializeOwned};
use uuid::Uuid;

use super::{Json, entity::LinkKind};
use crate::{
    access::{Attributes, Level, Role},
    crypto::Digest,
    model::{
        Action, AppId, ClientId, ClientSessionId, Delivery, DeliveryStatus, GrantId, GroupId, IdentityId, InviteId,
        InviteStatus, MailStatus, PartyKind, PasskeyId, PolicyId, ProviderId, ProviderKind, ResourceId, Scopes,
        SessionId, SignInMethod, SigningAlgorithm, TokenId, UserId, WebhookDeliveryId, WebhookId,
    },
};

/// Ids made by one process sort in the order in which they were made.
pub fn new_id<T: From<Uuid>>() -> T {
    Uuid::now_v7().into()
}

macro_rules! stored_as {
    ([$($generics:tt)*] $type:ty, $column:ty, $write:expr, $read:expr) => {
        impl<$($generics)*> From<$type> for Value {
            fn from(value: $type) -> Self {
                let write: fn($type) -> $column = $write;
                write(value).into()
            }
        }

        impl<$($generics)*> TryGetable for $type {
            fn try_get_by<I: ColIdx>(row: &QueryResult, index: I) -> Result<Self, TryGetError> {
                let read: fn($column) -> Option<Self> = $read;
                let unreadable = || TryGetError::DbErr(DbErr::Type(format!("a stored value is no {}", stringify!($type))));
                read(<$column>::try_get_by(row, index)?).ok_or_else(unreadable)
            }
        }

        impl<$($generics)*> ValueType for $type {
            fn try_from(value: Value) -> Result<Self, ValueTypeErr> {
                let read: fn($column) -> Option<Self> = $read;
                read(<$column as ValueType>::try_from(value)?).ok_or(ValueTypeErr)
            }

            fn type_name() -> String {
                stringify!($type).into()
            }

            fn array_type() -> ArrayType {
                <$column>::array_type()
            }

            fn column_type() -> ColumnType {
                <$column>::column_type()
            }
        }

        impl<$($generics)*> Nullable for $type {
            fn null() -> Value {
                <$column as Nullable>::null()
            }
        }
    };
}

macro_rules! stored_as_uuid {
    ($($type:ident),*) => {$(
        stored_as!([] $type, Uuid, |id| id.0, |id| Some(id.into()));

        impl TryFromU64 for $type {
            fn try_from_u64(_: u64) -> Result<Self, DbErr> {
                Err(DbErr::ConvertFromU64(stringify!($type)))
            }
        }
    )*};
}

macro_rules! stored_as_name {
    ($($type:ident),*) => {$(
        stored_as!([] $type, String, |value| <&str>::from(value).into(), |name| name.parse().ok());
    )*};
}

stored_as_uuid!(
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
stored_as_name!(
    Action,
    Delivery,
    DeliveryStatus,
    InviteStatus,
    Level,
    LinkKind,
    MailStatus,
    PartyKind,
    ProviderKind,
    Role,
    SignInMethod,
    SigningAlgorithm
);
stored_as!([] Attributes, String, |attributes| attributes.json().into(), Attributes::stored);
stored_as!([] Scopes, String, String::from, |text| Some(text.into()));
stored_as!(
    [T: Serialize + DeserializeOwned] Json<T>,
    String,
    |json| serde_json::to_string(&json.0).unwrap_or_default(),
    |text| serde_json::from_str(&text).ok().map(Json)
);

impl From<Digest> for Value {
    fn from(digest: Digest) -> Self {
        digest.to_vec().into()
    }
}
