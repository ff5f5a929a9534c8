//! One form for every server function. Before hydration the browser posts it itself, and the outcome comes back as a flash.

use leptos::{context::Provider, ev::SubmitEvent};

use crate::ui::prelude::*;

pub const FORM_ID_FIELD: &str = "_form";
/// Stands in for the password, encrypted, while a plain form asks for the code.
pub const HELD_PASSWORD_FIELD: &str = "_held";

#[derive(Clone, Copy)]
pub struct FormState {
    pub error: RwSignal<Option<Error>>,
    busy: RwSignal<bool>,
    id: StoredValue<String>,
    /// What was typed before a plain form was refused.
    typed: StoredValue<Option<Vec<(String, String)>>>,
    /// The fields that show their own errors.
    fields: RwSignal<Vec<String>>,
}

impl FormState {
    pub fn get() -> Self {
        expect_context()
    }

    pub fn was_refused(self) -> bool {
        self.typed.read_value().as_ref().is_some_and(|typed| !typed.is_empty())
    }

    pub fn typed(self, name: &str) -> Option<String> {
        self.typed.read_value().as_ref()?.iter().find(|(typed, _)| typed == name).map(|(_, value)| value.clone())
    }

    pub fn element_id(self, name: &str) -> String {
        format!("{}-{}", self.id.read_value().as_str(), name).replace(['[', ']', '/'], "-")
    }

    /// The field's error, which the form then leaves to it.
    pub fn claim(self, name: &str) -> Memo<Option<String>> {
        // An input named `conditions[0][value]` is `conditions[0].value` in errors.
        let name = name
            .split_once("][")
            .map_or(name.to_owned(), |(list, part)| format!("{list}].{}", part.trim_end_matches(']')));
        self.fields.write().push(name.clone());
        Memo::new(move |_| self.error.read().as_ref()?.field(&name).map(str::to_owned))
    }

    fn unclaimed_error(self) -> Option<String> {
        let error = self.error.get().filter(|error| error.code != ErrorCode::SecondFactorRequired)?;
        (!self.fields.read().iter().any(|name| error.field(name).is_some())).then_some(error.message)
    }
}

/// The error that a plain form of this id came back with.
pub fn flashed_error(id: &str) -> Option<(Error, Vec<(String, String)>)> {
    let flash = Ui::get().flash.get_value().filter(|flash| flash.form == id)?;
    Some((flash.result.err()?, flash.typed))
}

pub fn hidden(name: &'static str, value: impl ToString) -> AnyView {
    hidden_text(name, value.to_string())
}

fn hidden_text(name: &'static str, value: String) -> AnyView {
    view! { <input type="hidden" name=name value=value /> }.into_any()
}

#[component]
pub fn Form(
    /// The server function's path.
    action: &'static str,
    /// Needed where a page has several forms with one action.
    #[prop(optional, into)]
    id: String,
    /// Just a button or two, with errors shown in the toast.
    #[prop(optional)]
    inline: bool,
    /// Keep the input, and the dialog open, after success.
    #[prop(optional)]
    keep: bool,
    /// Gets the outcome's `data`.
    #[prop(optional_no_strip)]
    on_done: Option<Callback<String>>,
    children: Children,
) -> impl IntoView {
    let ui = Ui::get();
    let id = if inline {
        String::new()
    } else if id.is_empty() {
        action.to_owned()
    } else {
        id
    };
    let (error, typed) = flashed_error(&id).filter(|_| !inline).unzip();
    let form = FormState {
        error: RwSignal::new(error),
        busy: RwSignal::new(false),
        id: StoredValue::new(id.clone()),
        typed: StoredValue::new(typed),
        fields: RwSignal::new(Vec::new()),
    };
    let key = (!inline).then(|| format!("{} {id}", ui.address.read_untracked().path()));
    if let Some(key) = &key
        && let Some(predecessor) = ui.waiting.write_value().get_mut(key)
    {
        *predecessor = (form.busy, form.error);
        form.busy.set(true);
    }
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if form.busy.get_untracked() {
            return;
        }
        form.busy.set(true);
        let (key, own) = (key.clone(), (form.busy, form.error));
        ui.waiting.write_value().extend(key.clone().map(|key| (key, own)));
        let element = event_target::<web_sys::Element>(&event);
        let reply = browser::submit_form(&event, t!(ui_file_too_large));
        // A live update may remove this form while it waits, so its signals are only tried.
        spawn_local(async move {
            let result = reply_to(reply).await.and_then(|body| read_reply::<Outcome>(&body));
            let (busy, refusal) = key.and_then(|key| ui.waiting.write_value().remove(&key)).unwrap_or(own);
            busy.try_set(result.as_ref().is_ok_and(|outcome| outcome.reload));
            browser::settle_form(&element, result.is_ok());
            match result {
                Ok(outcome) => {
                    refusal.try_set(None);
                    on_done.zip(outcome.data.clone()).map(|(on_done, data)| on_done.try_run(data));
                    ui.apply(outcome);
                }
                Err(error) if inline || error.code == ErrorCode::Unauthorized => ui.fail(error),
                Err(error) => refusal.try_set(Some(error)).flatten().into_iter().for_each(|unshown| ui.fail(unshown)),
            }
        });
    };
    let alert = |message: String| {
        view! {
            <p class="alert error" role="alert">
                {icon(Icon::Alert)}
                <span>{message}</span>
            </p>
        }
        .into_any()
    };
    view! {
        <form
            method="post"
            action=action
            novalidate
            class=if inline { "inline" } else { "form" }
            data-keep=keep
            aria-busy=move || form.busy.get().then_some("true")
            on:submit=submit
            on:reset=move |_| _ = form.error.try_set(None)
        >
            <Provider value=form>
                {hidden(FORM_ID_FIELD, id)} {children()} {each(move || form.unclaimed_error(), alert)}
            </Provider>
        </form>
    }
}

pub fn submit(label: &'static str) -> AnyView {
    view! {
        <div class="actions">
            <button class="button primary">{label}</button>
        </div>
    }
    .into_any()
}

/// A button that calls a server function with fixed values. `name` is as for `opener`.
pub fn action_button(action: &'static str, label: &'static str, name: Option<String>, values: Vec<AnyView>) -> AnyView {
    view! {
        <Form action=action inline=true>
            {values}
            <button class="button small" aria-label=name>
                {label}
            </button>
        </Form>
    }
    .into_any()
}
