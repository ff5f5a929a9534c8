use chrono::{DateTime, SecondsFormat, Utc};

use crate::ui::prelude::*;

const DAY: u64 = 86_400;

fn relative(seconds_ago: i64) -> String {
    let span = seconds_ago.unsigned_abs();
    let units = [(365 * DAY, "year"), (30 * DAY, "month"), (DAY, "day"), (3_600, "hour"), (60, "minute")];
    let Some((unit, name)) = units.into_iter().find(|(unit, _)| span + unit / 60 >= *unit) else {
        return if seconds_ago > -5 { "just now".into() } else { "in under a minute".into() };
    };
    let amount = counted((span + unit / 2) / unit, name);
    if seconds_ago < 0 { format!("in {amount}") } else { format!("{amount} ago") }
}

/// The exact time shows on hover: in UTC until the page is hydrated, then in local time.
pub fn time(at: DateTime<Utc>) -> AnyView {
    let (now, exact) = (Ui::get().now, at.to_rfc3339_opts(SecondsFormat::Secs, true));
    view! {
        <time datetime=exact.clone() title=exact.clone()>
            {move || relative(now.get() - at.timestamp())}
        </time>
    }
    .into_any()
}

pub fn time_or(at: Option<DateTime<Utc>>, prefix: &'static str, never: &'static str) -> AnyView {
    at.map_or_else(|| never.into_any(), |at| (prefix, time(at)).into_any())
}

pub fn countdown(until: DateTime<Utc>) -> AnyView {
    let now = Ui::get().now;
    // Our clock ticks in whole seconds and can lag by two, which would show more than the link's whole life.
    let text = move || match u64::try_from(until.timestamp() - now.get() - 2) {
        Ok(0) | Err(_) => "Expired".into(),
        Ok(left) => {
            let days = if left >= DAY { format!("{}, ", counted(left / DAY, "day")) } else { String::new() };
            format!("Expires in {days}{}:{:02}:{:02}", left % DAY / 3_600, left % 3_600 / 60, left % 60)
        }
    };
    view! {
        <span class="countdown" role="timer">
            {text}
        </span>
    }
    .into_any()
}

#[cfg(test)]
mod tests {
    #[test]
    fn spans_read_as_people_say_them() {
        for (seconds_ago, expected) in [
            (3, "just now"),
            (90, "2 minutes ago"),
            (-3_599, "in 1 hour"),
            (-604_795, "in 7 days"),
            (40 * 86_400, "1 month ago"),
        ] {
            assert_eq!(super::relative(seconds_ago), expected);
        }
    }
}
