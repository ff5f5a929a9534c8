//! Reading and writing shares, many at a time.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, EntityTrait};

use crate::{
    model::{AppId, ResourceId, Result, UserId},
    store::{
        Db, Tx,
        dialect::list,
        entity::{group_share, share},
        tree::TOMBSTONE,
        upsert_all,
    },
};

pub type Key = (ResourceId, UserId);

pub async fn by_keys(db: &Db, keys: &[Key]) -> Result<HashMap<Key, share::Model>> {
    if keys.is_empty() {
        return Ok(HashMap::new());
    }
    let (resource, user) = (db.id_from("pair.value ->> 0"), db.id_from("pair.value ->> 1"));
    let each = db.looking_up("shares", "found", &format!("found.resource_id = {resource} AND found.user_id = {user}"));
    let select = db.sql(format!("SELECT found.* FROM {} {each}", db.pairs("$1")), [list(&keys)]);
    let found = share::Entity::find().from_raw_sql(select).all(db).await?;
    Ok(found.into_iter().map(|share| ((share.resource_id, share.user_id), share)).collect())
}

pub async fn save(tx: &Tx, shares: Vec<share::Model>) -> Result<()> {
    use share::Column::{CreatedAt, ExpiresAt, GrantedBy, Level};
    Ok(upsert_all(tx, shares, &[Level, GrantedBy, CreatedAt, ExpiresAt]).await?)
}

pub async fn save_for_groups(tx: &Tx, shares: Vec<group_share::Model>) -> Result<()> {
    use group_share::Column::{CreatedAt, ExpiresAt, GrantedBy, Level};
    Ok(upsert_all(tx, shares, &[Level, GrantedBy, CreatedAt, ExpiresAt]).await?)
}

/// The shares on these resources that go to everyone or to a group that exists, and have not lapsed.
pub async fn to_groups(db: &Db, resources: &[ResourceId], now: DateTime<Utc>) -> Result<Vec<group_share::Model>> {
    if resources.is_empty() {
        return Ok(Vec::new());
    }
    let text = format!(
        "SELECT * FROM group_shares given WHERE {} AND (expires_at IS NULL OR expires_at > $2)
             AND (group_id = app_id OR EXISTS (SELECT 1 FROM app_groups WHERE id = given.group_id LIMIT 1 OFFSET 0))",
        db.among("resource_id", "$1")
    );
    Ok(group_share::Entity::find().from_raw_sql(db.sql(text, [list(&resources), now.into()])).all(db).await?)
}

#[derive(PartialEq)]
pub enum Shared {
    No,
    Yes,
    /// The app has a deleted tree, in which the shares may lie.
    Maybe,
}

pub async fn any_to(db: &Db, app: AppId, user: UserId, now: DateTime<Utc>) -> Result<Shared> {
    let text = format!(
        "SELECT EXISTS (SELECT 1 FROM resources WHERE app_id = $1 AND kind = '{TOMBSTONE}')
         FROM shares WHERE app_id = $1 AND user_id = $2 AND (expires_at IS NULL OR expires_at > $3) LIMIT 1"
    );
    let Some(row) = db.query_one_raw(db.sql(text, [app.into(), user.into(), now.into()])).await? else {
        return Ok(Shared::No);
    };
    Ok(if row.try_get_by_index(0)? { Shared::Maybe } else { Shared::Yes })
}
