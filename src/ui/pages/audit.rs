//! An app's audit log, and the whole installation's.

use chrono::{DateTime, Utc};
use serde_json::Value;
use strum::VariantArray;

use crate::{
    model::{Action, AuditEvent, Pagination},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Line {
    id: String,
    at: DateTime<Utc>,
    actor: String,
    sentence: String,
    detail: String,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Audit {
    /// A half-typed filter is an error beside the filters, which must stay on the page.
    lines: Result<Page<Line>, String>,
    actions: Choices,
    export: String,
}

#[server(prefix = "/fn/user", endpoint = "audit/page")]
async fn load_audit(address: Address) -> Result<Audit> {
    use service::audit::Selection;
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
            Ok(selection.page(&visit.ctx, address.paging("page")?).await?.map(|event| line(event, standing.is_none())))
        }
        Err(error) => Err(error.message),
    };
    let visible = |action: &&Action| {
        standing
            .is_none_or(|standing| action.is_open_to_members() || (standing.administers() && action.is_about_an_app()))
    };
    let actions = Action::VARIANTS.iter().filter(visible).map(|action| (action.as_str(), action.label()));
    Ok(Audit { lines, actions: choices([("", "All actions")].into_iter().chain(actions)), export })
}

fn in_words(field: &str, value: &Value) -> String {
    match value {
        Value::Null => "none".into(),
        Value::Bool(flag) => if *flag { "yes" } else { "no" }.into(),
        Value::String(text) if field.ends_with("role") => {
            Role::named(text).map_or_else(|| text.clone(), |role| role.label().into())
        }
        Value::String(text) if field == "level" => {
            text.parse().map_or_else(|_| text.clone(), |level: crate::access::Level| level.label().into())
        }
        Value::String(text) => text.clone(),
        Value::Array(list) if list.is_empty() => "none".into(),
        Value::Array(list) if list.iter().all(Value::is_string) => {
            list.iter().filter_map(Value::as_str).map(humanize).collect::<Vec<_>>().join(", ")
        }
        Value::Array(list) => list.len().to_string(),
        Value::Object(object) if object.contains_key("uid") => {
            format!("{}/{}", in_words("", &object["type"]), in_words("", &object["uid"]))
        }
        other => match serde_json::from_value::<crate::access::Policy>(other.clone()) {
            Ok(policy) => [policy.who().join(", ")]
                .into_iter()
                .chain(policy.conditions.iter().map(|condition| format!("when {}", condition.sentence())))
                .collect::<Vec<_>>()
                .join(", "),
            Err(_) => other.to_string(),
        },
    }
}

fn line(mut event: AuditEvent, names_the_app: bool) -> Line {
    let only_custom_roles = event.action == Action::MemberRoleChanged && !event.changes.contains_key("role");
    let template = if only_custom_roles { "changed the custom roles of {target}" } else { event.action.sentence() };
    let (mut sentence, mut details) = (String::new(), Vec::new());
    // In one pass, so that braces in someone's name stay text.
    for (position, part) in template.split(['{', '}']).enumerate() {
        if position % 2 == 0 || part == "target" {
            sentence += if position % 2 == 0 { part } else { &event.target.name };
        } else if let Some(change) = event.changes.remove(part) {
            let value = if change.to.is_null() { &change.from } else { &change.to };
            sentence += &value
                .as_str()
                .and_then(Role::named)
                .filter(|_| part == "role")
                .map_or_else(|| in_words(part, value), Role::with_article);
            details.extend(
                (!change.from.is_null() && !change.to.is_null())
                    .then(|| format!("Was {}", in_words(part, &change.from))),
            );
        }
    }
    for (field, change) in &event.changes {
        let (from, to, mut label) = (in_words(field, &change.from), in_words(field, &change.to), humanize(field));
        label.get_mut(..1).map(str::make_ascii_uppercase);
        details.push(match (change.from.is_null(), change.to.is_null()) {
            (false, false) => format!("{label}: {from} → {to}"),
            (true, _) => format!("{label}: {to}"),
            (_, true) => format!("{label} was: {from}"),
        });
    }
    details.extend(event.app_name.filter(|_| names_the_app).map(|app| format!("In {app}")));
    details.extend(event.ip.map(|ip| format!("From {ip}")));
    Line { id: event.id.to_string(), at: event.at, actor: event.actor.name, sentence, detail: details.join(" · ") }
}

pub fn page() -> AnyView {
    loaded(load_audit, |data| {
        let address = own_address();
        let export = download_link(move || {
            Address(format!("{}?{}", data.read().export, address.read().query())).with(&[("page", "")])
        });
        let lines = move || data.read().lines.as_ref().map(|page| page.data.clone()).unwrap_or_default();
        let draw = |line: Line| {
            item(
                view! {
                    <span class="sentence">
                        <b>
                            <bdi>{line.actor}</bdi>
                        </b>
                        " "
                        {line.sentence}
                    </span>
                },
                line.detail,
                time(line.at),
            )
        };
        let (title, lead) = if address.read_untracked().app().is_empty() {
            ("Whole audit log", "Who changed what, in every app and account, newest first.")
        } else {
            ("Audit log", "Who changed what, newest first.")
        };
        view! {
            {page_header(title, lead, export)}
            <Filters>
                {filter_input("search", "actor", "Actor's email address")}
                {filter_select("action", "Filter by action", move || data.read().actions.clone())}
                <label class="check">"Since"{filter_input("date", "since", "Since")}</label>
            </Filters>
            {each(move || data.read().lines.as_ref().err().cloned(), |message| alert("warn", message))}
            <div class="card log">
                {each(lines, draw)}
                {pager(
                    "page",
                    "Nothing matches.",
                    move || data.read().lines.as_ref().map_or(Pagination::NONE, |page| page.pagination),
                )}
            </div>
        }
        .into_any()
    })
}
