//! Flags and times, as databases and their export tools write them.

use chrono::{DateTime, Month, NaiveDate, NaiveDateTime, Utc};

use super::words::{Words, fold, states};

#[derive(Clone, Copy, PartialEq)]
pub enum Value {
    Empty,
    No,
    Yes,
    Time(DateTime<Utc>),
    /// Which one is not certain, as with 03/04/2025.
    SomeDay,
}

impl Value {
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase();
        let is_among = |words: &Words| text.chars().all(char::is_alphabetic) && words.has(&fold(&text));
        Some(match text.as_str() {
            "" | "null" | "\\n" | "nil" | "none" => Self::Empty,
            "0" | "✗" | "✘" | "❌" | "☐" => Self::No,
            "1" | "✓" | "✔" | "✅" | "☑" => Self::Yes,
            _ if is_among(&states::NO) => Self::No,
            _ if is_among(&states::YES) => Self::Yes,
            "infinity" => Self::Time(DateTime::<Utc>::MAX_UTC),
            // How MySQL, and Go and .NET, write a time that was never set.
            unset if ["0000-00-00", "0001-01-01", "1970-01-01"].iter().any(|day| unset.starts_with(day)) => Self::Empty,
            other => match since_1970(other).or_else(|| written_out(other)) {
                Some(time) => Self::Time(time),
                None => is_some_day(other).then_some(Self::SomeDay)?,
            },
        })
    }

    pub fn is_dated(self) -> bool {
        matches!(self, Self::Time(_) | Self::SomeDay)
    }
}

/// Three numbers of which one is a year, a year with a month's name, or a workbook's count of days, which has two possible starts.
fn is_some_day(text: &str) -> bool {
    let day = text.split([' ', ',', 't']).next().unwrap_or_default();
    let numbers: Option<Vec<u16>> = day.split(['/', '.', '-']).take(4).map(|number| number.parse().ok()).collect();
    let is_year = |number: u16| (1971..3000).contains(&number);
    let words = || text.split(|letter: char| !letter.is_alphanumeric()).take(6);
    matches!(numbers.as_deref(), Some(&[first, 1..=31, last]) if is_year(first) != is_year(last))
        || (words().any(|word| word.parse::<Month>().is_ok()) && words().any(|word| word.parse().is_ok_and(is_year)))
        || text.parse().is_ok_and(|days: f64| (30_000.0..60_000.0).contains(&days))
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
        .or_else(|| NaiveDateTime::parse_from_str(&text, "%Y-%m-%d %H:%M").ok())
        .or_else(|| NaiveDate::parse_from_str(&text, "%Y-%m-%d").ok()?.and_hms_opt(23, 59, 59))?;
    Some(time.and_utc())
}
