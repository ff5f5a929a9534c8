//! Sending, resending and revoking invites.

use std::collections::BTreeSet;

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{
    ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
};
use tokio::task::coop::consume_budget;

use super::{groups, obstacles::Obstacles};
use crate::{
    access::{MemberChange, Role, Target, judge_member_change},
    crypto::Secret,
    mail::{self, Envelope, templates},
    model::{
        Action, Delivery, Email, Error, ErrorCode, GroupId, InField, Invite, InviteId, InviteStatus, MailStatus,
        NewInvite, Page, Paging, Result, both,
    },
    service::{
        Context,
        gate::proofs::{Authorized, InApp, InviteUsers},
        notices,
    },
    store::{
        Db, Json, Tx,
        entity::{group, invite, user},
        insert_all, new_id, page_of, rows,
    },
    text::t,
};

const MAX_HOURS: i64 = 365 * 24;
/// As `lifetime_hours`, in invites from before it was stored.
const UNKNOWN_HOURS: i64 = 0;

#[derive(Clone)]
pub(super) struct Invitee {
    pub email: Email,
    pub name: Option<String>,
    pub role: Role,
}

#[derive(Clone)]
pub(super) struct Asked {
    pub custom_roles: Option<Vec<String>>,
    pub groups: Option<Vec<GroupId>>,
    pub delivery: Option<Delivery>,
    pub expires_in_hours: Option<i64>,
}

/// What the invites of one request share.
pub(super) struct Terms {
    custom_roles: Vec<String>,
    groups: Vec<group::Model>,
    delivery: Delivery,
    hours: Option<i64>,
    /// Their mail goes after other mail.
    pub bulk: bool,
}

impl Terms {
    pub async fn new(ctx: &Context, db: &Db, by: &InApp, asked: Asked) -> Result<Self> {
        let Asked { custom_roles, groups, delivery, expires_in_hours: hours } = asked;
        if hours.is_some_and(|hours| !(1..=MAX_HOURS).contains(&hours)) {
            return Err(Error::invalid("expires_in_hours", t!(error_invite_lifetime, max = MAX_HOURS)));
        }
        let custom_roles = rows::custom_roles::require_known(db, by.app_id(), custom_roles.unwrap_or_default()).await?;
        let groups = groups::require_known(db, by.app_id(), groups.unwrap_or_default()).await?;
        Ok(Self { custom_roles, groups, delivery: possible_delivery(ctx, delivery), hours, bulk: false })
    }
}

fn lifetime(ctx: &Context, hours: Option<i64>) -> TimeDelta {
    hours.map_or(ctx.config.invite_ttl, TimeDelta::hours)
}

/// Where they were not stored, an invite that was never resent still shows them: it lasts whole hours.
fn chosen_hours(row: &invite::Model) -> Option<i64> {
    let span = row.expires_at - row.created_at;
    match row.lifetime_hours {
        Some(UNKNOWN_HOURS) => Some(span.num_hours()).filter(|hours| *hours > 0 && TimeDelta::hours(*hours) == span),
        stored => stored,
    }
}

fn possible_delivery(ctx: &Context, wanted: Option<Delivery>) -> Delivery {
    if ctx.config.sends_mail() { wanted.unwrap_or(Delivery::Email) } else { Delivery::Link }
}

fn view(row: invite::Model, now: DateTime<Utc>, link: Option<String>) -> Invite {
    Invite {
        status: rows::invites::status_at(&row, now),
        id: row.id,
        app_id: row.app_id,
        email: row.email,
        name: row.name,
        role: row.role,
        custom_roles: row.custom_roles.0,
        groups: row.group_ids.0,
        delivery: row.delivery,
        mail_status: row.mail_status,
        mail_error: row.mail_error,
        invited_by: row.invited_by,
        expires_at: row.expires_at,
        accepted_at: row.accepted_at,
        created_at: row.created_at,
        link,
        warning: None,
    }
}

/// Without a status: those that are still open, pending or expired.
pub async fn list(
    ctx: &Context,
    by: &Authorized<InviteUsers>,
    status: Option<InviteStatus>,
    paging: Paging,
) -> Result<Page<Invite>> {
    let (now, open) = (ctx.clock.now(), rows::invites::pending_in(by.app_id()));
    let invites = match status {
        None => open,
        Some(InviteStatus::Pending) => open.filter(invite::Column::ExpiresAt.gt(now)),
        Some(InviteStatus::Expired) => open.filter(invite::Column::ExpiresAt.lte(now)),
        Some(closed) => invite::Entity::find()
            .filter(invite::Column::AppId.eq(by.app_id()))
            .filter(invite::Column::Status.eq(closed)),
    };
    let page = page_of(ctx.store.read(), invites.order_by_desc(invite::Column::Id), paging).await?;
    let mut page = page.map(|row| view(row, now, None));
    drop_deleted_groups(ctx.store.read(), by, &mut page.data).await.map(|()| page)
}

