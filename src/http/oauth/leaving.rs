//! How a browser leaves for a client, or is told why it cannot.

use axum::{
    http::{HeaderMap, header},
    response::{IntoResponse, Redirect, Response},
};
use leptos::prelude::*;

use crate::{
    config::Config,
    http::{
        pages::plain,
        request::{
            cookies::{self, Name},
            reply,
        },
    },
    model::Error,
    service::oauth::{Answer, ResponseMode},
    text::t,
};

const SUBMIT: &str = "document.forms[0].submit()";

pub fn to_client(config: &Config, request: &HeaderMap, answer: &Answer) -> Response {
    // Chromium holds every redirect after a form to that page's `form-action`. A page in between ends the chain.
    let follows_a_form = cookies::read(config, request, Name::Flash).is_some();
    let mut response = match &answer.unvetted_site {
        Some(site) => {
            let problem =
                answer.fields.iter().find(|(name, _)| *name == "error_description").map(|(_, text)| text.clone());
            let content = view! {
                <p>{t!(leaving_unvetted, site)}</p>
                {problem.map(|problem| view! { <p class="muted">{t!(leaving_problem, problem)}</p> })}
                {onward(answer, "button")}
                <a href=config.url("/")>{t!(ui_failure_to_apps)}</a>
            };
            plain::page(config, t!(leaving_unvetted_title), content.into_any(), "")
        }
        None if answer.mode == ResponseMode::FormPost => {
            plain::page(config, t!(leaving_title), onward(answer, "button primary"), SUBMIT)
        }
        None if follows_a_form => {
            let page = plain::page(config, t!(leaving_title), onward(answer, "button primary"), "");
            ([(header::REFRESH, format!("0; url={}", answer.location()))], page).into_response()
        }
        None => Redirect::to(&answer.location()).into_response(),
    };
    if follows_a_form {
        cookies::write(config, response.headers_mut(), Name::Flash, None);
    }
    response
}

fn onward(answer: &Answer, class: &'static str) -> AnyView {
    if answer.mode != ResponseMode::FormPost {
        return view! {
            <a class=class href=answer.location()>
                {t!(leaving_continue)}
            </a>
        }
        .into_any();
    }
    let field =
        |(name, value): &(&'static str, String)| view! { <input type="hidden" name=*name value=value.clone() /> };
    view! {
        <form method="post" action=answer.location()>
            {answer.fields.iter().map(field).collect_view()}
            <button class=class>{t!(leaving_continue)}</button>
        </form>
    }
    .into_any()
}

pub fn dead_end(config: &Config, error: &Error) -> Response {
    let content = view! {
        <p>{error.message.clone()}</p>
        <a class="button" href=config.url("/")>
            {t!(ui_failure_to_apps)}
        </a>
    };
    (reply::status_of(error), plain::page(config, t!(leaving_failed_title), content.into_any(), "")).into_response()
}
