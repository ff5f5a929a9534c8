//! All that one user may do with one thing.

use std::collections::BTreeSet;

use super::{
    asked::{Asked, asked_about},
    inquiry::{Case, Inquiry, Known, consult},
};
use crate::{
    access::Threshold,
    model::{ActionsRequest, Result},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Ask, Authorized, InApp},
        },
    },
};

/// About a millisecond's work, after which other requests get the thread.
const ACTIONS_AT_A_TIME: usize = 250;

/// An admin may do what no rule names, too. Of that, only what a share could give is listed.
async fn candidates(ctx: &Context, by: &InApp, entity: &str) -> Result<Vec<String>> {
    let (own, shared) = (lookup::policy_set(ctx, by.app_id()).await?, lookup::shared_rules(ctx, by.app()).await?);
    let mut named = BTreeSet::from(Threshold::ACTIONS);
    named.extend(own.parts.iter().flat_map(|part| part.actions_on(entity)));
    named.extend(shared.policies.iter().flat_map(|rules| rules.actions_on(entity)));
    named.extend(own.requirements.iter().chain(&shared.requirements).flat_map(|all| all.actions_on(entity)));
    Ok(named.into_iter().map(str::to_owned).collect())
}

/// A case that is checked but for its action, which this fills in.
pub(super) fn any_action(case: Case) -> Result<Case> {
    Case { action: Threshold::ACTIONS[0].into(), ..case }.checked()
}

/// Sorted.
pub(super) async fn allowed(ctx: &Context, by: &InApp, asked: &Asked, case: &Case) -> Result<Vec<String>> {
    let (mut allowed, mut known) = (Vec::new(), Known::new());
    for actions in candidates(ctx, by, &case.entity).await?.chunks(ACTIONS_AT_A_TIME) {
        let mut open = Vec::with_capacity(actions.len());
        for action in actions {
            let case = Case { action: action.clone(), ..case.clone() };
            open.push(Inquiry::open(ctx, by, asked.clone(), case, &mut known).await?);
        }
        let consulted = consult(ctx, by, open).await?.into_iter();
        allowed.extend(consulted.filter_map(|mut one| one.decide().allowed.then_some(one.case.action)));
        if actions.len() == ACTIONS_AT_A_TIME {
            tokio::task::yield_now().await;
        }
    }
    Ok(allowed)
}

pub async fn list(ctx: &Context, by: &Authorized<Ask>, request: ActionsRequest) -> Result<Vec<String>> {
    let ActionsRequest { entity, record, uid, parent, user_id } = request;
    let case = any_action(Case { entity, action: String::new(), record, uid, parent })?;
    match asked_about(ctx, by, user_id).await? {
        Ok(asked) => allowed(ctx, by, &asked, &case).await,
        Err(_) => Ok(Vec::new()),
    }
}
