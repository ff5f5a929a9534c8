//! What a user has allowed each client.

use sea_orm::{ColumnTrait, EntityTrait, JoinType, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, Select, Set};

use super::terms::{Terms, changed_meanwhile};
use crate::{
    model::{Action, ClientGrant, ClientId, Error, GrantId, Page, Paging, Result, UserId},
    service::{
        Context,
        gate::proofs::{OwnAccount, OwnSession},
    },
    store::{
        Db, Json, Tx,
        entity::{app, audience_key, client, client_session, grant},
        new_id, page_of, rows, upsert_all,
    },
    text::t,
};

const MAX_GRANTS: u64 = 1_000;
/// Of one self-registered client. For one beyond these the user is asked again.
const REMEMBERED_RESOURCES: usize = 20;

fn of_user(user: UserId) -> Select<grant::Entity> {
    grant::Entity::find().filter(grant::Column::UserId.eq(user))
}

fn in_force(user: UserId) -> Select<grant::Entity> {
    of_user(user).filter(rows::clients::exists(grant::Column::ClientId))
}

async fn find(db: &Db, user: UserId, client: ClientId) -> Result<Option<grant::Model>> {
    Ok(of_user(user).filter(grant::Column::ClientId.eq(client)).one(db).await?)
}

/// Another client's audiences were chosen by an admin, so they need no consent.
fn resource_to_allow(client: &client::Model, terms: &Terms) -> Option<String> {
    terms.resource.as_deref().filter(|_| client.self_registered).map(|resource| audience_key(resource).into())
}

pub(super) async fn cover(db: &Db, user: UserId, client: &client::Model, terms: &Terms) -> Result<bool> {
    Ok(find(db, user, client.id).await?.is_some_and(|grant| {
        grant.scopes.includes(terms.scopes)
            && resource_to_allow(client, terms).is_none_or(|resource| grant.resources.0.contains(&resource))
    }))
}

/// Adds to what the user has allowed before.
pub(super) async fn give(tx: &mut Tx, by: &OwnSession, client: &client::Model, terms: &Terms) -> Result<()> {
    let mut grant = match find(tx, by.id(), client.id).await? {
        Some(earlier) => earlier,
        None => first(tx, by.id(), client).await?,
    };
    grant.scopes = grant.scopes.and(terms.scopes);
    if let Some(resource) = resource_to_allow(client, terms).filter(|resource| !grant.resources.0.contains(resource)) {
        grant.resources.0.insert(0, resource);
        grant.resources.0.truncate(REMEMBERED_RESOURCES);
    }
    upsert_all(tx, vec![grant], &[grant::Column::Scopes, grant::Column::Resources]).await?;
    let event = by.event(Action::GrantGiven).set("client", &client.name).set("client_id", client.id);
    tx.record(event.set("scope", terms.scopes).set("resource", &terms.resource));
    Ok(())
}

async fn first(tx: &Tx, user_id: UserId, client: &client::Model) -> Result<grant::Model> {
    if in_force(user_id).count(&**tx).await? >= MAX_GRANTS {
        return Err(Error::conflict(t!(oauth_too_many_grants, max = MAX_GRANTS)));
    }
    if client.self_registered {
        let used =
            client::Entity::update_many().set(client::ActiveModel { is_unused: Set(false), ..Default::default() });
        if used.filter(client::Column::Id.eq(client.id)).exec(&**tx).await?.rows_affected == 0 {
            return Err(changed_meanwhile());
        }
    }
    let (scopes, resources) = (Default::default(), Json(Vec::new()));
    Ok(grant::Model { id: new_id(), user_id, client_id: client.id, scopes, resources, created_at: tx.now() })
}

/// Each one's id, name, whether it registered itself, and its app's name.
async fn clients(db: &Db, ids: Vec<ClientId>) -> Result<Vec<(ClientId, String, bool, Option<String>)>> {
    use client::Column::{AppId, Id, Name, SelfRegistered};
    let its_app = client::Entity::belongs_to(app::Entity).from(AppId).to(app::Column::Id).into();
    let found = client::Entity::find().filter(Id.is_in(ids)).join(JoinType::LeftJoin, its_app).select_only();
    Ok(found.columns([Id, Name, SelfRegistered]).column_as(app::Column::Name, "app_name").into_tuple().all(db).await?)
}

pub async fn list(ctx: &Context, by: &OwnAccount, paging: Paging) -> Result<Page<ClientGrant>> {
    let db = ctx.store.read();
    let Page { data, pagination } = page_of(db, in_force(by.id()).order_by_desc(grant::Column::Id), paging).await?;
    let clients = clients(db, data.iter().map(|grant| grant.client_id).collect()).await?;
    let view = |grant: grant::Model| {
        let (client_id, client_name, self_registered, app_name) =
            clients.iter().find(|(id, ..)| *id == grant.client_id)?.clone();
        let (scopes, resources) = (grant.scopes.iter().collect(), grant.resources.0);
        let (id, created_at) = (grant.id, grant.created_at);
        Some(ClientGrant { id, client_id, client_name, app_name, self_registered, scopes, resources, created_at })
    };
    Ok(Page { data: data.into_iter().filter_map(view).collect(), pagination })
}

/// Ends all that the client holds for this user, and tells it so.
pub async fn revoke(ctx: &Context, by: &OwnAccount, id: GrantId) -> Result<()> {
    let mut tx = by.begin(ctx).await?;
    let grant = of_user(by.id()).filter(grant::Column::Id.eq(id)).one(&*tx).await?.ok_or_else(GrantId::not_found)?;
    let (client, name, ..) = clients(&tx, vec![grant.client_id]).await?.pop().ok_or_else(GrantId::not_found)?;
    grant::Entity::delete_by_id(id).exec(&*tx).await?;
    rows::client_sessions::end(&mut tx, by.id(), Some(client_session::Column::ClientId.eq(client))).await?;
    tx.commit_with(by.event(Action::GrantRevoked).unset("client", name).unset("client_id", client)).await
}
