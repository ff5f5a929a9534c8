//! Members as decisions see them.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use super::{custom_roles, groups, members, users};
use crate::{
    access::{GroupName, Role, Traits},
    model::{AppId, Email, Expiry, Result, UserId},
    store::{
        Db,
        entity::{membership, user},
    },
};

const ROSTER_SLICE: u64 = 250;
/// About what a user's row takes in memory.
const USER_BYTES: usize = 500;

/// A user's place in an app. It may have lapsed.
pub struct Seat {
    pub role: Role,
    pub expires_at: Expiry,
    pub traits: Traits,
}

impl Seat {
    /// For where only the rung counts.
    pub fn bare(role: Role) -> Self {
        Self { role, expires_at: None, traits: Traits::none() }
    }
}

async fn of_rows(db: &Db, app: AppId, rows: Vec<membership::Model>) -> Result<Vec<Seat>> {
    let ids = Vec::from_iter(rows.iter().map(|row| row.user_id));
    let joined = groups::joined_by(db, app, &ids).await?;
    // First, since the chore takes such a role from its holders before it forgets the role.
    let withdrawn = custom_roles::withdrawn(db, app).await?;
    let mut held = custom_roles::held_by(db, app, ids).await?;
    let named = groups::by_ids(db, app, joined.values().flatten().copied().collect()).await?;
    let mut given = groups::roles_of(db, named.keys().copied().collect()).await?;
    held.values_mut().chain(given.values_mut()).for_each(|roles| roles.retain(|name| !withdrawn.contains(name)));
    let mut seats = Vec::with_capacity(rows.len());
    for membership::Model { user_id, role, expires_at, external_id, attributes, .. } in rows {
        let groups = joined.get(&user_id).into_iter().flatten().filter_map(|id| {
            let group = GroupName { id: *id, name: named.get(id)?.name.clone() };
            Some((group, given.get(id).map_or(&[][..], Vec::as_slice)))
        });
        let own = held.get(&user_id).map_or(&[][..], Vec::as_slice);
        seats.push(Seat { role, expires_at, traits: Traits::new(own, groups.collect(), external_id, attributes) });
        tokio::task::coop::consume_budget().await;
    }
    Ok(seats)
}

/// A user is the owner of their personal space without a membership.
pub async fn of(db: &Db, app: AppId, user: UserId) -> Result<Option<Seat>> {
    if app == user.personal_space() {
        return Ok(Some(Seat::bare(Role::Owner)));
    }
    let Some(row) = membership::Entity::find_by_id((app, user)).one(db).await? else { return Ok(None) };
    Ok(of_rows(db, app, vec![row]).await?.pop())
}

/// The members with this `external_id`, id or address, with when they stop being one.
pub async fn named(db: &Db, app: AppId, name: &str) -> Result<Vec<(UserId, Expiry)>> {
    use membership::Column;
    let address = Email::parse(name).ok().map(|email| Column::Email.eq(email.as_str()));
    let id = name.parse::<UserId>().ok().map(|id| Column::UserId.eq(id));
    let mut found = Vec::new();
    // Postgres refuses NUL, and no external id has one.
    for test in (!name.contains('\0')).then(|| Column::ExternalId.eq(name)).into_iter().chain(address).chain(id) {
        let matching = members::of_app(app).filter(test).select_only().columns([Column::UserId, Column::ExpiresAt]);
        found.extend(matching.into_tuple::<(UserId, Expiry)>().all(db).await?);
    }
    found.dedup();
    Ok(found)
}

/// Some of an app's members, by address.
pub struct Roster {
    pub members: Vec<(Arc<user::Model>, Arc<Seat>)>,
    /// Where the next slice begins, if there may be one.
    pub next_after: Option<String>,
}

impl Roster {
    pub async fn after(db: &Db, app: AppId, after: Option<&str>) -> Result<Self> {
        use membership::Column;
        let _turn = db.turn_for_a_list().await;
        let rest = members::of_app(app).apply_if(after, |rest, after| rest.filter(Column::Email.gt(after)));
        let rows = rest.order_by_asc(Column::Email).limit(ROSTER_SLICE).all(db).await?;
        let next_after = rows.get(ROSTER_SLICE as usize - 1).map(|last| last.email.clone());
        let ids = Vec::from_iter(rows.iter().map(|row| row.user_id));
        let (mut users, seats) = (users::by_ids(db, ids.clone()).await?, of_rows(db, app, rows).await?);
        let member = |(id, seat)| Some((Arc::new(users.remove(&id)?), Arc::new(seat)));
        Ok(Self { members: ids.into_iter().zip(seats).filter_map(member).collect(), next_after })
    }

    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        self.members.iter().map(|(_, seat)| USER_BYTES + seat.traits.bytes()).sum()
    }
}
