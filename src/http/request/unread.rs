//! Refuses a parameter or field that its route would pass over, where the caller may have counted on it.
//! A name that means nothing anywhere in the API passes, since programs send cache busters and whole forms.

use std::{borrow::Cow, collections::BTreeMap};

use axum::{
    body::{Body, HttpBody},
    http::{Method, request::Parts},
};
use serde_json::value::RawValue;
use url::form_urlencoded;

use super::{
    extract::{MAX_JSON_BYTES, PAGING, read_body},
    inputs::{BodyKind, Inputs, Operation, folded},
};
use crate::{
    model::{Error, Result},
    text::t,
};

/// No name of ours comes near it, so a longer one is no slip of the hand.
const NAME_MAX_BYTES: usize = 64;
/// Where callers show who they are. One form or one stored object often serves several of these.
const DOORS: [&str; 3] = ["/api/auth/", "/api/account/", "/api/me/totp"];
/// A door asks for those that it needs, and the rest say the same again.
const SELF_DESCRIPTIONS: [&str; 6] = ["name", "email", "password", "code", "token", "refresh_token"];
/// Only the server sets these, so a body with one is an object that was fetched.
const STAMPS: [&str; 2] = ["created_at", "joined_at"];

/// The list of members and its export. Passing over one of these names there would give all members for a group's.
const MEMBERS: &str = "/api/apps/{app}/members";
const GROUP_FILTERS: [&str; 2] = ["group", "groupid"];

/// A name with its value.
type Pair<'a> = (Cow<'a, str>, Cow<'a, str>);

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Query,
    Body,
}

/// A request that may hold something unread.
pub struct Suspect<'a> {
    inputs: &'a Inputs,
    operation: &'a Operation,
    route: &'a str,
    parts: &'a Parts,
}

impl<'a> Suspect<'a> {
    /// `None` for the ordinary check: no query, and a body whose type refuses what it does not know.
    pub fn of(inputs: &'a Inputs, route: &'a str, parts: &'a Parts, body: &Body) -> Option<Self> {
        let suspect = Self { inputs, operation: inputs.operation(route, &parts.method)?, route, parts };
        (parts.uri.query().is_some() || suspect.must_read(body)).then_some(suspect)
    }

    fn must_read(&self, body: &Body) -> bool {
        matches!(self.operation.body, BodyKind::Unread | BodyKind::Lenient) && !body.is_end_stream()
    }

    /// Gives the body back.
    pub async fn clear(self, body: Body) -> Result<Body> {
        if !self.must_read(&body) {
            return self.clear_query().map(|()| body);
        }
        let bytes = read_body(body, MAX_JSON_BYTES).await?;
        self.clear_query()?;
        self.clear_body(bytes.trim_ascii())?;
        Ok(bytes.into())
    }

    fn clear_query(&self) -> Result<()> {
        let given: Vec<Pair> = form_urlencoded::parse(self.parts.uri.query().unwrap_or_default().as_bytes()).collect();
        let is_repeated = |own: &&String| given.iter().filter(|(name, _)| name == own.as_str()).count() > 1;
        match self.operation.parameters.iter().find(is_repeated) {
            Some(name) => Err(Error::invalid(name, t!(request_input_repeated, name))),
            None => self.clear_all(Place::Query, &given),
        }
    }

    fn clear_body(&self, body: &[u8]) -> Result<()> {
        // The values stay unparsed, so a stranger's megabyte of them costs no memory.
        let given: Vec<Pair> = match serde_json::from_slice::<BTreeMap<String, &RawValue>>(body) {
            Ok(object) => {
                let said = object.into_iter().filter(|(_, value)| value.get() != "null");
                said.map(|(name, value)| (name.into(), value.get().trim_matches('"').into())).collect()
            }
            // The route itself says what is wrong with it.
            Err(_) if self.operation.body == BodyKind::Lenient => return Ok(()),
            Err(_) if matches!(body, b"" | b"null" | b"\"\"" | b"[]") => return Ok(()),
            Err(_) if body.contains(&b'=') && !matches!(body, [b'{' | b'[', ..]) => {
                form_urlencoded::parse(body).collect()
            }
            Err(_) => return Err(Error::invalid("body", t!(request_body_unread))),
        };
        self.clear_all(Place::Body, &given)
    }

