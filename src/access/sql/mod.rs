//! Writes a predicate as SQL that agrees with the check without knowing the columns' types.
//!
//! Each comparison is guarded by the type of the row's value, because both databases would
//! otherwise convert between text and numbers. Text compares by bytes, whatever the collation.

mod dialect;
mod postgres;
mod sqlite;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

use self::{
    dialect::{Dialect, Operand},
    postgres::Postgres,
    sqlite::Sqlite,
};
use super::Predicate;

const TRUE: &str = "1 = 1";
const FALSE: &str = "1 = 0";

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
    /// With `$1`, `$2`, … for the parameters.
    pub postgres: Sql,
    /// With `?` for each parameter.
    pub sqlite: Sql,
}

impl Dialects {
    pub(super) fn constant(allowed: bool) -> Self {
        let sql = Sql { text: if allowed { TRUE } else { FALSE }.into(), params: Vec::new() };
        Self { postgres: sql.clone(), sqlite: sql }
    }
}

/// Predicates of which one must hold, written as they come.
#[derive(Default)]
pub struct Alternatives {
    postgres: Written,
    sqlite: Written,
}

impl Alternatives {
    /// Gives the bytes of text and of strings among the parameters that it adds.
    pub fn add(&mut self, predicate: &Predicate) -> usize {
        self.postgres.add::<Postgres>(predicate) + self.sqlite.add::<Sqlite>(predicate)
    }

    pub fn finish(self) -> Dialects {
        Dialects { postgres: self.postgres.finish(), sqlite: self.sqlite.finish() }
    }
}

#[derive(Default)]
struct Written {
    parts: Vec<String>,
    params: Vec<Value>,
}

impl Written {
    fn add<D: Dialect>(&mut self, predicate: &Predicate) -> usize {
        let earlier = self.params.len();
        let text = expression::<D>(&mut self.params, predicate);
        let bytes = text.len() + self.params[earlier..].iter().filter_map(Value::as_str).map(str::len).sum::<usize>();
        self.parts.push(text);
        bytes
    }

    fn finish(self) -> Sql {
        Sql { text: joined(&self.parts, " OR "), params: self.params }
    }
}

fn expression<D: Dialect>(params: &mut Vec<Value>, predicate: &Predicate) -> String {
    let mut all = |parts: &[Predicate]| parts.iter().map(|part| expression::<D>(params, part)).collect::<Vec<_>>();
    match predicate {
        Predicate::Or { or } => joined(&all(or), " OR "),
        Predicate::And { and } => joined(&all(and), " AND "),
        Predicate::Uids { field, uids } => D::is_among_uids(params, &D::column(field), dialect::json(uids)),
        Predicate::Compare { field, operator, value } => match Operand::of(value) {
            Some(operand) => D::comparison(params, &D::column(field), *operator, operand),
            None => format!("({FALSE})"),
        },
    }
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
