//! How much rules and attributes may hold.

use serde_json::Value;

use super::Condition;

pub const MAX_POLICIES: usize = 2_000;
pub const MAX_CUSTOM_ROLES: usize = 500;
/// The roles and conditions of all policies, as JSON.
pub const MAX_APP_BYTES: usize = 4 << 20;
/// In all policies. A filter takes a parameter for each, and SQLite binds at most 32,766.
pub const MAX_APP_CONDITIONS: usize = 30_000;
pub const MAX_CONDITIONS: usize = 32;
pub const MAX_LIST_VALUES: usize = 1_000;
pub const MAX_STRING_BYTES: usize = 4_096;
pub const MAX_REQUIREMENTS: usize = 200;
pub const MAX_TESTS: usize = 1_000;
pub const MAX_ATTRIBUTES: usize = 32;
/// Of one member, app or resource, as JSON.
pub const MAX_ATTRIBUTES_BYTES: usize = 16 << 10;

/// By how many bytes its strings are over their limit.
pub fn excess(condition: &Condition) -> usize {
    condition.values().iter().filter_map(Value::as_str).map(|text| text.len().saturating_sub(MAX_STRING_BYTES)).sum()
}
