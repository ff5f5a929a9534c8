use std::{collections::BTreeMap, net::IpAddr};

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use uuid::Uuid;

use super::{
    Topic,
    entity::{app, audit_event},
    new_id,
};
use crate::model::{Action, AppId, Party, PartyKind, ResourceId, UserId};

/// Who does something, and in which request. A chore keeps it for the audit rows that it has yet to write.
#[derive(Clone, Serialize, Deserialize)]
pub struct Author {
    pub actor: Party,
    pub request_id: Option<Uuid>,
    pub ip: Option<IpAddr>,
}

impl Author {
    pub fn event(&self, action: Action, target: Party) -> Event {
        Event::new(action, self.actor.clone(), target).during(self.request_id, self.ip)
    }
}

/// Whose data an event changes.
pub(super) enum Subject {
    App(AppId),
    User(UserId),
    Installation,
}

/// Whose share it is.
#[derive(Clone, Copy)]
pub enum Recipient {
    User(UserId),
    /// Or everyone.
    Group,
}

/// An audit row on its way into a transaction.
#[must_use]
pub struct Event {
    action: Action,
    actor: Party,
    target: Party,
    app: Option<(AppId, String)>,
    grantee: Option<Recipient>,
    /// From what to what, each as JSON.
    changes: BTreeMap<String, [String; 2]>,
    ip: Option<IpAddr>,
    request_id: Option<Uuid>,
}

impl Event {
    pub fn new(action: Action, actor: Party, target: Party) -> Self {
        Self { action, actor, target, app: None, grantee: None, changes: BTreeMap::new(), ip: None, request_id: None }
    }

    pub fn during(self, request_id: Option<Uuid>, ip: Option<IpAddr>) -> Self {
        Self { request_id, ip, ..self }
    }

    pub fn in_app(self, app: &app::Model) -> Self {
        Self { app: Some((app.id, app.name.clone())), ..self }
    }

    pub fn to(self, grantee: Recipient) -> Self {
        Self { grantee: Some(grantee), ..self }
    }

    /// Notes a field, unless it stayed the same.
    pub fn changed(self, field: &str, from: impl Serialize, to: impl Serialize) -> Self {
        let (from, to) = (serde_json::to_string(&from), serde_json::to_string(&to));
        self.changed_json(field, from.unwrap_or_else(|_| "null".into()), to.unwrap_or_else(|_| "null".into()))
    }

    pub fn changed_json(mut self, field: &str, from: String, to: String) -> Self {
        if from != to {
            self.changes.insert(field.into(), [from, to]);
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

    pub(super) fn action(&self) -> Action {
        self.action
    }

    pub(super) fn subject(&self) -> Subject {
        match (&self.app, self.target.kind, self.target.id) {
            (Some((app, _)), ..) => Subject::App(*app),
            (None, PartyKind::User, Some(user)) => Subject::User(user.into()),
            (None, ..) => Subject::Installation,
        }
    }

    pub(super) fn resource(&self) -> Option<ResourceId> {
        self.target.id.filter(|_| self.target.kind == PartyKind::Resource).map(ResourceId)
    }

    /// What the event makes stale. Deriving it here means that an audited change cannot forget to evict.
    pub(super) fn topics(&self) -> Vec<Topic> {
        let mut topics = Vec::new();
        if let (PartyKind::User, Some(id)) = (self.target.kind, self.target.id)
            && !matches!(self.action, Action::SessionStarted | Action::GrantUsed | Action::GrantDenied)
        {
            topics.push(Topic::User(id.into()));
        }
        if let (PartyKind::Client, Some(id)) = (self.target.kind, self.target.id)
            && self.action != Action::ClientRegistered
        {
            topics.push(Topic::Client(id.into()));
        }
        match (self.action, self.target.id) {
            (Action::SigningKeyRotated, _) => topics.push(Topic::SigningKeys),
            (Action::ProviderCreated | Action::ProviderUpdated | Action::ProviderDeleted, _) => {
                topics.push(Topic::Providers)
            }
            (Action::SharedRulesReplaced, _) => topics.push(Topic::SharedRules),
            (Action::ServiceKeyCreated | Action::ServiceKeyRevoked, Some(id)) => topics.push(Topic::Token(id.into())),
            (Action::GroupMemberAdded | Action::GroupMemberRemoved | Action::MemberRemoved, Some(user)) => {
                topics.push(Topic::Groups(user.into()));
            }
            _ => {}
        }
        if let Some((app, _)) = self.app {
            match self.action.area() {
                "member" => topics.push(Topic::Members(app)),
                "group" => match self.action {
                    Action::GroupCreated => topics.push(Topic::Members(app)),
                    Action::GroupUpdated => topics.extend([Topic::Members(app), Topic::App(app)]),
                    Action::GroupDeleted => {
                        topics.extend([Topic::Members(app), Topic::App(app), Topic::Resources(app)])
                    }
                    _ => topics.extend([Topic::Members(app), Topic::Listing(app)]),
                },
                "invite" => topics.push(Topic::Invites(app)),
                area @ ("resource" | "share") => match (self.resource(), self.grantee) {
                    (Some(id), Some(Recipient::User(user))) => {
                        topics.extend([
                            Topic::Listing(app),
                            Topic::Resource(id),
                            Topic::Share(id, user),
                            Topic::User(user),
                        ]);
                    }
                    (Some(id), Some(Recipient::Group)) => {
                        topics.extend([Topic::Listing(app), Topic::Resource(id), Topic::GroupShares(id)]);
                        topics.push(Topic::AnyGroupShare(app));
                    }
                    (Some(id), None) if area == "resource" => topics.extend([Topic::Listing(app), Topic::Resource(id)]),
                    _ => topics.push(Topic::Resources(app)),
                },
                "key" | "client" | "webhook" => topics.push(Topic::Keys(app)),
                "policy" => topics.push(Topic::Policies(app)),
                _ => topics.extend([Topic::App(app), Topic::Members(app), Topic::Policies(app), Topic::Keys(app)]),
            }
        }
        topics
    }

    pub(super) fn into_row(self, at: DateTime<Utc>) -> audit_event::Model {
        let (app_id, app_name) = self.app.unzip();
        let change = |(field, [from, to]): (String, [String; 2])| {
            format!(r#"{}:{{"from":{from},"to":{to}}}"#, Value::String(field))
        };
        let changes = format!("{{{}}}", self.changes.into_iter().map(change).collect::<Vec<_>>().join(","));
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
            changes,
            ip: self.ip.map(|ip| ip.to_string()),
            request_id: self.request_id,
        }
    }
}
