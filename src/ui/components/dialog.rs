//! Native dialogs. Buttons open and close them by invoker commands, which need no script.

use crate::ui::prelude::*;

/// A button that opens a dialog. `name` is for screen readers, where the label does not say what it is about.
pub fn opener(dialog: &str, class: &'static str, label: impl IntoView + 'static, name: Option<String>) -> AnyView {
    draw_opener(dialog, class, label.into_any(), name)
}

fn draw_opener(dialog: &str, class: &'static str, label: AnyView, name: Option<String>) -> AnyView {
    view! {
        <button
            id=format!("open-{dialog}")
            class=class
            type="button"
            command="show-modal"
            commandfor=dialog.to_owned()
            aria-label=name
        >
            {label}
        </button>
    }
    .into_any()
}

/// In place of a button that only the present state blocks.
pub fn blocked(label: &'static str, reason: &'static str) -> AnyView {
    view! {
        <span class="blocked">
            <button class="button" type="button" disabled>
                {label}
            </button>
            <span class="hint">{reason}</span>
        </span>
    }
    .into_any()
}

pub fn closer(dialog: &str, label: &'static str) -> AnyView {
    view! {
        <button class="button" type="button" command="close" commandfor=dialog.to_owned()>
            {label}
        </button>
    }
    .into_any()
}

#[component]
pub fn Dialog(
    #[prop(into)] id: String,
    #[prop(into)] title: String,
    #[prop(optional)] wide: bool,
    /// Open from the start.
    #[prop(optional)]
    open: bool,
    #[prop(optional)] on_close: Option<Callback<()>>,
    children: Children,
) -> impl IntoView {
    if open {
        let id = id.clone();
        Effect::new(move || browser::show_modal(&id));
    }
    let heading = format!("{id}-title");
    view! {
        <dialog
            id=id
            class=if wide { "wide" } else { "" }
            open=open
            aria-labelledby=heading.clone()
            on:close=move |_| _ = on_close.map(|on_close| on_close.try_run(()))
        >
            <h2 id=heading.clone()>{title}</h2>
            {children()}
        </dialog>
    }
}

#[component]
pub fn FormDialog(
    #[prop(into)] id: String,
    #[prop(into)] title: String,
    action: &'static str,
    submit: &'static str,
    #[prop(optional)] danger: bool,
    #[prop(optional)] wide: bool,
    #[prop(optional)] on_done: Option<Callback<String>>,
    children: Children,
) -> impl IntoView {
    let (open, form_id, cancel) = (flashed_error(&id).is_some(), id.clone(), closer(&id, t!(ui_cancel)));
    view! {
        <Dialog id=id title=title wide=wide open=open>
            <Form action=action id=form_id on_done=on_done>
                {children()}
                <div class="actions">
                    {cancel}
                    <button class=if danger { "button danger solid" } else { "button primary" }>{submit}</button>
                </div>
            </Form>
        </Dialog>
    }
}

/// A button that asks before it does something destructive.
pub struct Confirm {
    pub id: String,
    pub label: &'static str,
    /// The button's name for screen readers, such as "Remove Ada".
    pub name: String,
    pub question: String,
    pub consequence: &'static str,
    pub action: &'static str,
    pub values: Vec<AnyView>,
}

impl Confirm {
    pub fn draw(self) -> AnyView {
        self.draw_asking(None)
    }

    /// The user must also type `expected`, which the server function gets as `confirm`.
    pub fn draw_guarded(self, expected: &str) -> AnyView {
        self.draw_asking(Some(t!(ui_type_to_confirm, expected)))
    }

    fn draw_asking(self, prompt: Option<String>) -> AnyView {
        let Self { id, label, name, question, consequence, action, values } = self;
        view! {
            {opener(&id, "button small danger", label, Some(name))}
            <FormDialog id=id.clone() title=question action=action submit=label danger=true>
                {values}
                <p>{consequence}</p>
                {prompt.map(|prompt| view! { <Field name="confirm" label=prompt /> })}
            </FormDialog>
        }
        .into_any()
    }
}
