//! Resources, named `type/uid`: batches of them, and the ways to ask who reaches them.

use super::*;

pub fn resource_key(resource: &str) -> Value {
    let (kind, uid) = resource.split_once('/').unwrap();
    json!({"type": kind, "uid": uid})
}

/// An item of a batch.
pub fn placed(resource: &str, parent: Option<&str>) -> Value {
    let mut item = resource_key(resource);
    item["parent"] = json!(parent.map(resource_key));
    item
}

/// An item of a batch, with one share.
pub fn placed_and_shared(resource: &str, parent: Option<&str>, user: &Client, level: &str) -> Value {
    let mut item = placed(resource, parent);
    item["shares"] = json!([{"user": user.id, "level": level}]);
    item
}

/// A check by uid.
pub fn by_uid(action: &str, resource: &str) -> Value {
    let (entity, uid) = resource.split_once('/').unwrap();
    json!({"entity": entity, "action": action, "uid": uid})
}

pub fn sorted(mut texts: Vec<String>) -> Vec<String> {
    texts.sort();
    texts
}

impl Team {
    pub fn resource_path(&self, resource: &str) -> String {
        self.at(&format!("/resources/{resource}"))
    }

    pub async fn batch(&self, by: &Client, items: &[Value]) -> Reply {
        by.post(&self.at("/resources/batch"), json!({"resources": items})).await
    }

    pub async fn may_read(&self, user: &Client, resource: &str) -> bool {
        self.allows(user, by_uid("read", resource)).await
    }

    /// The sorted uids in the filter of a member who is no admin, in an app without policies.
    pub async fn filtered(&self, user: &Client, kind: &str, action: &str) -> Vec<String> {
        let question = json!({"entity": kind, "action": action, "uid_column": "id"});
        let filter = user.post(&self.at("/filter"), question).await.ok();
        if filter["kind"] == "none" {
            return Vec::new();
        }
        sorted(serde_json::from_value(filter["condition"]["or"][0]["uids"].clone()).unwrap())
    }
}

impl TestDb {
    /// No purge may be under way, since a deleted tree need not keep its heights.
    pub async fn assert_exact_heights(&self) {
        let wrong = "SELECT kind || '/' || uid FROM resources r
            WHERE height <> 1 + COALESCE((SELECT MAX(c.height) FROM resources c WHERE c.parent_id = r.id), 0)";
        assert_eq!(self.texts(wrong).await, Vec::<String>::new(), "these have the wrong height");
    }
}
