use sea_orm::{Condition, DbBackend, sea_query::Expr};
use serde_json::Value;

use super::Filter;

impl Filter {
    /// The filter for a SeaORM query on `backend`. On anything but Postgres and SQLite it selects nothing.
    ///
    /// SeaORM numbers the parameters itself, so ask for the filter without `placeholder` and `first_param`.
    pub fn to_condition(&self, backend: DbBackend) -> Condition {
        let sql = match backend {
            DbBackend::Postgres => &self.sql.postgres,
            DbBackend::Sqlite => &self.sql.sqlite,
            _ => return Condition::all().add(Expr::value(false)),
        };
        Condition::all().add(Expr::cust_with_values(sql.text.clone(), sql.params.iter().map(parameter)))
    }
}

fn parameter(value: &Value) -> sea_orm::Value {
    match value {
        Value::Bool(flag) => (*flag).into(),
        Value::Number(number) => number.as_i64().map_or_else(|| number.as_f64().into(), Into::into),
        other => other.as_str().map(str::to_owned).into(),
    }
}
