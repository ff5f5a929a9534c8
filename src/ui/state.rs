//! What all pages share: the clock, the toast, a secret being shown, and the signal to fetch again.

use std::{collections::HashMap, sync::Arc, time::Duration};

use chrono::{DateTime, TimeDelta, Utc};
use leptos::prelude::*;
use leptos_router::{
    NavigateOptions,
    hooks::{use_location, use_navigate},
};
use serde::{Deserialize, Serialize};

use super::{
    address::{Address, sign_in_path},
    browser,
    outcome::{Flash, Outcome, Reveal},
};
use crate::model::{Error, ErrorCode};

/// The server, while it renders a page. The browser has none.
pub trait Host: Send + Sync {
    fn seed(&self) -> Seed;
    /// The page shows this failure, so the reply takes its status.
    fn report(&self, error: &Error);
}

pub fn host() -> Option<Arc<dyn Host>> {
    use_context()
}

/// What the server knew when it rendered, so that hydration draws the same.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Seed {
    pub now: DateTime<Utc>,
    pub flash: Option<Flash>,
    pub logo: Option<String>,
}

#[derive(Clone, PartialEq, Hash)]
pub struct Toast {
    pub text: String,
    pub is_error: bool,
    /// Makes the same words a new toast.
    serial: u32,
}

/// Where a form shows that it waits for its reply, and then the refusal.
pub type Waiting = (RwSignal<bool>, RwSignal<Option<Error>>);

type Navigate = Box<dyn Fn(&str, NavigateOptions) + Send + Sync>;

#[derive(Clone, Copy)]
pub struct Ui {
    pub address: Memo<Address>,
    /// The server's clock, with its fraction of a second. It ticks once a second.
    pub now: RwSignal<DateTime<Utc>>,
    rendered_at: DateTime<Utc>,
    pub toast: RwSignal<Option<Toast>>,
    pub reveal: RwSignal<Option<Reveal>>,
    pub flash: StoredValue<Option<Flash>>,
    /// The address of the brand's.
    pub logo: StoredValue<Option<String>>,
    /// Goes up whenever what is shown may be out of date.
    pub version: RwSignal<u32>,
    /// The forms that have been sent, by page and id. One that is drawn anew meanwhile takes its predecessor's place.
    pub waiting: StoredValue<HashMap<String, Waiting>>,
    navigate: StoredValue<Navigate>,
}

impl Ui {
    pub fn get() -> Self {
        expect_context()
    }

    /// Once, inside the router.
    pub fn provide() {
        let Seed { now, flash, logo } =
            SharedValue::new(|| host().map(|host| host.seed()).unwrap_or_default()).into_inner();
        let location = use_location();
        let address = Memo::new(move |_| {
            let (path, query) = (location.pathname.get(), location.search.get());
            Address(if query.is_empty() { path } else { format!("{path}?{query}") })
        });
        let ui = Self {
            address,
            now: RwSignal::new(now),
            rendered_at: now,
            toast: RwSignal::new(None),
            reveal: RwSignal::new(None),
            flash: StoredValue::new(flash.clone()),
            logo: StoredValue::new(logo),
            version: RwSignal::new(0),
            waiting: StoredValue::default(),
            navigate: StoredValue::new(Box::new(use_navigate())),
        };
        match flash {
            Some(Flash { result: Ok(outcome), .. }) => ui.show(outcome),
            Some(Flash { result: Err(error), form, .. }) if form.is_empty() || error.code == ErrorCode::Forbidden => {
                ui.say(error.message, true)
            }
            _ => {}
        }
        provide_context(ui);
        Effect::new(move || {
            set_interval(move || ui.now.set(ui.read_clock()), Duration::from_secs(1));
            browser::track_focus();
            browser::start();
        });
    }

    /// The server rendered after the request left, so counting from then loses nothing to a slow network or hydration.
    fn read_clock(self) -> DateTime<Utc> {
        self.rendered_at + TimeDelta::milliseconds(browser::milliseconds_since_request() as i64)
    }

    pub fn refresh(self) {
        self.version.update(|version| *version += 1);
    }

    pub fn say(self, text: String, is_error: bool) {
        let serial = self.toast.with_untracked(|toast| toast.as_ref().map_or(0, |toast| toast.serial + 1));
        self.toast.set(Some(Toast { text, is_error, serial }));
    }

    pub fn fail(self, error: Error) {
        if error.code == ErrorCode::Unauthorized { self.sign_in_again() } else { self.say(error.message, true) }
    }

    pub fn sign_in_again(self) {
        browser::load_after_forms(&with_fragment(&sign_in_path(&self.address.get_untracked().0)));
    }

    pub fn go(self, destination: &str) {
        self.navigate.with_value(|navigate| navigate(destination, NavigateOptions::default()));
    }

    /// Changes the address without a history entry or a scroll.
    pub fn replace(self, destination: &str) {
        self.navigate.with_value(|navigate| {
            navigate(destination, NavigateOptions { replace: true, scroll: false, ..NavigateOptions::default() })
        });
    }

    fn show(self, outcome: Outcome) {
        if let Some(message) = outcome.message {
            self.say(message, outcome.is_bad_news);
        }
        if outcome.reveal.is_some() {
            self.reveal.set(outcome.reveal);
        }
    }

    pub fn apply(self, outcome: Outcome) {
        // A new link's countdown must not start from the last tick, which was before the link was made.
        self.now.update_untracked(|now| *now = self.read_clock());
        match &outcome.redirect {
            Some(destination) if self.address.read_untracked().path() == "/login" => {
                return browser::load(&with_fragment(destination));
            }
            Some(destination) if outcome.reload => return browser::load(destination),
            Some(destination) => self.go(destination),
            None => {}
        }
        self.flash.set_value(None);
        self.show(outcome);
        self.refresh();
    }
}

/// The server never sees a fragment, so it waits in the sign-in page's own address.
fn with_fragment(destination: &str) -> String {
    let fragment = location_hash().filter(|fragment| !fragment.is_empty() && !destination.contains('#'));
    fragment.map_or_else(|| destination.into(), |fragment| format!("{destination}#{fragment}"))
}
