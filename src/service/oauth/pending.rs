//! An authorization request that waits for its user. It travels sealed in the pages' addresses, so a stranger's request
//! writes nothing, and each tab has its own.

use chrono::{DateTime, TimeDelta, Utc};
use serde::{Deserialize, Serialize};

use super::{
    answer::WayBack,
    terms::{Parties, Terms, changed_meanwhile},
    uris,
};
use crate::{
    model::{Error, ErrorCode, GrantType, Result, SessionId, UserId},
    service::{Context, gate::sealed},
    text::t,
};

const SEALING_PURPOSE: &str = "authorization";

/// It counts only in the session that made it, since an address can be passed on.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) enum Choice {
    AllowedIn(SessionId),
    DeniedIn(SessionId),
}

/// The names are short, since they lengthen each address.
#[derive(Serialize, Deserialize)]
pub struct Pending {
    pub(super) terms: Terms,
    pub(super) back: WayBack,
    /// The request named its redirect URI, so the token request must too.
    pub(super) named: bool,
    pub(super) nonce: Option<String>,
    pub(super) challenge: Option<String>,
    /// `prompt=none`.
    pub(super) silent: bool,
    /// `prompt=consent`.
    pub(super) ask: bool,
    /// `prompt=create`.
    pub(super) create: bool,
    pub(super) at: DateTime<Utc>,
    /// From `max_age` and `prompt=login`. It is fixed, so one new sign-in always meets it.
    pub(super) since: Option<DateTime<Utc>>,
    /// From `id_token_hint`.
    pub(super) user: Option<UserId>,
    /// `login_hint`.
    pub(super) hint: Option<String>,
    pub(super) choice: Option<Choice>,
}

impl Pending {
    pub const LIFETIME: TimeDelta = TimeDelta::hours(1);
    pub const CONTINUE: &str = "/oauth/continue";

    pub fn open(ctx: &Context, sealed: &str) -> Result<Self> {
        let lapsed = || Error::new(ErrorCode::TokenInvalid, t!(oauth_request_lapsed));
        sealed::open(ctx, SEALING_PURPOSE, sealed).ok_or_else(lapsed)
    }

    pub fn seal(&self, ctx: &Context) -> Result<String> {
        sealed::seal(ctx, SEALING_PURPOSE, self.at + Self::LIFETIME - ctx.clock.now(), self)
    }

    pub fn continue_path(sealed: &str) -> String {
        format!("{}?request={sealed}", Self::CONTINUE)
    }

    pub(super) async fn parties(&self, ctx: &Context) -> Result<Parties> {
        let parties = self.terms.parties(ctx).await?;
        let client = &parties.client;
        let still_holds = client.may_use(GrantType::AuthorizationCode)
            && uris::is_among(&client.redirect_uris.0, &self.back.uri)
            && (self.challenge.is_some() || !client.require_pkce);
        if still_holds { Ok(parties) } else { Err(changed_meanwhile()) }
    }
}
