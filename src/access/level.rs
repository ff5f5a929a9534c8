use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};
use utoipa::ToSchema;

use super::{ResourceKey, Role, Standing};
use crate::{ids::GroupId, text::t};

/// How far someone reaches into a resource.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    ToSchema,
    EnumString,
    IntoStaticStr,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Level {
    None,
    Ro,
    Rw,
    Admin,
}

impl Level {
    /// The levels that a share can have.
    pub const SHAREABLE: [Self; 3] = [Self::Ro, Self::Rw, Self::Admin];
    /// What owning a resource, or an ancestor of it, gives.
    pub const OF_OWNER: Self = Self::Rw;

    pub fn as_str(self) -> &'static str {
        self.into()
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::None => t!(level_none),
            Self::Ro => t!(level_ro),
            Self::Rw => t!(level_rw),
            Self::Admin => t!(level_admin),
        }
    }

    /// The most that ownership and shares can give someone.
    pub(crate) fn ceiling(standing: Standing) -> Self {
        if standing.read_only || standing.rung() == Some(Role::Viewer) { Self::Ro } else { Self::Admin }
    }
}

/// What lets an action on a resource pass without a policy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Threshold {
    Level(Level),
    Management,
}

impl Threshold {
    /// Those that have one.
    pub const ACTIONS: [&str; 6] = ["read", "create", "update", "delete", "admin", "share"];

    /// Other actions need a policy.
    pub fn of(action: &str) -> Option<Self> {
        match action {
            "read" => Some(Self::Level(Level::Ro)),
            "create" | "update" | "delete" => Some(Self::Level(Level::Rw)),
            "admin" => Some(Self::Level(Level::Admin)),
            "share" => Some(Self::Management),
            _ => None,
        }
    }
}

/// A user's ownership of, or share on, a resource or one of its ancestors.
#[derive(Clone, Debug, PartialEq)]
pub struct Grant {
    pub level: Level,
    pub by_ownership: bool,
    /// The group that the share went to, or the app's `everyone`.
    pub through: Option<GroupId>,
    pub on: ResourceKey,
    pub inherited: bool,
}

/// What a user's standing and grants add up to on one resource.
#[derive(Clone, Debug, PartialEq)]
pub struct Reach {
    pub level: Level,
    /// May share, move and delete it, and change its owner.
    pub manages: bool,
    pub best_grant: Option<Grant>,
    pub nearest_ownership: Option<Grant>,
}

impl Reach {
    /// `grants` run from the resource up to its root; of equal ones, the nearest is named.
    pub fn of(standing: Standing, grants: &[Grant]) -> Self {
        let nearest_ownership = grants.iter().find(|grant| grant.by_ownership).cloned();
        let best_grant = grants.iter().rev().max_by_key(|grant| grant.level).cloned();
        let granted = best_grant.as_ref().map_or(Level::None, |grant| grant.level);
        let level = if standing.administers() { Level::Admin } else { granted.min(Level::ceiling(standing)) };
        let manages = level == Level::Admin || (nearest_ownership.is_some() && level >= Level::OF_OWNER);
        Self { level, manages, best_grant, nearest_ownership }
    }
}
