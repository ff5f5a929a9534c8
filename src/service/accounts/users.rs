//! User administration, for superadmins and the command line.

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QueryTrait, sea_query::NullOrdering};

use super::{account, address_change, links, sessions};
use crate::{
    model::{
        Action, Email, Error, FailedMail, InField, MAX_SELECTED_USERS, MailStatus, Page, Paging, Profile, Result, Sort,
        User, UserAction, UserChanges, UserId, UserQuery, UserSelection, both, parse_name,
    },
    service::{
        Context,
        chores::{self, Rest, Task},
        gate::proofs::{Overseer, Superadmin},
    },
    store::{
        Db, Scope, Tx,
        entity::{LinkKind, outbox, user},
        ordered, page_of, person_matches, rows,
    },
    text::t,
};

pub async fn list(ctx: &Context, _: &Overseer, query: &UserQuery, paging: Paging) -> Result<Page<User>> {
    let sort = Sort::parse(query.sort.as_deref(), &["name", "email", "last_login_at", "created_at"])?;
    let users = rows::users::all()
        .apply_if(query.q.as_deref(), |users, text| {
            users.filter(person_matches(ctx.store.read(), user::Column::NameKey, user::Column::Email, text))
        })
        .apply_if((query.show_disabled != Some(true)).then_some(()), |users, ()| {
            users.filter(user::Column::DisabledAt.is_null())
        });
    let users = match sort.column {
        "email" => users.order_by(user::Column::Email, ordered(sort)),
        "last_login_at" => users.order_by_with_nulls(user::Column::LastLoginAt, ordered(sort), NullOrdering::Last),
        "created_at" => users.order_by(user::Column::CreatedAt, ordered(sort)),
        _ => users.order_by(user::Column::NameKey, ordered(sort)),
    };
    Ok(page_of(ctx.store.read(), users.order_by(user::Column::Id, ordered(sort)), paging)
        .await?
        .map(|user| user.view()))
}

pub async fn get(ctx: &Context, _: &Overseer, id: UserId) -> Result<Profile> {
    account::load_profile(ctx, id).await
}

pub async fn find_by_email(ctx: &Context, _: &Superadmin, email: &str) -> Result<User> {
    let email = Email::parse(email).in_field("email")?;
    Ok(rows::users::by_email(ctx.store.read(), email.as_str()).await?.ok_or_else(UserId::not_found)?.view())
}

pub async fn count_active_superadmins(ctx: &Context, _: &Superadmin) -> Result<u64> {
    Ok(rows::users::active_superadmins().count(ctx.store.read()).await?)
}

pub async fn failed_mail(ctx: &Context, _: &Superadmin, paging: Paging) -> Result<Page<FailedMail>> {
    let failed =
        outbox::Entity::find().filter(outbox::Column::LastError.is_not_null()).order_by_desc(outbox::Column::Id);
    Ok(page_of(ctx.store.read(), failed, paging).await?.map(|row| FailedMail {
        recipient: row.recipient,
        subject: row.subject,
        error: row.last_error.unwrap_or_default(),
        will_retry: row.status == MailStatus::Queued,
        created_at: row.created_at,
    }))
}

/// Sound under races in a transaction that holds the installation.
pub(super) async fn require_another_superadmin(db: &Db, user: &user::Model) -> Result<()> {
    let others = rows::users::active_superadmins().filter(user::Column::Id.ne(user.id));
    if user.is_superadmin && user.is_active() && others.one(db).await?.is_none() {
        return Err(Error::last_superadmin());
    }
    Ok(())
}

pub async fn update(ctx: &Context, by: &Superadmin, id: UserId, changes: UserChanges) -> Result<User> {
    let email = changes.email.as_deref().map(Email::parse).transpose().in_field("email");
    let (email, name) = both(email, changes.name.as_deref().map(parse_name).transpose().in_field("name"))?;
    let mut tx = by.begin(ctx, Scope::installation()).await?;
    let before = rows::users::by_id(&tx, id).await?;
    let mut user = before.clone();
    user.name = name.unwrap_or(user.name);
    user.is_superadmin = changes.is_superadmin.unwrap_or(user.is_superadmin);
    by.may_give_access(user.is_superadmin && !before.is_superadmin)?;
    if user.is_superadmin && !before.is_superadmin {
        require_no_chore(&tx, id).await?;
    }
    if let Some(email) = email.filter(|email| email.as_str() != before.email) {
        by.may_change_sign_in(&before, tx.now())?;
        address_change::prepare(ctx, &mut tx, &by.author(), &before, &email).await?;
        (user.email, user.email_verified) = (email.into(), false);
    }
    if let Some(verified) = changes.email_verified.filter(|verified| *verified != user.email_verified) {
        by.may_change_sign_in(&before, tx.now())?;
        if verified {
            links::kill(&tx, id, LinkKind::Verification).await?;
        } else {
            // They would remove more than their issuers were told.
            links::kill_all(&tx, id).await?;
        }
        user.email_verified = verified;
    }
    if user == before {
        return Ok(user.view());
    }
    let user = rows::users::save(&mut tx, user).await?;
    let mut rest = Rest::default();
    if before.is_superadmin && !user.is_superadmin {
        require_another_superadmin(&tx, &before).await?;
        rest = chores::start(&mut tx, Task::RevokeUnbacked { app: None, sender: id, by: by.author() }).await?;
    }
    let event = by.event(Action::UserUpdated, user.party()).changed("email", before.email, &user.email).changed(
        "name",
        before.name,
        &user.name,
    );
    let event = event.changed("email_verified", before.email_verified, user.email_verified);
    tx.commit_with(event.changed("is_superadmin", before.is_superadmin, user.is_superadmin)).await?;
    rest.finish(ctx).await;
    Ok(user.view())
}

