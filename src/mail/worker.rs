//! Sends the outbox. Messages go one after another on one connection, and a slow one is overtaken on another.

use std::{sync::Arc, time::Duration};

use chrono::{DateTime, TimeDelta, Utc};
use tokio::task::{Id, JoinError, JoinSet};
use tokio_util::sync::CancellationToken;

use super::{
    Letter, SEALING_PURPOSE, Smtp,
    back_off::BackOff,
    claims::{Claims, RENEW_AFTER, Wanted},
    connection::{Connection, Parcel},
    fault::Blame,
    patience::{Patience, TICK},
    smtp::Failure,
};
use crate::{
    clock::Clock,
    crypto::Keyring,
    model::Result,
    store::{Store, entity::outbox},
    text::t,
};

const POLL_INTERVAL: Duration = Duration::from_secs(1);
const IDLE_CONNECTION_LIFETIME: TimeDelta = TimeDelta::seconds(5);

/// When a message may start while others are under way.
struct Overtaking {
    when_all_have_taken: TimeDelta,
    while_fewer_than: usize,
}

/// Slow enough that a server which merely throttles us, and allows few connections, gets one.
const ANY_MAIL: Overtaking = Overtaking { when_all_have_taken: TimeDelta::seconds(5), while_fewer_than: 4 };
const URGENT_MAIL: Overtaking = Overtaking { when_all_have_taken: TimeDelta::milliseconds(500), while_fewer_than: 8 };

pub struct Worker<'a> {
    pub store: &'a Store,
    pub keyring: &'a Keyring,
    pub clock: &'a Clock,
    pub smtp: Smtp,
}

impl Worker<'_> {
    /// Once stopped, it waits only for messages that the server already has.
    pub async fn run(self, stop: &CancellationToken) {
        let mut sending = Sending {
            claims: Claims { store: self.store, clock: self.clock },
            keyring: self.keyring,
            smtp: Arc::new(self.smtp),
            patience: Patience { clock: self.clock.clone(), stop: stop.clone() },
            back_off: BackOff::default(),
            attempts: Vec::new(),
            tasks: JoinSet::new(),
            idle: None,
        };
        loop {
            // A database failure has been logged where it arose, and the next round tries again.
            sending.keep_records().await;
            let stopping = stop.is_cancelled();
            sending.close_idle_connection(stopping).await;
            if stopping && sending.tasks.is_empty() {
                return;
            }
            if !stopping {
                _ = sending.start_next().await;
            }
            tokio::select! {
                Some(joined) = sending.tasks.join_next_with_id() => sending.finish(joined),
                () = self.store.mail_queued() => {}
                () = tokio::time::sleep(if sending.attempts.is_empty() { POLL_INTERVAL } else { TICK }) => {}
                () = stop.cancelled(), if !stopping => {}
            }
        }
    }
}

struct Attempt {
    message: outbox::Model,
    started_at: DateTime<Utc>,
    renewed_at: DateTime<Utc>,
    progress: Progress,
}

enum Progress {
    UnderWay(Id),
    /// Kept until the database has it, so that an outage does not make a second copy.
    Ended(Result<(), Failure>),
}

type Sent = Result<Connection, Failure>;

/// The tasks only talk to the mail server. All writing is done here, so none of it waits for a slow reply.
struct Sending<'a> {
    claims: Claims<'a>,
    keyring: &'a Keyring,
    smtp: Arc<Smtp>,
    patience: Patience,
    back_off: BackOff,
    attempts: Vec<Attempt>,
    tasks: JoinSet<Sent>,
    idle: Option<(Connection, DateTime<Utc>)>,
}

