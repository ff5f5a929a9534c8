//! What goes with a member, and with a user.

use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, Select, Set};

use super::{purges, unbacked};
use crate::{
    model::{Action, AppId, ResourceId, Result, UserId},
    store::{
        Author, Db, Topic, Tx, delete_some,
        entity::{app, group_share, invite, membership, outbox, resource, share, user},
        rows, update_some,
    },
};

/// About what ending one membership costs, in rows.
const ROWS_A_SEAT: usize = 25;

/// Ends a membership with its custom roles and groups. A share or a resource gives nothing without one, so those can follow.
pub async fn unseat(
    tx: &mut Tx,
    app: &app::Model,
    user: &user::Model,
    seat: &membership::Model,
    by: &Author,
) -> Result<()> {
    membership::Entity::delete_by_id((app.id, user.id)).exec(&**tx).await?;
    let lapsed_at = seat.expires_at.filter(|at| *at <= tx.now());
    // An invite from before they joined would let them straight back in. One from after a lapse is meant to.
    let invited = rows::invites::pending_to(app.id, &user.email)
        .apply_if(lapsed_at, |invited, at| invited.filter(invite::Column::CreatedAt.lt(at)));
    rows::invites::revoke_some(tx, invited, by, "the member was removed").await?;
    rows::client_sessions::end_unadmitted(tx, app.id, user.id, None).await?;
    tx.touch(Topic::Listing(app.id));
    let event = by.event(Action::MemberRemoved, user.party()).in_app(app).unset("role", seat.role);
    tx.record(event.unset("expires_at", lapsed_at));
    Ok(())
}

fn owned_by(user: UserId) -> Select<resource::Entity> {
    resource::Entity::find().filter(resource::Column::OwnerId.eq(user))
}

async fn hand_resources_to_owner(tx: &mut Tx, app: &app::Model, user: UserId) -> Result<()> {
    let owned = owned_by(user).filter(resource::Column::AppId.eq(app.id)).select_only().column(resource::Column::Id);
    let ids: Vec<ResourceId> = owned.limit(tx.room()).into_tuple().all(&**tx).await?;
    if !ids.is_empty() {
        tx.spend(ids.len());
        tx.touch(Topic::Listing(app.id));
        ids.iter().for_each(|id| tx.touch(Topic::Resource(*id)));
        let heir =
            resource::ActiveModel { owner_id: Set(rows::members::owner_of(tx, app).await?), ..Default::default() };
        resource::Entity::update_many().set(heir).filter(resource::Column::Id.is_in(ids)).exec(&**tx).await?;
    }
    Ok(())
}

async fn drop_shares(tx: &mut Tx, app: AppId, user: UserId) -> Result<()> {
    let theirs = share::Column::UserId.eq(user);
    let shares = share::Entity::find().filter(theirs.clone()).filter(share::Column::AppId.eq(app));
    let shared = shares.select_only().column(share::Column::ResourceId).limit(tx.room());
    let ids: Vec<ResourceId> = shared.into_tuple().all(&**tx).await?;
    if !ids.is_empty() {
        tx.spend(ids.len());
        tx.touch(Topic::Listing(app));
        ids.iter().for_each(|id| tx.touch(Topic::Share(*id, user)));
        share::Entity::delete_many().filter(theirs.and(share::Column::ResourceId.is_in(ids))).exec(&**tx).await?;
    }
    Ok(())
}

pub(super) async fn clear_seat(tx: &mut Tx, app: AppId, user: UserId, by: &Author) -> Result<()> {
    let Some(app) = rows::apps::find(tx, app).await? else { return Ok(()) };
    unbacked::revoke(tx, Some(app.id), user, by).await?;
    drop_shares(tx, app.id, user).await?;
    hand_resources_to_owner(tx, &app, user).await
}