async fn drop_deleted_groups(db: &Db, by: &InApp, invites: &mut [Invite]) -> Result<()> {
    let named = invites.iter().flat_map(|invite| &invite.groups).copied().collect();
    let existing = rows::groups::by_ids(db, by.app_id(), named).await?;
    invites.iter_mut().for_each(|invite| invite.groups.retain(|id| existing.contains_key(id)));
    Ok(())
}

pub(super) fn may_invite_as(by: &InApp, role: Role) -> Result<()> {
    Ok(judge_member_change(by.standing(), Target::Newcomer, MemberChange::Grant(role))?)
}

/// Gives the row a new token. Returns the link unless it is mailed.
fn deliver(ctx: &Context, tx: &mut Tx, by: &InApp, row: &mut invite::Model, bulk: bool) -> Result<Option<String>> {
    let secret = Secret::generate();
    (row.token_hash, row.mail_status, row.mail_error) = (secret.digest().to_vec(), None, None);
    let url = ctx.config.url(&format!("/invite?token={}", secret.expose()));
    if row.delivery == Delivery::Link {
        return Ok(Some(url));
    }
    row.mail_status = Some(MailStatus::Queued);
    let lifetime = row.expires_at - tx.now();
    let letter =
        notices::word(ctx, None, || templates::invite(&by.actor_name(), by.app_name(), row.role, url, lifetime));
    mail::queue(
        tx,
        &ctx.keyring,
        &Envelope { to: &row.email, expires_at: row.expires_at, invite: Some(row.id), bulk, by_stranger: false },
        &letter,
    )?;
    Ok(None)
}

/// A shown link must not choose the password of an account that waits for its setup. Only whoever is handed such a link
/// is told: lists and dry runs say nothing about accounts.
async fn warn_of_unusable_links(ctx: &Context, db: &Db, invites: &mut [Invite]) -> Result<()> {
    let shown: Vec<String> =
        invites.iter().filter(|invite| invite.link.is_some()).map(|invite| invite.email.clone()).collect();
    if shown.is_empty() {
        return Ok(());
    }
    let waiting = user::Entity::find()
        .filter(user::Column::Email.is_in(shown))
        .filter(user::Column::PasswordHash.is_null())
        .filter(user::Column::DisabledAt.is_null());
    let waiting: BTreeSet<String> = waiting.all(db).await?.into_iter().map(|user| user.email).collect();
    for invite in invites.iter_mut().filter(|invite| waiting.contains(&invite.email)) {
        invite.warning = Some(if ctx.config.sends_mail() {
            t!(error_invite_link_needs_setup_or_mail, email = invite.email)
        } else {
            t!(error_invite_link_needs_setup, email = invite.email)
        });
    }
    Ok(())
}

/// The invitees must have passed `may_invite_as` and `obstacles`.
pub(super) async fn issue(
    ctx: &Context,
    tx: &mut Tx,
    by: &InApp,
    invitees: Vec<Invitee>,
    terms: &Terms,
    obstacles: &Obstacles,
) -> Result<Vec<Invite>> {
    let replaced: Vec<InviteId> =
        invitees.iter().filter_map(|invitee| obstacles.expired_invite(invitee.email.as_str())).collect();
    rows::invites::close(tx, &replaced, InviteStatus::Expired).await?;
    rows::custom_roles::note_use(tx, by.app_id(), &terms.custom_roles).await?;
    let groups = Some(Vec::from_iter(terms.groups.iter().map(|group| &group.name))).filter(|names| !names.is_empty());
    let (now, mut issued, mut views) = (tx.now(), Vec::new(), Vec::new());
    for Invitee { email, name, role } in invitees {
        let mut row = invite::Model {
            id: new_id(),
            app_id: by.app_id(),
            email: email.into(),
            name,
            role,
            custom_roles: Json(terms.custom_roles.clone()),
            token_hash: Vec::new(),
            status: InviteStatus::Pending,
            delivery: terms.delivery,
            mail_status: None,
            mail_error: None,
            invited_by: by.user_id(),
            service_key_id: by.service_key_id(),
            expires_at: now + lifetime(ctx, terms.hours),
            created_at: now,
            lifetime_hours: terms.hours,
            accepted_at: None,
            group_ids: Json(terms.groups.iter().map(|group| group.id).collect()),
        };
        let link = deliver(ctx, tx, by, &mut row, terms.bulk)?;
        let custom_roles = Some(&terms.custom_roles).filter(|names| !names.is_empty());
        let event = by.event(Action::InviteCreated, row.party()).set("role", role).set("custom_roles", custom_roles);
        tx.record(event.set("groups", &groups));
        views.push(view(row.clone(), now, link));
        issued.push(row);
        consume_budget().await;
    }
    insert_all(tx, issued).await?;
    warn_of_unusable_links(ctx, tx, &mut views).await?;
    Ok(views)
}

