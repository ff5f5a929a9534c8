//! Paging through a search. A token says where the page before it ended, and to which search it belongs.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};

use crate::{
    model::{
        Error, Result,
        authzen::{Found, PageGiven, PageWanted},
    },
    text::t,
};

const MAX_LIMIT: u64 = 1_000;
/// More than any position takes.
const MAX_TOKEN_BYTES: usize = 1_000;

pub struct Pager<T> {
    search: u64,
    limit: u64,
    /// The position of the last result or candidate so far.
    pub after: Option<String>,
    results: Vec<T>,
    has_more: bool,
}

pub fn foreign_token() -> Error {
    Error::invalid("page.token", t!(error_page_token))
}

fn read(token: &str) -> Option<(u64, u64, String)> {
    let bytes = URL_SAFE_NO_PAD.decode(Some(token).filter(|token| token.len() <= MAX_TOKEN_BYTES)?).ok()?;
    let (search, limit, after): (u64, u64, String) = serde_json::from_slice(&bytes).ok()?;
    ((1..=MAX_LIMIT).contains(&limit) && !after.contains('\0')).then_some((search, limit, after))
}

impl<T> Pager<T> {
    /// `search` is all that must stay the same from page to page.
    pub fn new(wanted: Option<&PageWanted>, search: impl Hash) -> Result<Self> {
        let search = BuildHasherDefault::<DefaultHasher>::default().hash_one(search);
        let limit = wanted.and_then(|page| page.limit).filter(|limit| *limit > 0).map(|limit| limit.min(MAX_LIMIT));
        let (limit, after) = match wanted.and_then(|page| page.token.as_deref()).filter(|token| !token.is_empty()) {
            None => (limit.unwrap_or(MAX_LIMIT), None),
            Some(token) => read(token)
                .filter(|(of, kept, _)| *of == search && limit.is_none_or(|limit| limit == *kept))
                .map(|(_, limit, after)| (limit, Some(after)))
                .ok_or_else(foreign_token)?,
        };
        Ok(Self { search, limit, after, results: Vec::new(), has_more: false })
    }

    /// One that does not fit shows that there is a next page.
    pub fn push(&mut self, position: String, result: T) {
        self.has_more |= self.results.len() as u64 == self.limit;
        if !self.has_more {
            self.after = Some(position);
            self.results.push(result);
        }
    }

    /// Ends the page early, with all candidates up to this position tried.
    pub fn pause(&mut self, position: String) {
        if !self.has_more {
            (self.after, self.has_more) = (Some(position), true);
        }
    }

    pub fn has_more(&self) -> bool {
        self.has_more
    }

    pub fn finish(self) -> Found<T> {
        let token = |after| URL_SAFE_NO_PAD.encode(serde_json::json!([self.search, self.limit, after]).to_string());
        let next_token = self.after.filter(|_| self.has_more).map(token).unwrap_or_default();
        Found { page: PageGiven { next_token, count: self.results.len() }, results: self.results }
    }
}
