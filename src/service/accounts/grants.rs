//! Revoking what an account's earlier holder gave to others. Nothing limits how much that is, so it goes in slices.
//! A new kind of grant needs a line in `revoke_slice`.

use std::collections::HashMap;

use sea_orm::{ActiveModelTrait, ColumnTrait, EntityTrait, ExprTrait, IntoActiveModel, QueryFilter, QuerySelect};

use crate::{
    crypto::Secret,
    model::{Action, AppId, ClientId, EVERYONE, Party, PartyKind, ResourceId, Result, UserId},
    service::RequestInfo,
    store::{
        Event, Recipient, Tx,
        entity::{client, group, group_share, resource, service_key, share, token, user, webhook},
        rows,
    },
};

const REASON: &str = "the account that made it changed hands";
/// Of each kind.
const SLICE: u64 = 500;

/// What happened to what, and in which app.
type Revoked = (Option<AppId>, Event);

/// Whether there may be more.
pub(super) async fn revoke_slice(tx: &mut Tx, request: &RequestInfo, user: &user::Model) -> Result<bool> {
    let event = |action, target| request.event(action, user.party(), target).set("reason", REASON);
    let kinds = [
        revoke_keys(tx, user.id, &event).await?,
        revoke_service_keys(tx, user.id, &event).await?,
        revoke_group_shares(tx, user.id, &event).await?,
        delete_clients(tx, user.id, &event).await?,
        disarm_clients(tx, user.id, &event).await?,
        delete_webhooks(tx, user.id, &event).await?,
        revoke_shares(tx, user.id, &event).await?,
    ];
    let has_more = kinds.iter().any(|revoked| revoked.len() as u64 == SLICE);
    let apps = rows::apps::by_ids(tx, kinds.iter().flatten().filter_map(|(app, _)| *app).collect()).await?;
    for (app, event) in kinds.into_iter().flatten() {
        match app.map(|app| apps.get(&app)) {
            None => tx.record(event),
            Some(Some(app)) => tx.record(event.in_app(app)),
            Some(None) => {}
        }
    }
    for sent in [rows::invites::pending_from(user.id), rows::invites::pending_from_revoked_keys()] {
        rows::invites::revoke_some(tx, sent, &request.author(user.party()), REASON).await?;
    }
    Ok(has_more || tx.is_full())
}

