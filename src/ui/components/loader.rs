//! Gives a page its data: once from the server's render, then again whenever it may have changed.
//!
//! On its way the data is JSON, and then of any type, so that the bundle has this code once and not for each page.

use std::{any::Any, pin::Pin, sync::Arc};

use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use crate::ui::prelude::*;

pub trait PageData: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static {}

impl<T: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static> PageData for T {}

/// A server function that takes a page's address.
pub trait Loader: ServerFn<Output: PageData, Error = Error> + From<Address> + 'static {}

impl<L: ServerFn<Output: PageData, Error = Error> + From<Address> + 'static> Loader for L {}

type Json = Box<RawValue>;
type Loading = Pin<Box<dyn Future<Output = Result<Json>> + Send>>;
type Data = Arc<dyn Any + Send + Sync>;
type State = RwSignal<Result<Data>>;
/// `None` unless the state holds its data.
type Draw = Arc<dyn Fn(State) -> Option<AnyView> + Send + Sync>;

#[derive(Clone, Copy)]
struct Source {
    load: fn(Address) -> Loading,
    read: fn(Json) -> Result<Data>,
}

#[cfg(feature = "ssr")]
fn load<L: Loader>(address: Address) -> Loading {
    Box::pin(async move {
        let data = L::from(address).run_body().await?;
        serde_json::value::to_raw_value(&data).map_err(|cause| crate::failure::failure("write a page's data", cause))
    })
}

#[cfg(not(feature = "ssr"))]
fn load<L: Loader>(address: Address) -> Loading {
    fn from(path: &'static str, address: Address) -> Loading {
        let loading = async move { read_reply(&call(path, &[("address", &address.0)]).await?) };
        Box::pin(send_wrapper::SendWrapper::new(loading))
    }
    from(L::PATH, address)
}

fn typed<T: PageData>(state: State) -> Option<T> {
    state.read().as_ref().ok()?.downcast_ref().cloned()
}

/// `draw` runs once and reads the data as it changes, so that a refresh disturbs nothing that is being typed.
pub fn loaded<L: Loader>(draw: fn(Memo<L::Output>) -> AnyView) -> AnyView {
    loaded_by::<L>(own_address(), draw, failure_panel)
}

/// The address for as long as it is this page's. A page that is being left must not load the next one's.
pub fn own_address() -> Memo<Address> {
    let address = Ui::get().address;
    Memo::new(move |own: Option<&Address>| {
        let latest = address.get();
        own.filter(|own| !own.is_same_page(&latest)).cloned().unwrap_or(latest)
    })
}

pub fn loaded_by<L: Loader>(
    address: Memo<Address>,
    draw: fn(Memo<L::Output>) -> AnyView,
    fail: fn(Error) -> AnyView,
) -> AnyView {
    let source = Source { load: load::<L>, read: |json| Ok(Arc::new(read_reply::<L::Output>(json.get())?)) };
    let draw = move |state| {
        let first = typed::<L::Output>(state)?;
        Some(draw(Memo::new(move |last| typed(state).unwrap_or_else(|| last.unwrap_or(&first).clone()))))
    };
    draw_loaded(address, source, Arc::new(draw), fail)
}

fn draw_loaded(address: Memo<Address>, source: Source, draw: Draw, fail: fn(Error) -> AnyView) -> AnyView {
    let ui = Ui::get();
    let asked = (address.get_untracked(), ui.version.get_untracked());
    let first = (source.load)(asked.0.clone());
    let draw = move |json: Result<Json>| {
        let state = RwSignal::new(json.and_then(source.read));
        keep_fresh(ui, address, asked.clone(), source, state);
        follow(state, Arc::clone(&draw), fail)
    };
    once_loaded(first, loading, Arc::new(draw))
}

fn once_loaded(
    first: Loading,
    meanwhile: fn() -> AnyView,
    draw: Arc<dyn Fn(Result<Json>) -> AnyView + Send + Sync>,
) -> AnyView {
    let first = OnceResource::new(first);
    let content = move || {
        let draw = Arc::clone(&draw);
        Suspend::new(async move { draw(first.await) })
    };
    view! { <Suspense fallback=meanwhile>{content}</Suspense> }.into_any()
}

pub fn loading() -> AnyView {
    view! { <p class="loading">{t!(ui_loading)}</p> }.into_any()
}

fn keep_fresh(ui: Ui, address: Memo<Address>, first: (Address, u32), source: Source, state: State) {
    let asked = StoredValue::new(first);
    Effect::new(move || {
        let wanted = (address.get(), ui.version.get());
        let before = asked.get_value();
        if before == wanted {
            return browser::restore_focus();
        }
        asked.set_value(wanted.clone());
        spawn_local(async move {
            match (source.load)(wanted.0.clone()).await.and_then(source.read) {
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

fn follow(state: State, draw: Draw, fail: fn(Error) -> AnyView) -> AnyView {
    let failure = move || [state.with(|state| state.as_ref().err().map(|error| error.message.clone()))];
    each(failure, move |_| state.get_untracked().err().map(fail).or_else(|| draw(state)).unwrap_or_else(nothing))
}

/// A centred card whose data does not change while it is open.
pub fn loaded_card<L: Loader>(draw: fn(L::Output) -> AnyView) -> AnyView {
    let draw = move |json: Result<Json>| json.and_then(|json| read_reply(json.get())).map_or_else(failure_card, draw);
    once_loaded(load::<L>(Ui::get().address.get_untracked()), nothing, Arc::new(draw))
}
