//! The providers that superadmins set up.

use sea_orm::{ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter};

use super::provider_settings::{self, sealing_purpose};
use crate::{
    failure::failure,
    model::{Action, Error, InField, Page, Paging, Provider, ProviderChoice, ProviderId, ProviderSettings, Result},
    service::{
        Context,
        accounts::new_users,
        gate::{
            lookup,
            proofs::{OwnSession, Superadmin},
        },
    },
    store::{
        Db, Json, Scope, Tx,
        entity::{identity, provider},
        insert_all,
    },
    text::t,
    upstream::{self, Peer},
};

/// Each has a button on the sign-in page.
const MAX_PROVIDERS: u64 = 100;

fn view(ctx: &Context, row: provider::Model) -> Provider {
    Provider {
        join: row.join(),
        sign_in_url: ctx.config.url(&row.id.sign_in_path()),
        redirect_uri: ctx.config.url(&row.id.callback_path()),
        id: row.id,
        kind: row.kind,
        name: row.name,
        issuer: row.issuer,
        client_id: row.client_id,
        domains: row.domains.0,
        tenants: row.tenants.0,
        trust_email: row.trust_email,
        create_users: row.create_users,
        required: row.required,
        created_at: row.created_at,
    }
}

pub(super) async fn find(db: &Db, id: ProviderId) -> Result<provider::Model> {
    provider::Entity::find_by_id(id).one(db).await?.ok_or_else(ProviderId::not_found)
}

pub(super) fn peer<'a>(ctx: &Context, row: &'a provider::Model) -> Peer<'a> {
    let redirect_uri = ctx.config.url(&row.id.callback_path());
    Peer { kind: row.kind, endpoints: &row.endpoints.0, client_id: &row.client_id, redirect_uri }
}

pub(super) fn client_secret(ctx: &Context, row: &provider::Model) -> Result<String> {
    let plain = ctx.keyring.open(&sealing_purpose(row), &row.sealed_client_secret);
    plain.and_then(|plain| String::from_utf8(plain).ok()).ok_or_else(|| failure("decrypt a provider's secret", row.id))
}

/// For anyone.
pub async fn choices(ctx: &Context) -> Result<Vec<ProviderChoice>> {
    Ok(lookup::providers(ctx).await?.iter().map(|row| ProviderChoice { id: row.id, name: row.name.clone() }).collect())
}

pub async fn list(ctx: &Context, _: &Superadmin, paging: Paging) -> Result<Page<Provider>> {
    Ok(paging.slice(&lookup::providers(ctx).await?).map(|row| view(ctx, row)))
}

pub async fn get(ctx: &Context, _: &Superadmin, id: ProviderId) -> Result<Provider> {
    Ok(view(ctx, find(ctx.store.read(), id).await?))
}

async fn settle(
    ctx: &Context,
    tx: &Tx,
    by: &Superadmin,
    row: provider::Model,
    given: &ProviderSettings,
) -> Result<provider::Model> {
    let mut row = provider_settings::apply(ctx, row, given)?;
    match &given.join {
        None => {}
        Some(None) => (row.join_app_id, row.join_role) = (None, None),
        // One that is sent back stays, although its app may have been archived since.
        Some(Some(wanted))
            if row.join().is_some_and(|join| join.app_id == wanted.app_id && join.role.as_str() == wanted.role) => {}
        Some(Some(wanted)) => {
            let (app, role) = new_users::check_membership(tx, by, wanted, "join").await?;
            (row.join_app_id, row.join_role) = (Some(app.id), Some(role));
        }
    }
    Ok(row)
}

/// It takes a session, since whoever controls a provider can make accounts.
pub async fn create(ctx: &Context, by: &Superadmin, _: &OwnSession, given: ProviderSettings) -> Result<Provider> {
    let blank = provider_settings::blank(ctx, &given)?;
    // What can be told without a call is told first.
    let draft = provider_settings::apply(ctx, blank.clone(), &given)?;
    let endpoints = Json(Box::pin(upstream::discover(draft.kind, &draft.issuer)).await.in_field("issuer")?);
    let tx = by.begin(ctx, Scope::installation()).await?;
    if provider::Entity::find().count(&*tx).await? >= MAX_PROVIDERS {
        return Err(Error::conflict(t!(provider_too_many, max = MAX_PROVIDERS)));
    }
    let row = settle(ctx, &tx, by, provider::Model { endpoints, ..draft }, &given).await?;
    insert_all(&tx, [row.clone()]).await?;
    let event =
        by.event(Action::ProviderCreated, row.party()).set("issuer", &row.issuer).set("client_id", &row.client_id);
    let unset = provider::Model {
        domains: blank.domains,
        tenants: blank.tenants,
        trust_email: false,
        create_users: false,
        join_app_id: None,
        join_role: None,
        required: false,
        ..row.clone()
    };
    tx.commit_with(provider_settings::noted(event, &unset, &row)).await?;
    Ok(view(ctx, row))
}

pub async fn update(
    ctx: &Context,
    by: &Superadmin,
    _: &OwnSession,
    id: ProviderId,
    given: ProviderSettings,
) -> Result<Provider> {
    let known = find(ctx.store.read(), id).await?;
    provider_settings::apply(ctx, known.clone(), &given)?;
    let endpoints = match Box::pin(upstream::discover(known.kind, &known.issuer)).await {
        // That is how people get back in while it is down.
        Err(_) if known.required && given.required == Some(false) => known.endpoints,
        discovered => Json(discovered.in_field("issuer")?),
    };
    let tx = by.begin(ctx, Scope::installation()).await?;
    let before = find(&tx, id).await?;
    let row = settle(ctx, &tx, by, provider::Model { endpoints, ..before.clone() }, &given).await?;
    if row != before {
        provider::Entity::update(row.clone().into_active_model().reset_all()).exec(&*tx).await?;
        tx.commit_with(provider_settings::noted(by.event(Action::ProviderUpdated, row.party()), &before, &row)).await?;
    }
    Ok(view(ctx, row))
}

/// Its identities count for nothing from then on. Accounts and sessions stay.
pub async fn delete(ctx: &Context, by: &Superadmin, _: &OwnSession, id: ProviderId) -> Result<()> {
    let tx = by.begin(ctx, Scope::installation()).await?;
    let row = find(&tx, id).await?;
    provider::Entity::delete_by_id(id).exec(&*tx).await?;
    // Providers with one issuer share its identities, so those outlast all but the last.
    if let Some(heir) = provider::Entity::find().filter(provider::Column::Issuer.eq(&row.issuer)).one(&*tx).await? {
        let own = identity::Entity::update_many().filter(identity::Column::ProviderId.eq(id));
        own.col_expr(identity::Column::ProviderId, heir.id.into()).exec(&*tx).await?;
    }
    tx.commit_with(by.event(Action::ProviderDeleted, row.party()).unset("issuer", &row.issuer)).await
}
