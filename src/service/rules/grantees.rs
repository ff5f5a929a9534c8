//! Whom resources can be shared with, and giving them a share.

use std::collections::{HashMap, HashSet};

use crate::{
    access::Level,
    model::{Action, Error, Result},
    service::gate::proofs::InApp,
    store::{
        Db, Tx,
        entity::{resource, share, user},
        rows,
    },
    text::t,
};

/// Those of some ids and addresses that are eligible.
pub struct Grantees<'a> {
    eligible: HashMap<&'a str, user::Model>,
    in_personal_space: bool,
}

impl<'a> Grantees<'a> {
    pub async fn load(db: &Db, by: &InApp, names: HashSet<&'a str>) -> Result<Self> {
        let mut eligible = rows::users::by_ids_or_addresses(db, names).await?;
        if by.app().personal {
            eligible
                .retain(|_, user| user.is_active() && user.email_verified && user.id.personal_space() != by.app_id());
        } else {
            let members =
                rows::members::seated(db, by.app_id(), eligible.values().map(|user| user.id).collect()).await?;
            eligible.retain(|_, user| members.contains(&user.id));
        }
        Ok(Self { eligible, in_personal_space: by.app().personal })
    }

    /// One error for all who are not eligible, so that it does not tell which addresses have accounts.
    pub fn get(&self, name: &str) -> Result<&user::Model> {
        let message =
            if self.in_personal_space { t!(error_share_user_not_eligible) } else { t!(error_share_members_only) };
        self.eligible.get(name).ok_or_else(|| Error::invalid("user", message))
    }
}

pub fn check_level(level: Level) -> Result<()> {
    if level == Level::None { Err(Error::invalid("level", t!(error_share_level))) } else { Ok(()) }
}

/// Audits a share that is new or has another level, and gives the row to save.
pub fn give(
    tx: &mut Tx,
    by: &InApp,
    on: &resource::Model,
    to: &user::Model,
    (before, level): (Option<Level>, Level),
) -> share::Model {
    let event = by.event(Action::ShareGranted, on.party()).to(to).set("user", &to.email);
    tx.record(event.changed("level", before, level));
    let (granted_by, created_at) = (by.user_id(), tx.now());
    share::Model { resource_id: on.id, user_id: to.id, app_id: on.app_id, level, granted_by, created_at }
}
