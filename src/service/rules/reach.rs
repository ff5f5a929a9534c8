//! What users reach in the resource trees.

use chrono::{DateTime, Utc};

use crate::{
    access::{Level, Role, Standing, Threshold},
    model::{Resource, ResourceId, Result, UserId},
    service::gate::proofs::InApp,
    store::{
        Db,
        tree::{Lineages, Roots},
    },
};

/// Whose reach is wanted. A key has no user, and the standing of an admin.
#[derive(Clone, Copy)]
pub struct Holder {
    pub user: Option<UserId>,
    pub standing: Standing,
}

impl Holder {
    pub fn of(by: &InApp) -> Self {
        let standing =
            if by.is_key() { Standing { role: Some(Role::AppAdmin), ..by.standing() } } else { by.standing() };
        Self { user: by.user_id(), standing }
    }

    /// Whose shares decide the level, as of `now`. An admin's add nothing to it.
    pub fn viewer_unless_admin(self, now: DateTime<Utc>) -> Option<(UserId, DateTime<Utc>)> {
        self.user.filter(|_| !self.standing.administers()).map(|user| (user, now))
    }

    /// With the attributes of `ids`.
    pub async fn lineages(self, db: &Db, ids: &[ResourceId], now: DateTime<Utc>) -> Result<Lineages> {
        Lineages::of_ids(db, ids, self.user.map(|user| (user, now))).await?.with_attributes(db, ids).await
    }

    /// `None` if nothing can be reached at that level.
    pub fn roots(self, min: Level) -> Option<Roots> {
        if self.standing.administers() {
            return Some(Roots::All);
        }
        self.user.filter(|_| min <= Level::ceiling(self.standing)).map(|user| Roots::Granted(user, min.max(Level::Ro)))
    }

    pub fn roots_for(self, threshold: Threshold) -> Option<Roots> {
        match threshold {
            Threshold::Level(min) => self.roots(min),
            Threshold::Management => self.roots(Level::Admin).map(|roots| match roots {
                Roots::Granted(user, _) => Roots::Managed(user),
                all => all,
            }),
        }
    }
}

/// Leaves out what has been deleted or closed to the holder since the ids were read.
pub async fn views(db: &Db, ids: &[ResourceId], holder: Holder, now: DateTime<Utc>) -> Result<Vec<Resource>> {
    let lineages = holder.lineages(db, ids, now).await?;
    Ok(ids
        .iter()
        .filter_map(|id| lineages.view(*id, holder.standing))
        .filter(|view| view.level > Level::None)
        .collect())
}
