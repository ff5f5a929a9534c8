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
    model::{AppId, Error, InField, ResourceKey, Result, UserId, authzen::Entity, check_identifier},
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
/// One check is not split further. Only many conditions on long attributes come to this.
const MAX_STEPS: usize = 10_000_000;

/// What one request has looked up. The cache serves a resource only to requests that come after its load.
pub type Known = HashMap<(UserId, ResourceKey), Option<Registered>>;

/// What is asked, whomever it is asked about.
#[derive(Clone)]
pub struct Case {
    pub entity: String,
    pub action: String,
    pub record: Option<Arc<Record>>,
    pub uid: Option<String>,
    /// The caller's word that the row lies below this.
    pub parent: Option<ResourceKey>,
}

async fn look_up<'a>(
    ctx: &Context,
    by: &InApp,
    asked: &Asked,
    key: ResourceKey,
    known: &'a mut Known,
) -> Result<Option<&'a Registered>> {
    let found = match known.entry((asked.user.id, key)) {
        Entry::Occupied(known) => known.into_mut(),
        Entry::Vacant(new) => {
            let found = reached::resource(ctx, by.app_id(), &new.key().1, asked.user.id, asked.now).await?;
            new.insert(found)
        }
    };
    Ok(found.as_ref())
}

impl Case {
    /// As AuthZEN asks it.
    pub fn of_entity(resource: Entity, action: String) -> Self {
        Self { entity: resource.kind, action, record: resource.properties, uid: Some(resource.id), parent: None }
    }

    pub fn checked(self) -> Result<Self> {
        check_identifier(&self.entity).in_field("entity")?;
        check_identifier(&self.action).in_field("action")?;
        self.parent.as_ref().map(|parent| check_identifier(&parent.kind)).transpose().in_field("parent.type")?;
        for (field, uid) in [("uid", self.uid.as_ref()), ("parent.uid", self.parent.as_ref().map(|parent| &parent.uid))]
        {
            if uid.is_some_and(|uid| uid.chars().count() > UID_MAX_LENGTH) {
                return Err(Error::invalid(field, t!(error_check_uid, max = UID_MAX_LENGTH)));
            }
        }
        Ok(self)
    }

    pub fn key(&self) -> Option<ResourceKey> {
        self.uid.clone().map(|uid| ResourceKey { kind: self.entity.clone(), uid })
    }

    fn about<'a>(&'a self, asked: &'a Asked, attributes: Option<&'a Record>) -> Question<'a> {
        let row = Layers([self.record.as_deref(), attributes]);
        Question { subject: asked.subject(), entity: &self.entity, action: &self.action, row }
    }
}

pub struct Inquiry {
    pub asked: Asked,
    pub case: Case,
    attributes: Attributes,
    reach: Option<Reach>,
    /// The resource that was named and does not exist, if the caller may know that.
    unregistered: Option<ResourceKey>,
    findings: Findings,
    /// The same without the attributes, where a denial must not tell the caller that the resource exists.
    blind: Option<Findings>,
}

impl Inquiry {
    /// With the user's grants on the case's resource and its attributes, if it has one and that is registered.
    pub fn new(by: &InApp, asked: Asked, case: Case, resource: Option<(&[Grant], Attributes)>) -> Self {
        let is_hidden = |(grants, attributes): &(&[Grant], Attributes)| {
            grants.is_empty() && !attributes.is_empty() && !sees_everything(by)
        };
        Self {
            blind: resource.as_ref().is_some_and(is_hidden).then(Findings::default),
            unregistered: (resource.is_none() && sees_everything(by)).then(|| case.key()).flatten(),
            reach: resource.as_ref().map(|(grants, _)| Reach::of(asked.standing, grants)),
            attributes: resource.map(|(_, attributes)| attributes).unwrap_or_default(),
            findings: Findings::default(),
            asked,
            case,
        }
    }

    /// Where the user's reach is known already.
    pub fn reaching(asked: Asked, case: Case, reach: Reach, attributes: Attributes) -> Self {
        let findings = Findings::default();
        Self { asked, case, attributes, reach: Some(reach), unregistered: None, findings, blind: None }
    }

    /// Looks the resource and the parent up.
    pub async fn open(ctx: &Context, by: &InApp, asked: Asked, case: Case, known: &mut Known) -> Result<Self> {
        let found = if let Some(key) = case.key() { look_up(ctx, by, &asked, key, known).await? } else { None };
        let inquiry = Self::new(by, asked, case, found.map(|found| (&*found.grants, found.attributes.clone())));
        let Some(parent) = inquiry.case.parent.clone() else { return Ok(inquiry) };
        let found = Box::pin(look_up(ctx, by, &inquiry.asked, parent, known)).await?;
        Ok(inquiry.inheriting(by, found.map(|found| &*found.grants)))
    }

