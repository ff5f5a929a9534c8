//! Every message, put together from the catalogue.

use chrono::TimeDelta;

use super::Letter;
use crate::{
    access::{Level, Role},
    text::{Voice, t},
};

fn letter(subject: String, body: String, button: &str, url: String, footnote: impl Into<String>) -> Letter {
    let language = Some(Voice::current().catalogue().tag.into());
    Letter { subject, body, button: button.into(), url, footnote: footnote.into(), language }
}

fn in_words(span: TimeDelta) -> String {
    match (span.num_days(), span.num_hours(), span.num_minutes()) {
        (count @ 1.., _, _) => t!(days, count),
        (_, count @ 1.., _) => t!(hours, count),
        (_, _, count @ 1..) => t!(minutes, count),
        _ => t!(seconds, count = span.num_seconds().unsigned_abs()),
    }
}

pub fn invite(inviter: &str, app: &str, role: Role, url: String, lifetime: TimeDelta) -> Letter {
    letter(
        t!(mail_invite_subject, inviter, app),
        t!(mail_invite_body, inviter, app, role = role.with_article()),
        t!(mail_invite_button),
        url,
        t!(mail_invite_footnote, lifetime = in_words(lifetime)),
    )
}

pub fn reset(url: String, lifetime: TimeDelta) -> Letter {
    letter(
        t!(mail_reset_subject).into(),
        t!(mail_reset_body).into(),
        t!(mail_reset_button),
        url,
        t!(mail_reset_footnote, lifetime = in_words(lifetime)),
    )
}

pub fn setup(url: String, lifetime: TimeDelta) -> Letter {
    letter(
        t!(mail_setup_subject).into(),
        t!(mail_setup_body).into(),
        t!(mail_setup_button),
        url,
        t!(mail_setup_footnote, lifetime = in_words(lifetime)),
    )
}

pub fn verification(url: String, lifetime: TimeDelta) -> Letter {
    letter(
        t!(mail_verification_subject).into(),
        t!(mail_verification_body).into(),
        t!(mail_verification_button),
        url,
        t!(mail_verification_footnote, lifetime = in_words(lifetime)),
    )
}

pub fn sign_up(url: String, lifetime: TimeDelta) -> Letter {
    letter(
        t!(mail_sign_up_subject).into(),
        t!(mail_sign_up_body).into(),
        t!(mail_sign_up_button),
        url,
        t!(mail_sign_up_footnote, lifetime = in_words(lifetime)),
    )
}

/// `why` is one or more whole sentences.
pub fn sign_up_needless(why: &str, url: String) -> Letter {
    let body = t!(mail_sign_up_needless_body, why);
    letter(t!(mail_sign_up_needless_subject).into(), body, t!(login_submit), url, t!(mail_sign_up_needless_footnote))
}

pub fn address_change(url: String, lifetime: TimeDelta) -> Letter {
    letter(
        t!(mail_address_change_subject).into(),
        t!(mail_address_change_body).into(),
        t!(mail_address_change_button),
        url,
        t!(mail_address_change_footnote, lifetime = in_words(lifetime)),
    )
}

/// To the old address, whose reset links no longer reach the account.
pub fn address_changed(email: &str, url: String) -> Letter {
    let what = t!(notice_address_changed, email);
    letter(what.clone(), t!(mail_security_body, what), t!(mail_open_button), url, t!(mail_address_changed_footnote))
}

pub fn linking(provider: &str, url: String, lifetime: TimeDelta) -> Letter {
    letter(
        t!(mail_linking_subject, provider),
        t!(mail_linking_body, provider),
        t!(mail_linking_button),
        url,
        t!(mail_linking_footnote, lifetime = in_words(lifetime)),
    )
}

pub fn account_deleted(url: String) -> Letter {
    letter(
        t!(mail_deleted_subject).into(),
        t!(mail_deleted_body).into(),
        t!(mail_open_button),
        url,
        t!(mail_deleted_footnote),
    )
}

/// `what` is a sentence without its full stop, such as "Your password was changed".
pub fn security_notice(what: &str, url: String) -> Letter {
    letter(what.into(), t!(mail_security_body, what), t!(mail_security_button), url, t!(mail_security_footnote))
}

pub fn role_changed(actor: &str, app: &str, role: Role, url: String) -> Letter {
    letter(
        t!(mail_role_changed_subject, app),
        t!(mail_role_changed_body, actor, role = role.with_article(), app),
        t!(mail_open_app_button),
        url,
        t!(mail_optional_footnote),
    )
}

pub fn added(actor: &str, app: &str, role: Role, url: String) -> Letter {
    let body = t!(mail_added_body, actor, app, role = role.with_article());
    letter(t!(mail_added_subject, app), body, t!(mail_open_app_button), url, t!(mail_optional_footnote))
}

pub fn removed(actor: &str, app: &str, url: String) -> Letter {
    letter(
        t!(mail_removed_subject, app),
        t!(mail_removed_body, actor, app),
        t!(mail_removed_button),
        url,
        t!(mail_optional_footnote),
    )
}

pub fn shared(actor: &str, resource: &str, level: Level, url: String) -> Letter {
    let body = match level {
        Level::None => t!(mail_shared_body_none, actor, resource),
        Level::Ro => t!(mail_shared_body_ro, actor, resource),
        Level::Rw => t!(mail_shared_body_rw, actor, resource),
        Level::Admin => t!(mail_shared_body_admin, actor, resource),
    };
    letter(t!(mail_shared_subject, resource), body, t!(mail_shared_button), url, t!(mail_optional_footnote))
}

pub fn test(url: String) -> Letter {
    letter(t!(mail_test_subject).into(), t!(mail_test_body).into(), t!(mail_open_button), url, t!(mail_test_footnote))
}
