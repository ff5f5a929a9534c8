//! The language of a request, until its user's own setting is known: `ui_locales`, and else `Accept-Language`.

use axum::http::{HeaderMap, Uri, header};

use super::{
    audience::is_for_people,
    cookies::{self, Name},
};
use crate::{
    config::Config,
    text::{Locale, Voice},
};

pub const UI_LOCALES: &str = "ui_locales";
/// An open page has one catalogue, so it names its language when it calls the server, whatever was chosen since.
const OF_PAGE: &str = "x-page-language";
pub const AUTHORIZE: &str = "/oauth/authorize";

/// What an application asks for must also hold on the pages and forms that follow, so a cookie keeps it.
#[derive(Clone, Copy)]
pub enum Wish {
    Unchanged,
    /// `None` forgets an earlier application's.
    New(Option<Locale>),
}

pub fn choose(config: &Config, uri: &Uri, headers: &HeaderMap) -> (Voice, Wish) {
    let accepted = || {
        let header = headers.get(header::ACCEPT_LANGUAGE).and_then(|value| value.to_str().ok());
        header.and_then(Locale::accepted_by).unwrap_or_default()
    };
    if !is_for_people(uri.path()) {
        return (Voice::to_program(accepted()), Wish::Unchanged);
    }
    if let Some(locale) = of_page(uri, headers) {
        return (config.brand.voice(locale), Wish::Unchanged);
    }
    let mut query = url::form_urlencoded::parse(uri.query().unwrap_or_default().as_bytes());
    let asked = query.find(|(name, _)| name == UI_LOCALES).map(|(_, tags)| Locale::first_of(&tags));
    let kept = cookies::read(config, headers, Name::Locale).and_then(Locale::closest_to);
    let wished = asked.unwrap_or(kept.filter(|_| uri.path() != AUTHORIZE));
    let wish = if wished == kept && asked.flatten().is_none() { Wish::Unchanged } else { Wish::New(wished) };
    (config.brand.voice(wished.unwrap_or_else(accepted)), wish)
}

pub fn of_page(uri: &Uri, headers: &HeaderMap) -> Option<Locale> {
    let tag = uri.path().starts_with("/fn/").then(|| headers.get(OF_PAGE))??;
    Locale::closest_to(tag.to_str().ok()?)
}

impl Wish {
    pub fn keep(self, config: &Config, reply: &mut HeaderMap) {
        if let Self::New(locale) = self {
            cookies::write(config, reply, Name::Locale, locale.map(Locale::tag));
        }
    }
}
