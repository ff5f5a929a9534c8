//! A page's path and query. Lists keep their search, sorting and paging here.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde::{Deserialize, Serialize};

use crate::model::{Paging, Result};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');
/// Leaves alone the punctuation that may stand in a query's value.
const SPARINGLY: &AsciiSet = &ESCAPED
    .remove(b'/')
    .remove(b':')
    .remove(b'?')
    .remove(b'=')
    .remove(b',')
    .remove(b'@')
    .remove(b'!')
    .remove(b'$')
    .remove(b'*')
    .remove(b'(')
    .remove(b')')
    .remove(b'~');
/// Escaped in full, an address of this length could outgrow a proxy's buffers.
const LONG_ADDRESS: usize = 500;

pub fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

/// Of a URL that the server has checked.
pub fn host_of(url: &str) -> &str {
    url.split(['/', '?', '#']).nth(2).unwrap_or_default()
}

pub fn sign_in_path(next: &str) -> String {
    let escaped = utf8_percent_encode(next, if next.len() < LONG_ADDRESS { ESCAPED } else { SPARINGLY });
    if next == "/" { "/login".into() } else { format!("/login?next={escaped}") }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Address(pub String);

impl Address {
    pub fn path(&self) -> &str {
        self.0.split('?').next().unwrap_or_default()
    }

    pub fn query(&self) -> &str {
        self.0.split_once('?').map_or("", |(_, query)| query)
    }

    /// Counted from 0, so the id in `/apps/ID` is segment 1.
    pub fn segment(&self, position: usize) -> &str {
        self.path().split('/').nth(position + 1).unwrap_or_default()
    }

    pub fn app(&self) -> &str {
        if self.segment(0) == "apps" { self.segment(1) } else { "" }
    }

    /// `None` for an empty value too.
    pub fn get(&self, name: &str) -> Option<String> {
        let value = self.query().split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))?;
        Some(percent_decode_str(&value.replace('+', " ")).decode_utf8_lossy().into_owned())
            .filter(|value| !value.is_empty())
    }

    /// The same address with these values changed. An empty value is left out.
    pub fn with(&self, changes: &[(&str, &str)]) -> String {
        let kept = self
            .query()
            .split('&')
            .filter(|pair| !pair.is_empty() && !changes.iter().any(|(name, _)| pair.split('=').next() == Some(name)));
        let set = changes
            .iter()
            .filter(|(_, value)| !value.is_empty())
            .map(|(name, value)| format!("{name}={}", escape(value)));
        let query = kept.map(str::to_owned).chain(set).collect::<Vec<_>>().join("&");
        if query.is_empty() { self.path().into() } else { format!("{}?{query}", self.path()) }
    }

    pub fn paging(&self, name: &str) -> Result<Paging> {
        Paging::parse(self.get(name).as_deref(), None)
    }

    /// Whether one route serves both: they differ at most in ids and in the query.
    pub fn is_same_page(&self, other: &Self) -> bool {
        let id_positions: &[usize] = if self.app().is_empty() { &[2] } else { &[1, 3] };
        (0..5).all(|position| {
            let (own, others) = (self.segment(position), other.segment(position));
            let is_id = |segment: &str| !segment.is_empty() && segment != "new";
            own == others || (id_positions.contains(&position) && is_id(own) && is_id(others))
        })
    }
}
