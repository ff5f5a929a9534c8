//! The rules of an app come in chapters: all requirements first, and then the policies. The shared ones lead in each.

use std::sync::Arc;

use super::{Requirements, Rules, size::Size};

#[derive(Clone)]
pub enum Chapter {
    Requirements(Arc<Requirements>),
    Policies(Arc<Rules>),
}

impl Chapter {
    pub fn size(&self, entity: &str, action: &str) -> Size {
        match self {
            Self::Requirements(requirements) => requirements.size(entity, action),
            Self::Policies(rules) => rules.size(entity, action),
        }
    }
}
