//! Sending, resending and revoking invites.

use std::collections::{HashMap, HashSet};

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{
    ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait, sea_query::Expr,
};

use crate::{
    access::{MemberChange, Role, Target, judge_member_change},
    crypto::Secret,
    mail::{self, Envelope, templates},
    model::{
        Action, AppId, Delivery, Email, Error, ErrorCode, InField, Invite, InviteId, InviteStatus, MailStatus,
        NewInvite, Page, Paging, Party, Result, both,
    },
    service::{
        Context,
        gate::{
            proofs::{Authorized, InApp, InviteUsers},
            standing_in,
        },
    },
    store::{
        Db, Event, Json, Tx,
        entity::{app, invite, membership, user},
        insert_all, new_id, page_of, rows,
    },
    text::t,
};

const MAX_HOURS: i64 = 365 * 24;

pub(super) struct Invitee {
    pub email: Email,
    pub name: Option<String>,
    pub role: Role,
}

/// What the invites of one request share.
pub(super) struct Terms {
    custom_roles: Vec<String>,
    delivery: Delivery,
    lifetime: TimeDelta,
}

impl Terms {
    pub async fn new(
        ctx: &Context,
        db: &Db,
        by: &InApp,
        custom_roles: Option<Vec<String>>,
        delivery: Option<Delivery>,
    ) -> Result<Self> {
        let custom_roles = rows::custom_roles::require_known(db, by.app_id(), custom_roles.unwrap_or_default()).await?;
        Ok(Self { custom_roles, delivery: possible_delivery(ctx, delivery), lifetime: ctx.config.invite_ttl })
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
        delivery: row.delivery,
        mail_status: row.mail_status,
        mail_error: row.mail_error,
        expires_at: row.expires_at,
        created_at: row.created_at,
        link,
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
    Ok(page_of(ctx.store.read(), invites.order_by_desc(invite::Column::Id), paging)
        .await?
        .map(|row| view(row, now, None)))
}

pub(super) fn may_invite_as(by: &InApp, role: Role) -> Result<()> {
    Ok(judge_member_change(by.standing(), Target::Newcomer, MemberChange::Grant(role))?)
}

/// What stands in the way of inviting some addresses.
#[derive(Default)]
pub(super) struct Obstacles {
    members: HashSet<String>,
    pending: HashSet<String>,
    expired: HashMap<String, InviteId>,
}

impl Obstacles {
    pub async fn find(db: &Db, app: AppId, emails: &[&str], now: DateTime<Utc>) -> Result<Self> {
        // By range, since Postgres can take quadratic time over long lists of parameters.
        let (first, last) =
            (emails.iter().min().copied().unwrap_or_default(), emails.iter().max().copied().unwrap_or_default());
        let seated = rows::members::of_app(app).filter(membership::Column::Email.between(first, last));
        let members: Vec<String> = seated.select_only().column(membership::Column::Email).into_tuple().all(db).await?;
        // Spelled out, because only then do the planners use the partial index on pending invites.
        let open =
            invite::Entity::find().filter(invite::Column::AppId.eq(app)).filter(Expr::cust("status = 'pending'"));
        let open = open.filter(invite::Column::Email.between(first, last)).select_only();
        let open = open.columns([invite::Column::Id, invite::Column::Email, invite::Column::ExpiresAt]);
        let mut found = Self { members: members.into_iter().collect(), ..Self::default() };
        for (id, email, expires_at) in open.into_tuple::<(InviteId, String, DateTime<Utc>)>().all(db).await? {
            if expires_at > now {
                found.pending.insert(email);
            } else {
                found.expired.insert(email, id);
            }
        }
        Ok(found)
    }

    pub fn against(&self, email: &str) -> Option<&'static str> {
        let member = self.members.contains(email).then_some(t!(error_invite_member_already));
        member.or(self.pending.contains(email).then_some(t!(error_invite_pending_already)))
    }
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
    let letter = templates::invite(&by.actor_name(), by.app_name(), row.role, url, row.expires_at - tx.now());
    mail::queue(
        tx,
        &ctx.keyring,
        &Envelope { to: &row.email, expires_at: row.expires_at, invite: Some(row.id), bulk },
        &letter,
    )?;
    Ok(None)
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
        invitees.iter().filter_map(|invitee| obstacles.expired.get(invitee.email.as_str()).copied()).collect();
    rows::invites::close(tx, &replaced, InviteStatus::Expired).await?;
    let (now, bulk) = (tx.now(), invitees.len() > 1);
    let (mut issued, mut views) = (Vec::new(), Vec::new());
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
            expires_at: now + terms.lifetime,
            created_at: now,
        };
        let link = deliver(ctx, tx, by, &mut row, bulk)?;
        let custom_roles = Some(&terms.custom_roles).filter(|names| !names.is_empty());
        tx.record(by.event(Action::InviteCreated, row.party()).set("role", role).set("custom_roles", custom_roles));
        views.push(view(row.clone(), now, link));
        issued.push(row);
    }
    insert_all(tx, issued).await?;
    Ok(views)
}

