use chrono::{DateTime, SecondsFormat, Utc};

use crate::ui::prelude::*;

const DAY: u64 = 86_400;

/// Its length in seconds, and how a number of it reads in the past and in the future.
type Unit = (u64, fn(u64) -> String, fn(u64) -> String);
const UNITS: [Unit; 5] = [
    (365 * DAY, |count| t!(ui_years_ago, count), |count| t!(ui_in_years, count)),
    (30 * DAY, |count| t!(ui_months_ago, count), |count| t!(ui_in_months, count)),
    (DAY, |count| t!(ui_days_ago, count), |count| t!(ui_in_days, count)),
    (3_600, |count| t!(ui_hours_ago, count), |count| t!(ui_in_hours, count)),
    (60, |count| t!(ui_minutes_ago, count), |count| t!(ui_in_minutes, count)),
];

fn relative(seconds_ago: i64) -> String {
    let span = seconds_ago.unsigned_abs();
    let Some((unit, past, future)) = UNITS.into_iter().find(|(unit, ..)| span + unit / 60 >= *unit) else {
        return if seconds_ago > -5 { t!(ui_just_now) } else { t!(ui_in_moments) }.into();
    };
    let count = (span + unit / 2) / unit;
    if seconds_ago < 0 { future(count) } else { past(count) }
}

/// The exact time shows on hover: in UTC until the page is hydrated, then in local time.
pub fn time(at: DateTime<Utc>) -> AnyView {
    let (now, exact) = (Ui::get().now, at.to_rfc3339_opts(SecondsFormat::Secs, true));
    view! {
        <time datetime=exact.clone() title=exact.clone()>
            {move || relative((now.get() - at).num_seconds())}
        </time>
    }
    .into_any()
}

pub fn last_use(at: Option<DateTime<Utc>>) -> AnyView {
    at.map_or_else(|| t!(ui_never_used).into_any(), |at| rich!(ui_last_used, time = time(at)))
}

pub fn countdown(until: DateTime<Utc>) -> AnyView {
    let now = Ui::get().now;
    let text = move || match u64::try_from((until - now.get()).num_seconds()) {
        Ok(0) | Err(_) => t!(ui_countdown_over).into(),
        Ok(left) => {
            let clock = format!("{}:{:02}:{:02}", left % DAY / 3_600, left % 3_600 / 60, left % 60);
            if left >= DAY { t!(ui_countdown_days, count = left / DAY, clock) } else { t!(ui_countdown, clock) }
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
