//! Members as the API shows them, in one statement.

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, DbErr, QueryResult, QueryTrait, Select};

use super::{custom_roles, members::Detail};
use crate::{
    access::Role,
    model::{AppId, Expiry, GroupId, Member, Result, Sort, UserStatus},
    store::{Db, entity::membership, purpose::unseen_limit},
};

/// Some of an app's memberships.
pub struct Slice {
    pub app: AppId,
    pub seats: Select<membership::Entity>,
    pub sort: Sort,
    pub offset: u64,
    pub limit: u64,
}

impl Slice {
    pub fn by_address(app: AppId, seats: Select<membership::Entity>, limit: u64) -> Self {
        Self { app, seats, sort: Sort { column: "email", descending: false }, offset: 0, limit }
    }
}

pub struct Found {
    /// Without deleted users, who keep their seats until the purge.
    pub members: Vec<Member>,
    pub seats: u64,
    pub last_address: Option<String>,
    /// When the first of all the app's memberships lapses. Known if a seat was found.
    pub first_expiry: Option<Expiry>,
}

fn order(sort: Sort, table: &str) -> String {
    let way = if sort.descending { "DESC" } else { "ASC" };
    let first = match sort.column {
        "email" => String::new(),
        "joined_at" => format!("{table}.joined_at {way},"),
        "role" => {
            let ranks = Role::ALL.iter().map(|role| format!("WHEN '{}' THEN {} ", role.as_str(), *role as i32));
            format!("CASE {table}.role {}END {way}, {table}.name_key,", String::from_iter(ranks))
        }
        _ => format!("{table}.name_key {way},"),
    };
    format!("ORDER BY {first} {table}.email {way}")
}

fn first_expiry_where(condition: &str) -> String {
    format!(
        "SELECT expires_at FROM memberships WHERE {condition} AND expires_at IS NOT NULL ORDER BY expires_at LIMIT 1"
    )
}

pub async fn first_expiry(db: &Db, app: AppId, after: Option<DateTime<Utc>>) -> Result<Expiry> {
    let statement = match after {
        Some(after) => db.sql(first_expiry_where("app_id = $1 AND expires_at > $2"), [app.into(), after.into()]),
        None => db.sql(first_expiry_where("app_id = $1"), [app.into()]),
    };
    Ok(db.query_one_raw(statement).await?.map(|row| row.try_get_by_index(0)).transpose()?)
}

pub async fn read(db: &Db, slice: Slice, detail: Detail) -> Result<Found> {
    let seats = slice.seats.build(db.get_database_backend());
    let mut values = seats.values.map_or_else(Vec::new, |values| values.0);
    let [app, limit, offset] = [1, 2, 3].map(|position| format!("${}", values.len() + position));
    values.extend([slice.app.into(), slice.limit.cast_signed().into(), slice.offset.cast_signed().into()]);
    let theirs = |alias| format!("{alias}.app_id = seat.app_id AND {alias}.user_id = seat.user_id");
    // The slice is cut first, so that the rest is looked up for its rows alone. No role's name holds a space.
    let text = format!(
        "SELECT seat.user_id, seat.email, seat.role, seat.joined_at, seat.expires_at, seat.external_id, seat.attributes,
             person.name, person.has_second_factor, person.disabled_at IS NOT NULL, person.password_hash IS NOT NULL,
             person.deleted_at IS NOT NULL,
             (SELECT string_agg(held.name, ' ') FROM member_roles held WHERE {held}),
             (SELECT string_agg({group_id}, ' ') FROM group_members joined {existing} WHERE {joined}),
             ({first_expiry})
         FROM ({seats} {inner_order} {limit} OFFSET {offset}) seat {person} {outer_order}",
        held = theirs("held"),
        joined = theirs("joined"),
        group_id = db.id_as_text(),
        existing = db.looking_up("app_groups", "existing", "existing.id = joined.group_id"),
        first_expiry = first_expiry_where(&format!("app_id = {app}")),
        limit = unseen_limit(&limit),
        seats = seats.sql,
        inner_order = order(slice.sort, "memberships"),
        person = db.looking_up("users", "person", "person.id = seat.user_id"),
        outer_order = order(slice.sort, "seat"),
    );
    let rows = db.query_all_raw(db.sql(text, values)).await?;
    Ok(Found {
        members: rows.iter().filter_map(|row| member(row, detail).transpose()).collect::<Result<_, DbErr>>()?,
        seats: rows.len() as u64,
        last_address: rows.last().map(|row| row.try_get_by_index(1)).transpose()?,
        first_expiry: rows.last().map(|row| row.try_get_by_index(14)).transpose()?,
    })
}

fn member(row: &QueryResult, detail: Detail) -> Result<Option<Member>, DbErr> {
    let (
        user_id,
        email,
        role,
        joined_at,
        expires_at,
        external_id,
        attributes,
        name,
        has_second_factor,
        is_disabled,
        has_hash,
        is_deleted,
    ) = row.try_get_many_by_index::<(_, _, _, _, _, Option<_>, _, _, _, _, _, bool)>()?;
    let (roles, groups): (Option<String>, Option<String>) = (row.try_get_by_index(12)?, row.try_get_by_index(13)?);
    let groups = groups.iter().flat_map(|ids| ids.split(' ')).map(|id| id.parse().map(GroupId));
    let mut groups = groups.collect::<Result<Vec<_>, uuid::Error>>().map_err(|cause| DbErr::Type(cause.to_string()))?;
    groups.sort_unstable();
    Ok((!is_deleted).then(|| Member {
        user_id,
        status: UserStatus::of(is_disabled, has_hash),
        has_second_factor: (detail == Detail::ForManagers).then_some(has_second_factor),
        external_id: external_id.filter(|_| detail >= Detail::ForKeys),
        attributes: (detail >= Detail::ForKeys).then_some(attributes),
        custom_roles: roles.as_deref().map(custom_roles::split).unwrap_or_default(),
        expires_at,
        groups,
        email,
        name,
        role,
        joined_at,
    }))
}
