//! One page of an app's members: searched, filtered and sorted.

use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select,
    sea_query::{CaseStatement, Expr},
};

use super::{custom_roles, members};
use crate::{
    access::Role,
    model::{AppId, Error, Member, Page, Paging, Result, Sort},
    store::{
        Db, contains_text,
        entity::{member_role, membership},
        ordered, page_of,
    },
};

/// All that a page depends on, so that it can be remembered by this.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Key {
    pub app: AppId,
    pub text: Option<String>,
    pub role: Option<String>,
    pub sort: Sort,
    pub paging: Paging,
    pub shows_factors: bool,
}

pub async fn page(db: &Db, key: &Key) -> Result<Page<Member>> {
    let page = page_of(db, select(db, key).await?, key.paging).await?;
    Ok(Page { data: members::describe(db, key.app, page.data, key.shows_factors).await?, pagination: page.pagination })
}

async fn select(db: &Db, key: &Key) -> Result<Select<membership::Entity>> {
    use membership::Column;
    let mut members = members::of_app(key.app).apply_if(key.text.as_deref(), |members, text| {
        members.filter(contains_text(&[Column::NameKey, Column::Email], text))
    });
    if let Some(name) = &key.role {
        members = match name.parse::<Role>() {
            Ok(role) => members.filter(Column::Role.eq(role)),
            Err(_) if custom_roles::names(db, key.app).await?.contains(name) => {
                let holders = member_role::Entity::find()
                    .filter(member_role::Column::AppId.eq(key.app))
                    .filter(member_role::Column::Name.eq(name));
                members.filter(
                    Column::UserId.in_subquery(holders.select_only().column(member_role::Column::UserId).into_query()),
                )
            }
            Err(unknown) => return Err(Error::invalid("role", unknown)),
        };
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
