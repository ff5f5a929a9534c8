//! What the permissions page loads, for all its sections.

use super::typed::TypedCondition;
use crate::{
    access::{Condition, Policy},
    model::{AppId, PolicyId},
    ui::prelude::*,
};

/// Every policy on the page carries its form, so a larger one has none.
const MAX_FORM_BYTES: usize = 64 << 10;

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Scene {
    pub app: AppId,
    pub standing: Standing,
    pub custom_roles: Vec<String>,
}

impl Scene {
    pub fn may_edit(&self) -> bool {
        self.standing.can(Capability::ManagePolicies)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Permissions {
    pub scene: Scene,
    /// Only for those who manage policies.
    pub policies: Option<Page<Shown>>,
    pub members: Choices,
}

/// A policy in words.
#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Shown {
    pub id: PolicyId,
    pub who: String,
    pub what: String,
    pub when: String,
    pub form: Option<Saved>,
}

/// What a policy's form starts from.
#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Saved {
    pub id: PolicyId,
    pub entity: String,
    pub action: String,
    pub roles: Vec<String>,
    pub conditions: Vec<TypedCondition>,
}

impl Shown {
    pub fn of(policy: Policy, bytes: usize) -> Self {
        let when = (policy.conditions.iter().map(Condition::sentence))
            .reduce(|conditions, next| t!(permissions_conditions_and, conditions, next))
            .map_or_else(|| t!(permissions_unconditional).into(), |conditions| t!(permissions_conditional, conditions));
        let (who, what) = (policy.who().join(", "), policy.what());
        let Policy { id, entity, action, roles, conditions } = policy;
        let form = (bytes <= MAX_FORM_BYTES).then(|| {
            let conditions = conditions.iter().map(TypedCondition::of).collect();
            Saved { id, entity, action, roles, conditions }
        });
        Self { id, who, what, when, form }
    }
}
