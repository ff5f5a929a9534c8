//! Sends the outbox, one message at a time. A node leases a message before it tries it, so no two send the same one.

use std::time::Duration;

use chrono::TimeDelta;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Set};
use tokio_util::sync::CancellationToken;

use super::{
    Letter, SEALING_PURPOSE, Smtp,
    smtp::{SEND_TIMEOUT, SendFailure},
};
use crate::{
    clock::Clock,
    crypto::Keyring,
    model::{MailStatus, Result},
    store::{
        Store, Topic,
        entity::{invite, outbox},
    },
};

const POLL_INTERVAL: Duration = Duration::from_secs(1);
/// Longer than an attempt can take. A crashed node's message is tried again after it.
const LEASE: TimeDelta = TimeDelta::seconds(SEND_TIMEOUT.as_secs() as i64 + 15);
const LONGEST_BACK_OFF_SECONDS: i64 = 120;
const MAX_ERROR_LENGTH: usize = 300;

pub struct Worker<'a> {
    pub store: &'a Store,
    pub keyring: &'a Keyring,
    pub clock: &'a Clock,
    pub smtp: Smtp,
}

impl Worker<'_> {
    /// Finishes the message in hand before it stops.
    pub async fn run(&mut self, stop: &CancellationToken) {
        while !stop.is_cancelled() {
            // A database failure has been logged where it arose.
            if self.send_next().await == Ok(true) {
                continue;
            }
            tokio::select! {
                () = self.store.mail_queued() => {}
                () = tokio::time::sleep(POLL_INTERVAL) => {}
                () = stop.cancelled() => {}
            }
        }
    }

    /// Whether to go straight on to the next message.
    async fn send_next(&mut self) -> Result<bool> {
        let due = outbox::Entity::find()
            .filter(outbox::Column::Status.eq(MailStatus::Queued))
            .filter(outbox::Column::NextAttemptAt.lte(self.clock.now()))
            .order_by_asc(outbox::Column::Bulk)
            .order_by_asc(outbox::Column::NextAttemptAt);
        let Some(message) = due.one(self.store.read()).await? else { return Ok(false) };
        if !self.lease(&message).await? {
            return Ok(true);
        }
        let failure = self.attempt(&message).await.err();
        let server_is_down = failure.as_ref().is_some_and(|failure| !failure.permanent);
        self.settle(&message, failure).await?;
        Ok(!server_is_down)
    }

    async fn lease(&self, message: &outbox::Model) -> Result<bool> {
        let tx = self.store.write(|| self.clock.now()).await?;
        let leased = outbox::ActiveModel {
            attempts: Set(message.attempts + 1),
            next_attempt_at: Set(tx.now() + LEASE),
            ..Default::default()
        };
        let untouched = outbox::Entity::update_many()
            .filter(outbox::Column::Id.eq(message.id))
            .filter(outbox::Column::Attempts.eq(message.attempts));
        let won = untouched.set(leased).exec(&*tx).await?.rows_affected == 1;
        tx.commit().await?;
        Ok(won)
    }

    async fn attempt(&mut self, message: &outbox::Model) -> Result<(), SendFailure> {
        let hopeless = |cause: String| SendFailure { cause, permanent: true };
        if message.expires_at <= self.clock.now() {
            return Err(hopeless(format!(
                // Not translated: it is stored, like the mail server's own refusals.
                "It expired before it could be sent. {}",
                message.last_error.as_deref().unwrap_or_default()
            )));
        }
        let plain = message.sealed_body.as_deref().and_then(|sealed| self.keyring.open(SEALING_PURPOSE, sealed));
        let letter: Option<Letter> = plain.and_then(|plain| serde_json::from_slice(&plain).ok());
        self.smtp
            .send(
                message.id,
                &message.recipient,
                // Not translated: it is stored, like the mail server's own refusals.
                &letter.ok_or_else(|| hopeless("The message cannot be decrypted.".into()))?,
            )
            .await
    }

    async fn settle(&self, message: &outbox::Model, failure: Option<SendFailure>) -> Result<()> {
        let status = match &failure {
            None => MailStatus::Sent,
            Some(failure) if failure.permanent => MailStatus::Failed,
            Some(_) => MailStatus::Queued,
        };
        let error: Option<String> =
            failure.map(|failure| failure.cause.chars().filter(|c| *c != '\0').take(MAX_ERROR_LENGTH).collect());
        if let Some(error) = &error {
            tracing::warn!(mail = %message.id, will_retry = status == MailStatus::Queued, error, "cannot send mail");
        }
        let mut tx = self.store.write(|| self.clock.now()).await?;
        let mut settled =
            outbox::ActiveModel { status: Set(status), last_error: Set(error.clone()), ..Default::default() };
        if status == MailStatus::Queued {
            settled.next_attempt_at =
                Set(tx.now() + TimeDelta::seconds((1 << message.attempts.min(16)).min(LONGEST_BACK_OFF_SECONDS)));
        } else {
            settled.sealed_body = Set(None);
        }
        let still_there = outbox::Entity::update_many()
            .set(settled)
            .filter(outbox::Column::Id.eq(message.id))
            .exec(&*tx)
            .await?
            .rows_affected
            == 1;
        if let Some(id) =
            message.invite_id.filter(|_| still_there && (status != message.status || error != message.last_error))
        {
            let outcome = invite::ActiveModel {
                id: Set(id),
                mail_status: Set(Some(status)),
                mail_error: Set(error),
                ..Default::default()
            };
            let app = invite::Entity::update(outcome).exec(&*tx).await?.app_id;
            tx.touch(Topic::Invites(app));
        }
        tx.commit().await
    }
}
