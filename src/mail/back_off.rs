//! A node's pause for a mail server that is not well. Only time ends it, so new mail cannot.

use chrono::{DateTime, TimeDelta, Utc};

use super::fault::Blame;

/// So mail flows within a minute of the server's recovery.
const LONGEST_PAUSE_SECONDS: i64 = 60;
/// This many unclear failures in a row may still be the fault of their messages.
const COINCIDENCES: u32 = 2;

/// The messages that may be tried.
#[derive(Clone, Copy, PartialEq)]
pub enum Allowed {
    All,
    Untried,
    UntriedAndUrgent,
    Nothing,
}

#[derive(Default)]
struct Streak {
    failures: u32,
    paused_until: Option<DateTime<Utc>>,
}

impl Streak {
    fn lengthen(&mut self, tolerated: u32, now: DateTime<Utc>) {
        self.failures = self.failures.saturating_add(1);
        if self.failures > tolerated {
            let seconds = 2_i64.saturating_pow(self.failures - tolerated).min(LONGEST_PAUSE_SECONDS);
            self.paused_until = Some(now + TimeDelta::seconds(seconds));
        }
    }

    fn pauses(&self, now: DateTime<Utc>) -> bool {
        self.paused_until.is_some_and(|until| now < until)
    }
}

#[derive(Default)]
pub struct BackOff {
    server: Streak,
    unclear: Streak,
    /// Retries that keep failing show no more than that those messages are bad.
    last_unclear_was_a_retry: bool,
}

impl BackOff {
    pub fn note_success(&mut self) {
        *self = Self::default();
    }

    pub fn note_failure(&mut self, blame: Blame, was_a_retry: bool, now: DateTime<Utc>) {
        match blame {
            Blame::Server => self.server.lengthen(0, now),
            Blame::Unclear => {
                self.server = Streak::default();
                self.unclear.lengthen(COINCIDENCES, now);
                self.last_unclear_was_a_retry = was_a_retry;
            }
            Blame::Recipient => self.server = Streak::default(),
            // A message that has expired fails for good without a word to the server.
            Blame::Final | Blame::Shutdown => {}
        }
    }

    /// An unclear failure can be provoked by choosing a recipient, so it never keeps a reset from its first attempt.
    pub fn allowed(&self, now: DateTime<Utc>) -> Allowed {
        match (self.server.pauses(now), self.unclear.pauses(now)) {
            (true, _) => Allowed::Nothing,
            (_, true) if self.last_unclear_was_a_retry => Allowed::Untried,
            (_, true) => Allowed::UntriedAndUrgent,
            _ => Allowed::All,
        }
    }

    /// Whether the next attempt is to show if it is the server or the messages.
    pub fn is_in_doubt(&self) -> bool {
        self.unclear.failures > COINCIDENCES
    }
}
