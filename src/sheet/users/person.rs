//! Where a user's address and name stand in a JSON object.

use super::{
    password::is_provided_for,
    record::{Record, items},
};
use crate::{
    model::{Email, parse_name},
    sheet::{
        cell::clean,
        columns::{full_name, holds_part},
        words::{Words, names},
    },
    text::t,
};

const ADDRESS: &[&str] =
    &["email", "emailaddress", "primaryemailaddress", "primaryemail", "useremail", "workemail", "emailid", "mail"];
const ADDRESS_LISTS: &[&str] = &["emails", "emailaddresses"];
const IN_ADDRESS_LIST: &[&str] = &["address", "value", "email", "emailaddress"];
/// These count only if they hold an address.
const LOGINS: &[&str] = &["username", "login", "userlogin", "loginname", "loginid", "userprincipalname"];
/// Objects in which some exports keep the user's own members.
const WRAPPERS: &[&str] = &["fields", "user", "attributes", "profile", "traits", "local", "source"];

/// Objects that may hold the name, and nothing else that is believed: users write them themselves.
const METADATA: &[&str] =
    &["name", "rawusermetadata", "usermetadata", "profile", "traits", "metadata", "publicmetadata", "unsafemetadata"];

/// With the members of its wrapper, where the address is in one.
pub fn unwrapped(mut user: Record) -> Record {
    if !user.has(ADDRESS) {
        let wrapper = user.objects(WRAPPERS).find(names_address).or_else(|| way_in(&user));
        user.members.extend(wrapper.unwrap_or_default().members);
    }
    user
}

/// SuperTokens keeps the address with each way to sign in. The one with a password counts.
fn way_in(user: &Record) -> Option<Record> {
    let ways = user.values(&["loginmethods"]).find_map(items)?;
    ways.iter().filter_map(|way| Record::parse(way)).filter(names_address).min_by_key(|way| !is_provided_for(way))
}

pub fn is_user(object: &Record) -> bool {
    names_address(object) || object.objects(WRAPPERS).any(|wrapper| names_address(&wrapper)) || way_in(object).is_some()
}

fn names_address(object: &Record) -> bool {
    object.has(ADDRESS) || address(object).is_ok()
}

pub fn address(user: &Record) -> Result<String, String> {
    let login = || user.values(LOGINS).find(|login| Email::parse(login).is_ok()).map(str::to_owned);
    let found = user.only(ADDRESS)?.and_then(address_in).or_else(|| listed_address(user)).or_else(login);
    found.ok_or_else(|| t!(import_no_address).into())
}

/// The primary one, or else the first.
fn listed_address(user: &Record) -> Option<String> {
    let entries = user.values(ADDRESS_LISTS).find_map(items)?;
    let is_primary = |entry: &&String| Record::parse(entry).is_some_and(|it| it.text(&["primary"]) == Some("true"));
    address_in(entries.iter().find(is_primary).or(entries.first())?)
}

/// Itself, or an object that says more about it.
fn address_in(entry: &str) -> Option<String> {
    Record::parse(entry).map_or_else(|| Some(entry.into()), |entry| entry.text(IN_ADDRESS_LIST).map(str::to_owned))
}

/// The entries for `address` in the user's lists of addresses, which may say whether it is verified.
pub fn about_address(user: &Record, address: &str) -> Vec<Record> {
    let lists = user.values(ADDRESS_LISTS).chain(user.values(&["verifiableaddresses"])).filter_map(items);
    let is_about = |entry: &Record| entry.text(IN_ADDRESS_LIST).is_some_and(|it| it.eq_ignore_ascii_case(address));
    lists.flatten().filter_map(|entry| Record::parse(&entry)).chain(user.objects(ADDRESS)).filter(is_about).collect()
}

pub fn name(user: &Record) -> Option<String> {
    own_name(user).or_else(|| name_in_metadata(user))
}

/// One that cannot be a name is passed over, and does not cost its user their account.
pub fn name_in_metadata(user: &Record) -> Option<String> {
    let within = |object: Record| own_name(&object).or_else(|| object.objects(&["name"]).find_map(|it| own_name(&it)));
    user.objects(METADATA).filter_map(within).find(|name| parse_name(name).is_ok())
}

fn own_name(object: &Record) -> Option<String> {
    let text = |words: &Words| {
        let filled = object.members.iter().filter(|member| words.has(&member.word));
        filled.filter_map(|member| object.text(&[&member.word])).next()
    };
    let (first, last) =
        (text(&names::FIRST).or(object.text(&["given"])), text(&names::LAST).or(object.text(&["family"])));
    let whole =
        text(&names::FULL).or(object.text(&["name", "formatted"])).or(text(&names::DISPLAY)).or(text(&names::PLAIN));
    let name = match (whole, last) {
        // Beside a last name alone, `name` is the first.
        (Some(name), Some(last))
            if !holds_part(name, last) && !object.members.iter().any(|it| names::FIRST.has(&it.word)) =>
        {
            full_name(None, whole, Some(last))
        }
        _ => full_name(whole, first, last),
    };
    name.as_deref().map(clean)
}
