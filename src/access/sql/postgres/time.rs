//! Compares timestamps, dates and texts as instants. It reads the same texts as `access::time::instant`.

use chrono::{DateTime, Utc};

use super::pieces::{bind, text_of, type_of};
use crate::access::{
    Operator,
    sql::dialect::{Params, negation_and_sign},
    time::{MAX_TIME_BYTES, spelled},
};

/// What a record can spell. It leaves out the infinities.
const SPAN: &str = "BETWEEN '0001-01-01T00:00:00Z' AND '9999-12-31T23:59:59.999999Z'";
/// Only days that exist, since a cast of any other would fail the whole query.
const DATE: &str = "([0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)\
    |([0-9]{2}(0[48]|[2468][048]|[13579][26])|(0[48]|[2468][048]|[13579][26])00)-02-29)";
// Not translated: a pattern.
const CLOCK: &str = "[Tt ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]+){0,1}){0,1}\
    ([Zz]| {0,1}[+-](0[0-9]|1[0-4])(:[0-5][0-9]){0,1}){0,1}";

/// Null for a value that is no time. The session's zone plays no part.
fn instant_of(column: &str) -> String {
    let (text, own_type) = (text_of(column), type_of(column));
    // Postgres would round what lies beyond microseconds.
    let cut = format!(
        "left({text}, 26) || CASE WHEN substr({text}, 20, 7) SIMILAR TO '.[0-9]{{6}}' \
         THEN ltrim(substr({text}, 27), '0123456789') ELSE substr({text}, 27) END"
    );
    format!(
        "CASE WHEN {own_type} = 'timestamptz'::regtype \
         THEN CASE WHEN ({text})::timestamptz {SPAN} THEN ({text})::timestamptz END \
         WHEN {text} SIMILAR TO '{DATE}({CLOCK}){{0,1}}' AND {text} > '0001' AND length({text}) <= {MAX_TIME_BYTES} \
         THEN ({cut} || CASE WHEN substr({text}, 11) ~ '[Zz+-]' THEN '' ELSE ' +00' END)::timestamptz END"
    )
}

pub fn of_any_type(params: &mut Params, column: &str, operator: Operator, time: DateTime<Utc>) -> String {
    let (_, sign) = negation_and_sign(operator);
    format!("{} {sign} {}", instant_of(column), bind(params, spelled(time), "text::timestamptz"))
}

/// `cast` is `timestamptz`, or `timestamp` for a column that holds UTC without saying so.
pub fn natively(params: &mut Params, column: &str, operator: Operator, time: DateTime<Utc>, cast: &str) -> String {
    let (_, sign) = negation_and_sign(operator);
    format!("{column} {sign} {}::{cast} AND {column} {SPAN}", bind(params, spelled(time), "text"))
}
