//! Accepting an invite. The link proves the invite, never an existing account.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    passwords::{self, Code, Proven},
    sessions::{self, Basis, Started},
};
use crate::{
    crypto::Digest,
    model::{
        AcceptInvite, Action, AppId, Delivery, Email, Error, ErrorCode, InField, InvitePreview, InviteStatus, Password,
        Result, SessionKind, both, parse_name,
    },
    service::{Context, RequestInfo, gate::proofs::OwnSession},
    store::{
        Db,
        entity::{app, invite, user},
        rows,
    },
    text::t,
};

async fn find(ctx: &Context, db: &Db, token: &str) -> Result<(invite::Model, app::Model)> {
    let invalid = |why: &str| Error::new(ErrorCode::InviteInvalid, why);
    let invite = invite::Entity::find().filter(invite::Column::TokenHash.eq(Digest::of(token))).one(db).await?;
    let invite = invite.ok_or_else(|| invalid(t!(error_accept_unknown)))?;
    match rows::invites::status_at(&invite, ctx.clock.now()) {
        InviteStatus::Pending => {}
        InviteStatus::Accepted => return Err(invalid(t!(error_accept_accepted))),
        InviteStatus::Revoked => return Err(invalid(t!(error_accept_revoked))),
        InviteStatus::Expired => return Err(Error::new(ErrorCode::InviteExpired, t!(error_accept_expired))),
    }
    let app = rows::apps::by_id(db, invite.app_id).await?;
    if app.archived_at.is_some() { Err(Error::archived()) } else { Ok((invite, app)) }
}

pub async fn preview(ctx: &Context, token: &str) -> Result<InvitePreview> {
    let db = ctx.store.read();
    let (invite, app) = find(ctx, db, token).await?;
    Ok(InvitePreview {
        app_name: app.name.clone(),
        inviter: rows::users::by_ids(db, Vec::from_iter(invite.invited_by))
            .await?
            .into_values()
            .next()
            .map(|inviter| inviter.name),
        has_account: rows::users::by_email(db, &invite.email).await?.is_some(),
        email: invite.email,
        name: invite.name,
        role: invite.role,
    })
}

/// Makes the user if need be, makes the membership and signs in, all or nothing.
pub async fn accept(
    ctx: &Context,
    request: &RequestInfo,
    session: Option<&OwnSession>,
    input: AcceptInvite,
    kind: SessionKind,
) -> Result<(Started, AppId)> {
    let (invite, _) = find(ctx, ctx.store.read(), &input.token).await?;
    let password = input.password.as_deref().unwrap_or_default();
    let Proven { mut tx, mut user, basis } =
        match (rows::users::by_email(ctx.store.read(), &invite.email).await?, session) {
            (Some(user), Some(session)) if user.id == session.id() => {
                let tx = ctx.write().await?;
                let user = Some(rows::users::by_id(&tx, user.id).await?)
                    .filter(user::Model::is_active)
                    .ok_or_else(Error::unauthorized)?;
                Proven { basis: Basis::Session(sessions::require_live(&tx, session).await?), tx, user }
            }
            (Some(_), _) => {
                let password = Password::presented(password).in_field("password")?;
                passwords::prove(ctx, request, &invite.email, password, Code::Given(input.code.as_deref())).await?
            }
            (None, _) => create_account(ctx, request, &invite, &input).await?,
        };
    let (invite, app) = find(ctx, &tx, &input.token).await?;
    rows::members::insert(&mut tx, app.id, &user, invite.role, &invite.custom_roles.0).await?;
    rows::invites::close(&tx, &[invite.id], InviteStatus::Accepted).await?;
    if invite.delivery == Delivery::Email && !user.email_verified {
        user = rows::users::save(&mut tx, user::Model { email_verified: true, ..user }).await?;
    }
    tx.record(request.event(Action::InviteAccepted, user.party(), user.party()).in_app(&app).set("role", invite.role));
    Ok((sessions::start(ctx, tx, request, user, kind, basis).await?, app.id))
}

async fn create_account(
    ctx: &Context,
    request: &RequestInfo,
    invite: &invite::Model,
    input: &AcceptInvite,
) -> Result<Proven> {
    let fallback = invite.name.as_deref().or(invite.email.split('@').next());
    let name = parse_name(input.name.as_deref().or(fallback).unwrap_or_default()).in_field("name");
    let (name, password) =
        both(name, passwords::check_new(ctx, "password", input.password.as_deref().unwrap_or_default(), false))?;
    let hash = ctx.hasher.hash(password).await?;
    let mut tx = ctx.write().await?;
    find(ctx, &tx, &input.token).await?;
    if rows::users::by_email(&tx, &invite.email).await?.is_some() {
        return Err(Error::conflict(t!(error_accept_account_just_made)));
    }
    let user = rows::users::new_user(Email::parse(&invite.email).in_field("email")?, name, Some(hash), tx.now());
    rows::users::insert(&tx, std::slice::from_ref(&user)).await?;
    tx.record(request.event(Action::UserCreated, user.party(), user.party()));
    Ok(Proven { tx, user, basis: Basis::Shown { second_factor: false } })
}
