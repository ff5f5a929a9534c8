//! Inputs. They set attributes, never properties, so hydration cannot wipe what was typed.

use unicode_normalization::char::is_combining_mark;

use crate::{
    model::{PASSWORD_MAX_LENGTH, PASSWORD_SUGGESTED_LENGTH},
    ui::prelude::*,
};

/// Values with their labels.
pub type Choices = Vec<(String, String)>;

pub fn choices<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Choices {
    pairs.into_iter().map(|(value, label)| (value.into(), label.into())).collect()
}

pub fn custom_role_choices(names: &[String]) -> Choices {
    names.iter().map(|name| (name.clone(), humanize(name))).collect()
}

/// What a control needs to be tied to its label and its error.
struct Wiring {
    id: String,
    described_by: String,
    error: Memo<Option<String>>,
    typed: Option<String>,
}

impl Wiring {
    fn new(name: &str) -> Self {
        let form = FormState::get();
        let id = form.element_id(name);
        Self { described_by: format!("{id}-note"), id, error: form.claim(name), typed: form.typed(name) }
    }

    fn invalid(&self) -> impl Fn() -> Option<&'static str> + Clone + Send + use<> {
        let error = self.error;
        move || error.read().as_ref().map(|_| "true")
    }

    fn note(&self, hint: AnyView) -> AnyView {
        let error = self.error;
        let message = |message: String| {
            view! {
                <p class="field-error" role="alert">
                    {message}
                </p>
            }
            .into_any()
        };
        view! {
            <div id=self.described_by.clone() class="note">
                {each(move || error.get(), message)}
                {hint}
            </div>
        }
        .into_any()
    }

    fn labelled(self, label: String, control: AnyView, hint: AnyView) -> AnyView {
        view! {
            <div class="field">
                <label for=self.id.clone()>{label}</label>
                {control}
                {self.note(hint)}
            </div>
        }
        .into_any()
    }
}

fn hint_line(hint: &'static str) -> AnyView {
    (!hint.is_empty()).then(|| view! { <p class="hint">{hint}</p> }).into_any()
}

#[component]
pub fn Field(
    #[prop(into)] name: String,
    #[prop(into)] label: String,
    /// An input's type, or `textarea`.
    #[prop(default = "text")]
    kind: &'static str,
    #[prop(optional, into)] value: String,
    #[prop(default = "off")] autocomplete: &'static str,
    #[prop(optional)] placeholder: &'static str,
    #[prop(optional)] hint: &'static str,
    /// The id of a datalist with suggestions.
    #[prop(optional)]
    list: Option<&'static str>,
    #[prop(optional)] autofocus: bool,
    #[prop(optional)] readonly: bool,
    /// Of a textarea.
    #[prop(default = 4)]
    rows: usize,
) -> impl IntoView {
    let wiring = Wiring::new(&name);
    let (id, described_by, value) =
        (wiring.id.clone(), wiring.described_by.clone(), wiring.typed.clone().unwrap_or(value));
    let control = if kind == "textarea" {
        view! {
            <textarea
                id=id
                name=name
                rows=rows
                spellcheck="false"
                placeholder=placeholder
                aria-describedby=described_by
                aria-invalid=wiring.invalid()
                // Leptos writes a textarea's children unescaped.
                inner_html=value.replace('&', "&amp;").replace('<', "&lt;")
            ></textarea>
        }
        .into_any()
    } else {
        // A browser would rewrite the domain in an email field, and Chromium makes `maß` another one, `mass`.
        let is_address = kind == "email";
        view! {
            <input
                id=id
                name=name
                type=if is_address { "text" } else { kind }
                inputmode=is_address.then_some("email")
                autocapitalize=is_address.then_some("none")
                value=if is_address { as_typed(&value).into_owned() } else { value }
                autocomplete=autocomplete
                placeholder=placeholder
                list=list
                autofocus=autofocus
                readonly=readonly
                spellcheck="false"
                aria-describedby=described_by
                aria-invalid=wiring.invalid()
            />
        }
        .into_any()
    };
    wiring.labelled(label, control, hint_line(hint))
}

/// With `min_length` it is a new password, and shows the rules as they are met.
#[component]
pub fn PasswordField(
    name: &'static str,
    label: &'static str,
    #[prop(optional)] min_length: Option<usize>,
    #[prop(optional)] autofocus: bool,
) -> impl IntoView {
    let wiring = Wiring::new(name);
    let held = FormState::get().typed(HELD_PASSWORD_FIELD);
    let (shown, length) = (RwSignal::new(false), RwSignal::new(0));
    let count = move |event| length.set(event_target_value(&event).chars().filter(|c| !is_combining_mark(*c)).count());
    let control = view! {
        <div class="password">
            <input
                id=wiring.id.clone()
                name=name
                type=move || if shown.get() { "text" } else { "password" }
                spellcheck="false"
                autocapitalize="none"
                autofocus=autofocus
                placeholder=held.as_ref().map(|_| t!(ui_password_held))
                autocomplete=if min_length.is_some() { "new-password" } else { "current-password" }
                aria-describedby=wiring.described_by.clone()
                aria-invalid=wiring.invalid()
                on:input=count
            />
            <button
                class="needs-js"
                type="button"
                aria-controls=wiring.id.clone()
                on:click=move |_| shown.update(|shown| *shown = !*shown)
            >
                {move || if shown.get() { t!(ui_password_hide) } else { t!(ui_password_show) }}
            </button>
            {held.map(|held| hidden(HELD_PASSWORD_FIELD, held))}
        </div>
    };
    let rule = move |from: usize, text: String| {
        let class = move || if (from..=PASSWORD_MAX_LENGTH).contains(&length.get()) { "met" } else { "unmet" };
        view! { <li class=class>{icon(Icon::Check)}{text}</li> }
    };
    let advice = move || rule(PASSWORD_SUGGESTED_LENGTH, t!(ui_password_advice, length = PASSWORD_SUGGESTED_LENGTH));
    let rules = min_length.map(|min| {
        view! {
            <ul class="rules">
                {rule(min, t!(ui_password_rule, min, max = PASSWORD_MAX_LENGTH))}
                {(min < PASSWORD_SUGGESTED_LENGTH).then(advice)}
            </ul>
        }
    });
    wiring.labelled(label.into(), control.into_any(), rules.into_any())
}