async fn revoke_keys(tx: &Tx, maker: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<Vec<Revoked>> {
    let made = token::Entity::find().filter(token::Column::CreatedBy.eq(maker));
    let keys = made.filter(token::Column::AppId.is_not_null()).limit(SLICE).all(&**tx).await?;
    let ids: Vec<_> = keys.iter().map(|key| key.id).collect();
    token::Entity::delete_many().filter(token::Column::Id.is_in(ids)).exec(&**tx).await?;
    let revoked = |key: token::Model| {
        (key.app_id, event(Action::KeyRevoked, Party::new(PartyKind::AppKey, Some(key.id.0), key.name)))
    };
    Ok(keys.into_iter().map(revoked).collect())
}

async fn revoke_service_keys(tx: &Tx, maker: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<Vec<Revoked>> {
    use service_key::{Column, Entity};
    let keys = Entity::find().filter(Column::CreatedBy.eq(maker)).limit(SLICE).all(&**tx).await?;
    Entity::delete_many().filter(Column::Id.is_in(keys.iter().map(|key| key.id))).exec(&**tx).await?;
    Ok(keys.iter().map(|key| (None, event(Action::ServiceKeyRevoked, key.party()))).collect())
}

async fn delete_clients(tx: &Tx, holder: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<Vec<Revoked>> {
    use client::Column::{AppId as App, Id, MadeBy, Name};
    let held = client::Entity::find().filter(MadeBy.eq(holder)).select_only().columns([Id, App, Name]);
    let clients: Vec<(ClientId, Option<AppId>, String)> = held.limit(SLICE).into_tuple().all(&**tx).await?;
    client::Entity::delete_many().filter(Id.is_in(clients.iter().map(|(id, ..)| *id))).exec(&**tx).await?;
    let party = |id: ClientId, name| Party::new(PartyKind::Client, Some(id.0), name);
    Ok(clients.into_iter().map(|(id, app, name)| (app, event(Action::ClientDeleted, party(id, name)))).collect())
}

/// Others' clients stay, but without a secret that the holder saw, or a redirect URI that may lead to them.
async fn disarm_clients(tx: &Tx, holder: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<Vec<Revoked>> {
    let touched = client::Column::SecretShownTo.eq(holder).or(client::Column::RedirectsSetBy.eq(holder));
    let mut revoked = Vec::new();
    for mut client in client::Entity::find().filter(touched).limit(SLICE).all(&**tx).await? {
        let mut event = event(Action::ClientUpdated, client.party());
        if client.secret_shown_to.take_if(|user| *user == holder).is_some() {
            (client.secret_hash, client.secret_version) =
                (Some(Secret::generate().digest().to_vec()), client.secret_version + 1);
            event = event.set("secret", "withdrawn");
        }
        if client.redirects_set_by.take_if(|user| *user == holder).is_some() {
            event = event.unset("redirect_uris", std::mem::take(&mut client.redirect_uris.0));
        }
        revoked.push((client.app_id, event));
        client::Entity::update(client.into_active_model().reset_all()).exec(&**tx).await?;
    }
    Ok(revoked)
}

/// Those that may lead to the holder, or whose deliveries the holder could forge.
async fn delete_webhooks(tx: &Tx, holder: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<Vec<Revoked>> {
    use webhook::{Column, Entity};
    let touched = Column::UrlSetBy.eq(holder).or(Column::SecretShownTo.eq(holder));
    let hooks = Entity::find().filter(touched).limit(SLICE).all(&**tx).await?;
    Entity::delete_many().filter(Column::Id.is_in(hooks.iter().map(|hook| hook.id))).exec(&**tx).await?;
    Ok(hooks.iter().map(|hook| (hook.app_id, event(Action::WebhookDeleted, hook.party()))).collect())
}

/// Those that the user gave anywhere, and those that anyone gave in the user's personal space.
async fn revoke_shares(tx: &Tx, giver: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<Vec<Revoked>> {
    let (space, some) = (giver.personal_space(), share::Entity::find().limit(SLICE));
    let mut shares = some.clone().filter(share::Column::AppId.eq(space)).all(&**tx).await?;
    let elsewhere = some.filter(share::Column::GrantedBy.eq(giver).and(share::Column::AppId.ne(space)));
    shares.extend(elsewhere.limit(SLICE - shares.len() as u64).all(&**tx).await?);
    let (resources, users): (Vec<_>, Vec<_>) = shares.iter().map(|share| (share.resource_id, share.user_id)).unzip();
    let users = rows::users::by_ids(tx, users).await?;
    let resources = parties(tx, resources).await?;
    let mut revoked = Vec::new();
    for share in shares {
        share::Entity::delete_by_id((share.resource_id, share.user_id)).exec(&**tx).await?;
        if let (Some(resource), Some(user)) = (resources.get(&share.resource_id), users.get(&share.user_id)) {
            let event = event(Action::ShareRevoked, resource.clone()).to(Recipient::User(user.id));
            revoked.push((Some(share.app_id), event.unset("user", &user.email).unset("level", share.level)));
        }
    }
    Ok(revoked)
}

async fn revoke_group_shares(tx: &Tx, giver: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<Vec<Revoked>> {
    let shares = group_share::Entity::find().filter(group_share::Column::GrantedBy.eq(giver)).limit(SLICE);
    let shares = shares.all(&**tx).await?;
    let (resources, groups): (Vec<_>, Vec<_>) = shares.iter().map(|share| (share.resource_id, share.group_id)).unzip();
    let groups = group::Entity::find().filter(group::Column::Id.is_in(groups)).all(&**tx).await?;
    let (resources, mut revoked) = (parties(tx, resources).await?, Vec::new());
    for share in shares {
        group_share::Entity::delete_by_id((share.resource_id, share.group_id)).exec(&**tx).await?;
        if let Some(resource) = resources.get(&share.resource_id) {
            let name = groups.iter().find(|group| group.id == share.group_id).map_or(EVERYONE, |group| &group.name);
            let event = event(Action::ShareRevoked, resource.clone()).to(Recipient::Group);
            revoked.push((Some(share.app_id), event.unset("group", name).unset("level", share.level)));
        }
    }
    Ok(revoked)
}

async fn parties(tx: &Tx, resources: Vec<ResourceId>) -> Result<HashMap<ResourceId, Party>> {
    let resources = resource::Entity::find().filter(resource::Column::Id.is_in(resources)).all(&**tx).await?;
    Ok(resources.into_iter().map(|row| (row.id, row.party())).collect())
}