    fn clear_all(&self, place: Place, given: &[Pair]) -> Result<()> {
        let Operation { parameters, fields, .. } = self.operation;
        let (here, there) = if place == Place::Query { (parameters, fields) } else { (fields, parameters) };
        let mut strangers = given.iter().filter(|(name, _)| !has(here, name)).peekable();
        if strangers.peek().is_none() {
            return Ok(());
        }
        let value_of = |own: &str| given.iter().find(|(name, _)| name == own).map(|(_, value)| &**value);
        let own: Vec<_> = here.iter().chain(there).map(|own| (own, folded(own), value_of(own))).collect();
        // Some libraries send the object itself with each action on it.
        let is_fetched = place == Place::Body
            && self.operation.body == BodyKind::Unread
            && STAMPS.into_iter().any(|stamp| value_of(stamp).is_some());
        let strangers = strangers.filter(|(name, _)| !(is_fetched && self.inputs.shown.contains(&**name)));
        for (name, value) in strangers.filter(|(name, value)| !self.is_harmless(place, name, value)) {
            let plain = folded(name);
            let meant = own.iter().find(|(_, own, given)| *own == plain || (given.is_none() && is_slip(&plain, own)));
            let message = match meant {
                _ if has(there, name) && place == Place::Query => t!(request_input_belongs_in_body, name),
                _ if has(there, name) => t!(request_input_belongs_in_query, name),
                // Both spellings, to be on the safe side.
                Some((_, _, given)) if *given == Some(&**value) => continue,
                Some((meant, ..)) => t!(request_input_near_miss, name, meant),
                None if self.means_something(place, &plain) => t!(request_input_unread, name),
                None => continue,
            };
            return Err(Error::invalid(&**name, message));
        }
        Ok(())
    }

    fn is_harmless(&self, place: Place, name: &str, value: &str) -> bool {
        let is_sent_back =
            matches!(self.parts.method, Method::PUT | Method::PATCH) && has(&self.operation.replied, name);
        let describes_the_caller =
            SELF_DESCRIPTIONS.contains(&name) && DOORS.iter().any(|door| self.route.starts_with(door));
        // One helper often serves every list. Where something changes, a name alone may be a flag.
        let is_blank_filter = self.parts.method.is_safe() && value.is_empty();
        // By custom, a name with an underscore in front is the client's own.
        name.starts_with('_')
            || name.len() > NAME_MAX_BYTES
            || (place == Place::Body && (is_sent_back || describes_the_caller))
            || is_blank_filter
            || self.repeats_the_path(name, value)
    }

    fn repeats_the_path(&self, name: &str, value: &str) -> bool {
        self.route.split('/').zip(self.parts.uri.path().split('/')).any(|(pattern, segment)| {
            let Some(parameter) = pattern.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) else {
                return false;
            };
            let names_an_id = name.strip_suffix("_id").is_some_and(|thing| thing == parameter || parameter == "id");
            segment == value && (name == parameter || names_an_id)
        })
    }

    /// Another route takes it, or it looks like a filter on what this one lists.
    fn means_something(&self, place: Place, plain: &str) -> bool {
        let filters = place == Place::Query
            && self.parts.method.is_safe()
            && (self.operation.replied.iter().any(|field| folded(field) == plain)
                || (self.route.starts_with(MEMBERS) && GROUP_FILTERS.contains(&plain)));
        filters || (self.inputs.known.contains(plain) && !PAGING.contains(&plain))
    }
}

fn has(names: &[String], name: &str) -> bool {
    names.iter().any(|own| own == name)
}

/// One letter too many, too few or swapped. Only in a long name, one that is wrong: `mode` is no slip for `code`.
fn is_slip(given: &str, own: &str) -> bool {
    let alike = given.bytes().zip(own.bytes()).take_while(|(given, own)| given == own).count();
    let differs_by_one = match (&given.as_bytes()[alike..], &own.as_bytes()[alike..]) {
        ([_, rest @ ..], other) | (other, [_, rest @ ..]) if rest == other => true,
        ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b) == (d, c) && rest == other => true,
        ([_, rest @ ..], [_, other @ ..]) => own.len() >= 6 && rest == other,
        _ => false,
    };
    own.len() >= 4 && differs_by_one
}
