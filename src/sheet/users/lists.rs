//! Finding the list of users in a JSON document.

use super::{
    password::is_provided_for,
    person::{is_user, unwrapped},
    record::{Record, items},
};
use crate::{
    model::{Result, quoted},
    sheet::errors::unreadable,
    text::t,
};

const USERS: &[&str] = &["users"];
/// How many lists and objects may lie around the list.
const MAX_DEPTH: usize = 4;

struct List {
    name: String,
    users: Vec<String>,
}

/// The users on one page of several, if `object` is such a page and not a user.
pub fn page(object: &Record) -> Option<Vec<String>> {
    if is_provided_for(object) { None } else { object.values(USERS).find_map(items) }
}

/// Each as JSON. `None` if the document holds no list, and so stands for one user.
pub fn users_in(document: &str) -> Result<Option<Vec<String>>> {
    let mut lists = Vec::new();
    collect("", document, MAX_DEPTH, &mut lists);
    if lists.len() > 1 && lists.iter().any(List::has_hashes) {
        lists.retain(List::has_hashes);
    }
    if let [first, second, ..] = lists.as_slice() {
        return Err(unreadable(t!(import_several_lists, first = quoted(&first.name), second = quoted(&second.name))));
    }
    Ok(lists.pop().map(|list| list.users).or_else(|| items(document)))
}

impl List {
    fn has_hashes(&self) -> bool {
        self.users.iter().filter_map(|user| Record::parse(user)).any(|user| is_provided_for(&unwrapped(user)))
    }
}

fn collect(name: &str, json: &str, depth: usize, lists: &mut Vec<List>) {
    let holds_user = |json: &str| Record::parse(json).is_some_and(|object| is_user(&object) && page(&object).is_none());
    let mut found = |users: Vec<String>| lists.push(List { name: name.to_owned(), users });
    let inner: Vec<(String, String)> = if let Some(items) = items(json) {
        if items.iter().any(|item| holds_user(item)) {
            return found(items);
        }
        items.into_iter().map(|item| (name.to_owned(), item)).collect()
    } else if let Some(object) = Record::parse(json) {
        if let Some(users) = page(&object) {
            return found(users);
        }
        // A user's own lists, such as their identities at providers, have addresses too.
        if is_user(&object) && is_provided_for(&unwrapped(object.clone())) {
            return;
        }
        // Users by their ids.
        if !object.members.is_empty() && object.members.iter().all(|member| holds_user(&member.value)) {
            return found(object.members.into_iter().map(|member| member.value).collect());
        }
        object.members.into_iter().map(|member| (member.name, member.value)).collect()
    } else {
        return;
    };
    for (name, json) in inner.iter().filter(|_| depth > 0) {
        collect(name, json, depth - 1, lists);
    }
}
