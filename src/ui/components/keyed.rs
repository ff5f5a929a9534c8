//! Parts of a page that follow its data.
//!
//! A part is kept, with its typed text and open dialogs, until its own value changes, and is then drawn
//! anew. Updating in place instead could turn an open "Remove A?" into "Remove B?". `browser::restore_focus`
//! opens such a dialog again, with what was entered in it, if its subject is still there.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    sync::Arc,
};

use leptos::prelude::*;

type Part = (u64, Box<dyn FnOnce() -> AnyView + Send>);

/// One part for each item. The items must differ from one another.
pub fn each<T, I>(
    items: impl Fn() -> I + Send + Sync + 'static,
    draw: impl Fn(T) -> AnyView + Send + Sync + 'static,
) -> AnyView
where
    T: Hash + Send + 'static,
    I: IntoIterator<Item = T>,
{
    let draw: Arc<dyn Fn(T) -> AnyView + Send + Sync> = Arc::new(draw);
    keyed(Box::new(move || {
        let mut parts: Vec<Part> = Vec::new();
        for item in items() {
            let (mut hasher, draw) = (DefaultHasher::new(), Arc::clone(&draw));
            item.hash(&mut hasher);
            parts.push((hasher.finish(), Box::new(move || draw(item))));
        }
        parts
    }))
}

pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    draw: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    when_boxed(Box::new(condition), Box::new(draw))
}

// The boxes keep one copy of this code in the browser's bundle.
fn when_boxed(condition: Box<dyn Fn() -> bool + Send + Sync>, draw: Box<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
    each(move || condition().then_some(()), move |()| draw())
}

fn keyed(parts: Box<dyn Fn() -> Vec<Part> + Send + Sync>) -> AnyView {
    view! { <For each=parts key=|(key, _): &Part| *key children=|(_, draw): Part| untrack(draw) /> }.into_any()
}

pub fn nothing() -> AnyView {
    ().into_any()
}
