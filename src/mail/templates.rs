//! The wording of every message.

use chrono::TimeDelta;

use super::Letter;
use crate::{
    access::{Level, Role},
    model::counted,
};

const OPTIONAL: &str = "You can turn these notices off in your account settings.";

fn letter(subject: String, body: String, button: &str, url: String, footnote: impl Into<String>) -> Letter {
    Letter { subject, body, button: button.into(), url, footnote: footnote.into() }
}

fn in_words(span: TimeDelta) -> String {
    let (count, unit) = [(span.num_days(), "day"), (span.num_hours(), "hour"), (span.num_minutes(), "minute")]
        .into_iter()
        .find(|(count, _)| *count > 0)
        .unwrap_or((span.num_seconds(), "second"));
    counted(count.unsigned_abs(), unit)
}

pub fn invite(inviter: &str, app: &str, role: Role, url: String, lifetime: TimeDelta) -> Letter {
    letter(
        format!("{inviter} invited you to {app}"),
        format!("{inviter} invited you to join {app} as {}.", role.with_article()),
        "Accept the invite",
        url,
        format!(
            "The link works once and expires in {}. If you did not expect it, ignore this message.",
            in_words(lifetime)
        ),
    )
}

pub fn reset(url: String, lifetime: TimeDelta) -> Letter {
    letter(
        "Reset your password".into(),
        "Someone asked to reset the password of your account.".into(),
        "Choose a new password",
        url,
        format!(
            "The link works once and expires in {}. If it was not you, ignore this message: your password stays as it is.",
            in_words(lifetime)
        ),
    )
}

/// `what` is a sentence without its full stop, such as "Your password was changed".
pub fn security_notice(what: &str, url: String) -> Letter {
    letter(
        what.into(),
        format!("{what}. If you expected this, there is nothing to do."),
        "Review your account",
        url,
        "If you did not, reset your password and tell an administrator at once.",
    )
}

pub fn role_changed(actor: &str, app: &str, role: Role, url: String) -> Letter {
    letter(
        format!("Your role changed in {app}"),
        format!("{actor} made you {} in {app}.", role.with_article()),
        "Open the app",
        url,
        OPTIONAL,
    )
}

pub fn added(actor: &str, app: &str, role: Role, url: String) -> Letter {
    let body = format!("{actor} added you to {app} as {}.", role.with_article());
    letter(format!("You were added to {app}"), body, "Open the app", url, OPTIONAL)
}

pub fn removed(actor: &str, app: &str, url: String) -> Letter {
    letter(
        format!("You were removed from {app}"),
        format!("{actor} removed you from {app}."),
        "See your apps",
        url,
        OPTIONAL,
    )
}

pub fn shared(actor: &str, resource: &str, level: Level, url: String) -> Letter {
    let body = format!("{actor} shared {resource} with you. Your access: {}.", level.label().to_lowercase());
    letter(format!("{resource} was shared with you"), body, "See what is shared", url, OPTIONAL)
}

pub fn test(url: String) -> Letter {
    letter(
        "Rolecall test message".into(),
        "Mail from Rolecall reaches you.".into(),
        "Open Rolecall",
        url,
        "Sent by rolecall mail-test.",
    )
}
