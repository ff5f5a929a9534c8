use std::collections::HashMap;

use sea_orm::{
    ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    Select,
};

use super::{
    app_views::{describe, view, view_of_service_key, with_disabled_owner},
    members,
};
use crate::{
    access::{Attributes, Fact, Role},
    mail::templates,
    model::{Action, App, AppChanges, AppId, Error, InField, Page, Paging, Result, parse_name},
    service::{
        Context,
        chores::{self, Task},
        gate::{
            lookup,
            proofs::{
                ArchiveApp, Authorized, ChangeApp, DeleteApp, InApp, Overseer, ReadApp, SignedIn, TransferOwnership,
            },
        },
        urls,
    },
    store::{
        Event, Topic, Tx,
        entity::{app, membership, user},
        name_key, page_of,
        rows::{self, seats::Seat},
    },
    text::t,
};

fn by_name() -> Select<app::Entity> {
    let apps = rows::apps::all().filter(app::Column::Personal.eq(false));
    apps.order_by_asc(app::Column::NameKey).order_by_asc(app::Column::Id)
}

/// The user's apps. A superadmin sees all. One whose required factor the user lacks shows nothing from within.
pub async fn list(ctx: &Context, by: &SignedIn, paging: Paging) -> Result<Page<App>> {
    let db = ctx.store.read();
    let seats = rows::members::of_user(by.id()).filter(rows::members::current(ctx.clock.now()));
    let own_only =
        (!by.is_superadmin()).then(|| seats.clone().select_only().column(membership::Column::AppId).into_query());
    let apps = by_name().apply_if(own_only, |apps, own| apps.filter(app::Column::Id.in_subquery(own)));
    let page = page_of(db, apps, paging).await?;
    let ids: Vec<AppId> = page.data.iter().map(|app| app.id).collect();
    let seats = seats.filter(membership::Column::AppId.is_in(ids.clone())).all(db).await?;
    let seats: HashMap<AppId, Seat> = seats.into_iter().map(|seat| (seat.app_id, Seat::bare(seat.role))).collect();
    let flagged = with_disabled_owner(db, ids).await?;
    Ok(page.map(|app| {
        let shown = view(&app, by.account().standing_in(&app, seats.get(&app.id)), flagged.contains(&app.id));
        match by.account().require_factor(app.require_second_factor) {
            Ok(()) => shown,
            Err(_) => App { capabilities: Vec::new(), attributes: Attributes::default(), ..shown },
        }
    }))
}

pub async fn list_for_service_key(ctx: &Context, _: &Overseer, paging: Paging) -> Result<Page<App>> {
    let page = page_of(ctx.store.read(), by_name(), paging).await?;
    let flagged = with_disabled_owner(ctx.store.read(), page.data.iter().map(|app| app.id).collect()).await?;
    Ok(page.map(|app| view_of_service_key(&app, flagged.contains(&app.id))))
}

pub async fn get(ctx: &Context, by: &Authorized<ReadApp>) -> Result<App> {
    describe(ctx.store.read(), by, by.app()).await
}

pub fn url(by: &Authorized<ReadApp>) -> Option<&str> {
    by.app().url.as_deref()
}

pub fn shows_release_workflow(by: &Authorized<ReadApp>) -> bool {
    by.app().shows_release_workflow()
}

/// The path that someone who has just joined is sent to.
pub async fn way_in(ctx: &Context, app: AppId) -> String {
    let has_url = lookup::app(ctx, app).await.is_ok_and(|app| app.url.is_some());
    format!("/apps/{app}{}", if has_url { "/open" } else { "" })
}

async fn save(tx: Tx, by: &InApp, app: app::Model, event: Event) -> Result<App> {
    let view = describe(&tx, by, &app).await?;
    if app != **by.app() {
        app::Entity::update(app.into_active_model().reset_all()).exec(&*tx).await?;
        tx.commit_with(event).await?;
    }
    Ok(view)
}

