//! The outbox's rows. A node claims a message before it tries it, so no two send the same one.
//!
//! A claim counts the attempt and puts the next one off. The count then tells whose claim it is.

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Set, UpdateMany, sea_query::Expr};

use super::{back_off::Allowed, fault::Blame, smtp::Failure};
use crate::{
    clock::Clock,
    model::{MailStatus, Result},
    store::{
        Scope, Store, Topic, Tx,
        entity::{invite, outbox},
    },
};

/// Unless it is renewed. A crashed node's message is tried again after this.
const CLAIM_LIFETIME: TimeDelta = TimeDelta::seconds(45);
/// Leaves time for a renewal to wait for its turn to write.
pub const RENEW_AFTER: TimeDelta = TimeDelta::seconds(10);

/// Such an invite's message waits only for the app's purge.
const NOT_OF_A_DELETED_APP: &str = "(SELECT deleted_at FROM invites JOIN apps ON apps.id = invites.app_id WHERE invites.id = outbox.invite_id) IS NULL";

pub struct Wanted {
    pub allowed: Allowed,
    pub urgent_only: bool,
    /// In place of the longest wait, the message that is least like those which have just failed.
    pub least_tried_and_newest: bool,
    pub not_to: Vec<String>,
}

pub struct Claims<'a> {
    pub store: &'a Store,
    pub clock: &'a Clock,
}

fn while_queued(message: &outbox::Model) -> UpdateMany<outbox::Entity> {
    outbox::Entity::update_many()
        .filter(outbox::Column::Id.eq(message.id))
        .filter(outbox::Column::Status.eq(MailStatus::Queued))
}

fn unless_claimed_since(message: &outbox::Model) -> UpdateMany<outbox::Entity> {
    while_queued(message).filter(outbox::Column::Attempts.eq(message.attempts))
}

impl Claims<'_> {
    /// No app is held, so that a busy one delays no other's mail.
    async fn begin(&self) -> Result<Tx> {
        self.store.write(Scope::bookkeeping(), || self.clock.now()).await
    }

    /// Gives the row as claimed.
    pub async fn take_next(&self, wanted: &Wanted) -> Result<Option<outbox::Model>> {
        while let Some(due) = self.next_due(wanted).await? {
            let tx = self.begin().await?;
            let (attempts, next_attempt_at) = (due.attempts + 1, tx.now() + CLAIM_LIFETIME);
            let claim = outbox::ActiveModel {
                attempts: Set(attempts),
                next_attempt_at: Set(next_attempt_at),
                ..Default::default()
            };
            let still_due = unless_claimed_since(&due).filter(outbox::Column::NextAttemptAt.lte(tx.now()));
            let won = still_due.set(claim).exec(&*tx).await?.rows_affected == 1;
            tx.commit().await?;
            if won {
                return Ok(Some(outbox::Model { attempts, next_attempt_at, ..due }));
            }
        }
        Ok(None)
    }

    async fn next_due(&self, wanted: &Wanted) -> Result<Option<outbox::Model>> {
        if wanted.allowed == Allowed::Nothing {
            return Ok(None);
        }
        let mut due = outbox::Entity::find()
            .filter(outbox::Column::Status.eq(MailStatus::Queued))
            .filter(outbox::Column::NextAttemptAt.lte(self.clock.now()))
            .filter(outbox::Column::Recipient.is_not_in(wanted.not_to.clone()))
            .filter(Expr::cust(NOT_OF_A_DELETED_APP))
            .order_by_desc(outbox::Column::Urgent)
            .order_by_asc(outbox::Column::Bulk);
        if wanted.allowed != Allowed::All {
            due = due.filter(outbox::Column::Attempts.eq(0));
        }
        if wanted.urgent_only || wanted.allowed == Allowed::UntriedAndUrgent {
            due = due.filter(outbox::Column::Urgent.eq(true));
        }
        due = if wanted.least_tried_and_newest {
            due.order_by_asc(outbox::Column::Attempts).order_by_desc(outbox::Column::Id)
        } else {
            due.order_by_asc(outbox::Column::NextAttemptAt)
        };
        Ok(due.one(self.store.read()).await?)
    }

    pub async fn renew(&self, message: &outbox::Model) -> Result<()> {
        let tx = self.begin().await?;
        let renewed = outbox::ActiveModel { next_attempt_at: Set(tx.now() + CLAIM_LIFETIME), ..Default::default() };
        unless_claimed_since(message).set(renewed).exec(&*tx).await?;
        tx.commit().await
    }

    /// Notes the outcome of an attempt, on the message and on its invite.
    pub async fn settle(&self, message: &outbox::Model, failure: Option<&Failure>) -> Result<()> {
        let mut tx = self.begin().await?;
        if let Some(id) = message.invite_id {
            // Before the message, as every change to an invite does.
            invite::Entity::find_by_id(id).lock_exclusive().one(&*tx).await?;
        }
        let status = match failure {
            None => MailStatus::Sent,
            Some(failure) if failure.blame == Blame::Final => MailStatus::Failed,
            Some(_) => MailStatus::Queued,
        };
        let mut settled = match failure {
            Some(failure) if status == MailStatus::Queued => put_off(message, failure, tx.now()),
            _ => outbox::ActiveModel { status: Set(status), sealed_body: Set(None), ..Default::default() },
        };
        let cause = failure.map(|failure| failure.cause.clone());
        let is_news = status != MailStatus::Queued || cause != message.last_error;
        settled.last_error = Set(cause);
        // A message that has arrived is sent, even if its claim ran out meanwhile.
        let row = if failure.is_none() { while_queued(message) } else { unless_claimed_since(message) };
        let noted = row.set(settled).exec(&*tx).await?.rows_affected == 1;
        if let Some(id) = message.invite_id.filter(|_| noted && is_news) {
            let outcome = invite::ActiveModel {
                id: Set(id),
                mail_status: Set(Some(status)),
                mail_error: Set(failure.map(|failure| failure.shown.clone())),
                ..Default::default()
            };
            let app = invite::Entity::update(outcome).exec(&*tx).await?.app_id;
            tx.touch(Topic::Invites(app));
        }
        tx.commit().await
    }
}

fn put_off(message: &outbox::Model, failure: &Failure, now: DateTime<Utc>) -> outbox::ActiveModel {
    let grown = |base: i64, times: i64| base.pow(times.clamp(0, 10) as u32);
    let may_be_its_fault = matches!(failure.blame, Blame::Recipient | Blame::Unclear);
    let seconds = if failure.unacknowledged {
        // Each further attempt may be a further copy, so a week has room for only seven.
        5 * grown(8, message.unacknowledged)
    } else if may_be_its_fault {
        let longest = if now - message.created_at < TimeDelta::hours(1) { 2 * 60 } else { 15 * 60 };
        grown(2, message.attempts).min(longest)
    } else {
        // It waits for the server like all the others, and another node may have better luck.
        0
    };
    outbox::ActiveModel {
        next_attempt_at: Set((now + TimeDelta::seconds(seconds)).min(message.expires_at)),
        bulk: Set(message.bulk || may_be_its_fault),
        unacknowledged: Set(message.unacknowledged + i64::from(failure.unacknowledged)),
        ..Default::default()
    }
}
