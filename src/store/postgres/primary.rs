//! Opens every connection of a node, and follows the primary from one server to the next.

use std::{
    sync::{Arc, OnceLock},
    time::{Duration, Instant},
};

use parking_lot::Mutex;
use sea_orm::{
    DbErr,
    sqlx::{ConnectOptions, postgres::PgConnectOptions},
};

use super::{
    address,
    connection::Connection,
    server::{Server, greet},
};
use crate::store::{
    error::{has_state, of_driver, outage, silence},
    patience::within,
};

const CONNECT_WAIT: Duration = Duration::from_secs(10);
/// Silence for this long, on a connection that is open, is an outage.
const PATIENCE: Duration = Duration::from_millis(1500);
const LONGEST_ALLOWANCE_FOR_CONNECTING: Duration = Duration::from_secs(5);
/// So that a session's memory is given back.
const LIFETIME: Duration = Duration::from_secs(30 * 60);
const LOOK_AGAIN_AFTER: Duration = Duration::from_secs(15);

pub struct Primary {
    options: PgConnectOptions,
    server: Mutex<Option<Arc<Server>>>,
    last_loss: Mutex<Option<Instant>>,
    first_connect_took: OnceLock<Duration>,
}

impl Primary {
    pub fn at(url: &str) -> Result<Self, DbErr> {
        Ok(Self {
            options: address::parse(url)?,
            server: Mutex::default(),
            last_loss: Mutex::default(),
            first_connect_took: OnceLock::new(),
        })
    }

    pub(super) async fn connect(&self) -> Result<Connection, DbErr> {
        let began = Instant::now();
        let connection = within(CONNECT_WAIT, Box::pin(self.open())).await.ok_or_else(silence)??;
        self.first_connect_took.get_or_init(|| began.elapsed());
        Ok(connection)
    }

    async fn open(&self) -> Result<Connection, DbErr> {
        let mut raw = self.options.connect().await.map_err(of_driver)?;
        let greeting = greet(&mut raw).await?;
        let known = self.server.lock().clone().filter(|server| server.started == greeting.started);
        let server = match known {
            Some(server) => server,
            None => self.follow(Server::behind(&mut raw, greeting.started).await?)?,
        };
        Ok(Connection::new(raw, server, greeting.behind_pooler))
    }

    /// The newest connection shows where the address leads, unless that is a step back.
    fn follow(&self, found: Server) -> Result<Arc<Server>, DbErr> {
        let mut followed = self.server.lock();
        match followed.as_ref() {
            Some(server) if server.started == found.started => return Ok(Arc::clone(server)),
            Some(server) if server.supersedes(&found) => {
                return Err(outage(
                    "it is a former primary, whose standby has been promoted; stop it, or restart this node to go back to it",
                ));
            }
            Some(server) => {
                tracing::warn!("the database has restarted or moved; leaving all earlier connections");
                server.replaced.cancel();
            }
            None => {}
        }
        Ok(Arc::clone(followed.insert(Arc::new(found))))
    }

    /// A former primary that is left running keeps its connections, so only a new one shows that the address has moved.
    pub(super) async fn keep_looking(self: Arc<Self>) {
        loop {
            tokio::time::sleep(LOOK_AGAIN_AFTER).await;
            if let Ok(connection) = self.connect().await {
                connection.close().await;
            }
        }
    }

    /// Whatever took one connection has likely taken the others, and finding that out for each would take long.
    pub(super) fn note_loss(&self) {
        *self.last_loss.lock() = Some(Instant::now());
    }

    /// For a connection that the node cannot do without. If the server is full, the pools give theirs up.
    pub(super) fn make_room_after(&self, refusal: &DbErr) {
        if has_state(refusal, &["53300"]) {
            self.note_loss();
        }
    }

    /// Whether an idle connection is worth using again.
    pub(super) fn trusts(&self, connection: &Connection) -> bool {
        connection.is_usable()
            && connection.opened.elapsed() < LIFETIME
            && self.last_loss.lock().is_none_or(|loss| loss < connection.opened)
    }

    /// How long a request waits for a sign of life, with the time that it may take to replace a connection.
    pub fn patience(&self) -> Duration {
        PATIENCE + self.first_connect_took.get().copied().unwrap_or_default().min(LONGEST_ALLOWANCE_FOR_CONNECTING)
    }
}