/// Tells a password manager whose password a form asks for, where the form does not show the address.
/// They pass over inputs of the type `hidden`.
pub fn hidden_username(email: impl Fn() -> String + Send + 'static) -> AnyView {
    view! {
        <input
            type="text"
            name="username"
            autocomplete="username"
            value=move || as_typed(&email()).into_owned()
            readonly
            hidden
        />
    }
    .into_any()
}

/// The second step of a sign-in. It appears once the server has asked for a code.
pub fn code_step() -> AnyView {
    let form = FormState::get();
    let asked = move || form.error.read().as_ref().is_some_and(Error::asks_for_code);
    when(asked, || {
        view! { <Field name="code" label=t!(ui_code) autocomplete="one-time-code" autofocus=true hint=t!(ui_code_hint) /> }
        .into_any()
    })
}

pub fn options(choices: Choices, selected: &str) -> AnyView {
    choices
        .into_iter()
        .map(|(value, label)| {
            view! {
                <option selected=value == selected value=value.clone()>
                    {label}
                </option>
            }
        })
        .collect_view()
        .into_any()
}

#[component]
pub fn Select(
    #[prop(into)] name: String,
    label: &'static str,
    choices: Choices,
    #[prop(optional, into)] value: String,
    #[prop(optional)] hint: &'static str,
) -> impl IntoView {
    let wiring = Wiring::new(&name);
    let control = view! {
        <select
            id=wiring.id.clone()
            name=name
            aria-describedby=wiring.described_by.clone()
            aria-invalid=wiring.invalid()
        >
            {options(choices, wiring.typed.as_deref().unwrap_or(&value))}
        </select>
    };
    wiring.labelled(label.into(), control.into_any(), hint_line(hint))
}

fn about_role(role: Role, release_workflow: bool) -> &'static str {
    match role {
        Role::User if !release_workflow => t!(ui_about_user_plain),
        Role::Reviewer if !release_workflow => t!(ui_about_reviewer_plain),
        Role::ConfigManager if !release_workflow => t!(ui_about_config_manager_plain),
        Role::Viewer => t!(ui_about_viewer),
        Role::User => t!(ui_about_user),
        Role::Reviewer => t!(ui_about_reviewer),
        Role::ConfigManager => t!(ui_about_config_manager),
        Role::AppAdmin => t!(ui_about_app_admin),
        Role::Owner => t!(ui_about_owner),
    }
}

/// The line below it follows the choice, by CSS alone.
pub fn role_select(label: &'static str, roles: &[Role], chosen: Role, release_workflow: bool) -> AnyView {
    let line = |role: &Role| view! { <p class="hint">{about_role(*role, release_workflow)}</p> };
    let (offered, lines) =
        (choices(roles.iter().map(|role| (role.as_str(), role.label()))), roles.iter().map(line).collect_view());
    view! {
        <div class="field explained">
            <Select name="role" label=label choices=offered value=chosen.as_str() />
            <div class="per-option">{lines}</div>
        </div>
    }
    .into_any()
}

fn tick_box(name: String, value: String, label: String, checked: bool) -> AnyView {
    let form = FormState::get();
    let checked = if form.was_refused() { form.typed(&name).is_some() } else { checked };
    view! {
        <label class="check">
            <input type="checkbox" name=name value=value checked=checked />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

/// Sends `true` when ticked, and nothing otherwise.
#[component]
pub fn Checkbox(
    name: &'static str,
    label: &'static str,
    #[prop(optional)] checked: bool,
    #[prop(optional)] hint: &'static str,
) -> impl IntoView {
    view! {
        <div class="field">
            {tick_box(name.into(), "true".into(), label.into(), checked)}{Wiring::new(name).note(hint_line(hint))}
        </div>
    }
}

/// Sends the ticked values as a list. With no choices it is absent.
#[component]
pub fn Checkboxes(
    name: &'static str,
    label: &'static str,
    choices: Choices,
    #[prop(optional)] checked: Vec<String>,
) -> impl IntoView {
    let boxes: Vec<AnyView> = (choices.into_iter().enumerate())
        .map(|(index, (value, label))| {
            tick_box(format!("{name}[{index}]"), value.clone(), label, checked.contains(&value))
        })
        .collect();
    (!boxes.is_empty()).then(|| {
        view! {
            <fieldset class="field">
                <legend>{label}</legend>
                <div class="checks">{boxes}</div>
                {Wiring::new(name).note(nothing())}
            </fieldset>
        }
    })
}

pub fn suggestions(id: &'static str, choices: impl Fn() -> Choices + Send + Sync + 'static) -> AnyView {
    view! { <datalist id=id>{each(move || [choices()], |choices| options(choices, ""))}</datalist> }.into_any()
}
