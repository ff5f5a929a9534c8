use std::collections::{HashMap, HashSet};

use sea_orm::{
    ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
};

use super::members;
use crate::{
    access::{Role, Standing},
    mail::templates,
    model::{Action, App, AppChanges, AppId, Error, InField, NewApp, Page, Paging, Result, parse_name},
    service::{
        Context,
        chores::{self, Task},
        gate::proofs::{ArchiveApp, Authorized, DeleteApp, InApp, ManageApp, ReadApp, SignedIn, TransferOwnership},
    },
    store::{
        Db, Event, Topic, Tx,
        entity::{app, membership, user},
        insert_all, name_key, new_id, page_of,
        rows::{self, members::Seat},
    },
    text::t,
};

fn view(app: &app::Model, standing: Standing, owner_disabled: bool) -> App {
    App {
        id: app.id,
        name: app.name.clone(),
        role: standing.role,
        capabilities: standing.capabilities(),
        require_second_factor: app.require_second_factor,
        owner_disabled,
        archived_at: app.archived_at,
        created_at: app.created_at,
    }
}

async fn with_disabled_owner(db: &Db, apps: Vec<AppId>) -> Result<HashSet<AppId>> {
    let owners = membership::Entity::find()
        .filter(membership::Column::AppId.is_in(apps))
        .filter(membership::Column::Role.eq(Role::Owner));
    let owners = owners.all(db).await?;
    let users = rows::users::by_ids(db, owners.iter().map(|owner| owner.user_id).collect()).await?;
    let disabled =
        |owner: &&membership::Model| users.get(&owner.user_id).is_some_and(|user| user.disabled_at.is_some());
    Ok(owners.iter().filter(disabled).map(|owner| owner.app_id).collect())
}

async fn describe(db: &Db, app: &app::Model, standing: Standing) -> Result<App> {
    let standing = Standing { archived: app.archived_at.is_some(), ..standing };
    Ok(view(app, standing, with_disabled_owner(db, vec![app.id]).await?.contains(&app.id)))
}

/// The user's apps. A superadmin sees all.
pub async fn list(ctx: &Context, by: &SignedIn, paging: Paging) -> Result<Page<App>> {
    let db = ctx.store.read();
    let seats = membership::Entity::find().filter(membership::Column::UserId.eq(by.id()));
    let own_only =
        (!by.is_superadmin()).then(|| seats.clone().select_only().column(membership::Column::AppId).into_query());
    let apps = rows::apps::all()
        .filter(app::Column::Personal.eq(false))
        .apply_if(own_only, |apps, own| apps.filter(app::Column::Id.in_subquery(own)));
    let page = page_of(db, apps.order_by_asc(app::Column::NameKey).order_by_asc(app::Column::Id), paging).await?;
    let ids: Vec<AppId> = page.data.iter().map(|app| app.id).collect();
    let seats = seats.filter(membership::Column::AppId.is_in(ids.clone())).all(db).await?;
    let seats: HashMap<AppId, Seat> =
        seats.into_iter().map(|seat| (seat.app_id, Seat { role: seat.role, custom_roles: Vec::new() })).collect();
    let flagged = with_disabled_owner(db, ids).await?;
    Ok(page.map(|app| view(&app, by.account().standing_in(&app, seats.get(&app.id)), flagged.contains(&app.id))))
}

pub async fn get(ctx: &Context, by: &Authorized<ReadApp>) -> Result<App> {
    describe(ctx.store.read(), by.app(), by.standing()).await
}

/// The creator becomes an owner, which is more than a capped token may be.
pub fn may_create(ctx: &Context, by: &SignedIn) -> bool {
    by.is_superadmin()
        || (ctx.config.anyone_creates_apps && by.account().max_role().is_none_or(|cap| cap == Role::Owner))
}

pub async fn create(ctx: &Context, by: &SignedIn, input: NewApp) -> Result<App> {
    if !may_create(ctx, by) {
        let capped = ctx.config.anyone_creates_apps;
        return Err(Error::forbidden(if capped {
            t!(error_create_app_capped)
        } else {
            t!(error_create_app_superadmin_only)
        }));
    }
    let name = parse_name(&input.name).in_field("name")?;
    let mut tx = by.begin(ctx).await?;
    let app = app::Model {
        id: new_id(),
        name_key: name_key(&name),
        name,
        personal: false,
        require_second_factor: false,
        archived_at: None,
        deleted_at: None,
        created_at: tx.now(),
    };
    insert_all(&tx, [app.clone()]).await?;
    let owner = rows::users::by_id(&tx, by.id()).await?;
    rows::members::insert(&mut tx, app.id, &owner, Role::Owner, &[]).await?;
    if let Some(starter) = input.starter {
        rows::policies::insert_set(&tx, app.id, &starter.draft().validate(new_id)?).await?;
    }
    let event = by.request().event(Action::AppCreated, owner.party(), app.party()).in_app(&app);
    tx.commit_with(event.set("starter", input.starter)).await?;
    Ok(view(&app, by.account().standing_in(&app, Some(&Seat { role: Role::Owner, custom_roles: Vec::new() })), false))
}

async fn save(tx: Tx, by: &InApp, app: app::Model, event: Event) -> Result<App> {
    let view = describe(&tx, &app, by.standing()).await?;
    if app != *by.app() {
        app::Entity::update(app.into_active_model().reset_all()).exec(&*tx).await?;
        tx.commit_with(event).await?;
    }
    Ok(view)
}

pub async fn update(ctx: &Context, by: Authorized<ManageApp>, changes: AppChanges) -> Result<App> {
    let name = changes.name.as_deref().map(parse_name).transpose().in_field("name")?;
    let (tx, by) = by.begin(ctx).await?;
    let mut app = app::Model::clone(by.app());
    if let Some(name) = name {
        (app.name_key, app.name) = (name_key(&name), name);
    }
    app.require_second_factor = changes.require_second_factor.unwrap_or(app.require_second_factor);
    if app.require_second_factor && !by.account().is_some_and(|account| account.shows_second_factor()) {
        let message = t!(error_factor_would_lock_out);
        return Err(Error::conflict(message).at("require_second_factor"));
    }
    let event = by.event(Action::AppUpdated, app.party()).changed("name", by.app_name(), &app.name);
    let event = event.changed("require_second_factor", by.app().require_second_factor, app.require_second_factor);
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
    let heir_seat = membership::Entity::find_by_id((by.app_id(), heir.id)).one(&*tx).await?.ok_or_else(not_eligible)?;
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
    let seat = if let Some(me) = by.user_id() { rows::members::seat(&tx, by.app_id(), me).await? } else { None };
    tx.commit_with(event.changed("role", heir_seat.role, Role::Owner)).await?;
    Ok(view(
        by.app(),
        by.account().map_or(by.standing(), |account| account.standing_in(by.app(), seat.as_ref())),
        false,
    ))
}
