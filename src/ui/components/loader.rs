//! Gives a page its data: once from the server's render, then again whenever it may have changed.

use std::{pin::Pin, sync::Arc};

use serde::de::DeserializeOwned;

use crate::ui::prelude::*;

pub trait PageData: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static {}

impl<T: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static> PageData for T {}

type Load<T> = Arc<dyn Fn(Address) -> Pin<Box<dyn Future<Output = Result<T>> + Send>> + Send + Sync>;

/// `draw` runs once and reads the data as it changes, so that a refresh disturbs nothing that is being typed.
pub fn loaded<T: PageData, F>(load: fn(Address) -> F, draw: fn(Memo<T>) -> AnyView) -> AnyView
where
    F: Future<Output = Result<T>> + Send + 'static,
{
    loaded_by(own_address(), load, draw, failure_panel)
}

/// The address for as long as it is this page's. A page that is being left must not load the next one's.
pub fn own_address() -> Memo<Address> {
    let address = Ui::get().address;
    Memo::new(move |own: Option<&Address>| {
        let latest = address.get();
        own.filter(|own| !own.is_same_page(&latest)).cloned().unwrap_or(latest)
    })
}

pub fn loaded_by<T: PageData, F>(
    address: Memo<Address>,
    load: fn(Address) -> F,
    draw: fn(Memo<T>) -> AnyView,
    fail: fn(Error) -> AnyView,
) -> AnyView
where
    F: Future<Output = Result<T>> + Send + 'static,
{
    let load: Load<T> = Arc::new(move |address| Box::pin(load(address)));
    let (ui, first_load) = (Ui::get(), Arc::clone(&load));
    let asked = (address.get_untracked(), ui.version.get_untracked());
    let first_address = asked.0.clone();
    let first = OnceResource::new(first_load(first_address));
    let content = move || {
        let (load, asked) = (Arc::clone(&load), asked.clone());
        Suspend::new(async move {
            let state = RwSignal::new(first.await);
            keep_fresh(ui, address, asked, load, state);
            follow(state, draw, fail)
        })
    };
    view! { <Suspense fallback=|| view! { <p class="loading">{t!(ui_loading)}</p> }>{content}</Suspense> }.into_any()
}

fn keep_fresh<T: PageData>(
    ui: Ui,
    address: Memo<Address>,
    first: (Address, u32),
    load: Load<T>,
    state: RwSignal<Result<T>>,
) {
    let asked = StoredValue::new(first);
    Effect::new(move || {
        let wanted = (address.get(), ui.version.get());
        let (before, load) = (asked.get_value(), Arc::clone(&load));
        if before == wanted {
            return browser::restore_focus();
        }
        asked.set_value(wanted.clone());
        spawn_local(async move {
            match load(wanted.0.clone()).await {
                _ if asked.try_get_value().as_ref() != Some(&wanted) => {}
                Err(error) if error.code == ErrorCode::Unauthorized => ui.sign_in_again(),
                // What is shown stays through an outage. The event stream's return loads it again.
                Err(error) if error.code == ErrorCode::Unavailable && before.0 == wanted.0 => {}
                result => {
                    state.set(result);
                    browser::restore_focus();
                }
            }
        });
    });
}

fn follow<T: PageData>(
    state: RwSignal<Result<T>>,
    draw: fn(Memo<T>) -> AnyView,
    fail: fn(Error) -> AnyView,
) -> AnyView {
    let failure = move || [state.with(|state| state.as_ref().err().map(|error| error.message.clone()))];
    each(failure, move |_| match state.get_untracked() {
        Ok(first) => {
            draw(Memo::new(move |last: Option<&T>| state.get().unwrap_or_else(|_| last.unwrap_or(&first).clone())))
        }
        Err(error) => fail(error),
    })
}

/// A centred card whose data does not change while it is open.
pub fn loaded_card<T: PageData, F>(load: fn(Address) -> F, draw: fn(T) -> AnyView) -> AnyView
where
    F: Future<Output = Result<T>> + Send + 'static,
{
    let data = OnceResource::new(load(Ui::get().address.get_untracked()));
    let content = move || Suspend::new(async move { data.await.map_or_else(failure_card, draw) });
    view! { <Suspense>{content}</Suspense> }.into_any()
}
