//! The parties, fields and values of an audit row, in the reader's language. The row itself is in English.

use serde_json::Value;

use crate::{
    access::{Level, Policy, Starter},
    model::{Party, PartyKind},
    ui::prelude::*,
};

pub fn party_name(party: Party) -> String {
    match party.kind {
        PartyKind::System => t!(product_name).into(),
        PartyKind::CommandLine => t!(audit_party_command_line).into(),
        PartyKind::Anonymous => t!(audit_party_anonymous).into(),
        PartyKind::Invite => as_typed(&party.name).into(),
        _ => party.name,
    }
}

fn stored_phrase(field: &str, phrase: &str) -> Option<&'static str> {
    Some(match (field, phrase) {
        ("delivery", "email") => t!(audit_value_by_mail),
        ("delivery", "link") => t!(audit_value_by_link),
        // Not translated: stored in the audit log.
        ("factor", "An authenticator app") => t!(audit_value_authenticator),
        // Not translated: stored in the audit log.
        ("factor", "A new set of recovery codes") => t!(audit_value_recovery_codes),
        // Not translated: stored in the audit log.
        ("factor", "A passkey") => t!(audit_value_passkey),
        ("group", "everyone") => t!(audit_value_everyone),
        ("method", "mailed invite") => t!(audit_value_mailed_invite),
        ("method", "provider") => t!(audit_value_provider),
        ("method", "reset link") => t!(audit_value_reset_link),
        ("method", "verification link") => t!(audit_value_verification_link),
        ("reason", "its endpoint answered 410") => t!(audit_value_endpoint_gone),
        ("reason", "its sender can no longer invite") => t!(audit_value_sender_lost_right),
        ("reason", "the account that made it changed hands") => t!(audit_value_changed_hands),
        ("reason", "the address went to a member") => t!(audit_value_address_to_member),
        ("reason", "the member was removed") => t!(audit_value_member_removed),
        ("reason", "the user's address changed") => t!(audit_value_address_changed),
        ("secret", "withdrawn") => t!(audit_value_withdrawn),
        ("endpoints" | "secret", "replaced") => t!(audit_value_replaced),
        ("source", "import") => t!(audit_value_import),
        ("source", "sign-up") => t!(audit_value_sign_up),
        _ => return None,
    })
}

pub fn in_words(field: &str, value: &Value) -> String {
    match value {
        Value::Null => t!(audit_value_none).into(),
        Value::Object(_) if field == "attributes" => value.to_string(),
        Value::Bool(flag) => if *flag { t!(audit_value_yes) } else { t!(audit_value_no) }.into(),
        Value::String(text) if field.ends_with("role") => {
            Role::named(text).map_or_else(|| text.clone(), |role| role.label().into())
        }
        Value::String(text) if field == "level" => {
            text.parse().map_or_else(|_| text.clone(), |level: Level| level.label().into())
        }
        Value::String(text) if field == "starter" => {
            text.parse().map_or_else(|_| text.clone(), |starter: Starter| starter.label().into())
        }
        Value::String(text) if ["email", "owner", "user"].contains(&field) => as_typed(text).into(),
        // An RFC 3339 time in UTC, to the minute.
        Value::String(text) if field.ends_with("_at") && text.ends_with('Z') => {
            format!("{} UTC", text.get(..16).unwrap_or(text).replace('T', " "))
        }
        Value::String(text) => stored_phrase(field, text).unwrap_or(text).into(),
        Value::Array(list) if list.is_empty() => t!(audit_value_none).into(),
        Value::Array(list) if field == "domains" => {
            domains_as_typed(&Vec::from_iter(list.iter().filter_map(Value::as_str).map(str::to_owned)))
        }
        Value::Array(list)
            if field.ends_with("uris") || ["audiences", "grant_types", "groups", "tenants"].contains(&field) =>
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
        other => match serde_json::from_value::<Policy>(other.clone()) {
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

pub fn field_label(field: &str) -> String {
    let label = match field {
        "attributes" => t!(ui_attributes),
        "audiences" => t!(clients_audiences),
        "backchannel_logout_uri" => t!(clients_backchannel),
        "client" => t!(audit_label_client),
        "client_id" => t!(clients_id),
        "compromised" => t!(audit_label_compromised),
        "custom_roles" => t!(audit_label_custom_roles),
        "create_users" => t!(providers_create_users),
        "delivery" => t!(audit_label_delivery),
        "domains" => t!(providers_domains),
        "email" => t!(audit_label_email),
        "email_enabled" => t!(audit_label_email_enabled),
        "email_verified" => t!(audit_label_email_verified),
        "enabled" => t!(webhooks_enabled),
        "endpoints" => t!(audit_label_endpoints),
        "event" => t!(webhooks_event),
        "events" => t!(webhooks_events),
        "excused_from_provider" => t!(audit_label_excused),
        "expires_at" => t!(ui_until),
        "external_id" => t!(members_external_id),
        "factor" => t!(audit_label_factor),
        "grant_types" => t!(clients_grant_types),
        "group" => t!(audit_label_group),
        "groups" => t!(ui_groups),
        "host" => t!(webhooks_host),
        "id_token_signed_response_alg" => t!(clients_algorithm),
        "is_superadmin" => t!(audit_label_is_superadmin),
        "issuer" => t!(clients_issuer),
        "join_app_id" => t!(providers_join),
        "join_role" => t!(audit_label_role),
        "level" => t!(audit_label_level),
        "locale" => t!(account_language),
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
        "release_workflow" => t!(audit_label_release_workflow),
        "require_pkce" => t!(clients_require_pkce),
        "require_second_factor" => t!(audit_label_require_second_factor),
        "required" => t!(providers_required_badge),
        "requirements" => t!(permissions_requirements),
        "resource" => t!(audit_label_resource),
        "role" => t!(audit_label_role),
        "roles" => t!(audit_label_roles),
        "scope" => t!(audit_label_scope),
        "secret" => t!(audit_label_secret),
        "source" => t!(audit_label_source),
        "starter" => t!(audit_label_starter),
        "subject" => t!(audit_label_subject),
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
