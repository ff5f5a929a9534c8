//! What a change reads first, under its locks: whether its caller still is who they were. One statement does it.

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, FromQueryResult, QueryResult, Value};
use uuid::Uuid;

use crate::{
    access::Role,
    model::{AppId, ClientSessionId, Error, Result, SessionId, TokenId, UserId},
    store::{Db, entity::app},
};

#[derive(Clone, Copy)]
pub enum Shown {
    Session(UserId, SessionId),
    PersonalToken(UserId, TokenId),
    ClientToken(UserId, ClientSessionId),
    AppKey(TokenId),
    ServiceKey(TokenId),
}

impl Shown {
    pub fn user(self) -> Option<UserId> {
        match self {
            Self::Session(user, _) | Self::PersonalToken(user, _) | Self::ClientToken(user, _) => Some(user),
            Self::AppKey(_) | Self::ServiceKey(_) => None,
        }
    }

    /// With `$1` for the credential and `$2` for the user. Null once either has ended.
    fn is_superadmin(self) -> (String, [Value; 2]) {
        let of_user = "(SELECT is_superadmin FROM users WHERE id = $2 AND disabled_at IS NULL)";
        let (table, id, flag): (_, Uuid, _) = match self {
            Self::Session(_, id) => ("sessions", id.0, of_user),
            Self::PersonalToken(_, id) => ("tokens", id.0, of_user),
            Self::ClientToken(_, id) => ("client_sessions", id.0, of_user),
            Self::AppKey(id) => ("tokens", id.0, "$2 IS NOT NULL"),
            Self::ServiceKey(id) => ("service_keys", id.0, "$2 IS NOT NULL"),
        };
        (format!("(SELECT {flag} FROM {table} WHERE id = $1) AS is_superadmin"), [id.into(), self.user().into()])
    }
}

fn read_flag(row: &QueryResult) -> Result<bool> {
    row.try_get_by::<Option<bool>, _>("is_superadmin")?.ok_or_else(Error::unauthorized)
}

/// 401 if the credential has ended or its user is disabled.
pub async fn is_superadmin(db: &Db, shown: Shown) -> Result<bool> {
    let (column, values) = shown.is_superadmin();
    read_flag(&db.query_one_raw(db.sql(format!("SELECT {column}"), values)).await?.ok_or_else(Error::unauthorized)?)
}

pub struct InApp {
    pub app: app::Model,
    pub is_superadmin: bool,
    /// By a membership.
    pub role: Option<Role>,
    /// A personal space has its id.
    pub owner: UserId,
    /// A chore holds the app.
    pub is_held: bool,
}

/// The same, and 404 if the app is gone.
pub async fn in_app(db: &Db, shown: Shown, app: AppId, now: DateTime<Utc>) -> Result<InApp> {
    let (is_superadmin, [credential, user]) = shown.is_superadmin();
    let text = format!(
        "SELECT apps.*, {is_superadmin},
             (SELECT role FROM memberships
                 WHERE app_id = $3 AND user_id = $2 AND (expires_at IS NULL OR expires_at > $4)) AS role,
             COALESCE((SELECT user_id FROM memberships WHERE app_id = $3 AND role = 'owner'), id) AS owner,
             EXISTS (SELECT 1 FROM chores WHERE app_id = $3 AND holds_app) AS is_held
         FROM apps WHERE id = $3 AND deleted_at IS NULL"
    );
    let values = [credential, user, app.into(), now.into()];
    let row = db.query_one_raw(db.sql(text, values)).await?.ok_or_else(AppId::not_found)?;
    Ok(InApp {
        app: app::Model::from_query_result(&row, "")?,
        is_superadmin: read_flag(&row)?,
        role: row.try_get_by("role")?,
        owner: row.try_get_by("owner")?,
        is_held: row.try_get_by("is_held")?,
    })
}
