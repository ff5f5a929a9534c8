//! Calls that changes have queued for other servers. Any node sends them. Each recipient is served by itself, so a slow
//! one holds up only its own.

mod rota;

use std::{
    hash::Hash,
    panic::AssertUnwindSafe,
    sync::Arc,
    time::{Duration, Instant},
};

use chrono::TimeDelta;
use futures::FutureExt;
pub use rota::Due;
use rota::{Pace, Rota, Turn};
use tokio::{task::JoinSet, time::sleep};

use super::Context;
use crate::model::Result;

/// How long a call is left to the node that took it. Longer than a call takes.
pub const LEASE: TimeDelta = TimeDelta::seconds(30);
/// After this a recipient with more to hear goes to the back of the line. One round that takes longer is slow.
const TURN: Duration = Duration::from_secs(2);
const POLL_WHILE_ANY_WAIT: Duration = Duration::from_secs(1);
/// How soon a node takes over from one that has died.
const POLL_WHILE_NONE_WAIT: Duration = Duration::from_secs(10);

pub trait Queue: 'static {
    type Recipient: Copy + Eq + Hash + Send + 'static;
    /// The calls at a time to one recipient.
    const WIDTH: u64;
    /// The recipients at a time of one line, so that no app takes all places.
    const OF_A_LINE: usize;

    fn queued(ctx: &Context) -> impl Future<Output = ()> + Send;
    /// `None` if no call waits at all, due or not.
    fn due(ctx: &Context) -> impl Future<Output = Result<Option<Vec<Due<Self::Recipient>>>>> + Send;
    /// Makes up to `calls` of them at once.
    fn send_some(ctx: &Context, to: Self::Recipient, calls: u64) -> impl Future<Output = Result<Round>> + Send;
}

pub enum Round {
    NoneDue,
    /// The recipient is there, whatever it made of them.
    Answered,
    Failed,
}

pub async fn take_until_stopped<Q: Queue>(ctx: &Arc<Context>) {
    let (mut turns, mut rota) = (JoinSet::new(), Rota::new(Q::WIDTH, Q::OF_A_LINE));
    let work = async {
        loop {
            let began = Instant::now();
            // A failure has been logged where it arose.
            let due = Q::due(ctx).await.unwrap_or(Some(Vec::new()));
            let pause = if due.is_some() { POLL_WHILE_ANY_WAIT } else { POLL_WHILE_NONE_WAIT };
            for turn in rota.admit(due.unwrap_or_default(), Instant::now()) {
                let taken = AssertUnwindSafe(take::<Q>(Arc::clone(ctx), turn)).catch_unwind();
                turns.spawn(taken.map(move |ending| (turn.recipient, ending.unwrap_or((turn.pace, true)))));
            }
            // However many changes wake it, it looks for a fifth of the time at most.
            sleep(POLL_WHILE_ANY_WAIT.min(4 * began.elapsed())).await;
            let ended = tokio::select! {
                Some(ended) = turns.join_next() => Some(ended),
                () = Q::queued(ctx) => None,
                () = sleep(pause) => None,
            };
            for (recipient, (pace, failed)) in
                ended.into_iter().chain(std::iter::from_fn(|| turns.try_join_next())).flatten()
            {
                rota.end(recipient, pace, failed, Instant::now());
            }
        }
    };
    ctx.stopping.run_until_cancelled(work).await;
}

/// Gives the recipient's pace, and whether the last round failed.
async fn take<Q: Queue>(ctx: Arc<Context>, turn: Turn<Q::Recipient>) -> (Pace, bool) {
    let began = Instant::now();
    loop {
        let round_began = Instant::now();
        let round = Q::send_some(&ctx, turn.recipient, turn.calls).await;
        return match (round, round_began.elapsed() < TURN) {
            (Ok(Round::NoneDue), _) => (turn.pace, false),
            (Err(_), _) => (turn.pace, true),
            (Ok(Round::Answered), true) if turn.pace == Pace::Quick && began.elapsed() < TURN => continue,
            (Ok(Round::Answered), true) => (Pace::Quick, false),
            (Ok(Round::Answered), false) => (Pace::Slow, false),
            (Ok(Round::Failed), true) => (Pace::Quick, true),
            (Ok(Round::Failed), false) => (Pace::Silent, true),
        };
    }
}
