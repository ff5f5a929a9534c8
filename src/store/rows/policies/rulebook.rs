//! What is remembered of an app's custom roles, requirements and policies.

use std::sync::Arc;

use super::{extras::Extras, slices::Slice};
use crate::{
    access::{Requirements, Rules},
    model::{AppId, Result},
    store::{Db, rows::custom_roles},
};

/// About what a role's name, or a policy's line in a slice, takes in memory.
const LINE_BYTES: usize = 256;

pub struct Rulebook {
    /// The custom roles.
    pub roles: Vec<String>,
    pub requirements: Option<Arc<Requirements>>,
    /// The policies, oldest first.
    pub parts: Vec<Part>,
}

pub enum Part {
    Compiled(Arc<Rules>),
    /// Of an app that is over its limit. It is compiled when a question needs it.
    Stored(Slice),
}

impl Part {
    pub fn actions_on<'a>(&'a self, entity: &'a str) -> Vec<&'a str> {
        match self {
            Self::Compiled(rules) => rules.actions_on(entity).collect(),
            Self::Stored(slice) => slice.actions_on(entity).collect(),
        }
    }

    pub fn may_be_about(&self, entity: &str, action: &str) -> bool {
        match self {
            Self::Compiled(_) => true,
            Self::Stored(slice) => slice.is_about(entity, action),
        }
    }
}

impl Rulebook {
    pub async fn load(db: &Db, app: AppId) -> Result<Self> {
        let slices = Slice::all(db, app).await?;
        let parts = match slices.as_slice() {
            [only] => vec![Part::Compiled(compile(db, app, only).await?)],
            _ => slices.into_iter().map(Part::Stored).collect(),
        };
        let requirements = Some(Extras::compiled(db, app).await?).filter(|all| !all.is_empty()).map(Arc::new);
        Ok(Self { roles: custom_roles::names(db, app).await?, requirements, parts })
    }

    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        let of_part = |part: &Part| match part {
            Part::Compiled(rules) => rules.bytes(),
            Part::Stored(slice) => slice.count() * LINE_BYTES,
        };
        let of_requirements = self.requirements.as_ref().map_or(0, |all| all.bytes());
        (self.roles.len() + 1) * LINE_BYTES + of_requirements + self.parts.iter().map(of_part).sum::<usize>()
    }
}

pub async fn compile(db: &Db, app: AppId, slice: &Slice) -> Result<Arc<Rules>> {
    let stored = slice.read(db, app).await?;
    let compiled = move || stored.into_iter().map(|policy| policy.parse()).collect::<Result<Rules>>();
    db.work_on(slice.bytes, compiled).await?.map(Arc::new)
}
