//! Which API a token is for (RFC 8707), and who owns each.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use super::{
    fault::{Code, Fault, Outcome},
    params::Params,
    uris,
};
use crate::{
    crypto::Digest,
    model::{AppId, Error, Result, quoted},
    service::{
        Context,
        gate::{Audiences, lookup},
    },
    store::{
        Tx,
        entity::{audience_key, client, client_audience},
        insert_all,
    },
    text::t,
};

fn hash(resource: &str) -> Vec<u8> {
    Digest::of(audience_key(resource)).to_vec()
}

pub fn unlisted(resource: &str) -> Fault {
    Code::InvalidTarget.because(t!(oauth_resource_unlisted, resource = quoted(resource)))
}

pub fn asked(params: &Params) -> Outcome<Option<String>> {
    let mut asked = params.all("resource");
    let first = asked.next();
    if asked.any(|other| Some(other) != first) {
        return Err(Code::InvalidTarget.because(t!(oauth_one_resource)));
    }
    first.map(uris::resource).transpose().map_err(|why| Code::InvalidTarget.because(why))
}

/// Without a resource, Rolecall's own API.
pub fn of_token(ctx: &Context, host: &client::Model, resource: Option<&str>) -> Outcome<Audiences> {
    let Some(asked) = resource.filter(|asked| !ctx.config.is_own_api(asked)) else {
        return Ok(Audiences::One(ctx.config.url("/api")));
    };
    let listed = host.audience(asked).ok_or_else(|| unlisted(asked))?;
    Ok(if listed == asked { Audiences::One(asked.into()) } else { Audiences::Spellings([asked.into(), listed.into()]) })
}

/// A sign-in that named a resource gives tokens for that one alone.
pub fn within(ctx: &Context, host: &client::Model, granted: Option<&str>, params: &Params) -> Outcome<Audiences> {
    let asked = asked(params)?;
    if granted.zip(asked.as_deref()).is_some_and(|(granted, asked)| audience_key(granted) != audience_key(asked)) {
        return Err(Code::InvalidTarget.because(t!(oauth_other_resource)));
    }
    of_token(ctx, host, asked.as_deref().or(granted))
}

/// The oldest client that lists it.
pub async fn host_of(ctx: &Context, resource: &str) -> Result<Option<Arc<client::Model>>> {
    let listing = client_audience::Entity::find().filter(client_audience::Column::Hash.eq(hash(resource)));
    match listing.order_by_asc(client_audience::Column::ClientId).one(ctx.store.read()).await? {
        Some(oldest) => lookup::client(ctx, oldest.client_id).await.map(Some),
        None => Ok(None),
    }
}

/// 409 if one belongs to another app. Its members could otherwise get tokens that this app's API accepts.
pub async fn claim(tx: &Tx, client: &client::Model) -> Result<()> {
    use client_audience::{Column, Entity, Model};
    let hashes: Vec<_> = client.audiences.0.iter().map(|audience| hash(audience)).collect();
    if !hashes.is_empty() {
        tx.lock_names(&Vec::from_iter(hashes.iter().map(Vec::as_slice))).await?;
    }
    Entity::delete_many().filter(Column::ClientId.eq(client.id)).exec(&**tx).await?;
    for (audience, hash) in client.audiences.0.iter().zip(&hashes) {
        let listing = Entity::find().filter(Column::Hash.eq(hash.clone())).select_only().column(Column::ClientId);
        let holder = client::Entity::find().filter(client::Column::Id.in_subquery(listing.into_query()));
        let owner: Option<Option<AppId>> =
            holder.select_only().column(client::Column::AppId).into_tuple().one(&**tx).await?;
        if owner.is_some_and(|owner| owner != client.app_id) {
            return Err(Error::conflict(t!(client_audience_taken, uri = quoted(audience))).at("audiences"));
        }
    }
    Ok(insert_all(tx, hashes.into_iter().map(|hash| Model { hash, client_id: client.id })).await?)
}
