//! Where a user's address and name stand in a JSON object.

use super::record::{Record, items};
use crate::{
    model::{Email, parse_name},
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

const WHOLE_NAME: &[&str] = &["name", "fullname", "displayname", "realname", "formatted"];
const FIRST_NAME: &[&str] = &["firstname", "givenname", "forename", "first", "given"];
const LAST_NAME: &[&str] = &["lastname", "familyname", "surname", "last", "family"];
/// Objects that may hold the name, and nothing else that is believed: users write them themselves.
const METADATA: &[&str] =
    &["name", "rawusermetadata", "usermetadata", "profile", "traits", "metadata", "publicmetadata", "unsafemetadata"];

/// With the members of its wrapper, where the address is in one.
pub fn unwrapped(mut user: Record) -> Record {
    if !user.has(ADDRESS) {
        let wrapper = user.objects(WRAPPERS).find(names_address);
        user.members.extend(wrapper.unwrap_or_default().members);
    }
    user
}

pub fn is_user(object: &Record) -> bool {
    names_address(object) || object.objects(WRAPPERS).any(|wrapper| names_address(&wrapper))
}

fn names_address(object: &Record) -> bool {
    object.has(ADDRESS) || address(object).is_ok()
}

pub fn address(user: &Record) -> Result<String, String> {
    let login = || user.values(LOGINS).find(|login| Email::parse(login).is_ok()).map(str::to_owned);
    let found = user.only(ADDRESS)?.map(str::to_owned).or_else(|| listed_address(user)).or_else(login);
    found.ok_or_else(|| t!(import_no_address).into())
}

/// The primary one, or else the first.
fn listed_address(user: &Record) -> Option<String> {
    let entries = user.values(ADDRESS_LISTS).find_map(items)?;
    let is_primary = |entry: &&String| Record::parse(entry).is_some_and(|it| it.text(&["primary"]) == Some("true"));
    let entry = entries.iter().find(is_primary).or(entries.first())?;
    Record::parse(entry).map_or_else(|| Some(entry.clone()), |entry| entry.text(IN_ADDRESS_LIST).map(str::to_owned))
}

/// The entries for `address` in the user's lists of addresses, which may say whether it is verified.
pub fn about_address(user: &Record, address: &str) -> Vec<Record> {
    let lists = user.values(ADDRESS_LISTS).chain(user.values(&["verifiableaddresses"])).filter_map(items);
    let is_about = |entry: &Record| entry.text(IN_ADDRESS_LIST).is_some_and(|it| it.eq_ignore_ascii_case(address));
    lists.flatten().filter_map(|entry| Record::parse(&entry)).filter(is_about).collect()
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
    let parts = match (object.text(WHOLE_NAME), object.text(FIRST_NAME), object.text(LAST_NAME)) {
        // Beside a last name alone, `name` is the first.
        (Some(name), None, Some(last)) if !object.has(FIRST_NAME) && !name.contains(last) => [Some(name), Some(last)],
        (Some(name), ..) => [Some(name), None],
        (None, first, last) => [first, last],
    };
    Some(parts.into_iter().flatten().collect::<Vec<_>>().join(" ")).filter(|name| !name.is_empty())
}