impl Sending<'_> {
    fn now(&self) -> DateTime<Utc> {
        self.patience.clock.now()
    }

    /// Settles the attempts that have ended, and renews the claims of the others.
    async fn keep_records(&mut self) {
        for mut attempt in std::mem::take(&mut self.attempts) {
            let now = self.now();
            if let Progress::Ended(outcome) = &attempt.progress {
                if self.claims.settle(&attempt.message, outcome.as_ref().err()).await.is_ok() {
                    continue;
                }
            } else if now - attempt.renewed_at >= RENEW_AFTER && self.claims.renew(&attempt.message).await.is_ok() {
                attempt.renewed_at = now;
            }
            self.attempts.push(attempt);
        }
    }

    async fn close_idle_connection(&mut self, at_once: bool) {
        let now = self.now();
        if let Some((connection, _)) =
            self.idle.take_if(|(_, since)| at_once || now - *since > IDLE_CONNECTION_LIFETIME)
        {
            connection.close().await;
        }
    }

    fn has_room_for(&self, rule: &Overtaking) -> bool {
        let now = self.now();
        self.attempts.len() < rule.while_fewer_than
            && self.attempts.iter().all(|attempt| now - attempt.started_at >= rule.when_all_have_taken)
    }

    async fn start_next(&mut self) -> Result<()> {
        if !self.has_room_for(&URGENT_MAIL) {
            return Ok(());
        }
        let wanted = Wanted {
            allowed: self.back_off.allowed(self.now()),
            urgent_only: !self.has_room_for(&ANY_MAIL),
            least_tried_and_newest: self.back_off.is_in_doubt(),
            // So one recipient's messages stay in order, and hold one connection at most.
            not_to: self.attempts.iter().map(|attempt| attempt.message.recipient.clone()).collect(),
        };
        let Some(message) = self.claims.take_next(&wanted).await? else { return Ok(()) };
        let (parcel, smtp, patience) = (self.pack(&message), Arc::clone(&self.smtp), self.patience.clone());
        let used = self.idle.take_if(|_| parcel.is_ok()).map(|(connection, _)| connection);
        let task = self.tasks.spawn(async move { smtp.send(used, &parcel?, &patience).await });
        let now = self.now();
        self.attempts.push(Attempt {
            message,
            started_at: now,
            renewed_at: now,
            progress: Progress::UnderWay(task.id()),
        });
        Ok(())
    }

    fn pack(&self, message: &outbox::Model) -> Result<Parcel, Failure> {
        if message.expires_at <= self.now() {
            let mut failure = Failure::new(Blame::Final, t!(delivery_expired).into());
            failure.cause.extend(message.last_error.iter().map(|earlier| format!(" {earlier}")));
            return Err(failure);
        }
        let plain = message.sealed_body.as_deref().and_then(|sealed| self.keyring.open(SEALING_PURPOSE, sealed));
        let letter: Option<Letter> = plain.and_then(|plain| serde_json::from_slice(&plain).ok());
        let letter = letter.ok_or_else(|| Failure::new(Blame::Final, t!(delivery_undecryptable).into()))?;
        self.smtp.pack(message.id, &message.recipient, &letter)
    }

    fn finish(&mut self, joined: Result<(Id, Sent), JoinError>) {
        let (task, sent) = joined.unwrap_or_else(|panic| {
            (panic.id(), Err(Failure::new(Blame::Unclear, t!(delivery_unsendable, cause = panic))))
        });
        let now = self.now();
        let is_its = |attempt: &&mut Attempt| matches!(attempt.progress, Progress::UnderWay(id) if id == task);
        let Some(attempt) = self.attempts.iter_mut().find(is_its) else { return };
        attempt.progress = Progress::Ended(match sent {
            Ok(connection) => {
                self.back_off.note_success();
                self.idle = Some((connection, now));
                Ok(())
            }
            Err(failure) => {
                let (mail, will_retry) = (attempt.message.id, failure.blame != Blame::Final);
                tracing::warn!(%mail, will_retry, error = failure.cause.as_str(), "cannot send mail");
                self.back_off.note_failure(failure.blame, attempt.message.attempts > 1, now);
                Err(failure)
            }
        });
    }
}
