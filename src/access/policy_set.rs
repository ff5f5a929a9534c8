//! All the rules of one app, or those that all apps share.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{
    Policy, PolicyDraft, PolicyFault, Requirement, RequirementDraft, Role, RuleTest, check_custom_role_name,
    limits::{MAX_CUSTOM_ROLES, MAX_POLICIES, MAX_REQUIREMENTS, MAX_TESTS},
};
use crate::{ids::PolicyId, text::t};

#[derive(Clone, Default, Serialize, ToSchema)]
pub struct PolicySet {
    /// The custom roles.
    pub roles: Vec<String>,
    pub policies: Vec<Policy>,
    pub requirements: Vec<Requirement>,
    pub tests: Vec<RuleTest>,
}

#[derive(Clone, Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PolicySetDraft {
    #[schema(example = json!(["accountant"]))]
    pub roles: Vec<String>,
    pub policies: Vec<PolicyDraft>,
    /// Left out, those that are stored stay.
    pub requirements: Option<Vec<RequirementDraft>>,
    /// Left out, those that are stored stay. A set that fails one is refused.
    pub tests: Option<Vec<RuleTest>>,
}

/// A draft that has passed validation.
pub struct ValidSet {
    pub roles: Vec<String>,
    pub policies: Vec<Policy>,
    pub requirements: Option<Vec<Requirement>>,
    pub tests: Option<Vec<RuleTest>>,
}

impl ValidSet {
    /// The custom roles that its policies name, and that it does not list.
    pub fn borrowed_roles(&self) -> HashSet<String> {
        let named = self.policies.iter().flat_map(|policy| &policy.roles);
        named.filter(|name| Role::named(name).is_none() && self.roles.binary_search(name).is_err()).cloned().collect()
    }
}

impl PolicySetDraft {
    fn check_counts(&self) -> Result<(), PolicyFault> {
        let (place, problem) = if self.policies.len() > MAX_POLICIES {
            ("policies", t!(invalid_policy_count, max = MAX_POLICIES))
        } else if self.roles.len() > MAX_CUSTOM_ROLES {
            ("roles", t!(invalid_custom_role_count, max = MAX_CUSTOM_ROLES))
        } else if self.requirements.as_ref().is_some_and(|all| all.len() > MAX_REQUIREMENTS) {
            ("requirements", t!(invalid_requirement_count, max = MAX_REQUIREMENTS))
        } else if self.tests.as_ref().is_some_and(|all| all.len() > MAX_TESTS) {
            ("tests", t!(invalid_test_count, max = MAX_TESTS))
        } else {
            return Ok(());
        };
        Err(PolicyFault::in_set(place, problem))
    }

    /// It may name `shared_roles` besides its own.
    pub fn validate(
        self,
        shared_roles: &[String],
        mut new_id: impl FnMut() -> PolicyId,
    ) -> Result<ValidSet, PolicyFault> {
        self.check_counts()?;
        let Self { mut roles, policies, requirements, tests } = self;
        for (index, name) in roles.iter().enumerate() {
            check_custom_role_name(name).map_err(|problem| PolicyFault::in_set(format!("roles[{index}]"), problem))?;
        }
        roles.sort();
        roles.dedup();
        let known = roles.iter().chain(shared_roles).map(String::as_str).collect();
        let policies = (policies.into_iter().enumerate())
            .map(|(index, draft)| draft.validate_at(&format!("policies[{index}]."), new_id(), &known))
            .collect::<Result<_, _>>()?;
        let requirement =
            |(index, draft): (usize, RequirementDraft)| draft.validate_at(&format!("requirements[{index}]."));
        let requirements =
            requirements.map(|all| all.into_iter().enumerate().map(requirement).collect()).transpose()?;
        for (index, test) in tests.iter().flatten().enumerate() {
            test.check_at(&format!("tests[{index}]."))?;
        }
        Ok(ValidSet { roles, policies, requirements, tests })
    }
}
