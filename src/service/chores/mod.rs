//! Work without a bound, in slices. It may use `gate`.
//!
//! A change does the first slice in its own transaction, and that is usually all. The rest is queued with it, and any
//! node goes on with it, one transaction a slice. What the change means for access holds from the first.

mod departures;
mod lapses;
mod purges;
mod queue;
mod roles;
mod task;
mod unbacked;

pub(super) use departures::{mark_user_deleted, unseat};
pub(super) use lapses::{end_if_lapsed, require_none_lapsed};
pub(super) use purges::mark_deleted;
pub use queue::work_until_stopped;
pub(super) use queue::{Rest, shared_role_being_removed, start};
pub(super) use task::Task;
pub(super) use unbacked::is_being_revoked;
