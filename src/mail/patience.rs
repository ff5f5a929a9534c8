//! How long each step of a send may take.

use std::time::Duration;

use chrono::TimeDelta;
use tokio_util::sync::CancellationToken;

use super::{
    fault::{Fault, Step},
    reply::Trouble,
};
use crate::clock::Clock;

/// Until the message is handed over, giving up costs nothing but a retry.
const STEP_LIMIT: TimeDelta = TimeDelta::minutes(1);
/// After that it makes a second copy (RFC 5321, section 4.5.3.2.6).
const ACKNOWLEDGEMENT_LIMIT: TimeDelta = TimeDelta::minutes(10);
/// Leaves time to note the outcome before the server stops draining.
const ACKNOWLEDGEMENT_AT_SHUTDOWN: Duration = Duration::from_secs(15);
pub const TICK: Duration = Duration::from_millis(250);

#[derive(Clone, Default)]
pub struct Patience {
    pub clock: Clock,
    pub stop: CancellationToken,
}

impl Patience {
    pub async fn at<T>(&self, step: Step, work: impl Future<Output = Result<T, Trouble>>) -> Result<T, Fault> {
        let deadline = self.clock.now() + if step == Step::End { ACKNOWLEDGEMENT_LIMIT } else { STEP_LIMIT };
        let run_out = async {
            while self.clock.now() < deadline {
                tokio::time::sleep(TICK).await;
            }
        };
        let stopped = async {
            self.stop.cancelled().await;
            if step == Step::End {
                tokio::time::sleep(ACKNOWLEDGEMENT_AT_SHUTDOWN).await;
            }
        };
        let outcome = tokio::select! {
            biased;
            done = work => done,
            () = run_out => Err(Trouble::Silent),
            () = stopped => Err(Trouble::Stopped),
        };
        outcome.map_err(|trouble| Fault { step, trouble })
    }
}
