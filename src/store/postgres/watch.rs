//! The connection that every request waits for. It is in no pool, and is replaced as soon as it hesitates.

use std::{sync::Arc, time::Duration};

use futures::{FutureExt, future::select_ok};
use sea_orm::{DbBackend, DbErr, QueryResult, Statement};
use tokio_util::task::AbortOnDropHandle;

use super::{connection::Connection, primary::Primary};
use crate::store::{error::outage, patience::within, purpose::Sql};

/// After this a second connection is asked too, and the first answer counts.
const HESITATION: Duration = Duration::from_millis(500);

type Asked = Result<(Connection, Vec<QueryResult>), DbErr>;

pub struct Watch {
    primary: Arc<Primary>,
    held: Option<Connection>,
    connections: u64,
    _looking: AbortOnDropHandle<()>,
}

impl Watch {
    pub fn new(primary: Arc<Primary>) -> Self {
        let looking = tokio::spawn(Arc::clone(&primary).keep_looking());
        Self { primary, held: None, connections: 0, _looking: AbortOnDropHandle::new(looking) }
    }

    /// How many it has had. Between two, anything may have happened to the database.
    pub fn connections(&self) -> u64 {
        self.connections
    }

    pub fn patience(&self) -> Duration {
        self.primary.patience()
    }

    /// One round trip. `select` ends with its `WHERE` condition, and is expected to find rows.
    pub async fn read(&mut self, select: &str, keep_prepared: bool) -> Result<Vec<QueryResult>, DbErr> {
        let held = self.held.take();
        let (opened, primary) = (held.as_ref().map(|connection| connection.opened), &*self.primary);
        let mut on_held = ask_held(held, select, keep_prepared).boxed();
        let (connection, rows) = match within(HESITATION, &mut on_held).await {
            Some(Ok(answer)) => answer,
            Some(Err(_)) => ask_anew(primary, select, keep_prepared).boxed().await?,
            None => select_ok([on_held, ask_anew(primary, select, keep_prepared).boxed()]).await?.0,
        };
        if opened != Some(connection.opened) {
            if self.connections > 0 {
                self.primary.note_loss();
            }
            self.connections += 1;
        }
        self.held = Some(connection);
        Ok(rows)
    }

    pub async fn close(self) {
        if let Some(connection) = self.held {
            connection.close().await;
        }
    }
}

async fn ask_held(held: Option<Connection>, select: &str, keep_prepared: bool) -> Asked {
    let lost = || outage("the connection is lost");
    // No rows is also how another server answers, to which a pooler has passed the question.
    Some(ask(held.ok_or_else(lost)?, select, keep_prepared).await?)
        .filter(|(_, rows)| !rows.is_empty())
        .ok_or_else(lost)
}

async fn ask_anew(primary: &Primary, select: &str, keep_prepared: bool) -> Asked {
    // While an address moves, one connection may land on the standby and the next on the primary.
    let connection = match primary.connect().await {
        Ok(connection) => connection,
        Err(_) => primary.connect().await.inspect_err(|refusal| primary.make_room_after(refusal))?,
    };
    ask(connection, select, keep_prepared).await
}

async fn ask(mut connection: Connection, select: &str, keep_prepared: bool) -> Asked {
    let text = format!("{select} AND {}", connection.server.is_answering);
    let statement = Statement::from_string(DbBackend::Postgres, text);
    let prepared = keep_prepared && !connection.behind_pooler;
    let rows = connection.rows(if prepared { Sql::Statement(&statement) } else { Sql::Script(&statement.sql) }).await?;
    Ok((connection, rows))
}