pub async fn update(ctx: &Context, by: Authorized<ChangeApp>, changes: AppChanges) -> Result<App> {
    let name = changes.name.as_deref().map(parse_name).transpose().in_field("name")?;
    let attributes =
        changes.attributes.map(|all| all.refusing(Fact::OF_EVERY_APP)).transpose().in_field("attributes")?;
    let (tx, by) = by.begin(ctx).await?;
    let (before, mut app) = (by.app(), app::Model::clone(by.app()));
    if let Some(name) = name {
        (app.name_key, app.name) = (name_key(&name), name);
    }
    if let Some(url) = changes.url {
        app.url = urls::of_app(url.as_deref(), app.id).in_field("url")?;
    }
    app.require_second_factor = changes.require_second_factor.unwrap_or(app.require_second_factor);
    app.members_register_resources = changes.members_register_resources.unwrap_or(app.members_register_resources);
    app.release_workflow = changes.release_workflow.unwrap_or(app.release_workflow);
    app.attributes = attributes.unwrap_or(app.attributes);
    if app.attributes != before.attributes && !by.is_service_key() && !by.standing().superadmin {
        return Err(Error::forbidden(t!(error_app_attributes)).at("attributes"));
    }
    match by.account() {
        None if app.require_second_factor != before.require_second_factor => {
            return Err(Error::forbidden(t!(error_service_key_limits)).at("require_second_factor"));
        }
        Some(account) if app.require_second_factor && !account.shows_second_factor() => {
            return Err(Error::conflict(t!(error_factor_would_lock_out)).at("require_second_factor"));
        }
        _ => {}
    }
    let event = (by.event(Action::AppUpdated, app.party()).changed("name", &before.name, &app.name))
        .changed("url", &before.url, &app.url)
        .changed("require_second_factor", before.require_second_factor, app.require_second_factor)
        .changed("members_register_resources", before.members_register_resources, app.members_register_resources)
        .changed("release_workflow", before.release_workflow, app.release_workflow)
        .changed("attributes", &before.attributes, &app.attributes);
    save(tx, &by, app, event).await
}

pub async fn set_archived(ctx: &Context, by: Authorized<ArchiveApp>, archived: bool) -> Result<App> {
    let (tx, by) = by.begin(ctx).await?;
    let app = app::Model {
        archived_at: archived.then(|| by.app().archived_at.unwrap_or(tx.now())),
        ..app::Model::clone(by.app())
    };
    let event = by.event(if archived { Action::AppArchived } else { Action::AppRestored }, app.party());
    save(tx, &by, app, event).await
}

pub async fn delete(ctx: &Context, by: Authorized<DeleteApp>) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    chores::mark_deleted(&mut tx, by.app_id()).await?;
    let rest = chores::start(&mut tx, Task::PurgeApp { app: by.app_id() }).await?;
    tx.commit_with(by.event(Action::AppDeleted, by.app().party())).await?;
    rest.finish(ctx).await;
    Ok(())
}

pub async fn transfer(ctx: &Context, by: Authorized<TransferOwnership>, to: &str) -> Result<App> {
    let (mut tx, by) = by.begin(ctx).await?;
    let not_eligible = || Error::invalid("user_id", t!(error_new_owner_not_eligible));
    let heir: user::Model =
        rows::users::by_id_or_address(&tx, to).await?.filter(user::Model::is_active).ok_or_else(not_eligible)?;
    let heir_seat = rows::members::find(&tx, by.app_id(), heir.id, tx.now()).await?.ok_or_else(not_eligible)?;
    let owner = by.owner()?;
    if owner == heir.id {
        return Err(Error::invalid("user_id", t!(error_owner_already)));
    }
    // In this order, since the database allows one owner at a time.
    rows::members::set_role(&mut tx, by.app_id(), owner, Role::AppAdmin).await?;
    rows::members::set_role(&mut tx, by.app_id(), heir.id, Role::Owner).await?;
    tx.touch(Topic::User(owner));
    members::tell_of_role(ctx, &mut tx, &by, &heir, Role::Owner, templates::role_changed)?;
    let former = rows::users::by_id(&tx, owner).await?;
    let event = by.event(Action::AppTransferred, heir.party()).changed("owner", former.email, &heir.email);
    let seat = if let Some(me) = by.user_id() { rows::seats::of(&tx, by.app_id(), me).await? } else { None };
    tx.commit_with(event.changed("role", heir_seat.role, Role::Owner).unset("expires_at", heir_seat.expires_at))
        .await?;
    Ok(view(
        by.app(),
        by.account().map_or(by.standing(), |account| account.standing_in(by.app(), seat.as_ref())),
        false,
    ))
}
