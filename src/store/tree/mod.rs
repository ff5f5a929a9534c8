//! The resource trees: going up and down them, changing their shape, and purging them.
//!
//! A deleted tree keeps its rows for a while. Its root is a tombstone: it has no type and no parent, and whatever
//! leads up to a tombstone does not exist.

mod forest;
mod held;
mod line;
mod lineages;
mod purge;
mod shape;
mod sharers;
mod walk;
mod walks;

pub use forest::{Forest, Uids};
pub use held::{Held, require_few_group_shares};
pub use line::{Node, Step, has_any, line};
pub use lineages::Lineages;
pub use purge::{Purge, purge_some};
pub(super) use shape::TOMBSTONE;
pub use shape::{bury, free_keys, lower_heights, set_heights};
pub use sharers::Sharers;
pub use walk::{Roots, Wanted};
pub use walks::Walks;
