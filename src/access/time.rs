//! Times in conditions, and in the records that they are compared with.

use chrono::{DateTime, Datelike, NaiveDate, NaiveTime, TimeDelta, Utc};
use serde_json::Value;

use crate::text::t;

/// The longest text that can be a time.
pub const MAX_TIME_BYTES: usize = 40;
pub const MAX_OFFSET_DAYS: i64 = 36_500;
/// SQLite reads none further from UTC, and no place has one.
const MAX_ZONE_HOURS: u32 = 14;

#[derive(Clone, Copy)]
pub enum Time {
    At(DateTime<Utc>),
    FromNow(i64, Unit),
}

#[derive(Clone, Copy)]
pub enum Unit {
    Second = 1,
    Minute = 60,
    Hour = 3_600,
    Day = 86_400,
    Week = 604_800,
}

impl Time {
    /// Of `{"time": …}` or `{"now": …}`. `None` for any other value, and for one that is misspelled.
    pub fn of(value: &Value) -> Option<Self> {
        let text = |key: &str| value.get(key).and_then(Value::as_str);
        text("time").and_then(Self::at).or_else(|| text("now").and_then(Self::from_now))
    }

    /// A rule names its zone.
    fn at(text: &str) -> Option<Self> {
        DateTime::parse_from_rfc3339(text).ok()?;
        instant(text).filter(|time| (1..=9_999).contains(&time.year())).map(Self::At)
    }

    fn from_now(text: &str) -> Option<Self> {
        if text == "0" {
            return Some(Self::FromNow(0, Unit::Second));
        }
        let (amount, unit) =
            text.split_at_checked(text.len().checked_sub(1)?).filter(|_| text.len() <= MAX_TIME_BYTES)?;
        let unit = match unit {
            "s" => Unit::Second,
            "m" => Unit::Minute,
            "h" => Unit::Hour,
            "d" => Unit::Day,
            "w" => Unit::Week,
            _ => return None,
        };
        let (amount, most) = (amount.parse().ok()?, MAX_OFFSET_DAYS * Unit::Day as i64 / unit as i64);
        (-most..=most).contains(&amount).then_some(Self::FromNow(amount, unit))
    }

    /// The key of its value in a condition.
    pub fn key(self) -> &'static str {
        match self {
            Self::At(_) => "time",
            Self::FromNow(..) => "now",
        }
    }

    pub fn as_of(self, now: DateTime<Utc>) -> DateTime<Utc> {
        match self {
            Self::At(time) => time,
            Self::FromNow(amount, unit) => now + TimeDelta::seconds(amount * unit as i64),
        }
    }

    pub fn in_words(self) -> String {
        let (amount, unit) = match self {
            Self::At(time) => return spelled(time),
            Self::FromNow(0, _) => return t!(label_now).into(),
            Self::FromNow(amount, unit) => (amount, unit),
        };
        let count = amount.unsigned_abs() as usize;
        match (unit, amount < 0) {
            (Unit::Second, true) => t!(label_seconds_ago, count),
            (Unit::Minute, true) => t!(label_minutes_ago, count),
            (Unit::Hour, true) => t!(label_hours_ago, count),
            (Unit::Day, true) => t!(label_days_ago, count),
            (Unit::Week, true) => t!(label_weeks_ago, count),
            (Unit::Second, false) => t!(label_seconds_from_now, count),
            (Unit::Minute, false) => t!(label_minutes_from_now, count),
            (Unit::Hour, false) => t!(label_hours_from_now, count),
            (Unit::Day, false) => t!(label_days_from_now, count),
            (Unit::Week, false) => t!(label_weeks_from_now, count),
        }
    }
}

/// As RFC 3339, in UTC.
pub fn spelled(time: DateTime<Utc>) -> String {
    time.to_rfc3339_opts(chrono::SecondsFormat::AutoSi, true)
}

/// Reads RFC 3339, and the forms in which SQLite and Postgres write it, to the microsecond. Without a zone it is UTC.
///
/// The filter's SQL reads exactly the same texts, so a change here needs one in `sql/` too.
pub fn instant(text: &str) -> Option<DateTime<Utc>> {
    let mut rest = Rest(Some(text).filter(|text| text.len() <= MAX_TIME_BYTES)?);
    let year = rest.number("", 4).filter(|year| *year > 0)?;
    let date = NaiveDate::from_ymd_opt(year as i32, rest.number("-", 2)?, rest.number("-", 2)?)?;
    if rest.0.is_empty() {
        return Some(date.and_time(NaiveTime::MIN).and_utc());
    }
    rest.0 = rest.0.strip_prefix(['T', 't', ' '])?;
    let (hour, minute) = (rest.number("", 2)?, rest.number(":", 2)?);
    let (second, micro) = if rest.0.starts_with(':') { (rest.number(":", 2)?, rest.microseconds()?) } else { (0, 0) };
    let local = date.and_hms_micro_opt(hour, minute, second, micro)?;
    Some(local.and_utc() - rest.zone()?)
}

/// What is left to read of a time.
struct Rest<'a>(&'a str);

impl Rest<'_> {
    fn number(&mut self, after: &str, length: usize) -> Option<u32> {
        let digits;
        (digits, self.0) = self.0.strip_prefix(after)?.split_at_checked(length)?;
        digits.chars().try_fold(0, |number, digit| Some(number * 10 + digit.to_digit(10)?))
    }

    fn microseconds(&mut self) -> Option<u32> {
        let Some(fraction) = self.0.strip_prefix('.') else { return Some(0) };
        let after = fraction.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let length = Some(fraction.len() - after.len()).filter(|length| *length > 0)?.min(6);
        let number = self.number(".", length)?;
        self.0 = after;
        Some(number * 10_u32.pow(6 - length as u32))
    }

    /// It must be all that is left.
    fn zone(mut self) -> Option<TimeDelta> {
        if matches!(self.0, "" | "Z" | "z") {
            return Some(TimeDelta::zero());
        }
        self.0 = self.0.strip_prefix(' ').unwrap_or(self.0);
        let (mark, sign) = if self.0.starts_with('-') { ("-", -1) } else { ("+", 1) };
        let hours = self.number(mark, 2)?;
        let minutes = if self.0.is_empty() { 0 } else { self.number(":", 2)? };
        let is_zone = self.0.is_empty() && hours <= MAX_ZONE_HOURS && minutes < 60;
        is_zone.then(|| TimeDelta::minutes(sign * i64::from(hours * 60 + minutes)))
    }
}
