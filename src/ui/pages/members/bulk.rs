//! Inviting many: paste or upload, preview, confirm, download the result.

use leptos::server_fn::codec::Json;

use super::{data::Scene, invites};
use crate::{
    model::{AppId, Delivery, PlannedInvite, defuse_formula},
    ui::prelude::*,
};

pub const UPLOAD_PATH: &str = PreviewInvites::PATH;
const ROWS_PER_REQUEST: usize = 250;
const ROWS_SHOWN: usize = 100;

/// One row's verdict. `skipped` holds the reason.
#[derive(Clone, Default, PartialEq, Hash, Serialize, Deserialize)]
pub struct Verdict {
    email: String,
    name: Option<String>,
    role: Option<Role>,
    skipped: Option<String>,
    link: Option<String>,
    /// Why the link cannot be used yet.
    warning: Option<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    app: AppId,
    custom_roles: Vec<String>,
    delivery: Option<Delivery>,
    /// The skipped come first, and then those with a warning.
    rows: Vec<Verdict>,
}

#[cfg(feature = "ssr")]
fn verdicts(result: model::BulkResult) -> Vec<Verdict> {
    let skipped = result.skipped.into_iter().map(|row| {
        let reason = match row.row {
            Some(number) => t!(bulk_row_skipped, row = number, reason = row.reason),
            None => row.reason,
        };
        Verdict { email: row.email, skipped: Some(reason), ..Verdict::default() }
    });
    let created = result.created.into_iter().map(|created| match created {
        model::CreatedInvite::Sent(row) => Verdict {
            email: row.email,
            name: row.name,
            role: Some(row.role),
            skipped: None,
            link: row.link,
            warning: row.warning,
        },
        model::CreatedInvite::Planned(row) => {
            Verdict { email: row.email, name: row.name, role: Some(row.role), ..Verdict::default() }
        }
    });
    skipped.chain(created).collect()
}

#[server(prefix = "/fn/user", endpoint = "invites/preview")]
async fn preview_invites(
    app: String,
    #[server(default)] pasted: String,
    /// In base64.
    #[server(default)]
    file: String,
    role: String,
    #[server(default)] custom_roles: Vec<String>,
    delivery: Option<Delivery>,
) -> Result<Outcome> {
    use base64::{Engine, engine::general_purpose::STANDARD};
    use teams::bulk_invites::{Options, Source, import};
    let visit = door::visit()?;
    let by = visit.in_app::<InviteUsers>(&app).await?;
    let source = match (file.is_empty(), pasted.trim().is_empty()) {
        (true, _) => Source::Pasted(pasted),
        (false, true) => Source::File(STANDARD.decode(file).map_err(|_| Error::invalid("file", t!(bulk_file_broken)))?),
        (false, false) => return Err(Error::invalid("file", t!(bulk_two_sources))),
    };
    let (app, role, wanted) = (by.app_id(), Some(role), Some(custom_roles.clone()));
    let options = Options { role, custom_roles: wanted, delivery, dry_run: true, ..Options::default() };
    Outcome::carrying(&Plan {
        app,
        custom_roles,
        delivery,
        rows: verdicts(import(&visit.ctx, by, source, options).await?),
    })
}

#[server(prefix = "/fn/user", endpoint = "invites/confirm", input = Json)]
async fn confirm_invites(
    app: AppId,
    rows: Vec<PlannedInvite>,
    custom_roles: Vec<String>,
    delivery: Option<Delivery>,
) -> Result<Vec<Verdict>> {
    use teams::bulk_invites::{Options, Source, import};
    let visit = door::visit()?;
    let options = Options { custom_roles: Some(custom_roles), delivery, ..Options::default() };
    import(&visit.ctx, visit.in_app(&app.to_string()).await?, Source::Confirmed(rows), options).await.map(verdicts)
}

#[derive(Clone, Copy, PartialEq, Hash)]
enum Step {
    Choose,
    Preview,
    Sending,
    Done,
}

#[derive(Clone, Copy)]
struct Import {
    step: RwSignal<Step>,
    plan: RwSignal<Option<Plan>>,
    sent: RwSignal<usize>,
}

impl Import {
    fn rows(self) -> Vec<Verdict> {
        self.plan.get_untracked().map(|plan| plan.rows).unwrap_or_default()
    }

