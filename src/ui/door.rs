//! The server's side of the pages: turns the request into proofs, and collects what the reply must carry.

use std::{
    hash::{BuildHasher, BuildHasherDefault, DefaultHasher},
    sync::Arc,
};

use leptos::prelude::use_context;
use parking_lot::Mutex;
use unicode_normalization::UnicodeNormalization;

use super::{
    Flash, Outcome,
    address::Address,
    state::{Host, Seed},
};
use crate::{
    failure::failure,
    model::{Error, MemberQuery, Paging, Result},
    service::{
        Context, RequestInfo,
        accounts::sessions::{self, BrowserCookies, Started},
        gate::{
            Caller,
            proofs::{Authorized, Keeper, Need, OwnAccount, OwnSession, ReadApp, SignedIn, Superadmin, authorize},
        },
        oauth::Pending,
        rules::custom_roles,
        teams::{groups, members},
    },
    text::{as_typed, t},
};

/// A hash of each application's address that the sign-in page has just sent this browser on to.
pub type Trail = Vec<u64>;

/// Ends a circle whose address differs each time round, well before a browser gives up.
const MAX_TRAIL: usize = 4;

pub enum SessionChange {
    Started(BrowserCookies),
    Ended,
}

#[derive(Default)]
pub struct Effects {
    pub session: Option<SessionChange>,
    pub redirect: Option<String>,
    /// To keep with a redirect, and to forget without one.
    pub trail: Option<Trail>,
    /// Gives a page its status.
    pub failure: Option<Error>,
}

/// What the browser's cookies hold beside its session.
pub struct Jar {
    pub trail: Trail,
    /// The authorization that waits in this browser, sealed.
    pub pending: Option<String>,
    /// Its secret for sign-ins at other providers.
    pub outside: Option<String>,
}

/// One request for a page or a server function.
pub struct Visit {
    pub ctx: Arc<Context>,
    pub request: Arc<RequestInfo>,
    caller: Option<Caller>,
    refusal: Option<Error>,
    flash: Option<Flash>,
    jar: Jar,
    effects: Mutex<Effects>,
}

pub fn visit() -> Result<Arc<Visit>> {
    use_context().ok_or_else(|| failure("serve a page", "the request is missing from the context"))
}

/// For a page's loader. Fails if the guard has turned the page away.
pub fn page() -> Result<Arc<Visit>> {
    visit().and_then(|visit| visit.refusal.clone().map_or(Ok(visit), Err))
}

impl Visit {
    pub fn new(
        ctx: Arc<Context>,
        caller: Option<Caller>,
        request: Arc<RequestInfo>,
        refusal: Option<Error>,
        flash: Option<Flash>,
        jar: Jar,
    ) -> Self {
        let effects = Mutex::new(Effects { failure: refusal.clone(), ..Effects::default() });
        Self { ctx, request, caller, refusal, flash, jar, effects }
    }

    pub fn take_effects(&self) -> Effects {
        std::mem::take(&mut self.effects.lock())
    }

    fn caller(&self) -> Result<&Caller> {
        self.caller.as_ref().ok_or_else(Error::unauthorized)
    }

    pub fn signed_in(&self) -> Result<SignedIn> {
        SignedIn::of(self.caller()?)
    }

    pub fn own_account(&self) -> Result<OwnAccount> {
        OwnAccount::of(self.caller()?)
    }

    pub fn own_session(&self) -> Result<OwnSession> {
        OwnSession::of(self.caller()?)
    }

    pub fn superadmin(&self) -> Result<Superadmin> {
        Superadmin::of(self.caller()?)
    }

    /// Keys have no business on the pages.
    pub async fn in_app<N: Need>(&self, app: &str) -> Result<Authorized<N>> {
        self.own_account()?;
        authorize(&self.ctx, self.caller()?, app).await
    }

    pub async fn at<N: Need>(&self, address: &Address) -> Result<Authorized<N>> {
        self.in_app(address.app()).await
    }

    /// Without an app, of the installation's clients and webhooks.
    pub async fn keeper(&self, app: &str) -> Result<Keeper> {
        if app.is_empty() {
            self.superadmin().map(Keeper::Installation)
        } else {
            self.in_app(app).await.map(Keeper::App)
        }
    }

