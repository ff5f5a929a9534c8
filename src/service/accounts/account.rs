//! What users do with their own account.

use std::collections::HashMap;

use sea_orm::{ColumnTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use super::{
    links,
    passwords::{self, Code, Proven},
    required, sessions,
};
use crate::{
    access::Role,
    model::{
        Action, AppId, Email, Error, FreshProof, InField, Membership, OwnChanges, Profile, Result, UserId, parse_name,
    },
    service::{
        Context,
        gate::proofs::{OwnAccount, OwnSession, RECENT_SIGN_IN},
        notices,
    },
    store::{
        Scope, Tx,
        entity::{LinkKind, app, membership, user},
        rows,
    },
    text::{Locale, quoted, t},
};

/// Postgres has room for only some thousand locks.
const MAX_LOCKED_APPS: usize = 100;

/// As the credential sees it: a capped token shows its capped roles.
pub async fn profile(ctx: &Context, by: &OwnAccount) -> Result<Profile> {
    let mut profile = load_profile(ctx, by.id()).await?;
    profile.user.is_superadmin = by.is_superadmin();
    for membership in &mut profile.memberships {
        membership.role = membership.role.min(by.account().max_role().unwrap_or(Role::Owner));
    }
    Ok(profile)
}

pub(super) async fn load_profile(ctx: &Context, id: UserId) -> Result<Profile> {
    let db = ctx.store.read();
    let user = rows::users::by_id(db, id).await?;
    let seats = rows::members::of_user(id).filter(rows::members::current(ctx.clock.now()));
    let roles: HashMap<AppId, Role> =
        seats.clone().all(db).await?.into_iter().map(|seat| (seat.app_id, seat.role)).collect();
    let app_ids = seats.select_only().column(membership::Column::AppId).into_query();
    let mut held = rows::custom_roles::everywhere(db, id).await?;
    let apps = rows::apps::all()
        .filter(app::Column::Id.in_subquery(app_ids))
        .order_by_asc(app::Column::NameKey)
        .order_by_asc(app::Column::Id);
    let membership = |app: app::Model| {
        let custom_roles = held.remove(&app.id).unwrap_or_default();
        Some(Membership { app_id: app.id, role: *roles.get(&app.id)?, app_name: app.name, custom_roles })
    };
    let memberships = apps.all(db).await?.into_iter().filter_map(membership).collect();
    Ok(Profile { user: user.view(), locale: user.locale, memberships })
}

/// What `profile` gave can be sent back, but only the name and the language may differ.
pub async fn update(ctx: &Context, by: &OwnAccount, changes: OwnChanges) -> Result<()> {
    let OwnChanges { name, locale, email, email_verified, is_superadmin } = changes;
    let is_own = |given: &str| Email::parse(given).is_ok_and(|given| given.as_str() == by.user().email);
    if email.as_deref().is_some_and(|given| !is_own(given)) {
        return Err(Error::invalid("email", t!(error_own_address)));
    }
    if email_verified.is_some_and(|given| given != by.user().email_verified) {
        return Err(Error::invalid("email_verified", t!(error_own_verification)));
    }
    if is_superadmin.is_some_and(|given| given != by.is_superadmin()) {
        return Err(Error::invalid("is_superadmin", t!(error_own_superadmin)));
    }
    match (name, locale) {
        (None, None) if email.is_some() => Ok(()),
        (None, None) => Err(Error::missing("name")),
        (name, locale) => change(ctx, by, name, locale).await,
    }
}

fn offered_locale(tag: &str) -> Result<String> {
    let offered = Locale::closest_to(tag).filter(|found| Locale::offered().any(|offered| offered == *found));
    offered.map(|locale| locale.tag().into()).ok_or_else(|| {
        let tags = Vec::from_iter(Locale::offered().map(Locale::tag)).join(", ");
        Error::invalid("locale", t!(invalid_locale, tag = quoted(tag), tags))
    })
}

/// Each of a user's memberships has a copy of their name.
async fn begin_with_their_apps(ctx: &Context, by: &OwnAccount) -> Result<Tx> {
    let seats = rows::members::of_user(by.id()).select_only().column(membership::Column::AppId);
    let seats = seats.limit(MAX_LOCKED_APPS as u64 + 1);
    loop {
        let apps: Vec<AppId> = seats.clone().into_tuple().all(ctx.store.read()).await?;
        if apps.len() > MAX_LOCKED_APPS {
            return by.begin_in(ctx, Scope::installation()).await;
        }
        let tx = by.begin_in(ctx, Scope::user(by.id()).and_apps(apps.clone())).await?;
        if seats.clone().into_tuple::<AppId>().all(&*tx).await?.iter().all(|app| apps.contains(app)) {
            return Ok(tx);
        }
    }
}

async fn change(ctx: &Context, by: &OwnAccount, name: Option<String>, locale: Option<Option<String>>) -> Result<()> {
    let name = name.as_deref().map(parse_name).transpose().in_field("name")?;
    let locale = locale.map(|tag| tag.as_deref().map(offered_locale).transpose()).transpose()?;
    let mut tx = if name.is_some() { begin_with_their_apps(ctx, by).await? } else { by.begin(ctx).await? };
    let user = rows::users::by_id(&tx, by.id()).await?;
    let (name, locale) = (name.unwrap_or_else(|| user.name.clone()), locale.unwrap_or_else(|| user.locale.clone()));
    let event =
        by.event(Action::UserUpdated).changed("name", &user.name, &name).changed("locale", &user.locale, &locale);
    if !event.has_changes() {
        return Ok(());
    }
    rows::users::save(&mut tx, user::Model { name, locale, ..user }).await?;
    tx.commit_with(event).await
}

pub fn locale(by: &OwnAccount) -> Option<Locale> {
    by.user().locale()
}

pub fn email_verified(by: &OwnAccount) -> bool {
    by.user().email_verified
}

pub fn email_enabled(by: &OwnAccount) -> bool {
    by.user().email_enabled
}

pub async fn set_email_enabled(ctx: &Context, by: &OwnAccount, email_enabled: bool) -> Result<()> {
    let mut tx = by.begin(ctx).await?;
    let user = rows::users::by_id(&tx, by.id()).await?;
    let event = by.event(Action::UserUpdated).changed("email_enabled", user.email_enabled, email_enabled);
    if !event.has_changes() {
        return Ok(());
    }
    rows::users::save(&mut tx, user::Model { email_enabled, ..user }).await?;
    tx.commit_with(event).await
}

/// A token has no sign-in to show.
pub async fn fresh_proof(ctx: &Context, by: &OwnAccount) -> Result<FreshProof> {
    if required::has_working_password(ctx, by.user()).await? {
        return Ok(FreshProof::Password);
    }
    let until = OwnSession::of(by.caller()).map(|session| session.signed_in_at() + RECENT_SIGN_IN);
    Ok(FreshProof::SignIn(until.unwrap_or_default()))
}

/// Why the user cannot have a password, if they cannot.
pub async fn password_refusal(ctx: &Context, by: &OwnAccount) -> Result<Option<Error>> {
    required::refusal_for(ctx, by.user()).await
}

/// Also sets a first one.
pub async fn change_password(ctx: &Context, by: &OwnSession, current: Option<&str>, new: &str) -> Result<()> {
    password_refusal(ctx, by).await?.map_or(Ok(()), Err)?;
    let hash = passwords::hash_new(ctx, "new_password", new, by.user().is_superadmin).await?;
    let Proven { mut tx, user, .. } =
        passwords::prove_again(ctx, by, "current_password", current, Code::NotAsked).await?;
    let user = rows::users::save(&mut tx, user::Model { password_hash: Some(hash), ..user }).await?;
    // Until then, links are how the mailbox's owner gets the account from its holder.
    if user.email_verified {
        links::kill_all(&tx, user.id).await?;
    } else {
        links::kill(&tx, user.id, LinkKind::AddressChange).await?;
    }
    sessions::end_all(&mut tx, user.id, Some(by.session())).await?;
    notices::security(ctx, &mut tx, &user, || t!(notice_password_changed))?;
    tx.commit_with(by.event(Action::UserPasswordChanged)).await
}
