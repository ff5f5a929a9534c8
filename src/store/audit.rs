use std::{collections::BTreeMap, net::IpAddr};

use chrono::{DateTime, Utc};
use serde::Serialize;
use uuid::Uuid;

use super::{
    Json, Topic,
    entity::{app, audit_event},
    new_id,
};
use crate::model::{Action, AppId, AuditEvent, FieldChange, Party, PartyKind};

/// An audit row on its way into a transaction.
#[must_use]
pub struct Event {
    action: Action,
    actor: Party,
    target: Party,
    app: Option<(AppId, String)>,
    changes: BTreeMap<String, FieldChange>,
    ip: Option<IpAddr>,
    request_id: Option<Uuid>,
}

impl Event {
    pub fn new(action: Action, actor: Party, target: Party) -> Self {
        Self { action, actor, target, app: None, changes: BTreeMap::new(), ip: None, request_id: None }
    }

    pub fn during(self, request_id: Option<Uuid>, ip: Option<IpAddr>) -> Self {
        Self { request_id, ip, ..self }
    }

    pub fn in_app(self, app: &app::Model) -> Self {
        Self { app: Some((app.id, app.name.clone())), ..self }
    }

    /// Notes a field, unless it stayed the same.
    pub fn changed(mut self, field: &str, from: impl Serialize, to: impl Serialize) -> Self {
        let (from, to) = (serde_json::to_value(from).unwrap_or_default(), serde_json::to_value(to).unwrap_or_default());
        if from != to {
            self.changes.insert(field.into(), FieldChange { from, to });
        }
        self
    }

    pub fn set(self, field: &str, to: impl Serialize) -> Self {
        self.changed(field, (), to)
    }

    pub fn unset(self, field: &str, from: impl Serialize) -> Self {
        self.changed(field, from, ())
    }

    pub fn has_changes(&self) -> bool {
        !self.changes.is_empty()
    }

    /// What the event makes stale. Deriving it here means that an audited change cannot forget to evict.
    pub(super) fn topics(&self) -> Vec<Topic> {
        let mut topics = Vec::new();
        if let (PartyKind::User, Some(id)) = (self.target.kind, self.target.id)
            && self.action != Action::SessionStarted
        {
            topics.push(Topic::User(id.into()));
        }
        if self.action == Action::SigningKeyRotated {
            topics.push(Topic::SigningKeys);
        }
        if let Some((app, _)) = self.app {
            match self.action.area() {
                "member" => topics.push(Topic::Members(app)),
                "invite" => topics.push(Topic::Invites(app)),
                "resource" | "share" => topics.push(Topic::Resources(app)),
                "key" => topics.push(Topic::Keys(app)),
                "policy" => topics.push(Topic::Policies(app)),
                _ => topics.extend([Topic::App(app), Topic::Members(app), Topic::Policies(app), Topic::Keys(app)]),
            }
        }
        topics
    }

    pub(super) fn into_row(self, at: DateTime<Utc>) -> audit_event::Model {
        let (app_id, app_name) = self.app.unzip();
        audit_event::Model {
            id: new_id(),
            at,
            action: self.action,
            actor_kind: self.actor.kind,
            actor_id: self.actor.id,
            actor_name: self.actor.name,
            actor_email: self.actor.email,
            target_kind: self.target.kind,
            target_id: self.target.id,
            target_name: self.target.name,
            target_email: self.target.email,
            app_id,
            app_name,
            changes: Json(self.changes),
            ip: self.ip.map(|ip| ip.to_string()),
            request_id: self.request_id,
        }
    }
}

impl From<audit_event::Model> for AuditEvent {
    fn from(row: audit_event::Model) -> Self {
        Self {
            id: row.id,
            at: row.at,
            action: row.action,
            actor: Party { kind: row.actor_kind, id: row.actor_id, name: row.actor_name, email: row.actor_email },
            target: Party { kind: row.target_kind, id: row.target_id, name: row.target_name, email: row.target_email },
            app_id: row.app_id,
            app_name: row.app_name,
            changes: row.changes.0,
            ip: row.ip,
            request_id: row.request_id,
        }
    }
}
