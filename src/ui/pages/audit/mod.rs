//! An app's audit log, and the whole installation's.

mod line;
mod words;

use strum::VariantArray;

use self::line::Line;
use crate::{
    model::{Action, Pagination},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Audit {
    /// A half-typed filter is an error beside the filters, which must stay on the page.
    lines: Result<Page<Line>, String>,
    actions: Choices,
    export: String,
}

#[server(prefix = "/fn/user", endpoint = "audit/page")]
async fn load_audit(address: Address) -> Result<Audit> {
    use operations::audit::Selection;
    let visit = door::page()?;
    let query =
        model::AuditQuery { action: address.get("action"), actor: address.get("actor"), since: address.get("since") };
    let (selection, standing, export) = if address.app().is_empty() {
        (Selection::everywhere(&visit.superadmin()?, &query), None, "/api/audit.csv".into())
    } else {
        let by = visit.at(&address).await?;
        (Selection::in_app(&by, &query), Some(by.standing()), format!("/api/apps/{}/audit.csv", by.app_id()))
    };
    let lines = match selection {
        Ok(selection) => {
            let names_the_app = standing.is_none();
            Ok(selection
                .shown(&visit.ctx, address.paging("page")?, move |event| line::line(event, names_the_app))
                .await?)
        }
        Err(error) => Err(error.message),
    };
    let visible = |action: &&Action| {
        standing
            .is_none_or(|standing| action.is_open_to_members() || (standing.administers() && action.is_about_an_app()))
    };
    let actions = Action::VARIANTS.iter().filter(visible).map(|action| (action.as_str(), action.label()));
    Ok(Audit { lines, actions: choices([("", t!(audit_all_actions))].into_iter().chain(actions)), export })
}

pub fn page() -> AnyView {
    loaded::<LoadAudit>(|data| {
        let address = own_address();
        let export = download_link(move || {
            Address(format!("{}?{}", data.read().export, address.read().query())).with(&[("page", "")])
        });
        let lines = move || data.read().lines.as_ref().map(|page| page.data.clone()).unwrap_or_default();
        let draw = |line: Line| {
            let actor = bold(view! { <bdi>{line.actor}</bdi> });
            let sentence = rich!(audit_event, actor = actor, deed = line.sentence);
            item(view! { <span class="sentence">{sentence}</span> }, line.detail, time(line.at))
        };
        let (title, lead) = if address.read_untracked().app().is_empty() {
            (t!(audit_whole_title), t!(audit_whole_lead))
        } else {
            (t!(audit_title), t!(audit_lead))
        };
        view! {
            {page_header(title, lead, export)}
            <Filters>
                {filter_input("search", "actor", t!(audit_actor_filter))}
                {filter_select("action", t!(audit_action_filter), move || data.read().actions.clone())}
                <label class="check">{t!(audit_since)}{filter_input("date", "since", t!(audit_since))}</label>
            </Filters>
            {each(move || data.read().lines.as_ref().err().cloned(), |message| alert("warn", message))}
            <div class="card log">
                {each(lines, draw)}
                {pager(
                    "page",
                    t!(audit_empty),
                    move || data.read().lines.as_ref().map_or(Pagination::NONE, |page| page.pagination),
                )}
            </div>
        }
        .into_any()
    })
}
