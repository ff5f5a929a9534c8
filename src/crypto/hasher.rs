//! One hashing thread per core behind a bounded queue, so that a flood of sign-ins
//! neither slows other requests much nor grows without limit.

use std::{
    num::NonZero,
    sync::{
        Arc,
        mpsc::{Receiver, RecvTimeoutError, Sender, channel},
    },
    time::Duration,
};

use parking_lot::Mutex;
use tokio::sync::{Semaphore, SemaphorePermit, oneshot};

use super::{
    password_hash::{self, Verdict},
    workspace::Workspace,
};
use crate::{
    failure::failure,
    model::{Error, Password, Result},
    text::t,
};

/// A second or two of work.
const QUEUE_PER_THREAD: usize = 64;
/// Refusing at once would only make a flood's clients come back faster.
const WAIT_FOR_A_PLACE: Duration = Duration::from_millis(250);
const FREE_MEMORY_AFTER: Duration = Duration::from_secs(5);

type Job = Box<dyn FnOnce(&mut Workspace) + Send>;

pub struct Hasher {
    jobs: Sender<Job>,
    places: Semaphore,
}

/// A place in the queue.
pub struct Place<'a> {
    jobs: &'a Sender<Job>,
    _permit: SemaphorePermit<'a>,
}

impl Hasher {
    pub fn start() -> std::io::Result<Self> {
        let threads = std::thread::available_parallelism().map_or(1, NonZero::get);
        let (jobs, queue) = channel();
        let queue = Arc::new(Mutex::new(queue));
        for _ in 0..threads {
            let queue = Arc::clone(&queue);
            std::thread::Builder::new().name("hasher".into()).spawn(move || work(&queue))?;
        }
        Ok(Self { jobs, places: Semaphore::new(threads * QUEUE_PER_THREAD) })
    }

    /// 503 if the queue stays full.
    pub async fn place(&self) -> Result<Place<'_>> {
        match tokio::time::timeout(WAIT_FOR_A_PLACE, self.places.acquire()).await {
            Ok(Ok(permit)) => Ok(Place { jobs: &self.jobs, _permit: permit }),
            _ => Err(Error::unavailable(t!(request_hasher_busy))),
        }
    }

    pub async fn hash(&self, password: Password) -> Result<String> {
        self.place().await?.run(move |workspace| password_hash::hash(workspace, &password)).await
    }
}

impl Place<'_> {
    pub async fn verify(&self, password: Password, stored: Option<String>) -> Result<Verdict> {
        self.run(move |workspace| password_hash::verify(workspace, &password, stored.as_deref())).await
    }

    async fn run<T: Send + 'static>(
        &self,
        job: impl FnOnce(&mut Workspace) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (reply, outcome) = oneshot::channel();
        _ = self.jobs.send(Box::new(move |workspace| {
            if !reply.is_closed() {
                _ = reply.send(job(workspace));
            }
        }));
        outcome.await.map_err(|cause| failure("hash a password", cause))?
    }
}

fn work(queue: &Mutex<Receiver<Job>>) {
    // A check should not wait for a hash to finish. On Linux, a priority belongs to one thread.
    #[cfg(target_os = "linux")]
    let _ = rustix::process::nice(5);
    let mut workspace = Workspace::default();
    loop {
        let next = queue.try_lock_for(FREE_MEMORY_AFTER).map(|queue| queue.recv_timeout(FREE_MEMORY_AFTER));
        match next {
            Some(Ok(job)) => job(&mut workspace),
            Some(Err(RecvTimeoutError::Disconnected)) => return,
            Some(Err(RecvTimeoutError::Timeout)) | None => workspace = Workspace::default(),
        }
    }
}
