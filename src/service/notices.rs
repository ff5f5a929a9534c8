//! Which mail goes out, and for how long it is worth trying.

use chrono::TimeDelta;

use super::Context;
use crate::{
    mail::{self, Envelope, Letter, templates},
    model::Result,
    store::{Tx, entity::user},
};

const NOTICE_LIFETIME: TimeDelta = TimeDelta::days(3);

pub fn send(ctx: &Context, tx: &mut Tx, to: &str, letter: &Letter, lifetime: TimeDelta) -> Result<()> {
    if !ctx.config.sends_mail() {
        return Ok(());
    }
    let envelope = Envelope { to, expires_at: tx.now() + lifetime, invite: None, bulk: false };
    mail::queue(tx, &ctx.keyring, &envelope, letter)
}

/// News that the user can turn off.
pub fn optional(ctx: &Context, tx: &mut Tx, user: &user::Model, letter: &Letter) -> Result<()> {
    if user.email_enabled && user.is_active() { send(ctx, tx, &user.email, letter, NOTICE_LIFETIME) } else { Ok(()) }
}

/// A change to credentials, which the user always hears of.
pub fn security(ctx: &Context, tx: &mut Tx, to: &str, what: &str) -> Result<()> {
    send(ctx, tx, to, &templates::security_notice(what, ctx.config.url("/settings/account")), NOTICE_LIFETIME)
}
