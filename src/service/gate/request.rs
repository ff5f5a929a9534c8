//! What is known of a request before its caller is.

use std::net::IpAddr;

use uuid::Uuid;

use crate::{
    model::{Action, Party},
    store::{Author, Event},
};

/// Where a request came from. Empty for the command line.
#[derive(Clone, Default)]
pub struct RequestInfo {
    pub id: Option<Uuid>,
    pub ip: Option<IpAddr>,
    pub user_agent: Option<String>,
    /// The cookie that shows which accounts have signed in from this browser.
    pub device: Option<String>,
}

impl RequestInfo {
    pub(in crate::service) fn author(&self, actor: Party) -> Author {
        Author { actor, request_id: self.id, ip: self.ip }
    }

    pub(in crate::service) fn event(&self, action: Action, actor: Party, target: Party) -> Event {
        Event::new(action, actor, target).during(self.id, self.ip)
    }
}
