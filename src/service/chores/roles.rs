//! Removing custom roles. They go from members, groups and pending invites too, so that a later role of the same name starts empty.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Select};

use crate::{
    model::{AppId, InviteId, Result},
    store::{
        Db, Topic, Tx, delete_some,
        entity::{custom_role, group_role, member_role},
        rows,
    },
};

/// About what one app costs, in rows, besides its holders. The first slice holds the whole installation.
const ROWS_AN_APP: usize = 250;

async fn withdraw(tx: &mut Tx, app: AppId, names: &[String], after: &mut Option<InviteId>) -> Result<()> {
    let held = member_role::Entity::find().filter(member_role::Column::AppId.eq(app));
    delete_some(tx, held.filter(member_role::Column::Name.is_in(names))).await?;
    let given = group_role::Entity::find().filter(group_role::Column::AppId.eq(app));
    delete_some(tx, given.filter(group_role::Column::Name.is_in(names))).await?;
    rows::invites::withdraw_roles(tx, app, names, after).await
}

async fn delete(tx: &mut Tx, app: AppId, names: &[String]) -> Result<()> {
    let roles = custom_role::Entity::delete_many().filter(custom_role::Column::AppId.eq(app));
    roles.filter(custom_role::Column::Name.is_in(names)).exec(&**tx).await?;
    [Topic::App(app), Topic::Members(app), Topic::Policies(app)].into_iter().for_each(|topic| tx.touch(topic));
    Ok(())
}

pub(super) async fn remove(tx: &mut Tx, app: AppId, names: &[String], after: &mut Option<InviteId>) -> Result<()> {
    if names.is_empty() {
        return Ok(());
    }
    withdraw(tx, app, names, after).await?;
    if tx.is_full() { Ok(()) } else { delete(tx, app, names).await }
}

fn borrowed(names: &[String]) -> Select<custom_role::Entity> {
    use custom_role::Column;
    custom_role::Entity::find().filter(Column::IsOwn.eq(false)).filter(Column::Name.is_in(names))
}

/// The app that `remove_shared` comes to next.
pub(super) async fn first_borrower(db: &Db, names: &[String]) -> Result<Option<AppId>> {
    Ok(borrowed(names).order_by_asc(custom_role::Column::AppId).one(db).await?.map(|role| role.app_id))
}

/// App by app, but for those that have a role of that name themselves. `at` is how far it has got with the first.
/// Where a policy of the app names one, it stays as the app's own, held by no one.
pub(super) async fn remove_shared(tx: &mut Tx, names: &[String], at: &mut Option<(AppId, InviteId)>) -> Result<()> {
    while !tx.is_full()
        && let Some(app) = first_borrower(tx, names).await?
    {
        if !tx.holds(app) {
            tx.spend(tx.room() as usize);
            break;
        }
        let used = borrowed(names).filter(custom_role::Column::AppId.eq(app)).all(&**tx).await?;
        let used = Vec::from_iter(used.into_iter().map(|role| role.name));
        let mut after = at.filter(|(reached, _)| *reached == app).map(|(_, invite)| invite);
        withdraw(tx, app, &used, &mut after).await?;
        *at = after.map(|invite| (app, invite));
        if tx.is_full() {
            break;
        }
        let in_policies = rows::policies::named_roles(tx, app).await?;
        let (named, unnamed): (Vec<_>, Vec<_>) = used.into_iter().partition(|name| in_policies.contains(name));
        rows::custom_roles::set_own(tx, app, &named, true).await?;
        delete(tx, app, &unnamed).await?;
        tx.spend(ROWS_AN_APP);
    }
    Ok(())
}
