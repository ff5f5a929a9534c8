//! Checks of actions, on their way through an app's policies.

use std::sync::Arc;

use super::asked::Asked;
use crate::{
    access::{self, Decision, Findings, Question, Reach, Record, Rules},
    heavy,
    model::{AppId, ResourceKey, Result},
    service::{Context, gate::lookup},
};

/// Looking at this many roles and conditions takes under a millisecond.
const LIGHT_STEPS: usize = 10_000;
/// And this many, some tens.
const STEPS_AT_A_TIME: usize = 250_000;
const STEPS_TO_SORT_AN_ITEM: usize = 4;

pub struct Inquiry {
    pub asked: Asked,
    pub entity: String,
    pub action: String,
    pub record: Record,
    pub reach: Option<Reach>,
    /// The check's resource, if it does not exist and the caller may know that.
    pub unregistered: Option<ResourceKey>,
    pub findings: Findings,
}

impl Inquiry {
    fn split(&mut self) -> (Question<'_>, &mut Findings) {
        let (entity, action) = (self.entity.as_str(), self.action.as_str());
        (Question { subject: self.asked.subject(), entity, action, record: &self.record }, &mut self.findings)
    }

    fn needs_policies(&self) -> bool {
        !self.asked.standing.administers() && !self.findings.allow()
    }

    fn steps(&self, rules: &Rules) -> usize {
        if !self.needs_policies() {
            return 0;
        }
        let size = rules.size(&self.entity, &self.action);
        let sorting = if size.looks_into_lists { self.record.items() * STEPS_TO_SORT_AN_ITEM } else { 0 };
        size.steps + sorting + self.asked.subject().custom_roles.len()
    }

    pub fn decide(mut self) -> Decision {
        let reach = self.reach.take();
        let (question, findings) = self.split();
        let decision = access::decide_action(&question, std::mem::take(findings), reach.as_ref());
        match &self.unregistered {
            Some(key) => access::note_unregistered(decision, key),
            None => decision,
        }
    }
}

fn consult(inquiries: &mut [Inquiry], rules: &Rules) {
    for inquiry in inquiries.iter_mut().filter(|inquiry| inquiry.needs_policies()) {
        let (question, findings) = inquiry.split();
        findings.consult(rules, &question);
    }
}

/// Fills in their findings. Each part of the policies is fetched once for all of them.
pub async fn consult_policies(ctx: &Context, app: AppId, mut inquiries: Vec<Inquiry>) -> Result<Vec<Inquiry>> {
    if !inquiries.iter().any(Inquiry::needs_policies) {
        return Ok(inquiries);
    }
    let rulebook = lookup::policy_set(ctx, app).await?;
    for part in &rulebook.parts {
        if !inquiries.iter().any(|one| one.needs_policies() && part.may_be_about(&one.entity, &one.action)) {
            continue;
        }
        let rules = lookup::rules(ctx, app, part).await?;
        let mut next = 0;
        while next < inquiries.len() {
            let (first, mut steps) = (next, 0);
            while next < inquiries.len() && steps < STEPS_AT_A_TIME {
                steps += inquiries[next].steps(&rules);
                next += 1;
            }
            if steps <= LIGHT_STEPS {
                consult(&mut inquiries[first..next], &rules);
                continue;
            }
            let rules = Arc::clone(&rules);
            let piece = heavy::run(move || {
                consult(&mut inquiries[first..next], &rules);
                inquiries
            });
            inquiries = Box::pin(piece).await?;
        }
    }
    Ok(inquiries)
}
