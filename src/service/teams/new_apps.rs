//! Creating an app.

use super::app_views::{view, view_of_service_key};
use crate::{
    access::{Fact, Role},
    model::{Action, App, Error, ErrorCode, InField, NewApp, Result, UserId, parse_name},
    service::{
        Context,
        gate::proofs::{Overseer, SignedIn},
        urls,
    },
    store::{
        Author, Scope, Tx,
        entity::{app, user},
        insert_all, new_id,
        rows::{self, seats::Seat},
    },
    text::t,
};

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
    let owner = input.owner_id.unwrap_or(by.id());
    if !by.is_superadmin() && (owner != by.id() || input.attributes.as_ref().is_some_and(|given| !given.is_empty())) {
        return Err(Error::forbidden(t!(error_create_app_for_others)));
    }
    parse_name(&input.name).in_field("name")?;
    let tx = by.begin_in(ctx, Scope::user(by.id()).relying_on(Some(owner))).await?;
    let (author, owner) = (by.request().author(by.user().party()), eligible(&tx, owner).await?);
    let app = insert(tx, &author, &owner, input).await?;
    let seat = (owner.id == by.id()).then(|| Seat::bare(Role::Owner));
    Ok(view(&app, by.account().standing_in(&app, seat.as_ref()), false))
}

pub async fn create_by_service_key(ctx: &Context, by: &Overseer, input: NewApp) -> Result<App> {
    let owner = input.owner_id.ok_or_else(|| Error::invalid("owner_id", t!(error_app_owner_needed)))?;
    let tx = by.begin(ctx, Scope::bookkeeping().relying_on(Some(owner))).await?;
    let owner = eligible(&tx, owner).await?;
    if owner.is_superadmin {
        return Err(Error::superadmin_untouched().at("owner_id"));
    }
    Ok(view_of_service_key(&insert(tx, &by.author(), &owner, input).await?, false))
}

async fn eligible(tx: &Tx, owner: UserId) -> Result<user::Model> {
    match rows::users::by_id(tx, owner).await {
        Ok(user) if user.disabled_at.is_none() => Ok(user),
        Err(error) if error.code != ErrorCode::NotFound => Err(error),
        _ => Err(Error::invalid("owner_id", t!(error_app_owner_not_eligible))),
    }
}

async fn insert(mut tx: Tx, by: &Author, owner: &user::Model, input: NewApp) -> Result<app::Model> {
    let attributes = input.attributes.unwrap_or_default().refusing(Fact::OF_EVERY_APP).in_field("attributes")?;
    let blank = rows::apps::new_app(new_id(), parse_name(&input.name).in_field("name")?, tx.now());
    let app = app::Model {
        attributes,
        url: urls::of_app(input.url.as_deref(), blank.id).in_field("url")?,
        members_register_resources: input.members_register_resources.unwrap_or(blank.members_register_resources),
        release_workflow: input.release_workflow.unwrap_or(input.starter.is_none()),
        ..blank
    };
    insert_all(&tx, [app.clone()]).await?;
    rows::members::insert(&mut tx, app.id, owner, Role::Owner, &[], None).await?;
    if let Some(starter) = input.starter {
        rows::policies::insert_set(&tx, app.id, &starter.draft().validate(&[], new_id)?).await?;
    }
    let event = by.event(Action::AppCreated, app.party()).in_app(&app).set("starter", input.starter);
    let event = event.set("url", &app.url).changed("members_register_resources", true, app.members_register_resources);
    let event = event.set("release_workflow", input.release_workflow);
    let event = event.set("owner", Some(&owner.email).filter(|_| by.actor.id != Some(owner.id.0)));
    tx.commit_with(event.set("attributes", Some(&app.attributes).filter(|given| !given.is_empty()))).await?;
    Ok(app)
}
