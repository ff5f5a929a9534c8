//! What a worker does in one step. Many of its choices are refused, since it does not know what the others have done.

use strum::VariantArray;

use super::world::{FOLDERS, USERS, World, folder};
use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Operation {
    AddMember,
    SetRole,
    RemoveMember,
    Transfer,
    Invite,
    Accept,
    CreateCustomRole,
    HoldCustomRole,
    DeleteCustomRole,
    Register,
    Batch,
    Move,
    DeleteTree,
    Share,
    CreateGroup,
    JoinGroup,
    ShareWithGroup,
    DeleteGroup,
    SetDetails,
    ShareRules,
    ReplaceServiceKey,
    Rename,
    ChangeAddress,
    SetSuperadmin,
    Disable,
    Enable,
    DeleteUser,
    DeleteApp,
    SignIn,
    Refresh,
    LogOut,
    Check,
    RevokeAndCheck,
}

impl Operation {
    /// `None` if there is no invite, session or group to act on.
    pub async fn run(self, world: &World, random: &mut Random) -> Option<Reply> {
        let (users, team, side) = (world.users(), random.pick(&world.teams()), random.below(2));
        let (node, user, unsteady) = (&world.nodes[side], random.pick(&users), random.pick(&users[USERS / 2..]));
        let root = world.app.root.on(node);
        let by = if random.one_in(3) { root.clone() } else { random.pick(&users).on(node) };
        let (role, custom_role) = (random.pick(&["viewer", "user", "app_admin"]), random.pick(&["hr", "sales"]));
        let [here, there, third] = [(); 3].map(|()| folder(random.below(FOLDERS)));
        let (level, coin, fresh) = (random.pick(&["ro", "rw", "admin"]), random.one_in(2), format!("n{}", unique()));
        let account = |user: &Client| format!("/api/users/{}", user.id);
        let reply = match self {
            Self::AddMember => root.post(&team.at("/members"), json!({"user_id": user.id, "role": role})).await,
            Self::SetRole => team.set_role(&by, &user, role).await,
            Self::RemoveMember => by.delete(&team.member_path(&user)).await,
            Self::Transfer => root.post(&team.at("/transfer"), json!({"user_id": user.id})).await,
            Self::Invite => {
                let email = if coin { user.email } else { format!("{fresh}@example.com") };
                let reply = by.post(&team.at("/invites"), json!({"email": email, "role": role})).await;
                world.invite_tokens.borrow_mut().extend(reply.body["data"]["link"].as_str().map(token_in));
                reply
            }
            Self::Accept => {
                let token = world.invite_tokens.borrow_mut().pop()?;
                node.accept(&token, PASSWORD).await
            }
            Self::CreateCustomRole => by.post(&team.at("/roles"), json!({"name": custom_role})).await,
            Self::HoldCustomRole => root.patch(&team.member_path(&user), json!({"custom_roles": [custom_role]})).await,
            Self::DeleteCustomRole => by.delete(&team.at(&format!("/roles/{custom_role}"))).await,
            Self::Register => team.register(&by, &format!("doc/{fresh}"), Some(&here)).await,
            Self::Batch => {
                let mut items = [placed(&here, None), placed(&there, Some(&here)), placed(&third, Some(&there))];
                items[1][if coin { "owner_id" } else { "shares" }] =
                    if coin { json!(user.id) } else { json!([{"user": user.id, "level": level}]) };
                team.batch(&by, &items).await
            }
            Self::Move => team.register(&by, &here, Some(&there)).await,
            Self::DeleteTree => by.delete(&team.resource_path(&here)).await,
            Self::Share => team.share(&by, &here, &user, level).await,
            Self::CreateGroup => by.post(&team.at("/groups"), json!({"name": fresh, "custom_roles": ["hr"]})).await,
            Self::JoinGroup => {
                by.put(&team.group_member_path(&any_group(&root, &team, random).await?, &user), json!({})).await
            }
            Self::ShareWithGroup => {
                let path =
                    format!("{}/shares/group:{}", team.resource_path(&here), any_group(&root, &team, random).await?);
                by.put(&path, json!({"level": level})).await
            }
            Self::DeleteGroup => {
                by.delete(&team.at(&format!("/groups/{}", any_group(&root, &team, random).await?))).await
            }
            Self::SetDetails => {
                let details = json!({"attributes": {"is_on_call": coin}, "external_id": custom_role});
                by.patch(&team.member_path(&user), details).await
            }
            Self::ShareRules => {
                let on_call = json!({"field": "user.is_on_call", "operator": "eq", "value": true});
                let set = json!({"roles": ["hr"], "policies": [policy("folder", "update", "hr", &[on_call])]});
                root.put("/api/policy-set", rule_set(if random.one_in(3) { json!({}) } else { set })).await
            }
            Self::ReplaceServiceKey => {
                let made = root.post("/api/keys", json!({"name": fresh})).await.created();
                let invite = json!({"email": format!("{fresh}@example.com"), "role": role});
                let (key, invites, path) = (
                    node.with_token(&made["token"].text()),
                    team.at("/invites"),
                    format!("/api/keys/{}", made["id"].text()),
                );
                let (invited, revoked) = tokio::join!(key.post(&invites, invite), root.delete(&path));
                assert!(invited.status < 500, "{}", invited.text);
                revoked
            }
            Self::Rename if coin => user.on(node).patch("/api/me", json!({"name": fresh})).await,
            Self::Rename => root.patch(&account(&user), json!({"name": fresh})).await,
            Self::ChangeAddress => {
                root.patch(&account(&users[USERS - 1]), json!({"email": format!("{fresh}@example.com")})).await
            }
            Self::SetSuperadmin => root.patch(&account(&unsteady), json!({"is_superadmin": coin})).await,
            Self::Disable => root.administer(&unsteady, "disable").await,
            Self::Enable => root.administer(&unsteady, "enable").await,
            Self::DeleteUser => root.delete(&account(&world.replace_last_user().await)).await,
            Self::DeleteApp => root.delete(&world.replace_last_team().await.path).await,
            Self::SignIn => keeping_the_session(world, node.try_login(&user.email, PASSWORD).await),
            Self::Refresh => {
                let token = world.refresh_tokens.borrow_mut().pop()?;
                keeping_the_session(world, node.refresh(&token).await)
            }
            Self::LogOut => {
                let token = world.refresh_tokens.borrow_mut().pop()?;
                node.post("/api/auth/logout", json!({"refresh_token": token})).await
            }
            Self::Check => world.check_everything(&team, node).await,
            Self::RevokeAndCheck => revoke_and_check(world, &root, &world.nodes[1 - side], coin).await,
        };
        Some(reply)
    }
}

