//! Inviting many: paste or upload, preview, confirm, download the result.

mod choosing;
mod import;
mod plan;
mod steps;

use self::import::{Import, Step};
pub use self::plan::UPLOAD_PATH;
use super::{data::Scene, invites};
use crate::{access::Target, ui::prelude::*};

pub fn dialog(scene: &Scene) -> AnyView {
    let (scene, grantable, import) = (scene.clone(), scene.grantable(Target::Newcomer), Import::new());
    let previewed = Callback::new(move |data: String| import.show(serde_json::from_str(&data).ok()));
    // Counts finished imports, so that each starts with an empty form while "Back" keeps a filled one.
    let round = RwSignal::new(0_u32);
    let closed = Callback::new(move |()| {
        if import.step.get_untracked() == Step::Done {
            import.forget_choices();
            import.step.set(Step::Choose);
            round.update(|round| *round += 1);
        }
    });
    let form = move |_| {
        let scene = scene.clone();
        view! {
            <Form action=UPLOAD_PATH id="bulk" keep=true on_done=Some(previewed)>
                {source(import)}
                {invites::terms(&scene, t!(bulk_default_role), nothing())}
                <div class="actions">
                    {closer("bulk", t!(ui_cancel))} <button class="button primary">{t!(bulk_preview)}</button>
                </div>
            </Form>
        }
        .into_any()
    };
    let later = move |step| match step {
        Step::Choose => nothing(),
        Step::Preview => steps::preview(import, grantable.clone()),
        Step::Sending => steps::sending(import),
        Step::Done => steps::result(import),
    };
    view! {
        {opener("bulk", "button needs-js", t!(bulk_title), None)}
        <Dialog id="bulk" title=t!(bulk_title) wide=true on_close=closed>
            <div hidden=move || import.step.get() != Step::Choose>{each(move || [round.get()], form)}</div>
            {each(move || Some(import.step.get()).filter(|step| *step != Step::Choose), later)}
        </Dialog>
    }
    .into_any()
}

/// The list itself. What was chosen for one list says nothing about the next.
fn source(import: Import) -> AnyView {
    // A refusal shows in the form, which the preview hides.
    let refusal = FormState::get().error;
    Effect::new(move || {
        if refusal.read().is_some() {
            import.forget_choices();
            import.step.set(Step::Choose);
        }
    });
    view! {
        <div class="form" on:input=move |_| import.forget_choices()>
            <Field name="pasted" label=t!(bulk_paste) kind="textarea" placeholder=t!(bulk_paste_example) />
            <Field name="file" label=t!(bulk_file) kind="file" hint=t!(bulk_file_hint) />
            <input type="hidden" name="choices" node_ref=import.choices_input />
        </div>
    }
    .into_any()
}
