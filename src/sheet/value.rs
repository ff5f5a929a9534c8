//! Flags and times, as databases and their export tools write them.

use chrono::{DateTime, NaiveDate, NaiveDateTime, Utc};

#[derive(Clone, Copy, PartialEq)]
pub enum Value {
    Empty,
    No,
    Yes,
    Time(DateTime<Utc>),
}

impl Value {
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().to_ascii_lowercase();
        Some(match text.as_str() {
            "" | "null" | "\\n" | "nil" | "none" => Self::Empty,
            "false" | "f" | "no" | "n" | "0" => Self::No,
            "true" | "t" | "yes" | "y" | "1" => Self::Yes,
            "infinity" => Self::Time(DateTime::<Utc>::MAX_UTC),
            // How MySQL, and Go and .NET, write a time that was never set.
            unset if unset.starts_with("0000-00-00") || unset.starts_with("0001-01-01") => Self::Empty,
            other => Self::Time(since_1970(other).or_else(|| written_out(other))?),
        })
    }
}

/// Seconds or milliseconds, told apart by their length. A shorter number, such as 20301231, would pass for 1970.
fn since_1970(text: &str) -> Option<DateTime<Utc>> {
    let number = text.parse().ok().filter(|_| text.bytes().all(|byte| byte.is_ascii_digit()))?;
    match text.len() {
        10 => DateTime::from_timestamp(number, 0),
        13 => DateTime::from_timestamp_millis(number),
        _ => None,
    }
}

/// Only with the year first, since 03/04 is two different days. Without a zone it is UTC, and a bare day is its end.
fn written_out(text: &str) -> Option<DateTime<Utc>> {
    text.split_once('-').filter(|(year, _)| year.len() == 4)?;
    let text = text.strip_suffix(" utc").unwrap_or(text).replacen('t', " ", 1);
    let zoned = DateTime::parse_from_str(&text, "%Y-%m-%d %H:%M:%S%.f%#z").ok().map(|time| time.naive_utc());
    let time = zoned
        .or_else(|| NaiveDateTime::parse_from_str(&text, "%Y-%m-%d %H:%M:%S%.f").ok())
        .or_else(|| NaiveDate::parse_from_str(&text, "%Y-%m-%d").ok()?.and_hms_opt(23, 59, 59))?;
    Some(time.and_utc())
}
