//! Calls that changes have queued for other servers. Any node sends them. Each recipient is served by itself, so a slow
//! one holds up only its own.

use std::{
    collections::HashMap,
    hash::Hash,
    sync::Arc,
    time::{Duration, Instant},
};

use chrono::TimeDelta;
use tokio::{task::JoinSet, time::sleep};
use uuid::Uuid;

use super::Context;
use crate::model::Result;

/// How long a call is left to the node that took it. Longer than a call takes.
pub const LEASE: TimeDelta = TimeDelta::seconds(30);
/// After this a recipient with more to hear goes to the back of the line.
const TURN: Duration = Duration::from_secs(5);
const POLL_WHILE_ANY_WAIT: Duration = Duration::from_secs(1);
/// How soon a node takes over from one that has died.
const POLL_WHILE_NONE_WAIT: Duration = Duration::from_secs(10);

pub trait Queue: 'static {
    type Recipient: Copy + Eq + Hash + Send + 'static;
    const AT_ONCE: usize;
    /// So that no app takes all of those.
    const OF_A_LINE: usize;

    fn queued(ctx: &Context) -> impl Future<Output = ()> + Send;
    /// `None` if no call waits at all, due or not.
    fn due(ctx: &Context) -> impl Future<Output = Result<Option<Vec<Due<Self::Recipient>>>>> + Send;
    fn send_some(ctx: &Context, to: Self::Recipient) -> impl Future<Output = Result<Round>> + Send;
}

#[derive(Clone, Copy)]
pub struct Due<R> {
    pub recipient: R,
    pub line: Uuid,
    /// Those that are known to fail get half of the places at most.
    pub is_failing: bool,
}

pub enum Round {
    NoneDue,
    Delivered,
    Failed,
}

type Served<R> = HashMap<R, Due<R>>;

pub async fn take_until_stopped<Q: Queue>(ctx: &Arc<Context>) {
    let (mut turns, mut served) = (JoinSet::new(), Served::new());
    let work = async {
        loop {
            let began = Instant::now();
            // A failure has been logged where it arose.
            let due = Q::due(ctx).await.unwrap_or(Some(Vec::new()));
            let pause = if due.is_some() { POLL_WHILE_ANY_WAIT } else { POLL_WHILE_NONE_WAIT };
            let due = due.unwrap_or_default();
            while let Some(next) = next_to_serve::<Q>(&due, &served) {
                served.insert(next.recipient, next);
                turns.spawn(turn::<Q>(Arc::clone(ctx), next.recipient));
            }
            // However many changes wake it, it looks for a fifth of the time at most.
            sleep(POLL_WHILE_ANY_WAIT.min(4 * began.elapsed())).await;
            let ended = tokio::select! {
                Some(ended) = turns.join_next() => Some(ended),
                () = Q::queued(ctx) => None,
                () = sleep(pause) => None,
            };
            for ended in ended.into_iter().chain(std::iter::from_fn(|| turns.try_join_next())) {
                match ended {
                    Ok(recipient) => _ = served.remove(&recipient),
                    Err(_) => served.clear(),
                }
            }
        }
    };
    ctx.stopping.run_until_cancelled(work).await;
}

/// From the line that has the fewest in service.
fn next_to_serve<Q: Queue>(due: &[Due<Q::Recipient>], served: &Served<Q::Recipient>) -> Option<Due<Q::Recipient>> {
    let mut in_service: HashMap<Uuid, usize> = HashMap::new();
    served.values().for_each(|one| *in_service.entry(one.line).or_default() += 1);
    let busy = |one: &Due<_>| in_service.get(&one.line).copied().unwrap_or_default();
    let takes_failing = served.values().filter(|one| one.is_failing).count() < Q::AT_ONCE / 2;
    let free = due.iter().filter(|one| !served.contains_key(&one.recipient) && (takes_failing || !one.is_failing));
    free.min_by_key(|one| busy(one)).filter(|one| served.len() < Q::AT_ONCE && busy(one) < Q::OF_A_LINE).copied()
}

async fn turn<Q: Queue>(ctx: Arc<Context>, recipient: Q::Recipient) -> Q::Recipient {
    let began = Instant::now();
    while began.elapsed() < TURN {
        match Q::send_some(&ctx, recipient).await {
            Ok(Round::Delivered) => {}
            Ok(Round::NoneDue) => break,
            Ok(Round::Failed) | Err(_) => {
                // Or one that refuses at once would have this node spin through its backlog.
                sleep(POLL_WHILE_ANY_WAIT).await;
                break;
            }
        }
    }
    recipient
}
