//! Compares SQLite's date texts as instants. It reads the same texts as `access::time::instant`.

use chrono::{DateTime, Datelike, TimeDelta, Utc};

use crate::access::{
    Operator,
    sql::dialect::{Params, negation_and_sign},
    time::MAX_TIME_BYTES,
};

/// Rules out what `julianday` reads besides: `now`, numbers, 31 February, 24:00, and stray blanks.
fn has_shape(column: &str) -> String {
    format!(
        "typeof({column}) = 'text' AND length({column}) <= {MAX_TIME_BYTES} AND NOT instr({column}, char(0)) \
         AND date(substr({column}, 1, 10), '+0 days') = substr({column}, 1, 10) AND substr({column}, 1, 4) > '0000' \
         AND (length({column}) = 10 OR (substr({column}, 11) GLOB '[Tt ][0-2][0-9]:*' AND substr({column}, 12, 2) < '24' \
         AND replace(replace(substr({column}, 15), ' +', '+'), ' -', '-') NOT GLOB '*[^0-9:.Zz+-]*' \
         AND substr({column}, 21) NOT GLOB '*.*'))"
    )
}

/// Since 1970. `julianday` would round a fraction to milliseconds, so that is read apart. It needs a zone's minutes.
fn microseconds(column: &str) -> String {
    let has_fraction = format!("substr({column}, 17, 5) GLOB ':[0-9][0-9].[0-9]'");
    let whole = format!(
        "CASE WHEN {has_fraction} THEN substr({column}, 1, 19) || ltrim(substr({column}, 21), '0123456789') \
         ELSE {column} END || CASE WHEN substr({column}, 17) GLOB '*[+-][0-9][0-9]' THEN ':00' ELSE '' END"
    );
    format!(
        "CAST(round((julianday(upper({whole})) - 2440587.5) * 86400) AS INTEGER) * 1000000 + CASE WHEN {has_fraction} \
         THEN CAST(round(CAST(substr({column}, 20, 7) AS REAL) * 1000000) AS INTEGER) ELSE 0 END"
    )
}

/// Redundant, but an index can serve it. Whatever a text's zone, its date is within a day of UTC's.
fn nearby_dates(column: &str, operator: Operator, time: DateTime<Utc>) -> String {
    let bound = |sign: &str, days: i64| {
        let date = Some((time + TimeDelta::days(days)).date_naive()).filter(|date| date.year() <= 9_999);
        date.map(|date| format!("{column} COLLATE BINARY {sign} '{date}' AND ")).unwrap_or_default()
    };
    match operator {
        Operator::Gt | Operator::Gte => bound(">=", -1),
        Operator::Lt | Operator::Lte => bound("<", 2),
        Operator::Eq => bound(">=", -1) + &bound("<", 2),
        _ => String::new(),
    }
}

pub fn comparison(params: &mut Params, column: &str, operator: Operator, time: DateTime<Utc>) -> String {
    // As a string, since JavaScript would round the number.
    let (bound, (_, sign)) = (params.bind(time.timestamp_micros().to_string()), negation_and_sign(operator));
    let (hint, shape, instant) = (nearby_dates(column, operator, time), has_shape(column), microseconds(column));
    format!("{hint}{shape} AND {instant} {sign} CAST({bound} AS INTEGER)")
}
