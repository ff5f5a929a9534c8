//! Which mail goes out, in which language, and for how long it is worth trying.

use std::time::Duration;

use chrono::TimeDelta;

use super::Context;
use crate::{
    mail::{self, Envelope, Letter, templates},
    model::{ErrorCode, Result},
    store::{Tx, entity::user},
    text::{Locale, Voice},
};

const NOTICE_LIFETIME: TimeDelta = TimeDelta::days(3);
/// Longer than queuing a mail takes.
const ANSWER_AFTER: Duration = Duration::from_millis(200);

/// For mail that a stranger asks for. Neither the time nor a limit tells them which addresses exist.
pub async fn discreetly(mailing: impl Future<Output = Result<()>>) -> Result<()> {
    match tokio::join!(mailing, tokio::time::sleep(ANSWER_AFTER)).0 {
        Err(error) if error.code == ErrorCode::RateLimited => Ok(()),
        outcome => outcome,
    }
}

/// Words a message. It is called in the reader's language.
pub trait Wording: FnOnce() -> Letter {}
impl<F: FnOnce() -> Letter> Wording for F {}

/// In the reader's own language if they have chosen one, and else in that of whoever caused it.
pub fn word(ctx: &Context, own: Option<Locale>, wording: impl Wording) -> Letter {
    let mut letter = ctx.config.brand.voice(own.unwrap_or(Voice::current().locale)).within(wording);
    own.into_iter().for_each(|own| letter.open_in(own));
    letter
}

pub fn send(ctx: &Context, tx: &mut Tx, to: &user::Model, wording: impl Wording, lifetime: TimeDelta) -> Result<()> {
    send_to_address(ctx, tx, &to.email, &word(ctx, to.locale(), wording), lifetime, false)
}

/// `by_stranger` for an address that a stranger typed, and that may have no account.
pub fn send_to_address(
    ctx: &Context,
    tx: &mut Tx,
    to: &str,
    letter: &Letter,
    lifetime: TimeDelta,
    by_stranger: bool,
) -> Result<()> {
    if !ctx.config.sends_mail() {
        return Ok(());
    }
    let envelope = Envelope { to, expires_at: tx.now() + lifetime, invite: None, bulk: false, by_stranger };
    mail::queue(tx, &ctx.keyring, &envelope, letter)
}

/// News that is sent whatever the user prefers.
pub fn always(ctx: &Context, tx: &mut Tx, to: &user::Model, wording: impl Wording) -> Result<()> {
    send(ctx, tx, to, wording, NOTICE_LIFETIME)
}

/// News that the user can turn off.
pub fn optional(ctx: &Context, tx: &mut Tx, to: &user::Model, wording: impl Wording) -> Result<()> {
    if to.email_enabled && to.is_active() { always(ctx, tx, to, wording) } else { Ok(()) }
}

/// A change to credentials, which the user always hears of.
pub fn security<T: AsRef<str>>(ctx: &Context, tx: &mut Tx, to: &user::Model, what: impl FnOnce() -> T) -> Result<()> {
    always(ctx, tx, to, || templates::security_notice(what().as_ref(), ctx.config.url("/settings/account")))
}