async fn any_group(root: &Client, team: &Team, random: &mut Random) -> Option<String> {
    let listed = root.get(&team.at("/groups")).await.body["data"].take();
    let ids = listed.is_array().then(|| listed.column("id")).filter(|ids| !ids.is_empty())?;
    Some(random.pick(&ids))
}

fn keeping_the_session(world: &World, reply: Reply) -> Reply {
    world.refresh_tokens.borrow_mut().extend(reply.body["data"]["refresh_token"].as_str().map(str::to_owned));
    reply
}

/// In an app that all workers change, but on resources that only this one knows.
async fn revoke_and_check(world: &World, root: &Client, other_node: &Client, by_moving: bool) -> Reply {
    let (team, witness) = (world.teams().remove(0), world.witness.on(other_node));
    let [parent, child] = [(); 2].map(|()| format!("private/{}", unique()));
    team.batch(root, &[placed_and_shared(&parent, None, &witness, "ro"), placed(&child, Some(&parent))]).await.ok();
    assert!(team.may_read(&witness, &child).await);
    let reply = if by_moving {
        team.register(root, &child, None).await
    } else {
        root.delete(&team.share_path(&parent, &witness)).await
    };
    reply.ok();
    assert!(!team.may_read(&witness, &child).await, "a stale allow");
    reply
}
