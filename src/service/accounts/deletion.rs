//! Deleting an account, by a superadmin or by its user.

use sea_orm::{ColumnTrait, QueryFilter, QuerySelect, QueryTrait};

use super::{passwords::Code, second_factors, users};
use crate::{
    access::Role,
    mail::templates,
    model::{Action, Error, ErrorCode, OwnProof, Result, UserId, quoted},
    service::{
        Context,
        chores::{self, Task},
        gate::proofs::{OwnAccount, OwnSession, Superadmin},
        notices,
    },
    store::{
        Author, Db, Scope, Tx,
        entity::{app, membership, user},
        rows,
    },
    text::t,
};

/// The name of one, in quotes.
async fn owned_app(db: &Db, user: UserId) -> Result<Option<String>> {
    let as_owner = rows::members::of_user(user).filter(membership::Column::Role.eq(Role::Owner));
    let owned = app::Column::Id.in_subquery(as_owner.select_only().column(membership::Column::AppId).into_query());
    Ok(rows::apps::all().filter(owned).one(db).await?.map(|app| quoted(&app.name)))
}

async fn remove(ctx: &Context, mut tx: Tx, user: user::Model, by: Author) -> Result<()> {
    let user = users::shut_out(&mut tx, user).await?;
    rows::identities::delete_all(&tx, user.id).await?;
    chores::mark_user_deleted(&mut tx, &user).await?;
    let event = by.event(Action::UserDeleted, user.party());
    let rest = chores::start(&mut tx, Task::DeleteUser { user: user.id, email: user.email, by }).await?;
    tx.commit_with(event).await?;
    rest.finish(ctx).await;
    Ok(())
}

pub async fn delete_user(ctx: &Context, by: &Superadmin, id: UserId) -> Result<()> {
    let tx = by.begin(ctx, Scope::installation()).await?;
    let user = rows::users::by_id(&tx, id).await?;
    users::require_another_superadmin(&tx, &user).await?;
    if by.is(id) {
        return Err(Error::conflict(t!(error_delete_own_account)));
    }
    if let Some(app) = owned_app(&tx, id).await? {
        return Err(Error::conflict(t!(error_delete_owner, app)));
    }
    remove(ctx, tx, user, by.author()).await
}

async fn require_dispensable(db: &Db, user: &user::Model) -> Result<()> {
    users::require_another_superadmin(db, user).await?;
    owned_app(db, user.id).await?.map_or(Ok(()), |app| Err(Error::conflict(t!(error_delete_self_owner, app))))
}

/// Why the user cannot delete their account, if they cannot.
pub async fn obstacle(ctx: &Context, by: &OwnAccount) -> Result<Option<String>> {
    match require_dispensable(ctx.store.read(), by.user()).await {
        Err(error) if matches!(error.code, ErrorCode::Conflict | ErrorCode::LastAdmin) => Ok(Some(error.message)),
        outcome => outcome.map(|()| None),
    }
}

pub async fn delete_own(ctx: &Context, by: &OwnSession, proof: OwnProof) -> Result<()> {
    // First, so that no code is spent in vain.
    require_dispensable(ctx.store.read(), by.user()).await?;
    let (password, code) = (proof.password.as_deref(), Code::Given(proof.code.as_deref()));
    second_factors::prove_for_change(ctx, by, password, code).await?.tx.commit().await?;
    let mut tx = by.begin_in(ctx, Scope::installation()).await?;
    let user = rows::users::by_id(&tx, by.id()).await?;
    require_dispensable(&tx, &user).await?;
    notices::always(ctx, &mut tx, &user, || templates::account_deleted(ctx.config.url("/")))?;
    let author = by.request().author(user.party());
    remove(ctx, tx, user, author).await
}
