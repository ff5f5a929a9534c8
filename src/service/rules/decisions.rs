//! Checks: gathers the facts and hands them to `access`.

use std::collections::{HashMap, hash_map::Entry};

use super::{
    asked::{asked_about, sees_everything},
    inquiry::{Inquiry, consult_policies},
    registry::UID_MAX_LENGTH,
};
use crate::{
    access::{self, Capability, Decision, Findings, Grant, Reach, Record},
    failure::failure,
    model::{Check, CheckBatch, Error, InField, ResourceKey, Result, UserId, check_identifier, quoted},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Ask, Authorized},
        },
    },
    store::rows,
    text::t,
};

const MAX_BATCH: usize = 1_000;

/// What one request has looked up. The cache serves a resource only to requests that come after its load.
type Known = HashMap<(UserId, ResourceKey), Option<Vec<Grant>>>;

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

/// Gives the answer, unless that is up to the policies and shares. The check then joins `open`.
async fn begin(
    ctx: &Context,
    by: &Authorized<Ask>,
    check: Check,
    open: &mut Vec<Inquiry>,
    known: &mut Known,
) -> Result<Option<Decision>> {
    let user = check.user_id;
    let question = parse(check)?;
    let asked = match asked_about(ctx, by, user).await? {
        Ok(asked) => asked,
        Err(reason) => return Ok(Some((*reason).into())),
    };
    let (entity, action, record, uid) = match question {
        Question::Capability(capability, owner) => {
            return Ok(Some(access::decide_capability(&asked.subject(), capability, owner)));
        }
        Question::Action { entity, action, record, uid } => (entity, action, record, uid),
    };
    let (mut reach, mut unregistered) = (None, None);
    if let Some(uid) = uid {
        let key = ResourceKey { kind: entity.clone(), uid };
        let grants = match known.entry((asked.user.id, key.clone())) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(lookup::grants(ctx, by.app_id(), asked.user.id, &key).await?),
        };
        match grants {
            Some(grants) => reach = Some(Reach::of(asked.standing, grants)),
            None => unregistered = sees_everything(by).then_some(key),
        }
    }
    open.push(Inquiry { asked, entity, action, record, reach, unregistered, findings: Findings::default() });
    Ok(None)
}

fn unanswered() -> Error {
    failure("answer a check", "it got lost among the policies")
}

pub async fn check(ctx: &Context, by: &Authorized<Ask>, check: Check) -> Result<Decision> {
    let mut open = Vec::with_capacity(1);
    match begin(ctx, by, check, &mut open, &mut Known::new()).await? {
        Some(decision) => Ok(decision),
        None => consult_policies(ctx, by.app_id(), open).await?.pop().map(Inquiry::decide).ok_or_else(unanswered),
    }
}

pub async fn check_batch(ctx: &Context, by: &Authorized<Ask>, batch: CheckBatch) -> Result<Vec<Decision>> {
    if batch.checks.len() > MAX_BATCH {
        return Err(Error::invalid("checks", t!(error_check_batch_size, max = MAX_BATCH)));
    }
    let (mut decisions, mut open, mut known) = (Vec::with_capacity(batch.checks.len()), Vec::new(), Known::new());
    for (index, one) in batch.checks.into_iter().enumerate() {
        let decision =
            begin(ctx, by, Check { user_id: one.user_id.or(batch.user_id), ..one }, &mut open, &mut known).await;
        let is_about_a_field = |error: &Error| error.details.as_ref().is_some_and(|details| !details.fields.is_empty());
        let placed = |error| if is_about_a_field(&error) { error.within(&format!("checks[{index}]")) } else { error };
        decisions.push(decision.map_err(placed)?);
    }
    let mut later = consult_policies(ctx, by.app_id(), open).await?.into_iter().map(Inquiry::decide);
    decisions.into_iter().map(|decision| decision.or_else(|| later.next()).ok_or_else(unanswered)).collect()
}

/// For forms, where people are named by address. Finds only those whom the caller can see anyway.
pub async fn member_by_address(ctx: &Context, by: &Authorized<Ask>, address: &str) -> Result<UserId> {
    let unknown = || Error::invalid("member", t!(error_check_unknown_member, address = quoted(address)));
    let user = rows::users::by_id_or_address(ctx.store.read(), address).await?.ok_or_else(unknown)?;
    lookup::seat(ctx, by.app_id(), user.id).await?.map(|_| user.id).ok_or_else(unknown)
}
