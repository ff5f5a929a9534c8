//! A user's accounts at providers: listing, linking and unlinking them.

use chrono::TimeDelta;
use sea_orm::{ColumnTrait, EntityTrait, NotSet, PaginatorTrait, QueryFilter, QueryOrder, Set};

use super::{admission, providers, steps};
use crate::{
    crypto::Digest,
    model::{Action, Error, Identity, IdentityId, OwnProof, Page, Paging, ProviderId, Result, SessionId, UserId},
    service::{
        Context, RequestInfo,
        accounts::{
            passwords::{Code, Proven},
            second_factors, sessions, verification, ways_in,
        },
        gate::{
            lookup,
            proofs::{OwnAccount, OwnSession, Superadmin},
            sealed,
        },
        notices,
    },
    store::{
        Author, Scope, Tx,
        entity::{identity, provider, user},
        insert_all, new_id, rows,
    },
    text::t,
    upstream::Visitor,
};

const MAX_IDENTITIES: u64 = 50;
const TICKET_PURPOSE: &str = "linking";
const TICKET_LIFETIME: TimeDelta = TimeDelta::minutes(2);
/// Stored in the audit log.
pub(super) const METHOD: &str = "provider";

async fn list(ctx: &Context, user: UserId, paging: Paging) -> Result<Page<Identity>> {
    let providers = lookup::providers(ctx).await?;
    let view = |row: identity::Model| {
        let provider_name = providers.iter().find(|provider| provider.id == row.provider_id)?.name.clone();
        let identity::Model { id, provider_id, issuer, subject, email, created_at, last_used_at, .. } = row;
        Some(Identity { id, provider_id, provider_name, issuer, subject, email, created_at, last_used_at })
    };
    let found = rows::identities::of_user(user).order_by_asc(identity::Column::Id).all(ctx.store.read()).await?;
    Ok(paging.slice(&Vec::from_iter(found.into_iter().filter_map(view))))
}

pub async fn list_own(ctx: &Context, by: &OwnAccount, paging: Paging) -> Result<Page<Identity>> {
    list(ctx, by.id(), paging).await
}

pub async fn list_of(ctx: &Context, _: &Superadmin, user: UserId, paging: Paging) -> Result<Page<Identity>> {
    list(ctx, rows::users::by_id(ctx.store.read(), user).await?.id, paging).await
}

/// To lock, so that two accounts cannot link it at once.
pub(super) fn name_of(visitor: &Visitor) -> Vec<u8> {
    Digest::of(&format!("identity {} {}", visitor.issuer, visitor.subject)).to_vec()
}

/// The identity must be locked, and free.
pub(super) async fn insert(
    tx: &mut Tx,
    request: &RequestInfo,
    user: &user::Model,
    provider: &provider::Model,
    visitor: &Visitor,
) -> Result<()> {
    use identity::Column::{Issuer, Subject};
    if rows::identities::of_user(user.id).count(&**tx).await? >= MAX_IDENTITIES {
        return Err(Error::conflict(t!(outside_too_many_identities, max = MAX_IDENTITIES)));
    }
    // One of a deleted provider may be in the way.
    identity::Entity::delete_many()
        .filter(Issuer.eq(&visitor.issuer))
        .filter(Subject.eq(&visitor.subject))
        .exec(&**tx)
        .await?;
    let row = identity::Model {
        id: new_id(),
        user_id: user.id,
        provider_id: provider.id,
        issuer: visitor.issuer.clone(),
        subject: visitor.subject.clone(),
        email: visitor.email.clone(),
        created_at: tx.now(),
        last_used_at: Some(tx.now()),
    };
    insert_all(tx, [row]).await?;
    let event = request.event(Action::IdentityLinked, user.party(), user.party());
    tx.record(event.set("provider", &provider.name).set("email", &visitor.email).set("subject", &visitor.subject));
    Ok(())
}

/// For the proven holder of an account that is in use. One who has also shown its address has it verified.
pub(super) async fn add(
    ctx: &Context,
    tx: &mut Tx,
    request: &RequestInfo,
    user: user::Model,
    provider: &provider::Model,
    visitor: &Visitor,
) -> Result<user::Model> {
    let is_vouched = admission::admit(provider, visitor)? == Some(&user.email);
    insert(tx, request, &user, provider, visitor).await?;
    notices::security(ctx, tx, &user, || t!(notice_identity_linked, provider = provider.name))?;
    if is_vouched && !user.email_verified { verification::confirm(tx, request, user, METHOD).await } else { Ok(user) }
}

