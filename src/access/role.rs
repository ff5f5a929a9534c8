use std::str::FromStr;

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use crate::text::quoted;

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
            Self::Viewer => "Viewer",
            Self::User => "User",
            Self::Reviewer => "Reviewer",
            Self::ConfigManager => "Config manager",
            Self::AppAdmin => "App admin",
            Self::Owner => "Owner",
        }
    }

    /// "a reviewer", for the middle of a sentence.
    pub fn with_article(self) -> String {
        let article = match self {
            Self::Owner => "the",
            Self::AppAdmin => "an",
            _ => "a",
        };
        format!("{article} {}", self.label().to_ascii_lowercase())
    }

    /// Whom a policy means by this rung.
    pub(crate) fn or_higher(self) -> String {
        if self == Self::Owner { self.label().into() } else { format!("{} or higher", self.label()) }
    }

    /// What this rung adds to the one below.
    pub fn adds(self) -> &'static str {
        match self {
            Self::Viewer => "Reads the app and its history",
            Self::User => "Also makes changes and submits them",
            Self::Reviewer => "Also reviews and approves changes",
            Self::ConfigManager => "Also assembles and deploys releases",
            Self::AppAdmin => "Also manages members, policies and settings",
            Self::Owner => "Also manages admins, and can transfer or delete the app",
        }
    }
}

impl FromStr for Role {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::named(name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|role| role.as_str()).collect();
            format!("{} is not a role. The roles are {}.", quoted(name), names.join(", "))
        })
    }
}
