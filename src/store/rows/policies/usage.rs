//! How much of its limits an app's policies take.

use sea_orm::{QuerySelect, sea_query::Expr};

use super::stored::{self, Stored};
use crate::{
    access::{MAX_APP_BYTES, MAX_APP_CONDITIONS, MAX_CUSTOM_ROLES, MAX_POLICIES, Policy},
    model::{AppId, Error, Result},
    store::Db,
    text::t,
};

/// Within a string a quote is escaped, so this stands only at the start of a condition.
const CONDITIONS: &str = r#"(octet_length(conditions) - octet_length(replace(conditions, '{"field":', ''))) / 9"#;
const SHORTEST_CONDITION: usize = r#"{"field":"a","operator":"eq","value":1}"#.len();

#[derive(Clone, Copy, Default)]
pub struct Usage {
    policies: usize,
    bytes: usize,
    conditions: usize,
}

async fn sum(db: &Db, app: AppId, of: &str) -> Result<usize> {
    let total = Expr::cust(format!("CAST(COALESCE(SUM({of}), 0) AS BIGINT)"));
    let total: Option<i64> = stored::of_app(app).select_only().column_as(total, "total").into_tuple().one(db).await?;
    Ok(total.unwrap_or_default() as usize)
}

impl Usage {
    pub fn of(policies: &[Policy]) -> Self {
        Self {
            policies: policies.len(),
            bytes: policies.iter().map(|policy| Stored::of(policy).bytes()).sum(),
            conditions: policies.iter().map(|policy| policy.conditions.len()).sum(),
        }
    }

    pub fn require_within_limits(self) -> Result<()> {
        let message = if self.policies > MAX_POLICIES {
            t!(error_policy_limit, policies = MAX_POLICIES, roles = MAX_CUSTOM_ROLES)
        } else if self.bytes > MAX_APP_BYTES {
            t!(error_policy_bytes, max = MAX_APP_BYTES >> 20)
        } else if self.conditions > MAX_APP_CONDITIONS {
            t!(error_policy_conditions, max = MAX_APP_CONDITIONS)
        } else {
            return Ok(());
        };
        Err(Error::invalid("policies", message))
    }

    /// Whether the app can take this in place of `freed`. Only what grows is held to its limit, so an app that is
    /// over one can still be changed and made smaller.
    pub async fn require_room(self, db: &Db, app: AppId, freed: Self) -> Result<()> {
        let (mut after, bytes) = (Self::default(), sum(db, app, stored::BYTES).await? + self.bytes);
        if self.policies > freed.policies {
            after.policies = sum(db, app, "1").await? + self.policies - freed.policies;
        }
        if self.bytes > freed.bytes {
            after.bytes = bytes - freed.bytes;
        }
        after.require_within_limits()?;
        // Counting them reads every policy.
        if self.conditions > freed.conditions && bytes > MAX_APP_CONDITIONS * SHORTEST_CONDITION {
            after.conditions = sum(db, app, CONDITIONS).await? + self.conditions - freed.conditions;
        }
        after.require_within_limits()
    }
}