    fn send(self, ui: Ui) {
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
                for row in confirm_invites(plan.app, planned.collect(), plan.custom_roles.clone(), plan.delivery)
                    .await
                    .unwrap_or_else(failed)
                {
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

    fn download(self) {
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

pub fn dialog(scene: &Scene) -> AnyView {
    let (scene, import) = (
        scene.clone(),
        Import { step: RwSignal::new(Step::Choose), plan: RwSignal::new(None), sent: RwSignal::new(0) },
    );
    let previewed = Callback::new(move |data: String| {
        import.plan.set(serde_json::from_str(&data).ok());
        import.step.set(Step::Preview);
    });
    // Counts finished imports, so that each starts with an empty form while "Back" keeps a filled one.
    let round = RwSignal::new(0_u32);
    let closed = Callback::new(move |()| {
        if import.step.get_untracked() == Step::Done {
            import.step.set(Step::Choose);
            round.update(|round| *round += 1);
        }
    });
    let form = move |_| {
        let scene = scene.clone();
        view! {
            <Form action=PreviewInvites::PATH id="bulk" keep=true on_done=Some(previewed)>
                <Field name="pasted" label=t!(bulk_paste) kind="textarea" placeholder=t!(bulk_paste_example) />
                <Field name="file" label=t!(bulk_file) kind="file" hint=t!(bulk_file_hint) />
                {invites::terms(&scene, t!(bulk_default_role))}
                <div class="actions">
                    {closer("bulk", t!(ui_cancel))} <button class="button primary">{t!(bulk_preview)}</button>
                </div>
            </Form>
        }
        .into_any()
    };
    view! {
        {opener("bulk", "button needs-js", t!(bulk_title), None)}
        <Dialog id="bulk" title=t!(bulk_title) wide=true on_close=closed>
            <div hidden=move || import.step.get() != Step::Choose>{each(move || [round.get()], form)}</div>
            {each(
                move || Some(import.step.get()).filter(|step| *step != Step::Choose),
                move |step| progress(import, step),
            )}
        </Dialog>
    }
    .into_any()
}

fn progress(import: Import, step: Step) -> AnyView {
    let (ui, rows) = (Ui::get(), import.rows());
    let good = rows.iter().filter(|row| row.skipped.is_none()).count();
    if step == Step::Sending {
        let text = move || t!(bulk_progress_count, sent = import.sent.get(), total = good);
        return view! {
            <div class="form">
                <p role="status">{text}</p>
                <progress max=good value=move || import.sent.get() aria-label=t!(bulk_progress)></progress>
            </div>
        }
        .into_any();
    }
    let done = step == Step::Done;
    let skipped = rows.len() - good;
    let summary = if done { t!(bulk_result_summary, good, skipped) } else { t!(bulk_preview_summary, good, skipped) };
    let line = move |row: &Verdict| {
        let verdict = row.skipped.clone().map_or_else(
            || badge("good", if done { t!(bulk_row_invited) } else { t!(bulk_row_ready) }),
            |reason| view! { <span class="field-error">{reason}</span> }.into_any(),
        );
        view! {
            <tr>
                <td>{row.email.clone()}</td>
                <td>{row.name.clone()}</td>
                <td>{row.role.map(Role::label)}</td>
                <td>{verdict} {row.warning.clone().map(|warning| view! { <p class="field-error">{warning}</p> })}</td>
            </tr>
        }
    };
    let buttons = if done {
        view! {
            {closer("bulk", t!(ui_done))}
            <button id="bulk-next" class="button primary" type="button" on:click=move |_| import.download()>
                {t!(bulk_download)}
            </button>
        }
        .into_any()
    } else {
        view! {
            <button class="button" type="button" on:click=move |_| import.step.set(Step::Choose)>
                {t!(bulk_back)}
            </button>
            <button
                id="bulk-next"
                class="button primary"
                type="button"
                disabled=good == 0
                on:click=move |_| import.send(ui)
            >
                {t!(bulk_send, count = good)}
            </button>
        }
        .into_any()
    };
    let shown = RwSignal::new(ROWS_SHOWN);
    let (total, has_links) = (rows.len(), rows.iter().any(|row| row.link.is_some()));
    let headers = [t!(ui_email), t!(ui_name), t!(ui_role), t!(bulk_verdict)].map(header);
    let lines = each(move || 0..shown.get().min(total), move |position| line(&rows[position]).into_any());
    view! {
        <div class="form">
            <p role="status">
                <b>{summary}</b>
            </p>
            {has_links.then(|| alert("warn", t!(bulk_links_warning)))}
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
            <div class="actions">{buttons}</div>
        </div>
    }
    .into_any()
}
