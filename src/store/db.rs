use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, ExecResult, QueryResult, Statement,
    Value, prelude::async_trait,
};

/// The read pool or an open transaction, so that one query function serves both.
pub enum Db {
    Pool(DatabaseConnection),
    Tx(DatabaseTransaction),
}

impl Db {
    /// SQL that both dialects accept, with `$1`, `$2`, … for the values.
    pub(super) fn sql(&self, text: impl Into<String>, values: impl IntoIterator<Item = Value>) -> Statement {
        Statement::from_sql_and_values(self.get_database_backend(), text, values)
    }
}

macro_rules! delegate {
    ($db:ident.$($call:tt)*) => {
        match $db {
            Db::Pool(pool) => pool.$($call)*,
            Db::Tx(tx) => tx.$($call)*,
        }
    };
}

#[async_trait::async_trait]
impl ConnectionTrait for Db {
    fn get_database_backend(&self) -> DbBackend {
        delegate!(self.get_database_backend())
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        delegate!(self.execute_raw(statement).await)
    }

    async fn execute_unprepared(&self, sql: &str) -> Result<ExecResult, DbErr> {
        delegate!(self.execute_unprepared(sql).await)
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        delegate!(self.query_one_raw(statement).await)
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        delegate!(self.query_all_raw(statement).await)
    }
}
