//! Connections to a SQLite file.

mod file;
mod pool;
mod session;
mod watch;

pub use file::File;
pub use pool::Pool;
pub use session::Session;
pub use watch::Watch;