pub async fn create(ctx: &Context, by: Authorized<InviteUsers>, input: NewInvite) -> Result<Invite> {
    let NewInvite { email, role, custom_roles, groups, expires_in_hours, delivery } = input;
    let (email, role) = both(Email::parse(&email).in_field("email"), role.parse().in_field("role"))?;
    let (mut tx, by) = by.begin(ctx).await?;
    may_invite_as(&by, role)?;
    let terms = Terms::new(ctx, &tx, &by, Asked { custom_roles, groups, delivery, expires_in_hours }).await?;
    let obstacles = Obstacles::find(&tx, by.app_id(), &BTreeSet::from([email.to_string()]), tx.now()).await?;
    if let Some(obstacle) = obstacles.against(email.as_str()) {
        return Err(Error::conflict(obstacle).at("email"));
    }
    let mut created = issue(ctx, &mut tx, &by, vec![Invitee { email, name: None, role }], &terms, &obstacles).await?;
    tx.commit().await?;
    created.pop().ok_or_else(InviteId::not_found)
}

async fn find(db: &Db, by: &InApp, id: InviteId) -> Result<invite::Model> {
    let invite = invite::Entity::find_by_id(id).filter(invite::Column::AppId.eq(by.app_id()));
    // The sweep and the mail worker do not take the app's lock.
    invite.lock_exclusive().one(db).await?.ok_or_else(InviteId::not_found)
}

fn require_open(invite: &invite::Model) -> Result<()> {
    let message = match invite.status {
        InviteStatus::Pending => return Ok(()),
        InviteStatus::Accepted => t!(error_invite_closed_accepted),
        InviteStatus::Revoked => t!(error_invite_closed_revoked),
        InviteStatus::Expired => t!(error_invite_closed_replaced),
    };
    Err(Error::new(ErrorCode::InviteInvalid, message))
}

pub async fn resend(
    ctx: &Context,
    by: Authorized<InviteUsers>,
    id: InviteId,
    delivery: Option<Delivery>,
) -> Result<Invite> {
    let (mut tx, by) = by.begin(ctx).await?;
    let mut row = find(&tx, &by, id).await?;
    require_open(&row)?;
    may_invite_as(&by, row.role)?;
    let now = tx.now();
    row.delivery = possible_delivery(ctx, delivery.or(Some(row.delivery)));
    row.lifetime_hours = chosen_hours(&row);
    row.expires_at = now + lifetime(ctx, row.lifetime_hours);
    (row.invited_by, row.service_key_id) = (by.user_id(), by.service_key_id());
    let link = deliver(ctx, &mut tx, &by, &mut row, false)?;
    invite::Entity::update(row.clone().into_active_model().reset_all()).exec(&*tx).await?;
    rows::invites::cancel_mail(&tx, &[id]).await?;
    tx.record(by.event(Action::InviteResent, row.party()));
    let mut resent = view(row, now, link);
    drop_deleted_groups(&tx, &by, std::slice::from_mut(&mut resent)).await?;
    warn_of_unusable_links(ctx, &tx, std::slice::from_mut(&mut resent)).await?;
    tx.commit().await?;
    Ok(resent)
}

pub async fn revoke(ctx: &Context, by: Authorized<InviteUsers>, id: InviteId) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let invite = find(&tx, &by, id).await?;
    if invite.status == InviteStatus::Revoked {
        return Err(Error::not_found(t!(error_invite_closed_revoked)));
    }
    require_open(&invite)?;
    rows::invites::close(&tx, &[id], InviteStatus::Revoked).await?;
    tx.commit_with(by.event(Action::InviteRevoked, invite.party())).await
}

/// Open invites whose last attempt at mail failed.
pub async fn count_undelivered(ctx: &Context, by: &Authorized<InviteUsers>) -> Result<u64> {
    Ok(rows::invites::pending_in(by.app_id())
        .filter(invite::Column::MailError.is_not_null())
        .count(ctx.store.read())
        .await?)
}
