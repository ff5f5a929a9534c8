//! An application's table, whose rows are also the records of the checks.

use sea_orm::{ConnectionTrait, DatabaseConnection, DbErr, Statement};

use crate::support::*;

pub struct Column {
    pub name: &'static str,
    /// As Postgres has it, and as a filter is told.
    pub kind: &'static str,
    pub values: Vec<Value>,
}

pub fn column(name: &'static str, kind: &'static str, values: Value) -> Column {
    Column { name, kind, values: values.as_array().unwrap().clone() }
}

pub struct Table {
    db: DatabaseConnection,
    pub types: Value,
    pub rows: Vec<Value>,
}

impl Table {
    /// Row `n` takes each column's value `n`, and starts over after a null.
    pub async fn create(app: &TestApp, columns: &[Column], length: usize) -> Self {
        let (db, is_postgres) = (app.db.connect().await, app.db.is_postgres());
        let definition = |Column { name, kind, .. }: &Column| match *kind {
            "text" | "varchar" => format!("{name} {kind} COLLATE nocase"),
            "uuid" if !is_postgres => format!("{name} text"),
            _ if !is_postgres => format!("{name} {}", if kind.ends_with("[]") { "json" } else { kind }),
            _ => format!("{name} {kind}"),
        };
        if is_postgres {
            let setting = "SET timezone = 'America/St_Johns'; SET datestyle = 'ISO, DMY'; \
                CREATE COLLATION nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false)";
            db.execute_unprepared(setting).await.unwrap();
        }
        let definitions = Vec::from_iter(columns.iter().map(definition)).join(", ");
        db.execute_unprepared(&format!("CREATE TABLE things (position integer, {definitions})")).await.unwrap();
        let mut rows = Vec::new();
        for position in 0..length {
            let cell = |column: &Column| json!(column.values.get(position % (column.values.len() + 1)));
            let mut row: Value = columns.iter().map(|column| (column.name, cell(column))).collect();
            row["position"] = position.into();
            let (insert, values) = if is_postgres {
                (
                    "INSERT INTO things SELECT * FROM jsonb_populate_record(NULL::things, $1::jsonb)".into(),
                    vec![bound(&row)],
                )
            } else {
                let values = Vec::from_iter(columns.iter().map(|column| bound(&row[column.name])));
                (format!("INSERT INTO things VALUES ({position}{})", ", ?".repeat(values.len())), values)
            };
            db.execute_raw(Statement::from_sql_and_values(db.get_database_backend(), insert, values)).await.unwrap();
            rows.push(row);
        }
        Self { db, types: columns.iter().map(|column| (column.name, column.kind)).collect(), rows }
    }

    pub async fn execute(&self, sql: &str) {
        self.db.execute_unprepared(sql).await.unwrap();
    }

    pub async fn filtered(&self, filter: &Value) -> Vec<usize> {
        let rows = run_filtered(&self.db, "SELECT position FROM things WHERE FILTER ORDER BY 1", &[], filter).await;
        rows.unwrap().iter().map(|row| row.try_get_by_index::<i32>(0).unwrap() as usize).collect()
    }

    /// In a join where every column is ambiguous, after a parameter of the query's own.
    pub async fn select(&self, team: &Team, user: &Client, entity: &str, types: &Value) -> Result<Vec<usize>, DbErr> {
        let options = json!({"table": "Own", "placeholder": "$", "first_param": 2, "columns": types});
        let filter = team.read_filter(user, entity, options).await.ok();
        let query = r#"SELECT twin.position FROM things "Own" JOIN things twin ON twin.position = "Own".position
            WHERE twin.position > $1 AND FILTER ORDER BY 1"#;
        let rows = run_filtered(&self.db, query, &[json!(-1)], &filter).await?;
        Ok(rows.iter().map(|row| row.try_get_by_index::<i32>(0).unwrap() as usize).collect())
    }

    /// The rows that the check allows. The filter must select the same, with the columns' types and without.
    pub async fn allowed(&self, team: &Team, user: &Client, policy: &Value) -> Vec<usize> {
        let (entity, conditions) = (policy["entity"].text(), policy["conditions"].as_array().unwrap());
        let fields = Vec::from_iter(conditions.iter().map(|condition| condition["field"].text()));
        let record = |row: &Value| fields.iter().map(|field| (field, row[field].clone())).collect();
        let records: Vec<Value> = self.rows.iter().map(record).collect();
        let allowed = team.readable(user, &entity, &records).await;
        for types in [&Value::Null, &self.types] {
            let selected =
                self.select(team, user, &entity, types).await.unwrap_or_else(|error| panic!("{error}: {policy}"));
            let differs = |position: &usize| allowed.contains(position) != selected.contains(position);
            if let Some(position) = (0..records.len()).find(differs) {
                let (record, is_allowed) = (&records[position], allowed.contains(&position));
                panic!("the check says {is_allowed} of {record} by {policy}, with the types {types}");
            }
        }
        allowed
    }
}
