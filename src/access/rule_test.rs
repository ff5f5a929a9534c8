//! A check with the answer that it must get, stored with the rules that it tests.

use std::collections::HashSet;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;
use uuid::Uuid;

use super::{
    Attributes, Chapter, Decision, Fact, Findings, GroupName, Layers, PolicyFault, Question, Record, Role, Shallow,
    Standing, Subject, Traits, decide_action,
};
use crate::{
    identifier::check_identifier,
    ids::{AppId, UserId},
    text::{quoted, t},
};

const NAME_MAX_LENGTH: usize = 200;

#[derive(Clone, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({
    "name": "Viewers cannot export", "user": {"role": "viewer"}, "entity": "report", "action": "export", "allowed": false
}))]
pub struct RuleTest {
    pub name: String,
    pub user: TestedUser,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub app: Option<TestedApp>,
    pub entity: String,
    pub action: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Object>)]
    pub record: Option<Box<RawValue>>,
    pub allowed: bool,
}

/// A made-up member. What is left out, they lack.
#[derive(Clone, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct TestedUser {
    #[schema(value_type = Role)]
    pub role: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub custom_roles: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub attributes: Option<Attributes>,
    /// Without it, one that no record holds. The same goes for `email`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<UserId>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub email: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub external_id: Option<String>,
    /// Their names. They give no roles here.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub groups: Option<Vec<String>>,
}

#[derive(Clone, Default, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct TestedApp {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub attributes: Option<Attributes>,
    /// Without it, that of the app whose test it is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<AppId>,
}

impl RuleTest {
    fn record(&self) -> serde_json::Result<Option<Record>> {
        self.record.as_ref().map(|raw| serde_json::from_str(raw.get()).map(|Shallow(record)| record)).transpose()
    }

    pub(super) fn check_at(&self, prefix: &str) -> Result<(), PolicyFault> {
        let at = |place: &'static str| move |problem: String| PolicyFault::at(format!("{prefix}{place}"), &problem);
        if self.name.trim().is_empty() || self.name.chars().count() > NAME_MAX_LENGTH {
            return Err(at("name")(t!(invalid_test_name, max = NAME_MAX_LENGTH)));
        }
        check_identifier(&self.entity).map_err(at("entity"))?;
        check_identifier(&self.action).map_err(at("action"))?;
        self.record().map_err(|_| t!(invalid_test_record).into()).map_err(at("record"))?;
        self.user.role.parse::<Role>().map_err(at("user.role"))?;
        let (of_user, of_app) = (self.user.attributes.clone(), self.app.clone().and_then(|app| app.attributes));
        of_user.unwrap_or_default().refusing(Fact::OF_EVERY_USER).map_err(at("user.attributes"))?;
        of_app.unwrap_or_default().refusing(Fact::OF_EVERY_APP).map(drop).map_err(at("app.attributes"))
    }

    fn roles(&self) -> impl Iterator<Item = &String> {
        self.user.custom_roles.iter().flatten()
    }

    /// A role that a `stored` test names may have been deleted since, and the set must still be accepted as it was read.
    pub fn check_roles<'a>(
        tests: &[Self],
        stored: &'a [Self],
        existing: impl Iterator<Item = &'a String>,
    ) -> Result<(), PolicyFault> {
        let known: HashSet<&String> = existing.chain(stored.iter().flat_map(Self::roles)).collect();
        for (index, test) in tests.iter().enumerate() {
            if let Some(name) = test.roles().find(|name| !known.contains(name)) {
                let problem = t!(invalid_policy_role, name = quoted(name));
                return Err(PolicyFault::at(format!("tests[{index}].user.custom_roles"), &problem));
            }
        }
        Ok(())
    }

    /// `None` if it would take more steps than are left. Without an app, it is one of the shared set's.
    pub fn run(
        &self,
        chapters: &[Chapter],
        app: Option<AppId>,
        now: DateTime<Utc>,
        steps_left: &mut usize,
    ) -> Option<Decision> {
        let (user, tested_app) = (&self.user, self.app.clone().unwrap_or_default());
        let group = |name: &String| (GroupName { id: Uuid::max().into(), name: name.clone() }, &[][..]);
        let traits = Traits::new(
            user.custom_roles.as_deref().unwrap_or_default(),
            user.groups.iter().flatten().map(group).collect(),
            user.external_id.clone(),
            user.attributes.clone().unwrap_or_default(),
        );
        let role = Role::named(&user.role);
        let subject = Subject {
            id: user.id.unwrap_or(Uuid::max().into()),
            email: user.email.as_deref().unwrap_or("nobody@rolecall.invalid"),
            standing: Standing { role, superadmin: false, read_only: false, archived: false, personal: false },
            traits: &traits,
            claimed: None,
            app: tested_app.id.or(app).unwrap_or(Uuid::max().into()),
            app_attributes: &tested_app.attributes.unwrap_or_default(),
            now,
        };
        let record = self.record().unwrap_or_default();
        let row = Layers([record.as_ref(), None]);
        let (question, mut findings) =
            (Question { subject, entity: &self.entity, action: &self.action, row }, Findings::default());
        for chapter in chapters {
            *steps_left = steps_left.checked_sub(question.steps(chapter))?;
            findings.consult(chapter, &question);
        }
        Some(decide_action(&question, findings, None))
    }
}
