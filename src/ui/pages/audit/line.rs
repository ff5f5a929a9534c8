//! An audit row as a sentence.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use serde_json::Value;

use super::words::{field_label, in_words, party_name};
use crate::{
    model::{Action, AuditEvent, FieldChange},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Line {
    pub id: String,
    pub at: DateTime<Utc>,
    pub actor: String,
    pub sentence: String,
    pub detail: String,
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

pub fn line(mut event: AuditEvent, names_the_app: bool) -> Line {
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
    let (mut sentence, mut details, target) = (String::new(), Vec::new(), party_name(event.target));
    // In one pass, so that braces in someone's name stay text.
    for (position, part) in template.split(['{', '}']).enumerate() {
        if position % 2 == 0 || part == "target" {
            sentence += if position % 2 == 0 { part } else { &target };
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
    // Not translated: the name under which each is stored.
    let app = event.app_name.map(|app| if app == "Personal space" { t!(frame_personal_space).into() } else { app });
    details.extend(app.filter(|_| names_the_app).map(|app| t!(audit_in_app, app)));
    details.extend(event.ip.map(|ip| t!(audit_from_ip, ip)));
    Line {
        id: event.id.to_string(),
        at: event.at,
        actor: party_name(event.actor),
        sentence,
        detail: details.join(" · "),
    }
}
