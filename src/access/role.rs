use std::str::FromStr;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use crate::text::{quoted, t};

/// A rung on the ladder. Each has all that is below it. Input also takes `member`, `operator` and `admin`.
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
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Role {
    Viewer,
    User,
    Reviewer,
    ConfigManager,
    AppAdmin,
    Owner,
}

impl Role {
    /// Lowest first.
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn as_str(self) -> &'static str {
        self.into()
    }

    /// A rung's name or alias.
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "member" => Some(Self::User),
            "operator" => Some(Self::ConfigManager),
            "admin" => Some(Self::AppAdmin),
            _ => Self::ALL.iter().copied().find(|role| role.as_str() == name),
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Viewer => t!(role_viewer),
            Self::User => t!(role_user),
            Self::Reviewer => t!(role_reviewer),
            Self::ConfigManager => t!(role_config_manager),
            Self::AppAdmin => t!(role_app_admin),
            Self::Owner => t!(role_owner),
        }
    }

    /// "a reviewer", for the middle of a sentence.
    pub fn with_article(self) -> String {
        match self {
            Self::Viewer => t!(role_viewer_in_sentence),
            Self::User => t!(role_user_in_sentence),
            Self::Reviewer => t!(role_reviewer_in_sentence),
            Self::ConfigManager => t!(role_config_manager_in_sentence),
            Self::AppAdmin => t!(role_app_admin_in_sentence),
            Self::Owner => t!(role_owner_in_sentence),
        }
        .into()
    }

    /// Whom a policy means by this rung.
    pub(crate) fn or_higher(self) -> String {
        if self == Self::Owner { self.label().into() } else { t!(role_or_higher, role = self.label()) }
    }

    /// What this rung adds to the one below.
    pub fn adds(self) -> &'static str {
        match self {
            Self::Viewer => t!(role_viewer_adds),
            Self::User => t!(role_user_adds),
            Self::Reviewer => t!(role_reviewer_adds),
            Self::ConfigManager => t!(role_config_manager_adds),
            Self::AppAdmin => t!(role_app_admin_adds),
            Self::Owner => t!(role_owner_adds),
        }
    }

    /// The same in an app that may not show the release workflow.
    pub(crate) fn adds_where(self, release_workflow: bool) -> &'static str {
        match self {
            Self::User if !release_workflow => t!(role_user_adds_plain),
            Self::Reviewer | Self::ConfigManager if !release_workflow => t!(role_adds_by_policies),
            _ => self.adds(),
        }
    }
}

impl FromStr for Role {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::named(name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|role| role.as_str()).collect();
            t!(invalid_role, name = quoted(name), roles = names.join(", "))
        })
    }
}
