//! What the resources page loads, for all its parts.

use crate::{
    model::{AppId, Person, Resource, ShareTerms, UserId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Resources {
    pub app: AppId,
    pub me: Option<UserId>,
    pub standing: Standing,
    pub may_register: bool,
    pub may_unregister: bool,
    /// Each with its depth.
    pub outline: Page<(usize, Resource)>,
    /// The resource that the address opens the share dialog for.
    pub sharing: Option<Sharing>,
    pub members: Choices,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Sharing {
    pub resource: Resource,
    pub owner: Person,
    pub shares: Page<Listed>,
    /// As a share's path names each. Empty in a personal space.
    pub groups: Choices,
}

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Listed {
    /// A user's id, `group:ID` or `everyone`.
    pub to: String,
    pub email: Option<String>,
    pub terms: ShareTerms,
}

#[cfg(feature = "ssr")]
impl From<model::AnyShare> for Listed {
    fn from(share: model::AnyShare) -> Self {
        match share {
            model::AnyShare::User(share) => {
                Self { to: share.user_id.to_string(), email: Some(share.email), terms: share.terms }
            }
            model::AnyShare::Group(share) => Self { to: share.to, email: None, terms: share.terms },
        }
    }
}
