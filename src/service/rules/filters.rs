//! Filters: gathers the facts and hands them to `access`.

use super::asked::asked_about;
use crate::{
    access::{FilterDraft, Threshold, WrittenFilter},
    heavy,
    model::{Error, FilterRequest, InField, Result, check_identifier},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Ask, Authorized},
        },
    },
    store::rows::{self, policies::Part},
    text::t,
};

/// Policies that are within their limits stay well below this.
const MAX_BYTES: usize = 100_000_000;
/// More would fill the cache too, on top of the reply.
const MAX_REMEMBERED_PARTS: usize = 8;
/// Each uid is written for the tree and for both dialects.
const WORK_PER_UID_BYTE: usize = 4;
/// An app writes one filter of this size at a time, which leaves the other cores to other apps.
const TAKES_TURNS_BYTES: usize = 1 << 20;

pub async fn filter(ctx: &Context, by: &Authorized<Ask>, request: FilterRequest) -> Result<WrittenFilter> {
    let too_large = || Error::conflict(t!(error_filter_too_large, max = MAX_BYTES / 1_000_000));
    within(ctx, by, request, MAX_BYTES).await?.ok_or_else(too_large)
}

/// `None` if its tree and its SQL would take more than `max_bytes`.
pub async fn within(
    ctx: &Context,
    by: &Authorized<Ask>,
    request: FilterRequest,
    max_bytes: usize,
) -> Result<Option<WrittenFilter>> {
    let FilterRequest { entity, action, uid_column, user_id } = request;
    check_identifier(&entity).in_field("entity")?;
    check_identifier(&action).in_field("action")?;
    uid_column.as_deref().map(check_identifier).transpose().in_field("uid_column")?;
    let Ok(asked) = asked_about(ctx, by, user_id).await? else { return Ok(Some(WrittenFilter::constant(false))) };
    let (mut draft, mut bytes) = (FilterDraft::new(&asked.subject(), &action, max_bytes), 0);
    if draft.is_settled() {
        return Ok(draft.finish());
    }
    let rulebook = lookup::policy_set(ctx, by.app_id()).await?;
    let parts: Vec<&Part> = rulebook.parts.iter().filter(|part| part.may_be_about(&entity, &action)).collect();
    let is_vast = parts.len() > MAX_REMEMBERED_PARTS;
    for part in parts {
        let rules = match part {
            _ if draft.is_settled() => break,
            Part::Stored(slice) if is_vast => rows::policies::compile(ctx.store.read(), by.app_id(), slice).await?,
            part => lookup::rules(ctx, by.app_id(), part).await?,
        };
        let (size, asked, entity, action) =
            (rules.size(&entity, &action), asked.clone(), entity.clone(), action.clone());
        bytes += size.bytes;
        let work = move || {
            draft.add_policies(&asked.subject(), &rules, &entity, &action);
            draft
        };
        draft = heavy::run_on(size.bytes, work).await?;
    }
    let mut reached = None;
    if let (Some(column), Some(threshold), false) = (uid_column, Threshold::of(&action), draft.is_settled()) {
        let found = lookup::reached_uids(ctx, by.app_id(), asked.holder().roots_for(threshold), &entity).await?;
        bytes += found.bytes() * WORK_PER_UID_BYTE;
        reached = Some((column, found));
    }
    let _turn = if bytes > TAKES_TURNS_BYTES { Some(ctx.store.walks().turn_of(by.app_id()).await) } else { None };
    heavy::run_on(bytes, move || {
        if let Some((column, found)) = reached {
            draft.add_uids(column, found.iter().map(str::to_owned).collect());
        }
        draft.finish()
    })
    .await
}
