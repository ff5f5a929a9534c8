//! Writing. A change names its scope. Postgres locks just that, and on SQLite changes take turns and share commits.

mod deliveries;
mod locks;
mod pending;
mod rota;
mod scope;
mod shared_commits;
mod slices;
mod tx;

pub use deliveries::DELIVERY_WINDOW;
pub use locks::{Locks, lock_installation};
pub use pending::Signals;
pub use scope::Scope;
pub use shared_commits::{SharedCommits, once_flushed};
pub use slices::{delete_some, update_some};
pub use tx::{Tx, Writer};
