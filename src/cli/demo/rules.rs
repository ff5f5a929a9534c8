//! The demo's shared rules, service key, group and attributes.

use chrono::TimeDelta;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::{
    access::Level,
    failure::failure,
    model::{GROUP_PREFIX, NewShare, Result, UserId},
    service::{
        Context,
        accounts::service_keys,
        gate::{
            Caller,
            proofs::{OwnSession, Superadmin, authorize},
        },
        rules::{resources, shared_rules, shares},
        teams::{apps, groups, members},
    },
};

/// As a request would send it.
fn input<T: DeserializeOwned>(json: &Value) -> Result<T> {
    serde_json::from_str(&json.to_string()).map_err(|cause| failure("fill the demo", cause))
}

pub async fn across_apps(ctx: &Context, root: &Caller, app: &str) -> Result<()> {
    let set = json!({
        "roles": ["analyst"],
        "policies": [{"entity": "report", "action": "export", "roles": ["analyst"], "conditions": [
            {"field": "department", "operator": "eq", "value": {"user": "department"}},
        ]}],
        "requirements": [{"entity": "report", "action": "export", "conditions": [
            {"field": "app.plan", "operator": "eq", "value": "pro"},
        ]}],
        "tests": [{
            "name": "Not even an owner exports on the free plan", "user": {"role": "owner"},
            "app": {"attributes": {"plan": "free"}}, "entity": "report", "action": "export", "allowed": false,
        }],
    });
    let by = Superadmin::of(root)?;
    shared_rules::replace(ctx, &by, input(&set)?).await?;
    service_keys::create(ctx, &by, &OwnSession::of(root)?, input(&json!({"name": "Sign-up service"}))?).await?;
    apps::update(ctx, authorize(ctx, root, app).await?, input(&json!({"attributes": {"plan": "pro"}}))?).await.map(drop)
}

pub async fn with_a_group(ctx: &Context, owner: &Caller, app: &str, people: [UserId; 2]) -> Result<()> {
    let finance = input(&json!({"name": "Finance", "custom_roles": ["analyst"]}))?;
    let group = groups::create(ctx, authorize(ctx, owner, app).await?, finance).await?;
    let next_month = Some(ctx.clock.now() + TimeDelta::days(30));
    for (user, (external_id, expires_at)) in people.into_iter().zip([("emp-17", next_month), ("emp-42", None)]) {
        let details =
            json!({"external_id": external_id, "attributes": {"department": "finance"}, "expires_at": expires_at});
        members::update(ctx, authorize(ctx, owner, app).await?, user, input(&details)?).await?;
        groups::add_member(ctx, authorize(ctx, owner, app).await?, group.id, &user.to_string()).await?;
    }
    let project = json!({"type": "project", "uid": "year-end"});
    let changes = input(&json!({"attributes": {"department": "finance"}}))?;
    resources::put(ctx, authorize(ctx, owner, app).await?, input(&project)?, changes).await?;
    let (to, terms) = (format!("{GROUP_PREFIX}{}", group.id), NewShare { level: Level::Ro, expires_at: next_month });
    shares::grant(ctx, authorize(ctx, owner, app).await?, &input(&project)?, &to, terms, shares::FormerExpiry::Dropped)
        .await
        .map(drop)
}
