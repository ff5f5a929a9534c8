//! One app, whose documents are rows of a table and also registered resources.

use super::rules::{self, GROUPS};
use crate::{
    conditions::table::{Table, column},
    support::*,
};

pub const ROWS: usize = 16;
const FOLDERS: [&str; 3] = ["folder/0", "folder/1", "folder/2"];

pub struct World {
    app: TestApp,
    pub team: Team,
    pub key: Client,
    /// The owner comes first.
    pub members: Vec<Client>,
    /// What a search calls each.
    pub names: Vec<String>,
    groups: Vec<String>,
    pub table: Table,
}

impl World {
    pub async fn new() -> Self {
        let app = TestApp::start().await;
        let team = app.team().await;
        let (mut members, mut groups) = (Vec::new(), Vec::new());
        for role in ["owner", "app_admin", "reviewer", "user", "user", "viewer"] {
            members.push(team.member(role).await);
        }
        let mut names = Vec::from_iter(members.iter().map(|member| member.id.clone()));
        for position in [2, 3] {
            names[position] = format!("emp-{position}");
            team.change(&members[position], json!({"external_id": names[position]})).await.ok();
        }
        for name in GROUPS {
            groups.push(team.group(name, &[], &[]).await);
        }
        let recently = app.in_hours(-24);
        let columns = [
            column("department", "text", json!(["a", "b", "c"])),
            column("rank", "bigint", json!([0, 1, 2, 3])),
            column("flag", "boolean", json!([true, false])),
            column("tags", "text[]", json!([["a"], [], ["b", "Finance"], ["c", groups[2]], ["d"], ["a", "b"]])),
            column("team", "uuid", json!([groups[0], groups[1], groups[2], UNKNOWN_ID])),
            column("author", "text", json!([members[3].id, members[4].email, "emp-2", members[2].id, "nobody"])),
            column("workspace", "uuid", json!([team.id, team.id, team.id, team.id, team.id, UNKNOWN_ID])),
            column("made", "timestamptz", json!([recently, "2020-01-01T00:00:00Z", "2019-01-01T00:00:00Z", recently])),
        ];
        let (table, key) = (Table::create(&app, &columns, ROWS).await, app.service_key().await);
        Self { app, team, key, members, names, groups, table }
    }

    /// New rules, roles, groups, attributes, places and shares. Then some of those shares lapse.
    pub async fn shuffle(&self, random: &mut Random, with_columns: bool, lapse_a_member: bool) {
        let (team, key, soon) = (&self.team, &self.key, self.app.in_minutes(1));
        key.put("/api/policy-set", rules::set(random, &["editor"])).await.ok();
        key.put(&team.at("/policy-set"), rules::set(random, &["clerk", "editor"])).await.ok();
        key.patch(&team.path, json!({"attributes": rules::attributes(random, with_columns)})).await.ok();
        let roles = [json!([]), json!([]), json!(["clerk"]), json!(["editor"])];
        for member in &self.members {
            let changes =
                json!({"attributes": rules::attributes(random, with_columns), "custom_roles": random.pick(&roles)});
            key.patch(&team.member_path(member), changes).await.ok();
        }
        for group in &self.groups {
            key.patch(&team.at(&format!("/groups/{group}")), json!({"custom_roles": random.pick(&roles)})).await.ok();
            for _ in 0..3 {
                let (method, member) = (random.pick(&["PUT", "PUT", "DELETE"]), random.pick(&self.members));
                let status = key.send(method, &team.group_member_path(group, &member), json!({})).await.status;
                assert!(status == 200 || (method, status) == ("DELETE", 404));
            }
        }
        let folders = [placed(FOLDERS[0], None), placed(FOLDERS[1], Some(FOLDERS[0])), placed(FOLDERS[2], None)];
        let documents = (0..ROWS).map(|row| {
            let mut item = placed(&format!("doc/{row}"), (!random.one_in(3)).then(|| random.pick(&FOLDERS)));
            item["attributes"] = self.table.rows[row].clone();
            item
        });
        let mut items = Vec::from_iter(folders.into_iter().chain(documents));
        let groups = self.groups.iter().map(|id| format!("group:{id}"));
        let grantees = Vec::from_iter(
            groups.chain(self.members[2..].iter().map(|member| member.id.clone())).chain(["everyone".into()]),
        );
        for item in &mut items {
            let owner = if random.one_in(6) { random.below(self.members.len()) } else { 0 };
            item["owner_id"] = self.members[owner].id.clone().into();
            let share = |_| {
                let expiry = random.pick(&[None, Some(soon), Some(soon), Some(soon + TimeDelta::minutes(1))]);
                json!({"user": random.pick(&grantees), "level": random.pick(&["ro", "ro", "rw", "admin"]), "expires_at": expiry})
            };
            item["shares"] = (0..2).map(share).collect();
        }
        team.batch(key, &items).await.ok();
        if lapse_a_member {
            key.patch(&team.member_path(&self.members[3]), json!({"expires_at": soon})).await.ok();
        }
        self.app.move_to(soon);
    }
}
