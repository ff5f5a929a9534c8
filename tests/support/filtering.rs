//! Running a filter's SQL, as an application does.

use sea_orm::{ConnectionTrait, DatabaseConnection, DbBackend, DbErr, QueryResult, Statement};

use super::*;

/// Lists and objects are bound as their JSON.
pub fn bound(value: &Value) -> sea_orm::Value {
    match value {
        Value::Null => None::<String>.into(),
        Value::Bool(flag) => (*flag).into(),
        Value::Number(number) => number.as_i64().map_or_else(|| number.as_f64().into(), sea_orm::Value::from),
        Value::String(text) => text.clone().into(),
        nested => nested.to_string().into(),
    }
}

/// The filter's SQL takes the place of `FILTER` in the query, and its parameters follow `own`.
pub async fn run_filtered(
    db: &DatabaseConnection,
    query: &str,
    own: &[Value],
    filter: &Value,
) -> Result<Vec<QueryResult>, DbErr> {
    let backend = db.get_database_backend();
    let sql = &filter["sql"][if backend == DbBackend::Postgres { "postgres" } else { "sqlite" }];
    let params = own.iter().chain(sql["params"].as_array().unwrap()).map(bound);
    db.query_all_raw(Statement::from_sql_and_values(backend, query.replace("FILTER", &sql["text"].text()), params))
        .await
}

pub fn when(field: &str, operator: &str, value: Value) -> Value {
    json!({"field": field, "operator": operator, "value": value})
}

/// A policy for users and above.
pub fn may_read(entity: &str, conditions: &[Value]) -> Value {
    json!({"entity": entity, "action": "read", "roles": ["user"], "conditions": conditions})
}

impl Team {
    /// `options` are further fields of the request.
    pub async fn read_filter(&self, user: &Client, entity: &str, mut options: Value) -> Reply {
        (options["entity"], options["action"]) = (entity.into(), "read".into());
        user.post(&self.at("/filter"), options).await
    }

    /// The positions of the records that the user may read.
    pub async fn readable(&self, user: &Client, entity: &str, records: &[Value]) -> Vec<usize> {
        let check = |record| json!({"entity": entity, "action": "read", "record": record});
        let checks = Vec::from_iter(records.iter().map(check));
        let answers = user.post(&self.at("/check/batch"), json!({"checks": checks})).await.ok();
        (0..records.len()).filter(|position| answers[position]["allowed"] == true).collect()
    }
}
