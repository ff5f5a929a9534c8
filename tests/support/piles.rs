//! Thousands of rows at little cost: one is made through the API, and SQL copies it until there are `total`.
//! No node is told, so nothing that shows the copies may have been asked before.

use super::*;

/// From 2 to `total`.
fn numbers(total: usize) -> String {
    assert!(total >= 2);
    format!("WITH RECURSIVE numbers (n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM numbers WHERE n < {total})")
}

impl TestDb {
    /// As SQL spells it.
    pub fn id(&self, id: &str) -> String {
        if self.is_postgres() { format!("CAST('{id}' AS UUID)") } else { format!("x'{}'", id.replace('-', "")) }
    }

    fn random_id(&self) -> &'static str {
        if self.is_postgres() { "gen_random_uuid()" } else { "randomblob(16)" }
    }

    /// The leaf `task/a` gets the siblings `task/a-2`, `task/a-3` and so on, with its owner and its shares.
    pub async fn multiply_resource(&self, app: &str, leaf: &str, total: usize) {
        let (kind, uid) = leaf.split_once('/').unwrap();
        let (app, numbers, id) = (self.id(app), numbers(total), self.random_id());
        let original = format!("r.app_id = {app} AND r.kind = '{kind}' AND r.uid = '{uid}'");
        self.execute(&format!(
            "INSERT INTO resources (id, app_id, kind, uid, name, owner_id, parent_id, created_at, height) {numbers}
             SELECT {id}, app_id, kind, uid || '-' || n, name, owner_id, parent_id, created_at, 1
             FROM resources r, numbers WHERE {original};
             INSERT INTO shares (resource_id, user_id, app_id, level, granted_by, created_at)
             SELECT twin.id, s.user_id, s.app_id, s.level, s.granted_by, s.created_at
             FROM resources r JOIN shares s ON s.resource_id = r.id, resources twin
             WHERE {original} AND twin.app_id = {app} AND twin.kind = '{kind}' AND twin.uid LIKE '{uid}-%'"
        ))
        .await;
    }

    /// The copies have the same sender and roles, and tokens that no one knows.
    pub async fn multiply_invite(&self, invite: &str, total: usize) {
        let (invite, numbers, id) = (self.id(invite), numbers(total), self.random_id());
        let hash = if self.is_postgres() { "uuid_send(gen_random_uuid())" } else { "randomblob(32)" };
        self.execute(&format!(
            "INSERT INTO invites (id, app_id, email, role, custom_roles, token_hash, status, delivery, invited_by,
                 expires_at, created_at) {numbers}
             SELECT {id}, app_id, CAST(n AS TEXT) || '.' || email, role, custom_roles, {hash}, status, delivery,
                 invited_by, expires_at, created_at
             FROM invites, numbers WHERE id = {invite}"
        ))
        .await;
    }

    /// The copies have the same roles, and no password.
    pub async fn multiply_member(&self, member: &Client, total: usize) {
        let (user, email, numbers, id) = (self.id(&member.id), &member.email, numbers(total), self.random_id());
        self.execute(&format!(
            "INSERT INTO users (id, email, name, name_key, is_superadmin, email_verified, email_enabled,
                 has_second_factor, created_at) {numbers}
             SELECT {id}, CAST(n AS TEXT) || '.' || email, name, name_key, false, false, true, false, created_at
             FROM users, numbers WHERE id = {user};
             INSERT INTO memberships (app_id, user_id, role, name_key, email, joined_at)
             SELECT m.app_id, twin.id, m.role, twin.name_key, twin.email, m.joined_at
             FROM memberships m, users twin WHERE m.user_id = {user} AND twin.email LIKE '%.{email}';
             INSERT INTO member_roles (app_id, user_id, name)
             SELECT m.app_id, twin.id, m.name
             FROM member_roles m, users twin WHERE m.user_id = {user} AND twin.email LIKE '%.{email}'"
        ))
        .await;
    }
}
