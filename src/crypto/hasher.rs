//! One hashing thread per core behind a bounded queue, so that a flood of sign-ins
//! neither blocks the async threads nor grows without limit.

use std::{
    num::NonZero,
    sync::{
        Arc,
        mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel},
    },
    time::Duration,
};

use parking_lot::Mutex;
use tokio::sync::oneshot;

use super::password_hash::{self, Verdict, Workspace};
use crate::{
    failure::failure,
    model::{Error, Password, Result},
};

/// About a second and a half of work.
const QUEUE_PER_THREAD: usize = 64;
const FREE_MEMORY_AFTER: Duration = Duration::from_secs(5);

type Job = Box<dyn FnOnce(&mut Workspace) + Send>;

pub struct Hasher {
    jobs: SyncSender<Job>,
}

impl Hasher {
    pub fn start() -> std::io::Result<Self> {
        let threads = std::thread::available_parallelism().map_or(1, NonZero::get);
        let (jobs, queue) = sync_channel(threads * QUEUE_PER_THREAD);
        let queue = Arc::new(Mutex::new(queue));
        for _ in 0..threads {
            let queue = Arc::clone(&queue);
            std::thread::Builder::new().name("hasher".into()).spawn(move || work(&queue))?;
        }
        Ok(Self { jobs })
    }

    pub async fn hash(&self, password: Password) -> Result<String> {
        self.run(move |workspace| password_hash::hash(workspace, &password)).await
    }

    pub async fn verify(&self, password: Password, stored: Option<String>) -> Result<Verdict> {
        self.run(move |workspace| password_hash::verify(workspace, &password, stored.as_deref())).await
    }

    async fn run<T: Send + 'static>(
        &self,
        job: impl FnOnce(&mut Workspace) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (reply, outcome) = oneshot::channel();
        let job: Job = Box::new(move |workspace| {
            if !reply.is_closed() {
                _ = reply.send(job(workspace));
            }
        });
        self.jobs
            .try_send(job)
            .map_err(|_| Error::unavailable("Too many passwords are waiting to be checked. Try again in a moment."))?;
        outcome.await.map_err(|cause| failure("hash a password", cause))?
    }
}

fn work(queue: &Mutex<Receiver<Job>>) {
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
