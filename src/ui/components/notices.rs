//! Confirmations, warnings and secrets that are shown once.

use crate::ui::{prelude::*, state::Toast};

pub fn toast() -> AnyView {
    toast_after(None)
}

/// For a dialog that stays open, since it covers the page's own.
pub fn toast_in_dialog() -> AnyView {
    toast_after(Ui::get().toast.get_untracked())
}

fn toast_after(seen: Option<Toast>) -> AnyView {
    let ui = Ui::get();
    let draw = |toast: Toast| {
        let (class, symbol) = if toast.is_error { ("toast error", Icon::Alert) } else { ("toast", Icon::Check) };
        view! { <p class=class>{icon(symbol)}<span>{toast.text}</span></p> }.into_any()
    };
    view! {
        <div class="toasts" role="status">
            {each(move || ui.toast.get().filter(|toast| Some(toast) != seen.as_ref()), draw)}
        </div>
    }
    .into_any()
}

/// `tone` is `warn`, `good`, `error` or empty.
pub fn alert(tone: &str, text: impl Into<String>) -> AnyView {
    view! {
        <p class=format!(
            "alert {tone}",
        )>{icon(if tone == "good" { Icon::Check } else { Icon::Alert })}<span>{text.into()}</span></p>
    }
    .into_any()
}

/// Shown only with JavaScript off, where `needs-js` controls are gone.
pub fn script_hint(text: &'static str) -> AnyView {
    view! { <p class="hint without-js">{text}</p> }.into_any()
}

pub fn archived_notice(archived: impl Fn() -> bool + Send + Sync + 'static) -> AnyView {
    when(archived, || alert("warn", t!(reason_archived)))
}

/// For the input or textarea of this id. `name` is as for `opener`.
fn copy_button(id: &'static str, class: &'static str, name: Option<String>) -> AnyView {
    let label = RwSignal::new(t!(ui_secret_copy));
    let copy = move |_| {
        let copying = browser::copy_text(id);
        spawn_local(async move {
            _ = label.try_set(if browser::text_of(copying).await.is_ok() {
                t!(ui_secret_copied)
            } else {
                t!(ui_secret_copy_failed)
            })
        });
    };
    view! {
        <button class=class type="button" aria-live="polite" on:click=copy>
            {label}
            {name.map(|name| view! { <span class="sr-only">{name}</span> })}
        </button>
    }
    .into_any()
}

/// A line of a card, with a value to take elsewhere.
pub fn copyable(id: &'static str, label: &'static str, value: String) -> AnyView {
    view! {
        <div class="item copyable">
            <label for=id>{label}</label>
            <input id=id class="secret" readonly value=value />
            {copy_button(id, "button small needs-js", Some(label.into()))}
        </div>
    }
    .into_any()
}

pub fn secret(reveal: Reveal) -> AnyView {
    view! {
        <div class="form">
            <p>{reveal.note}</p>
            <textarea
                id="secret"
                class="secret"
                readonly
                rows=reveal.secret.lines().count().max(3)
                aria-label=reveal.title
            >
                {reveal.secret.clone()}
            </textarea>
            <div class="spread">
                {copy_button("secret", "button primary needs-js", None)} {reveal.expires_at.map(countdown)}
            </div>
            {alert("warn", t!(ui_secret_warning))}
        </div>
    }
    .into_any()
}

/// For every secret that has no page of its own.
pub fn reveal_dialog() -> AnyView {
    let ui = Ui::get();
    let outside_link_page = move || ui.reveal.get().filter(|reveal| reveal.page.is_none());
    each(outside_link_page, move |reveal| {
        view! {
            <Dialog
                id="reveal"
                title=reveal.title.clone()
                open=true
                on_close=Callback::new(move |()| ui.reveal.set(None))
            >
                {secret(reveal)}
                <div class="actions">{closer("reveal", t!(ui_done))}</div>
            </Dialog>
        }
        .into_any()
    })
}

/// The secret that a form has sent the browser here to see.
pub fn secret_of_this_page() -> Memo<Option<String>> {
    let (ui, address) = (Ui::get(), own_address());
    let is_own = move |reveal: &Reveal| reveal.page.as_deref() == Some(address.read().path());
    Memo::new(move |_| ui.reveal.get().filter(is_own).map(|reveal| reveal.secret))
}

pub fn forget_secret_on_leaving() {
    let ui = Ui::get();
    Effect::new(move || on_cleanup(move || _ = ui.reveal.try_set(None)));
}
