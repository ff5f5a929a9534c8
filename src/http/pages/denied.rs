//! What a proxy shows in place of an application that turns a signed-in browser away.
//! It is served under the application's host name, so all its addresses are absolute and it has no forms.

use axum::{
    http::{HeaderMap, StatusCode, header},
    response::{IntoResponse, Response},
};
use leptos::prelude::*;

use super::plain;
use crate::{
    config::Config,
    http::request::{
        cookies::{self, Name},
        proxied,
    },
    model::Error,
    service::gate::proofs::OwnAccount,
    text::t,
};

/// Only the browser knows the fragment. `next` ends each query that has it.
const KEEP_FRAGMENT: &str = "for (const link of document.querySelectorAll('a[href*=\"next=\"]')) link.search += encodeURIComponent(location.hash)";

/// Some HTTP libraries accept HTML by default, but they bring no cookie.
pub fn is_wanted(config: &Config, headers: &HeaderMap) -> bool {
    let accept = headers.get(header::ACCEPT).and_then(|value| value.to_str().ok());
    accept.is_some_and(|accept| accept.contains("text/html")) && cookies::read(config, headers, Name::Session).is_some()
}

pub fn page(config: &Config, headers: &HeaderMap, visitor: &OwnAccount, error: Error) -> Response {
    let way_back = proxied::way_back(config, headers);
    let next = way_back.split_once('?').map_or("", |(_, next)| next);
    let (sign_in, add_factor) = (format!("/login?again=1&{next}"), format!("/settings/account?{next}#second-factors"));
    let details = error.details.unwrap_or_default();
    let (title, ways) = match (details.second_factor_required, visitor.has_second_factor()) {
        (true, true) => (t!(ui_failure_needs_factor), vec![(sign_in, t!(denied_sign_in_again))]),
        (true, false) => (
            t!(ui_failure_needs_factor),
            vec![(add_factor, t!(ui_failure_add_factor)), (sign_in, t!(denied_switch_account))],
        ),
        (false, _) => {
            (t!(ui_failure_forbidden), vec![(sign_in, t!(denied_switch_account)), ("/".into(), t!(ui_failure_to_apps))])
        }
    };
    // The API's wording names the capability and the role as programs spell them.
    let reason = details
        .required_capability
        .map_or(error.message, |missing| t!(ui_failure_needs_role, role = missing.min_role().with_article()));
    let advice = (!details.second_factor_required).then(|| view! { <p>{t!(denied_ask)}</p> });
    let way = |(position, (path, label)): (usize, (String, &'static str))| {
        view! {
            <a class=if position == 0 { "button primary" } else { "button" } href=config.url(&path)>
                {label}
            </a>
        }
    };
    let content = view! {
        <p>{reason}</p>
        {advice}
        <p class="muted">{t!(login_signed_in_as, email = visitor.person().email)}</p>
        {ways.into_iter().enumerate().map(way).collect_view()}
    };
    (StatusCode::FORBIDDEN, plain::page(config, title, content.into_any(), KEEP_FRAGMENT)).into_response()
}