    /// Addresses with names, to suggest in a form. Any other member's address can still be typed.
    pub async fn member_suggestions(&self, by: &Authorized<ReadApp>) -> Result<Vec<(String, String)>> {
        let members = members::list(&self.ctx, &by.also()?, MemberQuery::default(), Paging::FIRST).await?;
        Ok(members.data.iter().map(|member| (as_typed(&member.email).into(), member.name.clone())).collect())
    }

    /// The app's own and the shared ones.
    pub async fn custom_roles(&self, by: &Authorized<ReadApp>) -> Result<Vec<String>> {
        Ok(custom_roles::list(&self.ctx, by).await?.into_iter().map(|role| role.name).collect())
    }

    /// Ids with names.
    pub async fn group_choices(&self, by: &Authorized<ReadApp>) -> Result<Vec<(String, String)>> {
        Ok(groups::names(&self.ctx, &by.also()?).await?.into_iter().map(|(id, name)| (id.to_string(), name)).collect())
    }

    pub fn destination(&self, next: &str) -> String {
        self.ctx.config.safe_destination(next).unwrap_or_else(|| "/".into())
    }

    /// For a page that a mail's link opened: the application that the user was signing in to, or else `otherwise`.
    pub fn awaited_or(&self, otherwise: &str) -> String {
        let waiting = self.jar.pending.as_deref().filter(|sealed| Pending::open(&self.ctx, sealed).is_ok());
        waiting.map_or_else(|| otherwise.into(), Pending::continue_path)
    }

    /// Only while a page is rendered on the server.
    pub fn redirect(&self, destination: String) {
        self.effects.lock().redirect = Some(destination);
    }

    /// Redirects, unless it is to an application that keeps sending the browser back. Says whether it did.
    pub fn go_on(&self, destination: String) -> bool {
        if !destination.starts_with('/') {
            let mark = BuildHasherDefault::<DefaultHasher>::default().hash_one(&destination);
            self.effects.lock().trail = Some([&self.jar.trail[..], &[mark]].concat());
            if self.jar.trail.contains(&mark) || self.jar.trail.len() >= MAX_TRAIL {
                return false;
            }
        }
        self.redirect(destination);
        true
    }

    /// Gives the browser its new session in place of any that it had.
    pub async fn sign_in(&self, started: Started, next: &str) -> Result<Outcome> {
        let cookies =
            sessions::give_to_browser(&self.ctx, &self.request, self.own_session().ok().as_ref(), started).await;
        self.effects.lock().session = Some(SessionChange::Started(cookies));
        Outcome::reloaded(self.destination(next))
    }

    pub async fn sign_out(&self) -> Result<()> {
        sessions::log_out(&self.ctx, &self.own_session()?).await?;
        self.forget_session();
        Ok(())
    }

    pub fn forget_session(&self) {
        self.effects.lock().session = Some(SessionChange::Ended);
    }

    /// Empty if it has none, which opens no sign-in.
    pub fn browser_secret(&self) -> &str {
        self.jar.outside.as_deref().unwrap_or_default()
    }
}

impl Host for Visit {
    fn seed(&self) -> Seed {
        Seed { now: self.ctx.clock.now(), flash: self.flash.clone(), logo: self.ctx.config.brand.logo_path() }
    }

    fn report(&self, error: &Error) {
        self.effects.lock().failure.get_or_insert_with(|| error.clone());
    }
}

/// For destructive actions: the user must have typed what they are about to lose.
pub fn require_typed(typed: &str, expected: &str) -> Result<()> {
    let plain = |text: &str| String::from_iter(as_typed(text.trim()).nfkc()).replace(['’', '‘', 'ʼ'], "'");
    let words = |text: &str| plain(text).split_whitespace().map(str::to_lowercase).collect::<Vec<_>>();
    (words(typed) == words(expected))
        .then_some(())
        .ok_or_else(|| Error::invalid("confirm", t!(error_confirmation_mismatch, expected = as_typed(expected))))
}

/// A select of lifetimes, where nothing means for ever.
pub fn expiry_in(ctx: &Context, days: Option<u16>) -> Option<chrono::DateTime<chrono::Utc>> {
    days.map(|days| ctx.clock.now() + chrono::TimeDelta::days(days.into()))
}
