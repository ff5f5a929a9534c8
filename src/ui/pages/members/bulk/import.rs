//! One import on its way through the dialog.

use super::plan::{ConfirmInvites, Plan, Verdict};
use crate::{
    model::{ListChoices, PlannedInvite, defuse_formula},
    ui::prelude::*,
};

const ROWS_PER_REQUEST: usize = 250;

#[derive(Clone, Copy, PartialEq, Hash)]
pub enum Step {
    Choose,
    Preview,
    Sending,
    Done,
}

#[derive(Clone, Copy)]
pub struct Import {
    pub step: RwSignal<Step>,
    pub plan: RwSignal<Option<Plan>>,
    /// Counts the plans that have come.
    pub version: RwSignal<u32>,
    pub sent: RwSignal<usize>,
    pub choices: RwSignal<ListChoices>,
    /// Carries them in the form, which holds the file and is sent again with each change.
    pub choices_input: NodeRef<leptos::html::Input>,
}

impl Import {
    pub fn new() -> Self {
        Self {
            step: RwSignal::new(Step::Choose),
            plan: RwSignal::new(None),
            version: RwSignal::new(0),
            sent: RwSignal::new(0),
            choices: RwSignal::default(),
            choices_input: NodeRef::new(),
        }
    }

    /// A part of the plan, followed as it changes.
    pub fn of_plan<T: Default>(self, part: impl FnOnce(&Plan) -> T) -> T {
        self.plan.read().as_ref().map(part).unwrap_or_default()
    }

    /// The plan was made before the last choice.
    pub fn is_stale(self) -> bool {
        self.of_plan(|plan| plan.choices != *self.choices.read())
    }

    pub fn show(self, plan: Option<Plan>) {
        self.plan.set(plan);
        // The form takes one request at a time, so a choice that was made meanwhile is still to be sent.
        if untrack(|| self.is_stale()) {
            return self.submit_again();
        }
        self.version.update(|version| *version += 1);
        self.step.set(Step::Preview);
    }

    pub fn choose(self, change: impl FnOnce(&mut ListChoices)) {
        self.choices.update(change);
        self.submit_again();
    }

    pub fn forget_choices(self) {
        self.choices.set(ListChoices::default());
        if let Some(input) = self.choices_input.get_untracked() {
            input.set_value("");
        }
    }

    fn submit_again(self) {
        let Some(input) = self.choices_input.get_untracked() else { return };
        input.set_value(&serde_json::to_string(&*self.choices.read_untracked()).unwrap_or_default());
        _ = input.form().map(|form| form.request_submit());
    }

    pub fn rows(self) -> Vec<Verdict> {
        self.plan.get_untracked().map(|plan| plan.rows).unwrap_or_default()
    }

    pub fn send(self, ui: Ui) {
        let Some(plan) = self.plan.get_untracked() else { return };
        self.sent.set(0);
        self.step.set(Step::Sending);
        spawn_local(async move {
            let (mut rows, wanted): (Vec<_>, Vec<_>) = plan.rows.iter().cloned().partition(|row| row.skipped.is_some());
            let (mut warned, mut made) = (Vec::new(), Vec::new());
            for batch in wanted.chunks(ROWS_PER_REQUEST) {
                let planned = batch.iter().filter_map(|row| {
                    Some(PlannedInvite { email: row.email.clone(), name: row.name.clone(), role: row.role? })
                });
                let failed = |error: Error| {
                    batch.iter().map(|row| Verdict { skipped: Some(error.message.clone()), ..row.clone() }).collect()
                };
                let (app, custom_roles, delivery) = (plan.app, plan.custom_roles.clone(), plan.delivery);
                let confirmed = call_with(ConfirmInvites { app, rows: planned.collect(), custom_roles, delivery });
                for row in confirmed.await.unwrap_or_else(failed) {
                    match (&row.skipped, &row.warning) {
                        (Some(_), _) => rows.push(row),
                        (None, Some(_)) => warned.push(row),
                        (None, None) => made.push(row),
                    }
                }
                self.sent.try_update(|sent| *sent += batch.len());
            }
            rows.extend(warned.into_iter().chain(made));
            self.plan.try_set(Some(Plan { rows, ..plan }));
            self.step.try_set(Step::Done);
            // The links are shown only here, so the result comes back even if the dialog was closed meanwhile.
            browser::show_modal("bulk");
            ui.refresh();
        });
    }

    pub fn download(self) {
        let line = |row: Verdict| {
            let result = row.skipped.or(row.warning).unwrap_or_else(|| t!(bulk_row_invited).into());
            let cells = [
                row.email,
                row.name.unwrap_or_default(),
                row.role.map_or("", Role::as_str).into(),
                result,
                row.link.unwrap_or_default(),
            ];
            cells.map(|cell| format!("\"{}\"", defuse_formula(&cell).replace('"', "\"\""))).join(",") + "\r\n"
        };
        browser::download(
            "invites.csv",
            &format!(
                "\u{feff}email,name,role,result,link\r\n{}",
                self.rows().into_iter().map(line).collect::<String>()
            ),
        );
    }
}
