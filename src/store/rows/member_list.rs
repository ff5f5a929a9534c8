//! One page of an app's members: searched, filtered and sorted.

use std::sync::Arc;

use chrono::{DateTime, Utc};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select,
    sea_query::{CaseStatement, Expr},
};

use super::{
    custom_roles, groups,
    members::{self, Detail},
};
use crate::{
    access::Role,
    model::{AppId, Error, Expiry, GroupId, Member, Page, Paging, Result, Sort},
    store::{
        Db, Lasting,
        entity::{group_member, group_role, member_role, membership},
        ordered, page_of, person_matches,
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

async fn first_expiry(db: &Db, app: AppId, after: Option<DateTime<Utc>>) -> Result<Expiry> {
    let at = membership::Column::ExpiresAt;
    let expiring = members::of_app(app).filter(at.is_not_null()).apply_if(after, |all, after| all.filter(at.gt(after)));
    Ok(expiring.select_only().column(at).order_by_asc(at).into_tuple().one(db).await?)
}

pub async fn page(db: &Db, key: &Key, now: DateTime<Utc>) -> Result<Lasting<Page<Member>>> {
    let (mut selected, mut until) = (select(db, key).await?, first_expiry(db, key.app, None).await?);
    // Only then, since the indexes alone could not count a large app with it.
    if until.is_some_and(|first| first <= now) {
        (selected, until) = (selected.filter(members::current(now)), first_expiry(db, key.app, Some(now)).await?);
    }
    let Page { data, pagination } = page_of(db, selected, key.paging).await?;
    let data = members::describe(db, key.app, data, key.detail).await?;
    Ok(Lasting { value: Arc::new(Page { data, pagination }), until })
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
    let order = ordered(key.sort);
    let members = match key.sort.column {
        "email" => members,
        "joined_at" => members.order_by(Column::JoinedAt, order.clone()),
        "role" => {
            let rank = Role::ALL
                .iter()
                .fold(CaseStatement::new(), |rank, role| rank.case(Column::Role.eq(*role), *role as i32));
            members.order_by(Expr::Case(Box::new(rank)), order.clone()).order_by_asc(Column::NameKey)
        }
        _ => members.order_by(Column::NameKey, order.clone()),
    };
    Ok(members.order_by(Column::Email, order))
}
