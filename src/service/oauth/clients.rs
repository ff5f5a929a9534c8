//! Managing clients. What gives one a secret or a new place for its codes takes a session, as making any credential does.

use sea_orm::{ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter, QueryOrder};

use super::{audiences, client_settings, logout_notices};
use crate::{
    crypto::Secret,
    model::{Action, ClientId, ClientSettings, Error, OauthClient, Page, Paging, Result},
    service::{
        Context,
        gate::proofs::{Keeper, OwnSession},
    },
    store::{Db, entity::client, insert_all, page_of},
    text::t,
};

pub(super) const SECRET_PREFIX: &str = "rcc_";
const MAX_OF_AN_APP: u64 = 100;
const MAX_OF_THE_INSTALLATION: u64 = 1_000;

fn view(client: client::Model, secret: Option<Secret>) -> OauthClient {
    OauthClient {
        id: client.id,
        app_id: client.app_id,
        public: client.is_public(),
        name: client.name,
        self_registered: client.self_registered,
        grant_types: client.grant_types.0,
        redirect_uris: client.redirect_uris.0,
        post_logout_redirect_uris: client.post_logout_redirect_uris.0,
        backchannel_logout_uri: client.backchannel_logout_uri,
        audiences: client.audiences.0,
        min_role: client.min_role,
        trusted: client.trusted,
        require_pkce: client.require_pkce,
        id_token_signed_response_alg: client.id_token_algorithm,
        created_at: client.created_at,
        logout_error: None,
        secret: secret.map(Secret::expose),
    }
}

async fn find(db: &Db, by: &Keeper, id: ClientId) -> Result<client::Model> {
    client::Entity::find_by_id(id)
        .filter(by.keeps(client::Column::AppId))
        .one(db)
        .await?
        .ok_or_else(ClientId::not_found)
}

/// No one has vetted such a client, and a change would not reach the program that registered it.
async fn find_to_change(db: &Db, by: &Keeper, id: ClientId) -> Result<client::Model> {
    let client = find(db, by, id).await?;
    if client.self_registered { Err(Error::conflict(t!(client_self_registered_is_fixed))) } else { Ok(client) }
}

/// Newest first, and last those that registered themselves.
pub async fn list(ctx: &Context, by: &Keeper, paging: Paging) -> Result<Page<OauthClient>> {
    let clients =
        client::Entity::find().filter(by.keeps(client::Column::AppId)).order_by_asc(client::Column::SelfRegistered);
    Ok(page_of(ctx.store.read(), clients.order_by_desc(client::Column::Id), paging).await?.map(|row| view(row, None)))
}

pub async fn get(ctx: &Context, by: &Keeper, id: ClientId) -> Result<OauthClient> {
    let client = view(find(ctx.store.read(), by, id).await?, None);
    Ok(OauthClient { logout_error: logout_notices::latest_error(ctx, id).await?, ..client })
}

fn apply(ctx: &Context, by: &Keeper, client: client::Model, settings: ClientSettings) -> Result<client::Model> {
    if settings.trusted == Some(true) && !client.trusted && !by.is_superadmin() {
        return Err(Error::forbidden(t!(client_trusted_by_superadmin)).at("trusted"));
    }
    client_settings::apply(&ctx.config, client, settings)
}

pub async fn create(ctx: &Context, by: Keeper, session: &OwnSession, settings: ClientSettings) -> Result<OauthClient> {
    let secret = (settings.public != Some(true)).then(|| Secret::with_prefix(SECRET_PREFIX));
    let (tx, by) = by.begin(ctx).await?;
    let blank = client::Model {
        secret_hash: secret.as_ref().map(|secret| secret.digest().to_vec()),
        made_by: Some(session.id()),
        ..client_settings::blank(by.app(), tx.now())
    };
    let client = apply(ctx, &by, blank, settings)?;
    let max = if by.app().is_some() { MAX_OF_AN_APP } else { MAX_OF_THE_INSTALLATION };
    let kept =
        client::Entity::find().filter(by.keeps(client::Column::AppId)).filter(client::Column::SelfRegistered.eq(false));
    if kept.count(&*tx).await? >= max {
        return Err(Error::conflict(t!(client_too_many, max)));
    }
    insert_all(&tx, [client.clone()]).await?;
    audiences::claim(&tx, &client, by.is_superadmin()).await?;
    tx.commit_with(client_settings::noting(by.event(Action::ClientCreated, client.party()), None, &client)).await?;
    Ok(view(client, secret))
}

pub async fn update(
    ctx: &Context,
    by: Keeper,
    session: &OwnSession,
    id: ClientId,
    settings: ClientSettings,
) -> Result<OauthClient> {
    let (tx, by) = by.begin(ctx).await?;
    let before = find_to_change(&tx, &by, id).await?;
    let mut client = apply(ctx, &by, before.clone(), settings)?;
    if client == before {
        return Ok(view(client, None));
    }
    if client.redirect_uris.0.iter().any(|uri| !before.redirect_uris.0.contains(uri)) {
        client.redirects_set_by = Some(session.id());
    }
    client::Entity::update(client.clone().into_active_model().reset_all()).exec(&*tx).await?;
    if client.audiences != before.audiences {
        audiences::claim(&tx, &client, by.is_superadmin()).await?;
    }
    tx.commit_with(client_settings::noting(by.event(Action::ClientUpdated, client.party()), Some(&before), &client))
        .await?;
    Ok(view(client, None))
}

/// The former secret stops at once, and so do the tokens that it got by client credentials. Users stay signed in.
pub async fn rotate_secret(ctx: &Context, by: Keeper, session: &OwnSession, id: ClientId) -> Result<OauthClient> {
    let ((tx, by), secret) = (by.begin(ctx).await?, Secret::with_prefix(SECRET_PREFIX));
    let before = find_to_change(&tx, &by, id).await?;
    if before.is_public() {
        return Err(Error::conflict(t!(oauth_public_has_no_secret)));
    }
    let (secret_hash, secret_version) = (Some(secret.digest().to_vec()), before.secret_version + 1);
    let client = client::Model { secret_hash, secret_version, secret_shown_to: Some(session.id()), ..before };
    client::Entity::update(client.clone().into_active_model().reset_all()).exec(&*tx).await?;
    tx.commit_with(by.event(Action::ClientSecretRotated, client.party())).await?;
    Ok(view(client, Some(secret)))
}

/// Its grants and tokens are void at once. The sweep takes their rows.
pub async fn delete(ctx: &Context, by: Keeper, id: ClientId) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let client = find(&tx, &by, id).await?;
    client::Entity::delete_by_id(id).exec(&*tx).await?;
    tx.commit_with(by.event(Action::ClientDeleted, client.party())).await
}
