//! Work that would keep a request thread from serving others.

use std::{num::NonZero, sync::LazyLock, thread::available_parallelism};

use tokio::sync::Semaphore;

use crate::{failure::failure, model::Result, text::Voice};

/// Going through this much JSON takes a few milliseconds.
const LIGHT_BYTES: usize = 64 << 10;
/// For work whose size is not known beforehand.
pub const ANY_BYTES: usize = usize::MAX;

/// First come, first served, so that long jobs take turns piece by piece.
static CORES: LazyLock<Semaphore> = LazyLock::new(|| Semaphore::new(available_parallelism().map_or(1, NonZero::get)));

/// Runs `work` on another thread. Once begun it runs to its end, so a long job comes in pieces: a request that has
/// ended asks for no further one.
pub async fn run<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    let core = CORES.acquire().await.map_err(|cause| failure("wait for a core", cause))?;
    off_the_thread(move || {
        let _held = core;
        work()
    })
    .await
}

/// For a caller that has a limit of its own on how many run.
pub async fn off_the_thread<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    let voice = Voice::current();
    tokio::task::spawn_blocking(move || voice.within(work)).await.map_err(|cause| failure("finish heavy work", cause))
}

/// For a change that holds its locks, so that others do not wait while it queues. There are few at a time.
pub async fn run_unqueued<T: Send + 'static>(bytes: usize, work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    if bytes <= LIGHT_BYTES { Ok(work()) } else { off_the_thread(work).await }
}

/// The same, but in place where it goes through only a few bytes.
pub async fn run_on<T: Send + 'static>(bytes: usize, work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    if bytes <= LIGHT_BYTES { Ok(work()) } else { run(work).await }
}

/// A long text a little at a time, so that escaping it never takes a second copy of the whole.
pub fn in_parts(text: String) -> impl Iterator<Item = String> {
    let starts = (0..text.len()).step_by(LIGHT_BYTES);
    starts.map(move |at| text[text.floor_char_boundary(at)..text.floor_char_boundary(at + LIGHT_BYTES)].to_owned())
}
