//! An app's audit log, and the whole installation's.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use serde_json::Value;
use strum::VariantArray;

use crate::{
    model::{Action, AuditEvent, FieldChange, Pagination},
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
            Ok(selection.shown(&visit.ctx, address.paging("page")?, move |event| line(event, names_the_app)).await?)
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

fn in_words(field: &str, value: &Value) -> String {
    match value {
        Value::Null => t!(audit_value_none).into(),
        Value::Object(_) if field == "attributes" => value.to_string(),
        Value::Bool(flag) => if *flag { t!(audit_value_yes) } else { t!(audit_value_no) }.into(),
        Value::String(text) if field.ends_with("role") => {
            Role::named(text).map_or_else(|| text.clone(), |role| role.label().into())
        }
        Value::String(text) if field == "level" => {
            text.parse().map_or_else(|_| text.clone(), |level: crate::access::Level| level.label().into())
        }
        Value::String(text) => text.clone(),
        Value::Array(list) if list.is_empty() => t!(audit_value_none).into(),
        Value::Array(list)
            if field.ends_with("uris")
                || ["audiences", "grant_types", "groups", "domains", "tenants"].contains(&field) =>
        {
            list.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(", ")
        }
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
                .chain(
                    policy
                        .conditions
                        .iter()
                        .map(|condition| t!(audit_value_condition, condition = condition.sentence())),
                )
                .collect::<Vec<_>>()
                .join(", "),
            Err(_) => other.to_string(),
        },
    }
}

fn field_label(field: &str) -> String {
    let label = match field {
        "attributes" => t!(ui_attributes),
        "audiences" => t!(clients_audiences),
        "backchannel_logout_uri" => t!(clients_backchannel),
        "client_id" => t!(clients_id),
        "custom_roles" => t!(audit_label_custom_roles),
        "create_users" => t!(providers_create_users),
        "domains" => t!(providers_domains),
        "email" => t!(audit_label_email),
        "email_enabled" => t!(audit_label_email_enabled),
        "email_verified" => t!(audit_label_email_verified),
        "enabled" => t!(webhooks_enabled),
        "event" => t!(webhooks_event),
        "events" => t!(webhooks_events),
        "expires_at" => t!(ui_until),
        "external_id" => t!(members_external_id),
        "factor" => t!(audit_label_factor),
        "grant_types" => t!(clients_grant_types),
        "groups" => t!(ui_groups),
        "host" => t!(webhooks_host),
        "id_token_signed_response_alg" => t!(clients_algorithm),
        "is_superadmin" => t!(audit_label_is_superadmin),
        "issuer" => t!(clients_issuer),
        "join_app_id" => t!(providers_join),
        "join_role" => t!(audit_label_role),
        "level" => t!(audit_label_level),
        "max_role" => t!(audit_label_max_role),
        "members_register_resources" => t!(audit_label_members_register_resources),
        "method" => t!(audit_label_method),
        "min_role" => t!(clients_min_role),
        "name" => t!(audit_label_name),
        "owner" => t!(audit_label_owner),
        "owner_id" => t!(audit_label_owner_id),
        "parent" => t!(audit_label_parent),
        "policy" => t!(audit_label_policy),
        "post_logout_redirect_uris" => t!(clients_logout_uris),
        "provider" => t!(audit_label_provider),
        "public" => t!(clients_public),
        "reason" => t!(audit_label_reason),
        "redirect_uris" => t!(clients_redirect_uris),
        "require_pkce" => t!(clients_require_pkce),
        "require_second_factor" => t!(audit_label_require_second_factor),
        "required" => t!(providers_required_badge),
        "requirements" => t!(permissions_requirements),
        "resource" => t!(audit_label_resource),
        "role" => t!(audit_label_role),
        "roles" => t!(audit_label_roles),
        "scope" => t!(audit_label_scope),
        "source" => t!(audit_label_source),
        "starter" => t!(audit_label_starter),
        "tenants" => t!(providers_tenants),
        "tests" => t!(audit_label_tests),
        "trust_email" => t!(providers_trust),
        "trusted" => t!(clients_trusted_badge),
        "url" => t!(ui_url),
        "user" => t!(audit_label_user),
        unknown => {
            let mut words = humanize(unknown);
            words.get_mut(..1).map(str::make_ascii_uppercase);
            return words;
        }
    };
    label.into()
}

/// Also for the rows of release 0.1.0, which hold both sets whole.
fn policies_in_words(change: &FieldChange) -> String {
    fn by_id(policies: &Value) -> HashMap<Option<&str>, &Value> {
        policies.as_array().into_iter().flatten().map(|policy| (policy["id"].as_str(), policy)).collect()
    }
    let (from, to) = (by_id(&change.from), by_id(&change.to));
    let stayed = to.keys().filter(|id| from.contains_key(*id)).count();
    let changed = to.iter().filter(|(id, policy)| from.get(*id).is_some_and(|former| former != *policy)).count();
    t!(audit_policies_changed, added = to.len() - stayed, changed, removed = from.len() - stayed)
}

fn line(mut event: AuditEvent, names_the_app: bool) -> Line {
    let only_custom_roles = event.action == Action::MemberRoleChanged && !event.changes.contains_key("role");
    let recipient = event.changes.get("user").and_then(|user| user.from.as_str());
    let template = if only_custom_roles {
        t!(audit_custom_roles_changed, target = "{target}")
    } else if event.action.area() == "share" && event.changes.contains_key("group") {
        event.action.template().replace("{user}", "{group}")
    } else if event.action == Action::ShareRevoked && recipient == event.actor.email.as_deref() {
        event.changes.remove("user");
        t!(audit_share_dropped, target = "{target}")
    } else {
        event.action.template()
    };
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
                    .then(|| t!(audit_former_value, value = in_words(part, &change.from))),
            );
        }
    }
    details.extend(event.changes.remove("policies").as_ref().map(policies_in_words));
    details.extend(event.changes.remove("omitted_bytes").map(|_| t!(audit_changes_omitted).into()));
    for (field, change) in &event.changes {
        let (from, to, field) = (in_words(field, &change.from), in_words(field, &change.to), field_label(field));
        details.push(match (change.from.is_null(), change.to.is_null()) {
            (false, false) => t!(audit_field_changed, field, from, to),
            (true, _) => t!(audit_field_set, field, to),
            (_, true) => t!(audit_field_cleared, field, from),
        });
    }
    details.extend(event.app_name.filter(|_| names_the_app).map(|app| t!(audit_in_app, app)));
    details.extend(event.ip.map(|ip| t!(audit_from_ip, ip)));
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
