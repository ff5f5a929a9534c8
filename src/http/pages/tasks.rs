//! Leptos runs a page's loaders as tasks of their own. They must speak the language of the request.

use any_spawner::{CustomExecutor, Executor, PinnedFuture, PinnedLocalFuture};

use crate::text::Voice;

struct Inheriting;

impl CustomExecutor for Inheriting {
    fn spawn(&self, task: PinnedFuture<()>) {
        tokio::spawn(Voice::current().during(task));
    }

    fn spawn_local(&self, task: PinnedLocalFuture<()>) {
        tokio::task::spawn_local(Voice::current().during(task));
    }

    fn poll_local(&self) {}
}

/// Before Leptos is first used, since it would set an executor of its own. A later call changes nothing.
pub fn inherit_the_language() {
    _ = Executor::init_custom_executor(Inheriting);
}
