//! The users and apps that the workers share.

use std::cell::RefCell;

use crate::support::*;

/// The first half are never disabled, and the last is deleted and replaced again and again.
pub const USERS: usize = 6;
/// The last is deleted and replaced again and again.
const TEAMS: usize = 3;
pub const FOLDERS: usize = 6;

pub struct World {
    pub app: TestApp,
    pub nodes: [Client; 2],
    /// A member of the first app whom no worker changes.
    pub witness: Client,
    pub invite_tokens: RefCell<Vec<String>>,
    pub refresh_tokens: RefCell<Vec<String>>,
    /// Each by a personal token, which works again once its user is enabled.
    users: RefCell<Vec<Client>>,
    teams: RefCell<Vec<Team>>,
}

pub fn folder(number: usize) -> String {
    format!("folder/{number}")
}

impl World {
    pub async fn new() -> Self {
        let app = TestApp::start().await;
        let world = Self {
            nodes: [app.anon.clone(), app.another_node().await.anon],
            witness: app.user("witness").await,
            app,
            invite_tokens: RefCell::default(),
            refresh_tokens: RefCell::default(),
            users: RefCell::default(),
            teams: RefCell::default(),
        };
        for _ in 0..USERS {
            let user = world.new_user().await;
            world.users.borrow_mut().push(user);
        }
        for _ in 0..TEAMS {
            let team = world.new_team().await;
            world.teams.borrow_mut().push(team);
        }
        world.teams()[0].add(&world.witness, "user").await;
        world
    }

    pub fn users(&self) -> Vec<Client> {
        self.users.borrow().clone()
    }

    pub fn teams(&self) -> Vec<Team> {
        self.teams.borrow().clone()
    }

    /// Another worker may have deleted either by now.
    async fn seat(&self, team: &Team, user: &Client, role: &str) {
        let reply = self.app.root.post(&team.at("/members"), json!({"user_id": user.id, "role": role})).await;
        assert!(matches!(reply.status, 201 | 404), "{}", reply.text);
    }

    async fn new_user(&self) -> Client {
        let user = self.app.user(&format!("user{}", unique())).await.personal_token(None).await;
        self.refresh_tokens.borrow_mut().push(user.refresh_token.clone());
        for team in self.teams() {
            self.seat(&team, &user, "app_admin").await;
        }
        user
    }

    async fn new_team(&self) -> Team {
        let users = self.users();
        let team = self.app.root.add_team(users[0].clone()).await;
        for (user, role) in users[1..].iter().zip(["user", "app_admin"].into_iter().cycle()) {
            self.seat(&team, user, role).await;
        }
        let branch = |number: usize| placed(&folder(number), (number > 0).then(|| folder(number / 2)).as_deref());
        team.batch(&team.owner, &(0..FOLDERS).map(branch).collect::<Vec<_>>()).await.ok();
        team
    }

    /// Gives the one whose place is taken. Other workers may still be busy with them.
    pub async fn replace_last_user(&self) -> Client {
        let user = self.new_user().await;
        std::mem::replace(&mut self.users.borrow_mut()[USERS - 1], user)
    }

    pub async fn replace_last_team(&self) -> Team {
        let team = self.new_team().await;
        std::mem::replace(&mut self.teams.borrow_mut()[TEAMS - 1], team)
    }

    /// Asks about every user and folder, which the node then remembers.
    pub async fn check_everything(&self, team: &Team, node: &Client) -> Reply {
        let mut checks = Vec::new();
        for user in self.users() {
            let about_folders = (0..FOLDERS).map(|number| by_uid("update", &folder(number)));
            for mut check in about_folders.chain([json!({"capability": "invite_users"})]) {
                check["user_id"] = json!(user.id);
                checks.push(check);
            }
        }
        self.app.root.on(node).post(&team.at("/check/batch"), json!({"checks": checks})).await
    }
}
