//! The pages, with their server functions beside them. They hide what the server forbids by asking `access`.

mod address;
mod app;
mod browser;
mod call;
mod components;
#[cfg(feature = "ssr")]
pub mod door;
mod frame;
mod look;
mod outcome;
mod pages;
mod split;
mod state;

pub use address::sign_in_path;
pub use app::{App, is_watched, shell};
pub use components::{FORM_ID_FIELD, HELD_PASSWORD_FIELD, brand_link};
pub use look::Look;
pub use outcome::{Flash, Outcome};
pub use pages::UPLOAD_PATH;
pub use state::Host;

/// What every page and component needs.
mod prelude {
    pub use leptos::{prelude::*, server_fn::ServerFn, task::spawn_local};
    pub use serde::{Deserialize, Serialize};

    #[cfg(feature = "ssr")]
    pub use super::door;
    pub(super) use super::{
        address::Address,
        browser,
        call::{call, call_with, read_reply, reply_to},
        components::*,
        outcome::{Outcome, Reveal},
        state::Ui,
    };
    #[cfg(feature = "ssr")]
    pub(super) use crate::service::{accounts, gate::proofs::*, oauth, operations, rules, teams, webhooks};
    pub(super) use crate::{
        access::{Capability, Role, Standing},
        model::{self, Error, ErrorCode, InField, Page, Paging, Result, humanize},
        text::{as_typed, domains_as_typed, t},
    };
}

/// Without the code of its `screens` the page stays as the server drew it, which works too.
#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub async fn hydrate(text: String, brand: String, screens: Vec<u8>) {
    browser::report_panics();
    crate::text::loaded::load(text, &brand);
    if split::fetched::fetch_all(screens).await {
        leptos::mount::hydrate_body(App);
    }
}
