//! Which API a token is for (RFC 8707), and who owns each.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    fault::{Code, Fault, Outcome},
    params::Params,
    uris,
};
use crate::{
    model::{ClientId, Error, ErrorCode, Result, quoted},
    service::{
        Context,
        gate::{Audiences, delegation::Delegation},
    },
    store::{
        Tx,
        entity::{audience_key, audience_owner, client, client_audience},
        insert_all, rows, upsert_all,
    },
    text::t,
};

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
pub async fn within(ctx: &Context, of: &Delegation, params: &Params) -> Outcome<Audiences> {
    let (granted, asked) = (of.session.resource.as_deref(), asked(params)?);
    if granted.zip(asked.as_deref()).is_some_and(|(granted, asked)| audience_key(granted) != audience_key(asked)) {
        return Err(Code::InvalidTarget.because(t!(oauth_other_resource)));
    }
    let audience = of_token(ctx, &of.host, asked.as_deref().or(granted))?;
    match of.admit_to(ctx, audience.asked()).await {
        Err(error) if error.code == ErrorCode::Forbidden => Err(Code::InvalidTarget.because(t!(oauth_role_below_api))),
        admitted => Ok(admitted.map(|()| audience)?),
    }
}

/// For a self-registered client: the API's own client, or else the oldest that lists it.
pub async fn host_of(ctx: &Context, resource: &str) -> Result<Option<ClientId>> {
    let listers = rows::clients::listers(ctx.store.read(), resource).await?;
    Ok(listers.iter().find(|lister| lister.is_api).or(listers.first()).map(|lister| lister.id))
}

/// 409 if one belongs to another app, whose API would otherwise accept tokens of this one's members. It stays that app's
/// when no client lists it any more, until a superadmin lists it elsewhere.
pub async fn claim(tx: &Tx, client: &client::Model, by_superadmin: bool) -> Result<()> {
    use client_audience::{Column, Entity, Model};
    let hashes: Vec<_> =
        client.audiences.0.iter().map(|audience| rows::clients::audience_hash(audience).to_vec()).collect();
    if !hashes.is_empty() {
        tx.lock_names(&Vec::from_iter(hashes.iter().map(Vec::as_slice))).await?;
    }
    Entity::delete_many().filter(Column::ClientId.eq(client.id)).exec(&**tx).await?;
    for (audience, hash) in client.audiences.0.iter().zip(&hashes) {
        let (owner, uri) = (audience_owner::Entity::find_by_id(hash.clone()).one(&**tx).await?, quoted(audience));
        match owner {
            Some(owner) if owner.app_id == client.app_id => continue,
            Some(_) if !by_superadmin => return Err(Error::conflict(t!(client_audience_taken, uri)).at("audiences")),
            Some(_) => {
                if let Some(client) = lister(tx, hash).await? {
                    return Err(Error::conflict(t!(client_audience_listed, uri, client)).at("audiences"));
                }
            }
            None => {}
        }
        let owner = audience_owner::Model { hash: hash.clone(), app_id: client.app_id };
        upsert_all(tx, vec![owner], &[audience_owner::Column::AppId]).await?;
    }
    Ok(insert_all(tx, hashes.into_iter().map(|hash| Model { hash, client_id: client.id })).await?)
}

/// A client that lists it, as a superadmin can find it.
async fn lister(tx: &Tx, hash: &[u8]) -> Result<Option<String>> {
    let Some(found) = rows::clients::listing(hash).one(&**tx).await? else {
        return Ok(None);
    };
    let Some(app) = found.app_id else { return Ok(Some(quoted(&found.name))) };
    let app = rows::apps::by_id(tx, app).await?;
    Ok(Some(t!(client_of_app, client = quoted(&found.name), app = quoted(&app.name))))
}