pub async fn create(ctx: &Context, by: Authorized<InviteUsers>, input: NewInvite) -> Result<Invite> {
    let (email, role) = both(Email::parse(&input.email).in_field("email"), input.role.parse().in_field("role"))?;
    if input.expires_in_hours.is_some_and(|hours| !(1..=MAX_HOURS).contains(&hours)) {
        return Err(Error::invalid("expires_in_hours", t!(error_invite_lifetime, max = MAX_HOURS)));
    }
    let (mut tx, by) = by.begin(ctx).await?;
    may_invite_as(&by, role)?;
    let mut terms = Terms::new(ctx, &tx, &by, input.custom_roles, input.delivery).await?;
    terms.lifetime = input.expires_in_hours.map_or(terms.lifetime, TimeDelta::hours);
    let obstacles = Obstacles::find(&tx, by.app_id(), &[email.as_str()], tx.now()).await?;
    if let Some(obstacle) = obstacles.against(email.as_str()) {
        return Err(Error::conflict(obstacle).at("email"));
    }
    let mut created = issue(ctx, &mut tx, &by, vec![Invitee { email, name: None, role }], &terms, &obstacles).await?;
    tx.commit().await?;
    created.pop().ok_or_else(InviteId::not_found)
}

async fn find_open(db: &Db, by: &InApp, id: InviteId) -> Result<invite::Model> {
    let invite = invite::Entity::find_by_id(id)
        .filter(invite::Column::AppId.eq(by.app_id()))
        .one(db)
        .await?
        .ok_or_else(InviteId::not_found)?;
    let message = match invite.status {
        InviteStatus::Pending => return Ok(invite),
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
    let mut row = find_open(&tx, &by, id).await?;
    may_invite_as(&by, row.role)?;
    rows::invites::cancel_mail(&tx, &[id]).await?;
    let now = tx.now();
    row.delivery = possible_delivery(ctx, delivery.or(Some(row.delivery)));
    (row.invited_by, row.expires_at) = (by.user_id(), now + ctx.config.invite_ttl);
    let link = deliver(ctx, &mut tx, &by, &mut row, false)?;
    invite::Entity::update(row.clone().into_active_model().reset_all()).exec(&*tx).await?;
    tx.commit_with(by.event(Action::InviteResent, row.party())).await?;
    Ok(view(row, now, link))
}

pub async fn revoke(ctx: &Context, by: Authorized<InviteUsers>, id: InviteId) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let invite = find_open(&tx, &by, id).await?;
    rows::invites::close(&tx, &[id], InviteStatus::Revoked).await?;
    tx.commit_with(by.event(Action::InviteRevoked, invite.party())).await
}

async fn revoke_each(
    tx: &mut Tx,
    app: &app::Model,
    invites: Vec<invite::Model>,
    why: &str,
    event: &impl Fn(Action, Party) -> Event,
) -> Result<()> {
    rows::invites::close(tx, &invites.iter().map(|invite| invite.id).collect::<Vec<_>>(), InviteStatus::Revoked)
        .await?;
    for invite in invites {
        tx.record(event(Action::InviteRevoked, invite.party()).in_app(app).set("reason", why));
    }
    Ok(())
}

pub(super) async fn revoke_addressed_to(
    tx: &mut Tx,
    app: &app::Model,
    email: &str,
    event: &impl Fn(Action, Party) -> Event,
) -> Result<()> {
    let invites = rows::invites::pending_in(app.id).filter(invite::Column::Email.eq(email)).all(&**tx).await?;
    revoke_each(tx, app, invites, "the member was removed", event).await
}

/// Revokes the pending invites that `sender`, as they now are, could not have sent.
pub(in crate::service) async fn revoke_unbacked(
    tx: &mut Tx,
    sender: &user::Model,
    event: impl Fn(Action, Party) -> Event,
) -> Result<()> {
    let sent = invite::Entity::find()
        .filter(invite::Column::InvitedBy.eq(sender.id))
        .filter(invite::Column::Status.eq(InviteStatus::Pending));
    let in_apps = sent.clone().select_only().column(invite::Column::AppId).into_query();
    for app in app::Entity::find().filter(app::Column::Id.in_subquery(in_apps)).all(&**tx).await? {
        let standing =
            standing_in(&app, rows::members::seat(tx, app.id, sender.id).await?.as_ref(), sender.is_superadmin);
        let mut invites = sent.clone().filter(invite::Column::AppId.eq(app.id)).all(&**tx).await?;
        invites.retain(|invite| {
            !sender.is_active()
                || judge_member_change(standing, Target::Newcomer, MemberChange::Grant(invite.role)).is_err()
        });
        revoke_each(tx, &app, invites, "its sender can no longer invite", &event).await?;
    }
    Ok(())
}

/// Open invites whose last attempt at mail failed.
pub async fn count_undelivered(ctx: &Context, by: &Authorized<InviteUsers>) -> Result<u64> {
    Ok(rows::invites::pending_in(by.app_id())
        .filter(invite::Column::MailError.is_not_null())
        .count(ctx.store.read())
        .await?)
}
