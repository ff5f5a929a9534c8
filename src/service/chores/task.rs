//! The kinds of chore. They are stored, so a kind keeps its name and its fields.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use super::{departures, purges, unbacked};
use crate::{
    model::{AppId, InviteId, ResourceId, Result, UserId},
    store::{
        Author, Topic, Tx, delete_some,
        entity::{custom_role, member_role},
        rows,
        tree::{self, Purge},
    },
};

#[derive(Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Task {
    PurgeTree {
        app: AppId,
        root: ResourceId,
    },
    PurgeApp {
        app: AppId,
    },
    /// What a former member leaves behind.
    ClearSeat {
        app: AppId,
        user: UserId,
        by: Author,
    },
    /// The pending invites that their sender could no longer send, in one app or in all.
    RevokeUnbacked {
        app: Option<AppId>,
        sender: UserId,
        by: Author,
    },
    RemoveRoles {
        app: AppId,
        names: Vec<String>,
        after: Option<InviteId>,
    },
    DeleteUser {
        user: UserId,
        email: String,
        by: Author,
    },
}

/// How long the request that starts a chore waits for it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wait {
    /// No answer shows what is left.
    No,
    /// Lists show what is left, though it allows nothing.
    AWhile,
    UntilDone,
}

impl Task {
    /// `None` if it takes the whole installation.
    pub(super) fn app(&self) -> Option<AppId> {
        match self {
            Self::PurgeTree { app, .. } | Self::PurgeApp { app } => Some(*app),
            Self::ClearSeat { app, .. } | Self::RemoveRoles { app, .. } => Some(*app),
            Self::RevokeUnbacked { app, .. } => *app,
            Self::DeleteUser { .. } => None,
        }
    }

    pub(super) fn user(&self) -> Option<UserId> {
        match self {
            Self::ClearSeat { user, .. } | Self::DeleteUser { user, .. } => Some(*user),
            Self::RevokeUnbacked { sender, .. } => Some(*sender),
            Self::PurgeTree { .. } | Self::PurgeApp { .. } | Self::RemoveRoles { .. } => None,
        }
    }

    pub(super) fn wait(&self) -> Wait {
        match self {
            Self::PurgeTree { .. } | Self::PurgeApp { .. } => Wait::No,
            Self::ClearSeat { .. } | Self::RevokeUnbacked { .. } | Self::DeleteUser { .. } => Wait::AWhile,
            // A proxy may ask for the role by name.
            Self::RemoveRoles { .. } => Wait::UntilDone,
        }
    }

    /// Works for as long as the transaction has room. If it leaves any, it is done.
    pub(super) async fn work(&mut self, tx: &mut Tx) -> Result<()> {
        match self {
            Self::PurgeTree { root, .. } => tree::purge_some(tx, Purge::Tree(*root)).await,
            Self::PurgeApp { app } => purges::purge_app(tx, *app).await,
            Self::ClearSeat { app, user, by } => departures::clear_seat(tx, *app, *user, by).await,
            Self::RevokeUnbacked { app, sender, by } => unbacked::revoke(tx, *app, *sender, by).await,
            Self::RemoveRoles { app, names, after } => remove_roles(tx, *app, names, after).await,
            Self::DeleteUser { user, email, by } => departures::delete_user(tx, *user, email, by).await,
        }
    }
}

/// Takes the roles from members and pending invites too, so that a later role of the same name starts empty.
async fn remove_roles(tx: &mut Tx, app: AppId, names: &[String], after: &mut Option<InviteId>) -> Result<()> {
    if names.is_empty() {
        return Ok(());
    }
    let held = member_role::Entity::find().filter(member_role::Column::AppId.eq(app));
    delete_some(tx, held.filter(member_role::Column::Name.is_in(names))).await?;
    rows::invites::withdraw_roles(tx, app, names, after).await?;
    if !tx.is_full() {
        let roles = custom_role::Entity::delete_many().filter(custom_role::Column::AppId.eq(app));
        roles.filter(custom_role::Column::Name.is_in(names)).exec(&**tx).await?;
        [Topic::App(app), Topic::Members(app), Topic::Policies(app)].into_iter().for_each(|topic| tx.touch(topic));
    }
    Ok(())
}
