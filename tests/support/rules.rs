//! Groups, attributes, shared rules and service keys.

use chrono::{DateTime, SubsecRound, Utc};

use super::*;

pub fn policy(entity: &str, action: &str, role: &str, conditions: &[Value]) -> Value {
    json!({"entity": entity, "action": action, "roles": [role], "conditions": conditions})
}

pub fn requirement(entity: &str, action: &str, conditions: &[Value]) -> Value {
    json!({"entity": entity, "action": action, "conditions": conditions})
}

/// With no roles and no policies, unless it names some.
pub fn rule_set(mut parts: Value) -> Value {
    for list in ["roles", "policies"] {
        if parts[list].is_null() {
            parts[list] = json!([]);
        }
    }
    parts
}

pub fn on_record(action: &str, entity: &str, record: Value) -> Value {
    json!({"entity": entity, "action": action, "record": record})
}

impl TestApp {
    pub async fn share_rules(&self, parts: Value) -> Value {
        self.root.put("/api/policy-set", rule_set(parts)).await.ok()
    }

    pub async fn service_key(&self) -> Client {
        self.root.with_token(&self.root.post("/api/keys", json!({"name": "Product"})).await.created()["token"].text())
    }

    pub fn in_hours(&self, hours: i64) -> DateTime<Utc> {
        self.clock.now().trunc_subsecs(0) + TimeDelta::hours(hours)
    }

    /// Access tokens last a quarter of an hour.
    pub fn in_minutes(&self, minutes: i64) -> DateTime<Utc> {
        self.clock.now().trunc_subsecs(0) + TimeDelta::minutes(minutes)
    }

    /// The clock moves in whole milliseconds, and runs on.
    pub fn move_to(&self, time: DateTime<Utc>) {
        self.clock.advance(time - self.clock.now() + TimeDelta::milliseconds(1));
    }
}

impl Team {
    pub async fn set_rules(&self, parts: Value) -> Reply {
        self.owner.put(&self.at("/policy-set"), rule_set(parts)).await
    }

    pub async fn change(&self, user: &Client, changes: Value) -> Reply {
        self.owner.patch(&self.member_path(user), changes).await
    }

    /// Gives its id.
    pub async fn group(&self, name: &str, roles: &[&str], members: &[&Client]) -> String {
        let id =
            self.owner.post(&self.at("/groups"), json!({"name": name, "custom_roles": roles})).await.created()["id"]
                .text();
        for member in members {
            self.owner.put(&self.group_member_path(&id, member), json!({})).await.ok();
        }
        id
    }

    pub fn group_member_path(&self, group: &str, user: &Client) -> String {
        self.at(&format!("/groups/{group}/members/{}", user.id))
    }

    /// `to` is as in a share's path.
    pub async fn share_with(&self, resource: &str, to: &str, terms: Value) -> Reply {
        self.owner.put(&self.at(&format!("/resources/{resource}/shares/{to}")), terms).await
    }

    pub async fn reason(&self, user: &Client, question: Value) -> Value {
        self.check(user, question).await["reason"].take()
    }

    /// `endpoint` is what follows `/access/v1/`.
    pub async fn authzen(&self, by: &Client, endpoint: &str, request: Value) -> Reply {
        by.post(&self.at(&format!("/access/v1/{endpoint}")), request).await
    }

    /// One field of each result, from every page.
    pub async fn search(&self, by: &Client, sought: &str, mut request: Value) -> Vec<String> {
        let mut found = Vec::new();
        loop {
            let body = self.authzen(by, &format!("search/{sought}"), request.clone()).await.status(200).body;
            found.extend(body["results"].column(if sought == "action" { "name" } else { "id" }));
            if body["page"]["next_token"] == "" {
                return found;
            }
            request["page"]["token"] = body["page"]["next_token"].text().into();
        }
    }
}
