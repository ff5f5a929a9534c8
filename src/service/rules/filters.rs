//! Filters: gathers the facts and hands them to `access`.

use std::{collections::BTreeMap, sync::Arc};

use super::{
    asked::{Asked, asked_about},
    filter_request::Wish,
};
use crate::{
    access::{Chapter, FilterDraft, Threshold, WrittenFilter},
    heavy,
    model::{AppId, Error, FilterRequest, Result},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Ask, Authorized},
            reached,
        },
    },
    store::{
        rows::{self, policies::Part},
        tree::{Roots, Uids},
    },
    text::t,
};

const MAX_BYTES: usize = 100_000_000;
/// More would fill the cache too, on top of the reply.
const MAX_REMEMBERED_PARTS: usize = 8;
/// Each uid or value is written for the tree and for both dialects.
const WORK_PER_BYTE: usize = 4;
/// An app writes one filter of this size at a time, which leaves the other cores to other apps.
const TAKES_TURNS_BYTES: usize = 1 << 20;

pub async fn filter(ctx: &Context, by: &Authorized<Ask>, request: FilterRequest) -> Result<WrittenFilter> {
    let too_large =
        || Error::conflict(t!(error_filter_too_large, max = MAX_BYTES / 1_000_000, uids = ctx.config.filter_max_uids));
    within(ctx, by, request, MAX_BYTES).await?.ok_or_else(too_large)
}

async fn write<T: Send + 'static>(
    ctx: &Context,
    app: AppId,
    bytes: usize,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T> {
    let _turn = if bytes > TAKES_TURNS_BYTES { Some(ctx.store.walks().turn_of(app).await) } else { None };
    heavy::run_on(bytes, work).await
}

/// Gives the draft back, with about the bytes that it has gained.
async fn add_chapter(
    ctx: &Context,
    mut draft: FilterDraft,
    chapter: Chapter,
    (asked, entity, action): (&Asked, &str, &str),
) -> Result<(FilterDraft, usize)> {
    let (size, app) = (chapter.size(entity, action), asked.subject().app);
    let bytes = size.written_bytes + size.facts * asked.subject().fact_bytes() * WORK_PER_BYTE;
    let (asked, entity, action) = (asked.clone(), entity.to_owned(), action.to_owned());
    let work = move || {
        draft.add(&asked.subject(), &chapter, &entity, &action);
        (draft, bytes)
    };
    write(ctx, app, bytes, work).await
}

/// Each column, with the uids that it may hold. A row below a parent of a named type is left to that parent's column.
async fn columns_of_uids(
    ctx: &Context,
    app: AppId,
    roots: Option<Roots>,
    (entity, uid_column): (&str, Option<String>),
    parent_columns: BTreeMap<String, String>,
) -> Result<Vec<(String, Arc<Uids>)>> {
    let (mut reached, mut named) = (Vec::new(), Vec::new());
    for (kind, column) in parent_columns {
        let parents = reached::uids(ctx, app, roots, &kind, Vec::new()).await?;
        // Or each made-up type would be a new walk to make and remember.
        if parents.count() > 0 {
            reached.push((column, parents));
            named.push(kind);
        }
    }
    if let Some(column) = uid_column {
        reached.insert(0, (column, reached::uids(ctx, app, roots, entity, named).await?));
    }
    Ok(reached)
}

/// `None` if it would have too many uids, or its tree and its SQL would take more than `max_bytes`.
pub async fn within(
    ctx: &Context,
    by: &Authorized<Ask>,
    request: FilterRequest,
    max_bytes: usize,
) -> Result<Option<WrittenFilter>> {
    let Wish { entity, action, user_id, uid_column, parent_columns, query } = request.try_into()?;
    let Ok(asked) = asked_about(ctx, by, user_id).await? else { return Ok(Some(WrittenFilter::constant(false))) };
    let (mut draft, mut bytes) = (FilterDraft::new(&asked.subject(), &action, query, max_bytes), 0);
    let rulebook = lookup::policy_set(ctx, by.app_id()).await?;
    let mut added;
    for chapter in lookup::shared_rules(ctx, by.app()).await?.chapters(rulebook.requirements.clone()) {
        if matches!(chapter, Chapter::Requirements(_)) || !draft.is_settled() {
            (draft, added) = add_chapter(ctx, draft, chapter, (&asked, &entity, &action)).await?;
            bytes += added;
        }
    }
    let parts: Vec<&Part> = rulebook.parts.iter().filter(|part| part.may_be_about(&entity, &action)).collect();
    let is_vast = parts.len() > MAX_REMEMBERED_PARTS;
    for part in parts {
        let rules = match part {
            _ if draft.is_settled() => break,
            Part::Stored(slice) if is_vast => rows::policies::compile(ctx.store.read(), by.app_id(), slice).await?,
            part => lookup::rules(ctx, by.app_id(), part).await?,
        };
        (draft, added) = add_chapter(ctx, draft, Chapter::Policies(rules), (&asked, &entity, &action)).await?;
        bytes += added;
    }
    if let Some([field, column]) = draft.near_miss() {
        return Err(Error::invalid("columns", t!(error_filter_column_case, field, column)));
    }
    let roots = Threshold::of(&action).filter(|_| !draft.is_settled()).and_then(|at| asked.holder().roots_for(at));
    let reached = columns_of_uids(ctx, by.app_id(), roots, (&entity, uid_column), parent_columns).await?;
    if reached.iter().map(|(_, uids)| uids.count()).sum::<usize>() > ctx.config.filter_max_uids {
        return Ok(None);
    }
    bytes += reached.iter().map(|(_, uids)| uids.bytes() * WORK_PER_BYTE).sum::<usize>();
    write(ctx, by.app_id(), bytes, move || {
        for (column, found) in reached {
            draft.add_uids(column, found.iter().map(str::to_owned).collect());
        }
        draft.finish()
    })
    .await
}
