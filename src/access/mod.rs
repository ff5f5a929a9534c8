//! Who may do what, as pure functions. The server and the browser run this same code.

mod capability;
mod clause;
#[cfg(feature = "condition")]
mod condition;
mod decide;
mod filter;
mod findings;
mod level;
mod limits;
mod list;
mod manage;
mod policy;
mod predicate;
mod reason;
mod record;
mod resource_key;
mod role;
mod rules;
mod scalar;
mod shallow;
mod sql;
mod standing;
mod starter;
mod subject;
mod time;
mod validate;

pub use capability::Capability;
pub(crate) use decide::{decide_action, decide_capability, note_unregistered};
pub use filter::{Filter, FilterKind};
pub(crate) use filter::{FilterDraft, WrittenFilter};
pub(crate) use findings::{Findings, Question};
pub use level::Level;
pub(crate) use level::{Grant, Reach, Threshold};
pub(crate) use limits::{MAX_APP_BYTES, MAX_APP_CONDITIONS, MAX_CUSTOM_ROLES, MAX_POLICIES};
pub(crate) use manage::{MemberChange, Refusal, Target, judge_member_change};
pub use policy::{Condition, Operator};
pub(crate) use policy::{Policy, PolicySet};
pub use predicate::Predicate;
pub use reason::{Decision, Reason, ReasonKind};
pub(crate) use record::Record;
pub use resource_key::ResourceKey;
pub use role::Role;
pub(crate) use rules::Rules;
pub(crate) use shallow::Shallow;
pub(crate) use sql::{ColumnType, Placeholder, Query};
pub use sql::{Dialects, Sql};
pub(crate) use standing::Standing;
pub(crate) use starter::Starter;
pub(crate) use subject::Subject;
pub(crate) use time::{Time, instant, spelled};
pub(crate) use validate::{ConditionDraft, PolicyDraft, PolicyFault, PolicySetDraft, check_custom_role_name};

pub use crate::ids::PolicyId;
