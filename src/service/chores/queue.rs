//! Starting chores, waiting for them, and the worker that resumes them.

use std::time::{Duration, Instant};

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Set};

use super::task::{Task, Wait};
use crate::{
    failure::failure,
    model::Result,
    service::Context,
    store::{Tx, entity::chore, new_id},
};

/// Within the time that a request has.
const A_WHILE: Duration = Duration::from_secs(20);
/// How soon a node takes over from one that has died.
const POLL_INTERVAL: Duration = Duration::from_secs(10);
const PAUSE_AFTER_FAILURE: Duration = Duration::from_secs(1);
const LONGEST_REST: Duration = Duration::from_millis(200);
const CHORES_A_ROUND: u64 = 100;

/// What a change has left to do.
#[derive(Default)]
#[must_use = "call `finish` after the commit"]
pub struct Rest(Option<(chore::Model, Wait)>);

fn stored(task: &Task) -> Result<String> {
    serde_json::to_string(task).map_err(|cause| failure("queue a chore", cause))
}

fn parsed(chore: &chore::Model) -> Result<Task> {
    serde_json::from_str(&chore.task).map_err(|cause| failure("read a chore", cause))
}

/// The transaction's scope must cover the task's app, or else the installation.
pub async fn start(tx: &mut Tx, mut task: Task) -> Result<Rest> {
    Box::pin(task.work(tx)).await?;
    if !tx.is_full() {
        return Ok(Rest(None));
    }
    let (app_id, wait) = (task.app(), task.wait());
    let holds_app = app_id.is_some() && wait != Wait::No;
    let chore = chore::Model { id: new_id(), app_id, user_id: task.user(), holds_app, task: stored(&task)? };
    tx.queue_chore(chore.clone()).await?;
    Ok(Rest(Some((chore, wait))))
}

impl Rest {
    /// The change is made whatever happens here, and the worker sees to what a request leaves.
    pub async fn finish(self, ctx: &Context) {
        let Some((chore, wait)) = self.0 else { return };
        let to_the_end = Box::pin(async {
            loop {
                match slice(ctx, &chore).await {
                    Ok(true) => return,
                    Ok(false) => {}
                    Err(_) => tokio::time::sleep(PAUSE_AFTER_FAILURE).await,
                }
            }
        });
        match wait {
            Wait::No => {}
            Wait::AWhile => _ = tokio::time::timeout(A_WHILE, to_the_end).await,
            Wait::UntilDone => to_the_end.await,
        }
    }
}

/// Whether the chore is done. Any number of requests and nodes may take turns at one.
async fn slice(ctx: &Context, chore: &chore::Model) -> Result<bool> {
    let mut tx = ctx.write(parsed(chore)?.scope(ctx.store.read()).await?).await?;
    let Some(row) = chore::Entity::find_by_id(chore.id).one(&*tx).await? else { return Ok(true) };
    let mut task = parsed(&row)?;
    Box::pin(task.work(&mut tx)).await?;
    let (is_done, task) = (!tx.is_full(), stored(&task)?);
    if is_done {
        chore::Entity::delete_by_id(row.id).exec(&*tx).await?;
    } else if task != row.task {
        let further = chore::Entity::update_many().set(chore::ActiveModel { task: Set(task), ..Default::default() });
        further.filter(chore::Column::Id.eq(row.id)).exec(&*tx).await?;
    }
    tx.commit().await.map(|()| is_done)
}

pub async fn work_until_stopped(ctx: &Context) {
    let work = async {
        loop {
            // A failure has been logged where it arose.
            match round(ctx).await {
                Ok(0) => _ = tokio::time::timeout(POLL_INTERVAL, ctx.store.chores_wanted()).await,
                Ok(_) => {}
                Err(_) => tokio::time::sleep(PAUSE_AFTER_FAILURE).await,
            }
        }
    };
    ctx.stopping.run_until_cancelled(work).await;
}

/// One slice of each chore, so that a small one does not wait for a large one. Gives their number, unless all failed.
async fn round(ctx: &Context) -> Result<usize> {
    let urgent_first = chore::Entity::find().order_by_desc(chore::Column::HoldsApp).order_by_asc(chore::Column::Id);
    let chores = urgent_first.limit(CHORES_A_ROUND).all(ctx.store.read()).await?;
    let mut failures = Vec::new();
    for chore in &chores {
        let began = Instant::now();
        failures.extend(slice(ctx, chore).await.err());
        // Leaves half the time to requests, and to other processes that want SQLite's lock.
        tokio::time::sleep(began.elapsed().min(LONGEST_REST)).await;
    }
    let all_failed = failures.len() == chores.len();
    failures.pop().filter(|_| all_failed).map_or(Ok(chores.len()), Err)
}

/// One of these that a chore has yet to take from its holders.
pub async fn shared_role_being_removed(tx: &Tx, names: &[String]) -> Result<Option<String>> {
    let of_no_app =
        chore::Entity::find().filter(chore::Column::AppId.is_null()).filter(chore::Column::UserId.is_null());
    let among = |row: chore::Model| match serde_json::from_str(&row.task) {
        Ok(Task::RemoveSharedRoles { names: going, .. }) => going.into_iter().find(|name| names.contains(name)),
        _ => None,
    };
    Ok(of_no_app.all(&**tx).await?.into_iter().find_map(among))
}
