//! What an app's policies let the caller do, in outline. It decides nothing.

use std::collections::BTreeMap;

use super::asked::Asked;
use crate::{
    model::{Abilities, Ability, Result, humanize},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, ReadApp},
        },
    },
};

const MAX_LISTED: usize = 60;

pub async fn of_caller(ctx: &Context, by: &Authorized<ReadApp>) -> Result<Abilities> {
    let Some(asked) = Asked::caller(by, ctx.clock.now()) else { return Ok(Abilities::default()) };
    let (own, shared) = (lookup::policy_set(ctx, by.app_id()).await?, lookup::shared_rules(ctx, by.app()).await?);
    let mut rules = Vec::from_iter(shared.policies.clone());
    // Only an app that is over its limit has further parts, and each would be compiled.
    if let Some(first) = own.parts.first() {
        rules.push(lookup::rules(ctx, by.app_id(), first).await?);
    }
    let (subject, mut allowed) = (asked.subject(), BTreeMap::<_, bool>::new());
    for (entity, action, on_every_row) in rules.iter().flat_map(|rules| rules.allowing(&subject)) {
        *allowed.entry((entity, action)).or_default() |= on_every_row;
    }
    let ability = |((entity, action), on_every_row): ((&str, &str), bool)| {
        let on_every_row = (own.requirements.iter().chain(&shared.requirements))
            .try_fold(on_every_row, |so_far, all| Some(all.met_by_every_row(&subject, entity, action)? && so_far))?;
        Some(Ability { what: format!("{} {}", humanize(action), humanize(entity)), has_conditions: !on_every_row })
    };
    let mut abilities = allowed.into_iter().filter_map(ability);
    let listed = abilities.by_ref().take(MAX_LISTED).collect();
    Ok(Abilities { listed, may_be_more: abilities.next().is_some() || own.parts.len() > 1 })
}
