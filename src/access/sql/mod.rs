//! Writes a predicate as SQL that agrees with the check, whether or not it knows the columns' types.
//!
//! Each comparison is guarded by the type of the row's value, because both databases would
//! otherwise convert between text and numbers. Text compares by bytes, whatever the collation.

mod column_type;
mod dialect;
mod postgres;
mod query;
mod sqlite;

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

pub(super) use self::dialect::json;
pub use self::{
    column_type::ColumnType,
    query::{Placeholder, Query},
};
use self::{
    dialect::{Column, Dialect, FALSE, Operand, Params},
    postgres::Postgres,
    sqlite::Sqlite,
};
use super::{Operator, Predicate, time::Time};

const TRUE: &str = "1 = 1";

/// A condition to put after `WHERE`, with its parameters in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Sql {
    pub text: String,
    /// Strings, numbers and booleans only. A list travels as one string of JSON.
    pub params: Vec<Value>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[non_exhaustive]
pub struct Dialects {
    /// With `$1`, `$2`, … for the parameters, unless the request names a `placeholder`.
    pub postgres: Sql,
    /// With `?` for each parameter, unless the request names a `placeholder`.
    pub sqlite: Sql,
}

impl Dialects {
    pub(super) fn constant(allowed: bool) -> Self {
        let sql = Sql { text: if allowed { TRUE } else { FALSE }.into(), params: Vec::new() };
        Self { postgres: sql.clone(), sqlite: sql }
    }
}

/// Predicates that must all hold, and then predicates of which one must, written as they come.
pub struct Writer {
    query: Query,
    postgres: Written,
    sqlite: Written,
    /// The declared columns, by their names in lower case.
    spellings: HashMap<String, String>,
    /// A field and a declared column that differ only by case.
    pub near_miss: Option<[String; 2]>,
}

impl Writer {
    pub fn within(query: Query) -> Self {
        let spellings = query.columns.keys().map(|name| (name.to_ascii_lowercase(), name.clone())).collect();
        let (postgres, sqlite) = (Written::new::<Postgres>(&query), Written::new::<Sqlite>(&query));
        Self { postgres, sqlite, query, spellings, near_miss: None }
    }

    fn near_miss_in(&self, predicate: &Predicate) -> Option<[String; 2]> {
        match predicate {
            Predicate::Or { or: parts } | Predicate::And { and: parts } => {
                parts.iter().find_map(|part| self.near_miss_in(part))
            }
            Predicate::Compare { field, .. } if !self.query.columns.contains_key(field) => {
                Some([field.clone(), self.spellings.get(&field.to_ascii_lowercase())?.clone()])
            }
            Predicate::Compare { .. } | Predicate::Uids { .. } => None,
        }
    }

    /// Before any alternative. Gives what `add_alternative` does.
    pub fn require(&mut self, predicate: &Predicate) -> usize {
        let bytes = self.add_alternative(predicate);
        for written in [&mut self.postgres, &mut self.sqlite] {
            written.required.append(&mut written.alternatives);
            written.required_params = written.params.values.len();
        }
        bytes
    }

    /// Gives the bytes of text and of strings among the parameters that it adds.
    pub fn add_alternative(&mut self, predicate: &Predicate) -> usize {
        if self.near_miss.is_none() && !self.spellings.is_empty() {
            self.near_miss = self.near_miss_in(predicate);
        }
        self.postgres.add::<Postgres>(&self.query, predicate) + self.sqlite.add::<Sqlite>(&self.query, predicate)
    }

    pub fn drop_alternatives(&mut self) {
        for written in [&mut self.postgres, &mut self.sqlite] {
            written.alternatives = Vec::new();
            written.params.values.truncate(written.required_params);
        }
    }

    pub fn finish(self) -> Dialects {
        Dialects { postgres: self.postgres.finish(), sqlite: self.sqlite.finish() }
    }
}

struct Written {
    required: Vec<String>,
    required_params: usize,
    alternatives: Vec<String>,
    params: Params,
}

impl Written {
    fn new<D: Dialect>(query: &Query) -> Self {
        let params = Params::new(query.placeholder.unwrap_or(D::PLACEHOLDER), query.first_param);
        Self { required: Vec::new(), required_params: 0, alternatives: Vec::new(), params }
    }

    fn add<D: Dialect>(&mut self, query: &Query, predicate: &Predicate) -> usize {
        let earlier = self.params.values.len();
        let text = expression::<D>(&mut self.params, query, predicate);
        let strings = self.params.values[earlier..].iter().filter_map(Value::as_str);
        let bytes = text.len() + strings.map(str::len).sum::<usize>();
        self.alternatives.push(text);
        bytes
    }

    fn finish(self) -> Sql {
        let Self { mut required, alternatives, params, .. } = self;
        let any = (!alternatives.is_empty()).then(|| joined(&alternatives, " OR "));
        drop(alternatives);
        let text = match any {
            Some(any) if required.is_empty() => any,
            any => {
                required.extend(any);
                joined(&required, " AND ")
            }
        };
        Sql { text, params: params.values }
    }
}

fn expression<D: Dialect>(params: &mut Params, query: &Query, predicate: &Predicate) -> String {
    let mut all = |parts: &[Predicate]| Vec::from_iter(parts.iter().map(|part| expression::<D>(params, query, part)));
    let column = |field: &str| Column::of::<D>(query, field);
    match predicate {
        Predicate::Or { or } => joined(&all(or), " OR "),
        Predicate::And { and } => joined(&all(and), " AND "),
        Predicate::Uids { field, uids } => format!("({})", D::is_among_uids(params, &column(field), uids)),
        Predicate::Compare { field, operator, value } => {
            format!("({})", test::<D>(params, &column(field), *operator, value).as_deref().unwrap_or(FALSE))
        }
    }
}

fn test<D: Dialect>(params: &mut Params, column: &Column, operator: Operator, value: &Value) -> Option<String> {
    Some(match (operator, Time::of(value)) {
        (Operator::IsNull | Operator::NotNull, _) => D::null_test(column, operator == Operator::IsNull),
        (Operator::Contains, _) => D::overlap(params, column, Operand::of_list(std::slice::from_ref(value))?),
        (Operator::Overlaps, _) => D::overlap(params, column, Operand::of_list(value.as_array()?)?),
        (_, Some(Time::At(time))) => D::time_comparison(params, column, operator, time),
        _ => D::comparison(params, column, operator, Operand::of(value)?),
    })
}

fn joined(parts: &[String], word: &str) -> String {
    let mut text = String::with_capacity(parts.iter().map(|part| part.len() + word.len() + 2).sum());
    join(&mut text, parts, word);
    text
}

/// Nests in halves, since SQLite refuses expressions more than 1,000 deep. Nothing joined is false.
fn join(text: &mut String, parts: &[String], word: &str) {
    if let [only] = parts {
        return text.push_str(only);
    }
    text.push('(');
    match parts {
        [] => text.push_str(FALSE),
        few if few.len() <= 8 => text.push_str(&few.join(word)),
        many => {
            let (left, right) = many.split_at(many.len() / 2);
            join(text, left, word);
            text.push_str(word);
            join(text, right, word);
        }
    }
    text.push(')');
}
