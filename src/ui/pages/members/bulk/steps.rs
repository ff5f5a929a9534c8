//! What the dialog shows once a list has been read.

use super::{
    choosing,
    import::{Import, Step},
    plan::Verdict,
};
use crate::{model::Delivery, ui::prelude::*};

const ROWS_SHOWN: usize = 100;

/// Those to invite or invited, and the skipped.
fn counts(import: Import) -> (usize, usize) {
    import.of_plan(|plan| {
        let good = plan.rows.iter().filter(|row| row.skipped.is_none()).count();
        (good, plan.rows.len() - good)
    })
}

/// It follows the plan in place, so that the focus stays on the choice that changed it.
pub fn preview(import: Import, grantable: Vec<Role>) -> AnyView {
    let ui = Ui::get();
    let cause = move || import.of_plan(|plan| plan.question.as_ref().map(|(_, cause)| cause.clone()));
    let summary = move || {
        let (good, skipped) = counts(import);
        cause().map_or_else(|| t!(bulk_preview_summary, good, skipped), |cause| t!(bulk_question, cause))
    };
    let confirmation = move || {
        let count = counts(import).0;
        let is_mailed = import.of_plan(|plan| plan.delivery == Some(Delivery::Email));
        if is_mailed { t!(bulk_send, count) } else { t!(bulk_create, count) }
    };
    let rows = each(move || cause().is_none().then(|| import.version.get()), move |_| verdicts(import.rows(), false));
    view! {
        <div class="form">
            <p role="status">
                <b>{summary}</b>
            </p>
            {choosing::fold(import, grantable)}
            {rows}
            <div class="actions">
                <button
                    class="button"
                    type="button"
                    disabled=move || import.is_stale()
                    on:click=move |_| import.step.set(Step::Choose)
                >
                    {t!(bulk_back)}
                </button>
                <button
                    id="bulk-next"
                    class="button primary"
                    type="button"
                    disabled=move || counts(import).0 == 0 || import.is_stale()
                    on:click=move |_| import.send(ui)
                >
                    {confirmation}
                </button>
            </div>
        </div>
    }
    .into_any()
}

pub fn sending(import: Import) -> AnyView {
    let (good, _) = counts(import);
    let text = move || t!(bulk_progress_count, sent = import.sent.get(), total = good);
    view! {
        <div class="form">
            <p role="status">{text}</p>
            <progress max=good value=move || import.sent.get() aria-label=t!(bulk_progress)></progress>
        </div>
    }
    .into_any()
}

pub fn result(import: Import) -> AnyView {
    let (rows, (good, skipped)) = (import.rows(), counts(import));
    let has_links = rows.iter().any(|row| row.link.is_some());
    view! {
        <div class="form">
            <p role="status">
                <b>{t!(bulk_result_summary, good, skipped)}</b>
            </p>
            {has_links.then(|| alert("warn", t!(bulk_links_warning)))}
            {verdicts(rows, true)}
            <div class="actions">
                {closer("bulk", t!(ui_done))}
                <button id="bulk-next" class="button primary" type="button" on:click=move |_| import.download()>
                    {t!(bulk_download)}
                </button>
            </div>
        </div>
    }
    .into_any()
}

fn verdicts(rows: Vec<Verdict>, done: bool) -> AnyView {
    let line = move |row: &Verdict| {
        let verdict = row.skipped.clone().map_or_else(
            || badge("good", if done { t!(bulk_row_invited) } else { t!(bulk_row_ready) }),
            |reason| view! { <span class="field-error">{reason}</span> }.into_any(),
        );
        view! {
            <tr>
                <td>{as_typed(&row.email).into_owned()}</td>
                <td>{row.name.clone()}</td>
                <td>{row.role.map(Role::label)}</td>
                <td>{verdict} {row.warning.clone().map(|warning| view! { <p class="field-error">{warning}</p> })}</td>
            </tr>
        }
    };
    let (shown, total) = (RwSignal::new(ROWS_SHOWN), rows.len());
    let headers = [t!(ui_email), t!(ui_name), t!(ui_role), t!(bulk_verdict)].map(header);
    let lines = each(move || 0..shown.get().min(total), move |position| line(&rows[position]).into_any());
    view! {
        <div class="card scroll" tabindex="0" role="group" aria-label=t!(bulk_rows)>
            {table("verdicts", headers.into(), lines)}
            <div class="pager" hidden=move || total <= shown.get()>
                <button
                    class="button small"
                    type="button"
                    on:click=move |_| shown.update(|shown| *shown += 5 * ROWS_SHOWN)
                >
                    {t!(bulk_more_rows)}
                </button>
            </div>
        </div>
    }
    .into_any()
}
