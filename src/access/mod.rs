//! Who may do what, as pure functions. The server and the browser run this same code.

mod capability;
#[cfg(feature = "condition")]
mod condition;
mod decide;
mod filter;
mod level;
mod manage;
mod policy;
mod predicate;
mod reason;
mod resource_key;
mod role;
mod scalar;
mod sql;
mod standing;
mod starter;
mod subject;
mod validate;

pub use capability::Capability;
pub(crate) use decide::{decide_action, decide_capability};
pub(crate) use filter::filter;
pub use filter::{Filter, FilterKind};
pub use level::Level;
pub(crate) use level::{Grant, Reach};
pub(crate) use manage::{MemberChange, Refusal, Target, judge_member_change};
pub use policy::{Condition, Operator};
pub(crate) use policy::{Policy, PolicySet, Record};
pub use predicate::Predicate;
pub use reason::{Decision, Reason, ReasonKind};
pub use resource_key::ResourceKey;
pub use role::Role;
pub use sql::{Dialects, Sql};
pub(crate) use standing::Standing;
pub(crate) use starter::Starter;
pub(crate) use subject::Subject;
pub(crate) use validate::{
    ConditionDraft, MAX_CUSTOM_ROLES, MAX_POLICIES, PolicyDraft, PolicyFault, PolicySetDraft, check_custom_role_name,
};

pub use crate::ids::PolicyId;
