//! What the resources page loads, for all its parts.

use crate::{
    model::{AppId, Person, Resource, Share, UserId},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Resources {
    pub app: AppId,
    pub me: Option<UserId>,
    pub standing: Standing,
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
    pub shares: Page<Share>,
}
