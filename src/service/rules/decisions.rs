//! Checks: gathers the facts and hands them to `access`.

use super::{
    asked::asked_about,
    inquiry::{Case, Inquiry, Known, consult, unanswered},
};
use crate::{
    access::{self, Capability, Decision},
    model::{Check, CheckBatch, Error, Result, UserId, quoted},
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

pub(super) const MAX_BATCH: usize = 1_000;

enum Question {
    Capability(Capability, Option<UserId>),
    Action(Case),
}

fn parse(check: Check) -> Result<Question> {
    match check {
        Check {
            capability: Some(capability),
            owner_id,
            entity: None,
            action: None,
            record: None,
            uid: None,
            parent: None,
            ..
        } => Ok(Question::Capability(capability, owner_id)),
        Check {
            capability: None,
            owner_id: None,
            entity: Some(entity),
            action: Some(action),
            record,
            uid,
            parent,
            ..
        } => Case { entity, action, record, uid, parent }.checked().map(Question::Action),
        _ => Err(Error::invalid("capability", t!(error_check_shape))),
    }
}

/// Gives the answer, unless that is up to the rules and shares. The check then joins `open`.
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
    match question {
        Question::Capability(capability, owner) => {
            Ok(Some(access::decide_capability(&asked.subject(), capability, owner)))
        }
        Question::Action(case) => {
            open.push(Inquiry::open(ctx, by, asked, case, known).await?);
            Ok(None)
        }
    }
}

pub async fn check(ctx: &Context, by: &Authorized<Ask>, check: Check) -> Result<Decision> {
    let mut open = Vec::with_capacity(1);
    match begin(ctx, by, check, &mut open, &mut Known::new()).await? {
        Some(decision) => Ok(decision),
        None => consult(ctx, by, open).await?.first_mut().map(Inquiry::decide).ok_or_else(unanswered),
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
    let mut later = consult(ctx, by, open).await?.into_iter().map(|mut inquiry| inquiry.decide());
    decisions.into_iter().map(|decision| decision.or_else(|| later.next()).ok_or_else(unanswered)).collect()
}

/// For forms, where people are named by address. Finds only those whom the caller can see anyway.
pub async fn member_by_address(ctx: &Context, by: &Authorized<Ask>, address: &str) -> Result<UserId> {
    let unknown = || Error::invalid("member", t!(error_check_unknown_member, address = quoted(address)));
    let user = rows::users::by_id_or_address(ctx.store.read(), address).await?.ok_or_else(unknown)?;
    lookup::seat(ctx, by.app_id(), user.id).await?.map(|_| user.id).ok_or_else(unknown)
}