pub(super) async fn note_use(tx: &Tx, id: IdentityId, visitor: &Visitor) -> Result<()> {
    let used = identity::ActiveModel {
        email: visitor.email.clone().map_or(NotSet, |email| Set(Some(email))),
        last_used_at: Set(Some(tx.now())),
        ..Default::default()
    };
    identity::Entity::update_many().set(used).filter(identity::Column::Id.eq(id)).exec(&**tx).await?;
    Ok(())
}

async fn prove(ctx: &Context, by: &OwnSession, proof: OwnProof) -> Result<Proven> {
    second_factors::prove_for_change(ctx, by, proof.password.as_deref(), Code::Given(proof.code.as_deref())).await
}

/// Gives the path that sends this session's browser to the provider, whose answer is then linked.
pub async fn begin_linking(ctx: &Context, by: &OwnSession, provider: ProviderId, proof: OwnProof) -> Result<String> {
    providers::find(ctx.store.read(), provider).await?;
    prove(ctx, by, proof).await?.tx.commit().await?;
    let ticket = sealed::seal(ctx, TICKET_PURPOSE, TICKET_LIFETIME, &(by.session(), provider))?;
    Ok(format!("{}?link={ticket}", provider.sign_in_path()))
}

/// The session that `begin_linking` made the ticket for.
pub(super) fn redeem_ticket(
    ctx: &Context,
    by: Option<&OwnSession>,
    provider: ProviderId,
    ticket: &str,
) -> Result<SessionId> {
    let opened: Option<(SessionId, ProviderId)> = sealed::open(ctx, TICKET_PURPOSE, ticket);
    by.map(OwnSession::session).filter(|session| opened == Some((*session, provider))).ok_or_else(steps::lapsed)
}

pub(super) async fn finish_linking(
    ctx: &Context,
    by: &OwnSession,
    provider: ProviderId,
    visitor: &Visitor,
) -> Result<()> {
    let mut tx = by.begin(ctx).await?;
    tx.lock_names(&[&name_of(visitor)]).await?;
    let (provider, user) = (providers::find(&tx, provider).await?, rows::users::by_id(&tx, by.id()).await?);
    admission::admit(&provider, visitor)?;
    match rows::identities::find(&tx, &visitor.issuer, &visitor.subject).await? {
        Some(known) if known.user_id == user.id => return Ok(()),
        Some(_) => return Err(Error::conflict(t!(outside_linked_elsewhere, provider = provider.name))),
        None => add(ctx, &mut tx, by.request(), user, &provider, visitor).await?,
    };
    tx.commit().await
}

async fn delete(tx: &Tx, user: UserId, id: IdentityId) -> Result<identity::Model> {
    let row = rows::identities::of_user(user).filter(identity::Column::Id.eq(id)).one(&**tx).await?;
    let row = row.ok_or_else(IdentityId::not_found)?;
    identity::Entity::delete_by_id(id).exec(&**tx).await?;
    Ok(row)
}

/// Any session but `kept` may have begun with it.
async fn commit_unlinking(
    ctx: &Context,
    mut tx: Tx,
    by: Author,
    user: &user::Model,
    gone: identity::Model,
    kept: Option<SessionId>,
) -> Result<()> {
    let provider = providers::find(&tx, gone.provider_id).await?.name;
    sessions::end_all(&mut tx, user.id, kept).await?;
    notices::security(ctx, &mut tx, user, || t!(notice_identity_unlinked, provider))?;
    let event = by.event(Action::IdentityUnlinked, user.party()).unset("provider", provider);
    tx.commit_with(event.unset("email", gone.email).unset("subject", gone.subject)).await
}

pub async fn unlink_own(ctx: &Context, by: &OwnSession, id: IdentityId, proof: OwnProof) -> Result<()> {
    let Proven { tx, user, .. } = prove(ctx, by, proof).await?;
    let gone = ways_in::keeping_one(ctx, &tx, &user, delete(&tx, user.id, id)).await?;
    commit_unlinking(ctx, tx, by.request().author(user.party()), &user, gone, Some(by.session())).await
}

/// Also the last one, which may be in the wrong hands.
pub async fn unlink_of(ctx: &Context, by: &Superadmin, user: UserId, id: IdentityId) -> Result<()> {
    let tx = by.begin(ctx, Scope::user(user)).await?;
    let user = rows::users::by_id(&tx, user).await?;
    by.may_change_sign_in(&user, tx.now())?;
    let gone = delete(&tx, user.id, id).await?;
    commit_unlinking(ctx, tx, by.author(), &user, gone, None).await
}
