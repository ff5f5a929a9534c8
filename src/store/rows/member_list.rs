//! One page of an app's members: searched, filtered and sorted.

use std::sync::Arc;

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select, sea_query::Expr};

use super::{
    custom_roles, groups,
    member_views::{self, Slice, first_expiry},
    members::{self, Detail},
};
use crate::{
    access::Role,
    model::{AppId, Error, GroupId, Member, Page, Paging, Result, Sort},
    store::{
        Db, Lasting,
        entity::{group_member, group_role, member_role, membership},
        person_matches,
        query::total_of,
    },
};

/// All that a page depends on, so that it can be remembered by this.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    pub app: AppId,
    pub text: Option<String>,
    pub role: Option<String>,
    pub group: Option<GroupId>,
    pub sort: Sort,
    pub paging: Paging,
    pub detail: Detail,
}

pub async fn page(db: &Db, key: &Key, now: DateTime<Utc>) -> Result<Lasting<Page<Member>>> {
    let mut seats = select(db, key).await?;
    let _turn = db.turn_for_a_list().await;
    let is_filtered = key.text.is_some() || key.role.is_some() || key.group.is_some();
    let scanning = if is_filtered { db.for_scanning().await? } else { None };
    let db = scanning.as_ref().unwrap_or(db);
    let read = |seats| {
        let slice =
            Slice { app: key.app, seats, sort: key.sort, offset: key.paging.offset(), limit: key.paging.limit() };
        member_views::read(db, slice, key.detail)
    };
    let mut found = read(seats.clone()).await?;
    let mut until = if let Some(known) = found.first_expiry { known } else { first_expiry(db, key.app, None).await? };
    // Only then, since the indexes alone could not count a large app with it.
    if until.is_some_and(|first| first <= now) {
        (seats, until) = (seats.filter(members::current(now)), first_expiry(db, key.app, Some(now)).await?);
        found = read(seats.clone()).await?;
    }
    let total = total_of(db, seats, key.paging, found.seats).await?;
    Ok(Lasting { value: Arc::new(key.paging.of(found.members, total)), until })
}

fn in_groups(groups: Expr) -> Expr {
    let joined = group_member::Entity::find().filter(groups).select_only().column(group_member::Column::UserId);
    membership::Column::UserId.in_subquery(joined.into_query())
}

/// Themselves, or through a group.
fn holding(app: AppId, role: &str) -> Condition {
    let own = member_role::Entity::find().filter(member_role::Column::AppId.eq(app));
    let own = own.filter(member_role::Column::Name.eq(role)).select_only().column(member_role::Column::UserId);
    let given = group_role::Entity::find().filter(group_role::Column::AppId.eq(app));
    let given = given.filter(group_role::Column::Name.eq(role)).select_only().column(group_role::Column::GroupId);
    let through_groups = in_groups(group_member::Column::GroupId.in_subquery(given.into_query()));
    Condition::any().add(membership::Column::UserId.in_subquery(own.into_query())).add(through_groups)
}

async fn select(db: &Db, key: &Key) -> Result<Select<membership::Entity>> {
    use membership::Column;
    let mut members = members::of_app(key.app).apply_if(key.text.as_deref(), |members, text| {
        members.filter(person_matches(db, Column::NameKey, Column::Email, text))
    });
    if let Some(name) = &key.role {
        members = match name.parse::<Role>() {
            Ok(role) => members.filter(Column::Role.eq(role)),
            Err(_) if custom_roles::usable(db, key.app).await?.contains(name) => members.filter(holding(key.app, name)),
            Err(unknown) => return Err(Error::invalid("role", unknown)),
        };
    }
    if let Some(group) = key.group {
        groups::by_id(db, key.app, group).await?;
        members = members.filter(in_groups(group_member::Column::GroupId.eq(group)));
    }
    Ok(members)
}