    /// With the user's grants on the case's parent, if it has one and that is registered.
    #[must_use]
    pub fn inheriting(mut self, by: &InApp, grants: Option<&[Grant]>) -> Self {
        let Some(parent) = &self.case.parent else { return self };
        let is_unknown = grants.is_none() && self.reach.is_none();
        self.unregistered = (is_unknown && sees_everything(by)).then(|| parent.clone());
        let own = self.reach.into_iter().flat_map(|reach| reach.best_grant.into_iter().chain(reach.nearest_ownership));
        let above = grants.into_iter().flatten().map(|grant| Grant { inherited: true, ..grant.clone() });
        Self { reach: Some(Reach::of(self.asked.standing, &Vec::from_iter(own.chain(above)))), ..self }
    }

    fn all_findings(&self) -> impl Iterator<Item = &Findings> {
        [&self.findings].into_iter().chain(&self.blind)
    }

    fn needs_policies(&self) -> bool {
        self.all_findings().any(|findings| findings.need_policies(&self.asked.subject()))
    }

    fn steps(&self, chapter: &Chapter) -> usize {
        // Reading them for the first time is work too, so this must not do it.
        let attributes = self.attributes.record_at_hand();
        let unread = if attributes.is_some() { 0 } else { self.attributes.json().len() };
        let question = self.case.about(&self.asked, attributes);
        match self.all_findings().filter(|findings| findings.need(chapter, &question.subject)).count() {
            0 => 0,
            times => times * question.steps(chapter) + unread,
        }
    }

    fn consult(&mut self, chapter: &Chapter) {
        let subject = self.asked.subject();
        if self.findings.need(chapter, &subject) {
            self.findings.consult(chapter, &self.case.about(&self.asked, self.attributes.record()));
        }
        if let Some(blind) = self.blind.as_mut().filter(|blind| blind.need(chapter, &subject)) {
            blind.consult(chapter, &self.case.about(&self.asked, None));
        }
    }

    pub fn decide(&mut self) -> Decision {
        let question = self.case.about(&self.asked, self.attributes.record());
        let mut decision = access::decide_action(&question, std::mem::take(&mut self.findings), self.reach.as_ref());
        if let Some(blind) = self.blind.take().filter(|_| !decision.allowed) {
            let as_if_absent = access::decide_action(&self.case.about(&self.asked, None), blind, self.reach.as_ref());
            decision = if as_if_absent.allowed { decision } else { as_if_absent };
        }
        match &self.unregistered {
            Some(key) => access::note_unregistered(decision, key),
            None if self.case.uid.is_some() || self.reach.is_some() => {
                access::note_unshared(decision, &self.case.action)
            }
            None => decision,
        }
    }
}

fn consult_piece(inquiries: &mut [Inquiry], chapter: &Chapter) {
    inquiries.iter_mut().for_each(|inquiry| inquiry.consult(chapter));
}

async fn consult_chapter(
    ctx: &Context,
    app: AppId,
    mut inquiries: Vec<Inquiry>,
    chapter: Chapter,
) -> Result<Vec<Inquiry>> {
    let mut next = 0;
    while next < inquiries.len() {
        let (first, mut steps) = (next, 0);
        while next < inquiries.len() && steps < STEPS_AT_A_TIME {
            let of_one = inquiries[next].steps(&chapter);
            if of_one > MAX_STEPS {
                return Err(Error::conflict(t!(error_check_too_costly, max = MAX_STEPS)));
            }
            steps += of_one;
            next += 1;
        }
        if steps <= LIGHT_STEPS {
            consult_piece(&mut inquiries[first..next], &chapter);
            continue;
        }
        let chapter = chapter.clone();
        let work = move || {
            consult_piece(&mut inquiries[first..next], &chapter);
            inquiries
        };
        // One piece of an app's at a time, or its queue would stand before every other app's.
        let piece = async {
            let _turn = ctx.store.walks().turn_at_rules(app).await;
            heavy::run(work).await
        };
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
        inquiries = consult_chapter(ctx, by.app_id(), inquiries, chapter).await?;
    }
    for part in &rulebook.parts {
        if inquiries.iter().any(|one| one.needs_policies() && part.may_be_about(&one.case.entity, &one.case.action)) {
            let rules = lookup::rules(ctx, by.app_id(), part).await?;
            inquiries = consult_chapter(ctx, by.app_id(), inquiries, Chapter::Policies(rules)).await?;
        }
    }
    Ok(inquiries)
}

pub fn unanswered() -> Error {
    failure("answer a check", "it got lost among the policies")
}
