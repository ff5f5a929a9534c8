//! Gives a page its data: once from the server's render, then again whenever it may have changed.

use std::{pin::Pin, sync::Arc};

use serde::de::DeserializeOwned;

use crate::ui::{prelude::*, state::host};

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
    view! { <Suspense fallback=|| view! { <p class="loading">"Loading…"</p> }>{content}</Suspense> }.into_any()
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

fn report(error: &Error) {
    if let Some(host) = host() {
        host.report(error);
    }
}

pub fn failure_panel(error: Error) -> AnyView {
    report(&error);
    let ui = Ui::get();
    if error.code == ErrorCode::Unauthorized {
        Effect::new(move || ui.sign_in_again());
    }
    let needs_factor = error.details.as_ref().is_some_and(|details| details.second_factor_required);
    let (title, symbol) = match error.code {
        ErrorCode::Forbidden if needs_factor => ("A second factor is required", Icon::Shield),
        ErrorCode::Forbidden => ("No permission", Icon::Lock),
        ErrorCode::NotFound => ("Not found", Icon::Search),
        ErrorCode::TokenExpired => ("No longer shown", Icon::Lock),
        _ => ("This page cannot be shown", Icon::Alert),
    };
    let (href, label) = if needs_factor {
        ("/settings/account#second-factors", "Add a second factor")
    } else if error.code == ErrorCode::TokenExpired {
        ("/settings/users", "Back to users")
    } else {
        ("/", "Back to your apps")
    };
    // The API's wording names the capability and the role as programs spell them.
    let missing = Capability::ALL.iter().find(|capability| capability.requirement() == error.message);
    let message = missing.map_or(error.message, |missing| {
        format!("To see this page, you must be {} or higher.", missing.min_role().with_article())
    });
    view! {
        {page_title(title.into())}
        <div class="empty panel">
            {icon(symbol)}<h1>{title}</h1><p>{message}</p><a class="button" href=href>
                {label}
            </a>
        </div>
    }
    .into_any()
}

/// For the pages that a link from a mail opens.
pub fn failure_card(error: Error) -> AnyView {
    report(&error);
    let title = match error.code {
        ErrorCode::TokenExpired | ErrorCode::InviteExpired => "This link has expired",
        ErrorCode::TokenInvalid | ErrorCode::InviteInvalid => "This link does not work",
        _ => "This page cannot be shown",
    };
    let is_reset = Ui::get().address.read_untracked().path() == "/reset";
    let (href, label) = if is_reset { ("/forgot", "Get a new link") } else { ("/login", "Go to sign-in") };
    view! {
        <Card title=title>
            <p>{error.message}</p>
            <a class="button" href=href>
                {label}
            </a>
        </Card>
    }
    .into_any()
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
