//! What the permissions page loads, for all its sections.

use super::typed::TypedCondition;
use crate::{
    access::{ANY, Condition, Policy, Requirement},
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
    /// Those of the custom roles that are not the app's own.
    pub shared_roles: Vec<String>,
    /// Each with whether it is shared. Like the next, only for those who manage policies.
    pub requirements: Page<(Shown, bool)>,
    pub shared_policies: Page<Shown>,
    pub members: Choices,
    pub release_workflow: bool,
}

/// A policy or a requirement in words.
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

fn all_in_words(conditions: &[Condition]) -> Option<String> {
    conditions
        .iter()
        .map(Condition::sentence)
        .reduce(|conditions, next| t!(permissions_conditions_and, conditions, next))
}

impl Shown {
    /// Its position stands in for an id.
    pub fn of_requirement(Requirement { entity, action, conditions }: &Requirement, position: usize) -> Self {
        let (action, entity) = ((action != ANY).then(|| humanize(action)), (entity != ANY).then(|| humanize(entity)));
        let what = match (action, entity) {
            (None, None) => t!(permissions_any_action_on_anything).into(),
            (None, Some(entity)) => t!(permissions_any_action, entity),
            (Some(action), None) => t!(permissions_anything, action),
            (Some(action), Some(entity)) => format!("{action} {entity}"),
        };
        let when = t!(permissions_unless, conditions = all_in_words(conditions).unwrap_or_default());
        Self { id: uuid::Uuid::from_u128(position as u128).into(), who: String::new(), what, when, form: None }
    }

    pub fn read_only(policy: Policy) -> Self {
        Self::of(policy, usize::MAX)
    }

    pub fn of(policy: Policy, bytes: usize) -> Self {
        let when = all_in_words(&policy.conditions)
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
