//! Checks of actions, on their way through an app's rules.

use std::{
    collections::{HashMap, hash_map::Entry},
    sync::Arc,
};

use super::{
    asked::{Asked, sees_everything},
    registry::UID_MAX_LENGTH,
};
use crate::{
    access::{self, Attributes, Chapter, Decision, Findings, Grant, Layers, Question, Reach, Record},
    failure::failure,
    heavy,
    model::{Error, InField, ResourceKey, Result, UserId, check_identifier},
    service::{
        Context,
        gate::{Registered, lookup, proofs::InApp, reached},
    },
    text::t,
};

/// Looking at this many roles and conditions takes under a millisecond.
const LIGHT_STEPS: usize = 10_000;
/// And this many, some tens.
const STEPS_AT_A_TIME: usize = 250_000;

/// What one request has looked up. The cache serves a resource only to requests that come after its load.
pub type Known = HashMap<(UserId, ResourceKey), Option<Registered>>;

/// What is asked, whomever it is asked about.
#[derive(Clone)]
pub struct Case {
    pub entity: String,
    pub action: String,
    pub record: Option<Arc<Record>>,
    pub uid: Option<String>,
}

impl Case {
    pub fn checked(self) -> Result<Self> {
        check_identifier(&self.entity).in_field("entity")?;
        check_identifier(&self.action).in_field("action")?;
        if self.uid.as_ref().is_some_and(|uid| uid.chars().count() > UID_MAX_LENGTH) {
            return Err(Error::invalid("uid", t!(error_check_uid, max = UID_MAX_LENGTH)));
        }
        Ok(self)
    }

    pub fn key(&self) -> Option<ResourceKey> {
        self.uid.clone().map(|uid| ResourceKey { kind: self.entity.clone(), uid })
    }
}

pub struct Inquiry {
    pub asked: Asked,
    pub case: Case,
    attributes: Attributes,
    reach: Option<Reach>,
    /// The case's resource does not exist, and the caller may know that.
    is_unregistered: bool,
    findings: Findings,
}

impl Inquiry {
    /// With the user's grants on the case's resource and its attributes, if it has one and that is registered.
    pub fn new(by: &InApp, asked: Asked, case: Case, resource: Option<(&[Grant], Attributes)>) -> Self {
        Self {
            is_unregistered: case.uid.is_some() && resource.is_none() && sees_everything(by),
            reach: resource.as_ref().map(|(grants, _)| Reach::of(asked.standing, grants)),
            attributes: resource.map(|(_, attributes)| attributes).unwrap_or_default(),
            findings: Findings::default(),
            asked,
            case,
        }
    }

    /// Where the user's reach is known already.
    pub fn reaching(asked: Asked, case: Case, reach: Reach, attributes: Attributes) -> Self {
        Self { asked, case, attributes, reach: Some(reach), is_unregistered: false, findings: Findings::default() }
    }

    /// Looks the resource up.
    pub async fn open(ctx: &Context, by: &InApp, asked: Asked, case: Case, known: &mut Known) -> Result<Self> {
        let Some(key) = case.key() else { return Ok(Self::new(by, asked, case, None)) };
        let found = match known.entry((asked.user.id, key)) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => {
                let found = reached::resource(ctx, by.app_id(), &new.key().1, asked.user.id, asked.now).await?;
                new.insert(found)
            }
        };
        Ok(Self::new(by, asked, case, found.as_ref().map(|found| (&*found.grants, found.attributes.clone()))))
    }

    fn split(&mut self) -> (Question<'_>, &mut Findings, Option<&Reach>) {
        let Case { entity, action, record, .. } = &self.case;
        let row = Layers([record.as_deref(), self.attributes.record()]);
        (Question { subject: self.asked.subject(), entity, action, row }, &mut self.findings, self.reach.as_ref())
    }

    fn needs_policies(&self) -> bool {
        self.findings.need_policies(&self.asked.subject())
    }

    fn steps(&self, chapter: &Chapter) -> usize {
        // Reading them for the first time is work too, so this must not do it.
        let unread = self.attributes.json().len();
        let (Case { entity, action, record, .. }, subject) = (&self.case, self.asked.subject());
        let question = Question { subject, entity, action, row: Layers([record.as_deref(), None]) };
        if self.findings.need(chapter, &subject) { question.steps(chapter) + unread } else { 0 }
    }

    pub fn decide(&mut self) -> Decision {
        let (question, findings, reach) = self.split();
        let decision = access::decide_action(&question, std::mem::take(findings), reach);
        match self.is_unregistered.then(|| self.case.key()).flatten() {
            Some(key) => access::note_unregistered(decision, &key),
            None => decision,
        }
    }
}

fn consult_piece(inquiries: &mut [Inquiry], chapter: &Chapter) {
    for inquiry in inquiries {
        if inquiry.findings.need(chapter, &inquiry.asked.subject()) {
            let (question, findings, _) = inquiry.split();
            findings.consult(chapter, &question);
        }
    }
}

async fn consult_chapter(mut inquiries: Vec<Inquiry>, chapter: Chapter) -> Result<Vec<Inquiry>> {
    let mut next = 0;
    while next < inquiries.len() {
        let (first, mut steps) = (next, 0);
        while next < inquiries.len() && steps < STEPS_AT_A_TIME {
            steps += inquiries[next].steps(&chapter);
            next += 1;
        }
        if steps <= LIGHT_STEPS {
            consult_piece(&mut inquiries[first..next], &chapter);
            continue;
        }
        let chapter = chapter.clone();
        let piece = heavy::run(move || {
            consult_piece(&mut inquiries[first..next], &chapter);
            inquiries
        });
        inquiries = Box::pin(piece).await?;
    }
    Ok(inquiries)
}

/// Makes them ready to be decided. Each chapter is fetched once for all of them.
pub async fn consult(ctx: &Context, by: &InApp, mut inquiries: Vec<Inquiry>) -> Result<Vec<Inquiry>> {
    if inquiries.is_empty() {
        return Ok(inquiries);
    }
    let rulebook = lookup::policy_set(ctx, by.app_id()).await?;
    for chapter in lookup::shared_rules(ctx, by.app()).await?.chapters(rulebook.requirements.clone()) {
        inquiries = consult_chapter(inquiries, chapter).await?;
    }
    for part in &rulebook.parts {
        if inquiries.iter().any(|one| one.needs_policies() && part.may_be_about(&one.case.entity, &one.case.action)) {
            let rules = lookup::rules(ctx, by.app_id(), part).await?;
            inquiries = consult_chapter(inquiries, Chapter::Policies(rules)).await?;
        }
    }
    Ok(inquiries)
}

pub fn unanswered() -> Error {
    failure("answer a check", "it got lost among the policies")
}
