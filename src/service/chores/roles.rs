//! Removing custom roles. They go from members, groups and pending invites too, so that a later role of the same name starts empty.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{
    model::{AppId, InviteId, Result},
    store::{
        Topic, Tx, delete_some,
        entity::{custom_role, group_role, member_role},
        rows,
    },
};

/// About what one app costs, in rows, besides its holders.
const ROWS_AN_APP: usize = 25;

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

/// App by app, but for those that have a role of that name themselves. `at` is how far it has got with the first.
/// Where a policy of the app names one, it stays as the app's own, held by no one.
pub(super) async fn remove_shared(tx: &mut Tx, names: &[String], at: &mut Option<(AppId, InviteId)>) -> Result<()> {
    use custom_role::Column;
    let borrowed = custom_role::Entity::find().filter(Column::IsOwn.eq(false)).filter(Column::Name.is_in(names));
    while !tx.is_full()
        && let Some(first) = borrowed.clone().order_by_asc(Column::AppId).one(&**tx).await?
    {
        let app = first.app_id;
        let used = borrowed.clone().filter(Column::AppId.eq(app)).all(&**tx).await?;
        let used = Vec::from_iter(used.into_iter().map(|role| role.name));
        let mut after = at.filter(|(reached, _)| *reached == app).map(|(_, invite)| invite);
        withdraw(tx, app, &used, &mut after).await?;
        *at = after.map(|invite| (app, invite));
        if tx.is_full() {
            break;
        }
        let (mut named, mut unnamed) = (Vec::new(), Vec::new());
        for name in used {
            let is_named = rows::policies::naming_role(tx, app, &name).await?.is_some();
            if is_named {
                named.push(name)
            } else {
                unnamed.push(name)
            }
            tx.spend(1);
        }
        rows::custom_roles::set_own(tx, app, &named, true).await?;
        delete(tx, app, &unnamed).await?;
        tx.spend(ROWS_AN_APP);
    }
    Ok(())
}
