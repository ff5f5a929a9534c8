//! Deleting an app or a group: at once for every answer, and then its rows.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use crate::{
    model::{AppId, GroupId, Result},
    store::{
        Topic, Tx, delete_some,
        entity::{
            app, audience_owner, client, group_member, group_role, group_share, invite, joined_identity, member_role,
            policy, token, webhook,
        },
        rows,
        tree::{self, Purge},
    },
};

/// After this no answer shows the app, and its keys, clients and webhooks are void.
pub async fn mark_deleted(tx: &mut Tx, app: AppId) -> Result<()> {
    let deleted = app::ActiveModel { deleted_at: Set(Some(tx.now())), ..Default::default() };
    app::Entity::update_many().set(deleted).filter(app::Column::Id.eq(app)).exec(&**tx).await?;
    token::Entity::delete_many().filter(token::Column::AppId.eq(app)).exec(&**tx).await?;
    webhook::Entity::delete_many().filter(webhook::Column::AppId.eq(app)).exec(&**tx).await?;
    [Topic::App(app), Topic::Keys(app)].into_iter().for_each(|topic| tx.touch(topic));
    rows::clients::delete(tx, client::Column::AppId.eq(app)).await
}

/// A table that an app can fill without a bound needs a line here. The others follow the app's own row.
pub(super) async fn purge_app(tx: &mut Tx, app: AppId) -> Result<()> {
    // First, since their mail goes with them.
    delete_some(tx, invite::Entity::find().filter(invite::Column::AppId.eq(app))).await?;
    delete_some(tx, member_role::Entity::find().filter(member_role::Column::AppId.eq(app))).await?;
    delete_some(tx, group_member::Entity::find().filter(group_member::Column::AppId.eq(app))).await?;
    delete_some(tx, group_role::Entity::find().filter(group_role::Column::AppId.eq(app))).await?;
    delete_some(tx, rows::members::of_app(app)).await?;
    delete_some(tx, policy::Entity::find().filter(policy::Column::AppId.eq(app))).await?;
    delete_some(tx, audience_owner::Entity::find().filter(audience_owner::Column::AppId.eq(app))).await?;
    delete_some(tx, joined_identity::Entity::find().filter(joined_identity::Column::AppId.eq(app))).await?;
    tree::purge_some(tx, Purge::App(app)).await?;
    if !tx.is_full() {
        app::Entity::delete_by_id(app).exec(&**tx).await?;
    }
    Ok(())
}

/// Its own row is gone already.
pub(super) async fn purge_group(tx: &mut Tx, group: GroupId) -> Result<()> {
    delete_some(tx, group_member::Entity::find().filter(group_member::Column::GroupId.eq(group))).await?;
    delete_some(tx, group_share::Entity::find().filter(group_share::Column::GroupId.eq(group))).await
}
