//! Searches. A name that no rule or member can have finds nothing, and is no error.

use std::sync::Arc;

use super::{
    pages::{Pager, foreign_token},
    subjects::{USER, claims, resolve},
};
use crate::{
    access::Threshold,
    model::{
        ResourceId, Result,
        authzen::{Action, ActionSearch, Found, Named, ResourceSearch, SubjectSearch},
    },
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Ask, Authorized, InApp},
            reached,
        },
        rules::{
            actions::{self, any_action},
            asked::{Asked, require_sight},
            inquiry::{Case, Inquiry, consult},
            who::Canvass,
        },
    },
    store::tree::{Lineages, Roots},
};

const RESOURCES_A_SLICE: usize = 250;
/// Of 250 members or resources each. Then the page ends, however little it has.
const SLICES_A_PAGE: usize = 80;

pub async fn search_subjects(ctx: &Context, by: &Authorized<Ask>, search: SubjectSearch) -> Result<Found<Named>> {
    require_sight(by)?;
    let SubjectSearch { subject, action, resource, page } = search;
    let claimed = claims(subject.properties.as_ref())?;
    let mut pager = Pager::new(page.as_ref(), (by.app_id(), &subject, &action, &resource))?;
    let case = Case::of_entity(resource, action.name);
    let Some(case) = case.checked().ok().filter(|_| subject.kind == USER) else { return Ok(pager.finish()) };
    let mut canvass = Canvass::begin(ctx, by, case).await?;
    (canvass.claimed, canvass.after) = (claimed, pager.after.clone());
    for _ in 0..SLICES_A_PAGE {
        for (asked, _) in canvass.next().await? {
            let id = asked.traits().external_id.clone().unwrap_or_else(|| asked.user.id.to_string());
            pager.push(asked.user.email.clone(), Named { kind: USER.into(), id });
        }
        if canvass.is_done || pager.has_more() {
            return Ok(pager.finish());
        }
    }
    pager.pause(canvass.after.unwrap_or_default());
    Ok(pager.finish())
}

pub async fn search_actions(ctx: &Context, by: &Authorized<Ask>, search: ActionSearch) -> Result<Found<Action>> {
    let ActionSearch { subject, resource, page } = search;
    let asked = resolve(ctx, by, &subject).await?;
    let mut pager = Pager::new(page.as_ref(), (by.app_id(), &subject, &resource))?;
    let case = Case::of_entity(resource, String::new());
    if let (Ok(asked), Ok(case)) = (asked, any_action(case)) {
        for name in actions::allowed(ctx, by, &asked, &case).await? {
            if pager.after.as_ref().is_none_or(|after| name > *after) {
                pager.push(name.clone(), Action { name });
            }
        }
    }
    Ok(pager.finish())
}

/// In the order of registration. Where no policy can allow, only what the user reaches needs trying.
async fn candidates(ctx: &Context, by: &InApp, asked: &Asked, case: &Case) -> Result<Arc<Vec<ResourceId>>> {
    let Case { entity, action, .. } = case;
    let (own, shared) = (lookup::policy_set(ctx, by.app_id()).await?, lookup::shared_rules(ctx, by.app()).await?);
    let mut may_pass = asked.standing.administers()
        || shared.policies.as_ref().is_some_and(|rules| rules.concern(&asked.subject(), entity, action));
    for part in &own.parts {
        if !may_pass && part.may_be_about(entity, action) {
            may_pass = lookup::rules(ctx, by.app_id(), part).await?.concern(&asked.subject(), entity, action);
        }
    }
    let roots =
        if may_pass { Some(Roots::All) } else { Threshold::of(action).and_then(|at| asked.holder().roots_for(at)) };
    reached::ids(ctx, by.app_id(), roots, Some(entity)).await
}

/// With their uids.
async fn allowed_among(
    ctx: &Context,
    by: &InApp,
    (asked, case): (&Asked, &Case),
    ids: &[ResourceId],
) -> Result<Vec<(ResourceId, String)>> {
    let db = ctx.store.read();
    let lineages = {
        let _turn = db.turn_for_a_list().await;
        Lineages::of_ids(db, ids, Some((asked.user.id, asked.now))).await?.with_attributes(db, ids).await?
    };
    let rows = Vec::from_iter(ids.iter().filter_map(|id| lineages.get(*id)));
    let open = rows.iter().map(|row| {
        let (reach, attributes) = (lineages.reach(row.id, asked.standing), lineages.attributes(row.id));
        Inquiry::reaching(asked.clone(), case.clone(), reach, attributes)
    });
    let decided = consult(ctx, by, open.collect()).await?.into_iter().map(|mut inquiry| inquiry.decide());
    Ok(rows.iter().zip(decided).filter(|(_, one)| one.allowed).map(|(row, _)| (row.id, row.uid.clone())).collect())
}

pub async fn search_resources(ctx: &Context, by: &Authorized<Ask>, search: ResourceSearch) -> Result<Found<Named>> {
    let ResourceSearch { subject, action, resource, page } = search;
    let asked = resolve(ctx, by, &subject).await?;
    let mut pager = Pager::new(page.as_ref(), (by.app_id(), &subject, &action, &resource.kind))?;
    let after: Option<ResourceId> = pager.after.as_deref().map(str::parse).transpose().map_err(|_| foreign_token())?;
    // As a record, the sought resource's properties would stand in for the attributes of each.
    let case = Case { entity: resource.kind, action: action.name, record: None, uid: None, parent: None };
    let (Ok(asked), Ok(case)) = (asked, case.checked()) else { return Ok(pager.finish()) };
    let all = candidates(ctx, by, &asked, &case).await?;
    let rest = &all[all.partition_point(|id| Some(*id) <= after)..];
    let (tried, untried) = rest.split_at(rest.len().min(SLICES_A_PAGE * RESOURCES_A_SLICE));
    for (number, ids) in tried.chunks(RESOURCES_A_SLICE).enumerate() {
        let _turn = if number > 0 { Some(ctx.store.walks().turn_of(by.app_id()).await) } else { None };
        for (id, uid) in allowed_among(ctx, by, (&asked, &case), ids).await? {
            pager.push(id.to_string(), Named { kind: case.entity.clone(), id: uid });
        }
        if pager.has_more() {
            break;
        }
    }
    if let Some(last) = tried.last().filter(|_| !untried.is_empty()) {
        pager.pause(last.to_string());
    }
    Ok(pager.finish())
}