/// For a user who is disabled, and owns no app. After this no answer shows them, and their address is free.
pub async fn mark_user_deleted(tx: &mut Tx, user: &user::Model) -> Result<()> {
    let gone =
        user::ActiveModel { email: Set(user.id.to_string()), deleted_at: Set(Some(tx.now())), ..Default::default() };
    user::Entity::update_many().set(gone).filter(user::Column::Id.eq(user.id)).exec(&**tx).await?;
    let notices = outbox::Column::Recipient.eq(&user.email).and(outbox::Column::InviteId.is_null());
    outbox::Entity::delete_many().filter(notices).exec(&**tx).await?;
    purges::mark_deleted(tx, user.id.personal_space()).await
}

/// Where a deleted user's resources are cleared next, once they have no seats or invites left. Any user can delete
/// themselves, so that work holds its app alone.
pub(super) async fn next_app(db: &Db, user: UserId) -> Result<Option<AppId>> {
    if rows::members::of_user(user).one(db).await?.is_some()
        || rows::invites::pending_from(user).one(db).await?.is_some()
    {
        return Ok(None);
    }
    match app::Entity::find_by_id(user.personal_space()).one(db).await? {
        Some(space) => Ok(Some(space.id)),
        None => Ok(owned_by(user).one(db).await?.map(|owned| owned.app_id)),
    }
}

async fn clear_resources(tx: &mut Tx, app: AppId, user: UserId) -> Result<()> {
    match rows::apps::find(tx, app).await? {
        Some(app) => hand_resources_to_owner(tx, &app, user).await,
        None => purges::purge_app(tx, app).await,
    }
}

/// Their row goes last, when nothing refers to it any more.
pub(super) async fn delete_user(tx: &mut Tx, id: UserId, email: &str, by: &Author) -> Result<()> {
    if !tx.holds_installation() {
        if let Some(app) = next_app(tx, id).await?.filter(|app| tx.holds(*app)) {
            clear_resources(tx, app, id).await?;
        }
        // Only a slice that holds the installation ends the chore.
        tx.spend(usize::MAX);
        return Ok(());
    }
    let Some(user) = user::Entity::find_by_id(id).one(&**tx).await? else { return Ok(()) };
    let user = user::Model { email: email.into(), ..user };
    while !tx.is_full()
        && let Some(seat) = rows::members::of_user(id).one(&**tx).await?
    {
        match rows::apps::find(tx, seat.app_id).await? {
            Some(app) => unseat(tx, &app, &user, &seat, by).await?,
            None => _ = membership::Entity::delete_by_id((seat.app_id, id)).exec(&**tx).await?,
        }
        tx.spend(ROWS_A_SEAT);
    }
    unbacked::revoke(tx, None, id, by).await?;
    purges::purge_app(tx, id.personal_space()).await?;
    while !tx.is_full()
        && let Some(owned) = owned_by(id).one(&**tx).await?
    {
        clear_resources(tx, owned.app_id, id).await?;
        tx.spend(ROWS_A_SEAT);
    }
    // The database would do these four by itself, but all at once.
    delete_some(tx, share::Entity::find().filter(share::Column::UserId.eq(id))).await?;
    let by_no_one = share::ActiveModel { granted_by: Set(None), ..Default::default() };
    update_some(tx, share::Entity::find().filter(share::Column::GrantedBy.eq(id)), by_no_one).await?;
    let by_no_one = group_share::ActiveModel { granted_by: Set(None), ..Default::default() };
    update_some(tx, group_share::Entity::find().filter(group_share::Column::GrantedBy.eq(id)), by_no_one).await?;
    let from_no_one = invite::ActiveModel { invited_by: Set(None), ..Default::default() };
    update_some(tx, invite::Entity::find().filter(invite::Column::InvitedBy.eq(id)), from_no_one).await?;
    if !tx.is_full() {
        user::Entity::delete_by_id(id).exec(&**tx).await?;
        tx.touch(Topic::User(id));
    }
    Ok(())
}
