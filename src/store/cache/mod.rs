//! The one seam through which anything is remembered.
//!
//! The reads of the revision log are numbered. A value is stamped with the last read that was applied *before* it was
//! loaded, and is stale once a later read names one of its topics. So a load that races a change is never served after it.

mod lasting;
mod loads;
mod memo;
#[cfg(test)]
mod tests;
mod topics;

pub use lasting::Lasting;
pub use loads::Loads;
pub use memo::Memo;
pub use topics::{Moment, Stamp, Topic, Topics};
