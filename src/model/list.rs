//! How a list of people is read: which column holds what, and which role a word stands for.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;
use utoipa::ToSchema;

use crate::{access::Role, text::t};

/// As many words as a result lists, and as a mapping may hold.
pub const ROLE_WORDS_MAX: usize = 100;
/// Of a header, an example or a role word, in a result or in a choice.
pub const LIST_LABEL_MAX_LENGTH: usize = 100;
/// In place of a column or a role.
pub const CHOICE_NONE: &str = "none";
pub const ROLE_MAP_PARAMETER: &str = "role_map";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, ToSchema, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum ColumnUse {
    Email,
    Name,
    FirstName,
    LastName,
    /// A particle such as "van der", or a second surname. It goes with the last name, and is not chosen by itself.
    LastNamePart,
    Role,
    Status,
}

impl ColumnUse {
    /// The one that chooses this column.
    pub fn parameter(self) -> String {
        format!("{}_column", <&str>::from(self))
    }
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
pub struct ListColumn {
    /// From 1.
    pub number: usize,
    /// Its first 100 characters.
    pub header: Option<String>,
    /// The first 100 characters of its first value. Null for a column of passwords or other secrets.
    pub example: Option<String>,
    /// Null for a column that was ignored.
    pub used_as: Option<ColumnUse>,
}

impl ListColumn {
    pub fn label(&self) -> String {
        self.header.clone().unwrap_or_else(|| t!(sheet_column_number, number = self.number))
    }
}

#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize, ToSchema)]
pub struct RoleWord {
    /// As it is first spelled, up to 100 characters.
    pub word: String,
    /// How many rows hold it, of those that are neither hidden nor skipped by their status.
    pub rows: usize,
    /// Null if it stands for no role, so that its rows are skipped.
    pub role: Option<Role>,
}

/// What the sender says about a list, as they wrote it. The rules settle whatever it leaves out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ListChoices {
    /// A number from 1, a header, or `none`.
    pub columns: BTreeMap<ColumnUse, String>,
    /// Words, each with a role or `none`.
    pub roles: Vec<(String, String)>,
}