/// By address, since that is what is vouched for.
pub async fn mark_address(ctx: &Context, by: &Superadmin, email: &str, verified: bool) -> Result<User> {
    let id = find_by_email(ctx, by, email).await?.id;
    update(ctx, by, id, UserChanges { email_verified: Some(verified), ..UserChanges::default() }).await
}

async fn disable_in(tx: &mut Tx, by: &Superadmin, user: user::Model) -> Result<(user::Model, Rest)> {
    if user.disabled_at.is_some() {
        return Ok((user, Rest::default()));
    }
    require_another_superadmin(tx, &user).await?;
    let user = shut_out(tx, user).await?;
    let rest = chores::start(tx, Task::RevokeUnbacked { app: None, sender: user.id, by: by.author() }).await?;
    tx.record(by.event(Action::UserDisabled, user.party()));
    Ok((user, rest))
}

pub async fn disable(ctx: &Context, by: &Superadmin, id: UserId) -> Result<User> {
    let mut tx = by.begin(ctx, Scope::installation()).await?;
    let user = rows::users::by_id(&tx, id).await?;
    let (user, rest) = disable_in(&mut tx, by, user).await?;
    tx.commit().await?;
    rest.finish(ctx).await;
    Ok(user.view())
}

pub(super) async fn shut_out(tx: &mut Tx, user: user::Model) -> Result<user::Model> {
    sessions::end_all(tx, user.id, None).await?;
    links::kill_all(tx, user.id).await?;
    let disabled_at = user.disabled_at.or(Some(tx.now()));
    rows::users::save(tx, user::Model { disabled_at, ..user }).await
}

/// 409 while the user's invites are still being revoked, which would stop half-way if they could invite again.
async fn require_no_chore(tx: &Tx, id: UserId) -> Result<()> {
    let is_busy = rows::chores::about(tx, id).await?.iter().any(|chore| chore.app_id.is_none());
    if is_busy { Err(Error::conflict(t!(error_user_busy))) } else { Ok(()) }
}

async fn enable_in(tx: &mut Tx, by: &Superadmin, user: user::Model) -> Result<user::Model> {
    if user.disabled_at.is_none() {
        return Ok(user);
    }
    require_no_chore(tx, user.id).await?;
    tx.record(by.event(Action::UserEnabled, user.party()));
    rows::users::save(tx, user::Model { disabled_at: None, ..user }).await
}

pub async fn enable(ctx: &Context, by: &Superadmin, id: UserId) -> Result<User> {
    let mut tx = by.begin(ctx, Scope::user(id)).await?;
    let user = rows::users::by_id(&tx, id).await?;
    let user = enable_in(&mut tx, by, user).await?;
    tx.commit().await?;
    Ok(user.view())
}

/// All of them or none.
pub async fn act_on(ctx: &Context, by: &Superadmin, selection: UserSelection) -> Result<Vec<User>> {
    if !(1..=MAX_SELECTED_USERS).contains(&selection.user_ids.len()) {
        return Err(Error::invalid("user_ids", t!(error_users_selected, max = MAX_SELECTED_USERS)));
    }
    let (mut tx, mut users, mut rests) = (by.begin(ctx, Scope::installation()).await?, Vec::new(), Vec::new());
    for (position, id) in selection.user_ids.into_iter().enumerate() {
        let place = format!("user_ids[{position}]");
        let user = rows::users::by_ids(&tx, vec![id]).await?.remove(&id);
        let user = user.ok_or_else(|| Error::invalid(&place, UserId::not_found().message))?;
        let changed = match selection.action {
            UserAction::Disable => disable_in(&mut tx, by, user).await,
            UserAction::Enable => enable_in(&mut tx, by, user).await.map(|user| (user, Rest::default())),
        };
        let (user, rest) = changed.map_err(|refusal| refusal.at(place))?;
        users.push(user.view());
        rests.push(rest);
    }
    tx.commit().await?;
    // Together, so that the request waits no longer than for one.
    futures::future::join_all(rests.into_iter().map(|rest| rest.finish(ctx))).await;
    Ok(users)
}

pub async fn force_logout(ctx: &Context, by: &Superadmin, id: UserId) -> Result<User> {
    let mut tx = by.begin(ctx, Scope::user(id)).await?;
    let user = rows::users::by_id(&tx, id).await?;
    sessions::end_all(&mut tx, id, None).await?;
    tx.commit_with(by.event(Action::UserForceLogout, user.party())).await?;
    Ok(user.view())
}
