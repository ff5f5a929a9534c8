//! Clients, as several rooms need them.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, sea_query::Expr};

use crate::{
    access::Role,
    crypto::Digest,
    model::{ClientId, GrantType, Result},
    store::{
        Db, Json, Topic, Tx,
        entity::{audience_key, client, client_audience},
        query::still_there,
    },
};

pub fn audience_hash(resource: &str) -> Digest {
    Digest::of(audience_key(resource))
}

/// The clients that list the audience with this hash.
pub fn listing(hash: &[u8]) -> Select<client::Entity> {
    let listed = client_audience::Entity::find().filter(client_audience::Column::Hash.eq(hash));
    let ids = listed.select_only().column(client_audience::Column::ClientId).into_query();
    client::Entity::find().filter(client::Column::Id.in_subquery(ids))
}

/// A client that lists an audience.
pub struct Lister {
    pub id: ClientId,
    /// It has no grant types, so it is the API itself and not one of its callers.
    pub is_api: bool,
    pub min_role: Option<Role>,
}

/// Oldest first. All are of one app, or of the installation.
pub async fn listers(db: &Db, resource: &str) -> Result<Vec<Lister>> {
    use client::Column::{GrantTypes, Id, MinRole};
    let hash = audience_hash(resource).to_vec();
    let found = listing(&hash).order_by_asc(Id);
    let found: Vec<(ClientId, Json<Vec<GrantType>>, Option<Role>)> =
        found.select_only().columns([Id, GrantTypes, MinRole]).into_tuple().all(db).await?;
    Ok(found.into_iter().map(|(id, grants, min_role)| Lister { id, is_api: grants.0.is_empty(), min_role }).collect())
}

/// The highest `min_role` among an audience's listers.
#[derive(Clone, Copy)]
pub struct Floors {
    pub of_api: Option<Role>,
    pub of_all: Option<Role>,
}

pub async fn floors(db: &Db, resource: &str) -> Result<Floors> {
    let listers = listers(db, resource).await?;
    Ok(Floors {
        of_api: listers.iter().filter(|lister| lister.is_api).filter_map(|lister| lister.min_role).max(),
        of_all: listers.iter().filter_map(|lister| lister.min_role).max(),
    })
}

/// Whether the client that a row names is still there. One that is deleted leaves its rows to the sweep.
pub fn exists(named_by: impl ColumnTrait) -> Expr {
    still_there::<client::Entity>(client::Column::Id, named_by)
}

/// For deletions that have no audit row of their own.
pub async fn delete(tx: &mut Tx, which: Expr) -> Result<()> {
    let found = client::Entity::find().filter(which).select_only().column(client::Column::Id);
    let ids: Vec<ClientId> = found.into_tuple().all(&**tx).await?;
    if !ids.is_empty() {
        ids.iter().for_each(|id| tx.touch(Topic::Client(*id)));
        client::Entity::delete_many().filter(client::Column::Id.is_in(ids)).exec(&**tx).await?;
    }
    Ok(())
}
