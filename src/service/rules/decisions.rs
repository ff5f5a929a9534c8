//! Checks and filters: gathers the facts and hands them to `access`.

use super::{asked::asked_about, resources::UID_MAX_LENGTH};
use crate::{
    access::{self, Capability, Decision, Filter, Level, Reach, Record, Role},
    model::{
        Check, CheckBatch, Error, FilterRequest, InField, Person, ResourceKey, Result, UserId, check_identifier, quoted,
    },
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, ReadApp, UseResources},
        },
    },
    store::rows,
    text::t,
};

const MAX_BATCH: usize = 1_000;

enum Question {
    Capability(Capability, Option<UserId>),
    Action { entity: String, action: String, record: Record, uid: Option<String> },
}

fn parse(check: Check) -> Result<Question> {
    match check {
        Check {
            capability: Some(capability), owner_id, entity: None, action: None, record: None, uid: None, ..
        } => Ok(Question::Capability(capability, owner_id)),
        Check { capability: None, owner_id: None, entity: Some(entity), action: Some(action), record, uid, .. } => {
            check_identifier(&entity).in_field("entity")?;
            check_identifier(&action).in_field("action")?;
            if uid.as_ref().is_some_and(|uid| uid.chars().count() > UID_MAX_LENGTH) {
                return Err(Error::invalid("uid", t!(error_check_uid, max = UID_MAX_LENGTH)));
            }
            Ok(Question::Action { entity, action, record: record.unwrap_or_default(), uid })
        }
        _ => Err(Error::invalid("capability", t!(error_check_shape))),
    }
}

pub async fn check(ctx: &Context, by: &Authorized<UseResources>, check: Check) -> Result<Decision> {
    let user = check.user_id;
    let question = parse(check)?;
    let asked = match asked_about(ctx, by, user).await? {
        Ok(asked) => asked,
        Err(reason) => return Ok((*reason).into()),
    };
    match question {
        Question::Capability(capability, owner) => Ok(access::decide_capability(&asked.subject(), capability, owner)),
        Question::Action { entity, action, record, uid } => {
            let mut reach = None;
            if let Some(uid) = uid.filter(|_| !asked.standing.administers()) {
                let grants =
                    lookup::grants(ctx, by.app_id(), asked.user.id, ResourceKey { kind: entity.clone(), uid }).await?;
                reach = Some(Reach::of(asked.standing, grants.to_vec()));
            }
            let policies = lookup::policy_set(ctx, by.app_id()).await?;
            Ok(access::decide_action(&asked.subject(), &policies, &entity, &action, &record, reach.as_ref()))
        }
    }
}

pub async fn check_batch(ctx: &Context, by: &Authorized<UseResources>, batch: CheckBatch) -> Result<Vec<Decision>> {
    if batch.checks.len() > MAX_BATCH {
        return Err(Error::invalid("checks", t!(error_check_batch_size, max = MAX_BATCH)));
    }
    let mut decisions = Vec::with_capacity(batch.checks.len());
    for (index, one) in batch.checks.into_iter().enumerate() {
        let decision = check(ctx, by, Check { user_id: one.user_id.or(batch.user_id), ..one }).await;
        decisions.push(decision.map_err(|error| {
            match error.details.as_ref().and_then(|details| details.fields.first_key_value()) {
                Some((field, message)) => {
                    Error::invalid(format!("checks[{index}].{field}"), format!("checks[{index}]: {message}"))
                }
                None => error,
            }
        })?);
    }
    Ok(decisions)
}

pub async fn filter(ctx: &Context, by: &Authorized<UseResources>, request: FilterRequest) -> Result<Filter> {
    check_identifier(&request.entity).in_field("entity")?;
    check_identifier(&request.action).in_field("action")?;
    request.uid_column.as_deref().map(check_identifier).transpose().in_field("uid_column")?;
    let Ok(asked) = asked_about(ctx, by, request.user_id).await? else { return Ok(Filter::constant(false)) };
    let mut reached = None;
    if let (Some(column), Some(needed), false) =
        (request.uid_column.as_deref(), Level::needed_for(&request.action), asked.standing.administers())
    {
        let found = lookup::reachable(ctx, by.app_id(), asked.holder().roots(needed), Some(&request.entity)).await?;
        reached = Some((column, found.iter().map(|node| node.uid.to_string()).collect()));
    }
    let policies = lookup::policy_set(ctx, by.app_id()).await?;
    Ok(access::filter(&asked.subject(), &policies, &request.entity, &request.action, reached))
}

/// For forms, where people are named by address. Finds only those whom the caller can see anyway.
pub async fn member_by_address(ctx: &Context, by: &Authorized<UseResources>, address: &str) -> Result<UserId> {
    let unknown = || Error::invalid("member", t!(error_check_unknown_member, address = quoted(address)));
    let user = rows::users::by_id_or_address(ctx.store.read(), address).await?.ok_or_else(unknown)?;
    lookup::seat(ctx, by.app_id(), user.id).await?.map(|_| user.id).ok_or_else(unknown)
}

/// For a reverse proxy: the caller and their rung, if they have the role or custom role, and the capability.
pub fn admit(by: &Authorized<ReadApp>, role: Option<&str>, capability: Option<Capability>) -> Result<(Person, Role)> {
    let (standing, held) = (by.standing(), by.seat().map_or(&[][..], |seat| &seat.custom_roles));
    if let Some(name) = role {
        let has_it = Role::named(name).map_or_else(
            || standing.superadmin || held.iter().any(|held| held == name),
            |rung| standing.rung() >= Some(rung),
        );
        has_it.then_some(()).ok_or_else(|| Error::forbidden(t!(error_check_role_needed, role = quoted(name))))?;
    }
    if let Some(capability) = capability.filter(|capability| !standing.can(*capability)) {
        return Err(if standing.holds(capability) {
            Error::forbidden(t!(reason_archived))
        } else {
            Error::lacking(capability)
        });
    }
    by.account().map(|account| account.user().person()).zip(standing.rung()).ok_or_else(Error::unauthorized)
}
