//! What a browser carries back to a client.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use super::{fault::Fault, uris};
use crate::{service::Context, store::entity::client};

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum ResponseMode {
    #[default]
    Query,
    Fragment,
    FormPost,
}

pub const MAX_STATE_BYTES: usize = 4_096;

/// A URI that is registered, with how to answer there.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct WayBack {
    pub uri: String,
    pub state: Option<String>,
    pub mode: ResponseMode,
}

pub struct Answer {
    pub uri: String,
    pub fields: Vec<(&'static str, String)>,
    pub mode: ResponseMode,
    /// The site that it leads to, if the user must choose to go there. Anyone can register a client, and would
    /// otherwise have Rolecall redirect to any site (RFC 9700 §4.11.2).
    pub unvetted_site: Option<String>,
}

impl WayBack {
    pub fn with(&self, mut fields: Vec<(&'static str, String)>) -> Answer {
        fields.extend(self.state.clone().map(|state| ("state", state)));
        Answer { uri: self.uri.clone(), fields, mode: self.mode, unvetted_site: None }
    }

    /// `iss` tells a client of several providers which one answered (RFC 9207).
    pub fn with_code(&self, ctx: &Context, code: String) -> Answer {
        self.with(vec![("code", code), ("iss", ctx.config.origin().into())])
    }

    pub fn with_error(&self, ctx: &Context, fault: &Fault) -> Answer {
        let (code, issuer) = (<&str>::from(fault.code).into(), ctx.config.origin().into());
        self.with(vec![("error", code), ("error_description", fault.description()), ("iss", issuer)])
    }
}

impl Answer {
    /// For an answer that no choice of the user's led to.
    #[must_use]
    pub(super) fn unasked(self, client: &client::Model) -> Self {
        let is_unvetted = client.self_registered && uris::is_remote(&self.uri);
        Self { unvetted_site: is_unvetted.then(|| uris::place(&self.uri)), ..self }
    }

    /// With the fields, unless they are posted. The URI's own query stays as it is.
    pub fn location(&self) -> String {
        let separator = match self.mode {
            ResponseMode::FormPost => return self.uri.clone(),
            _ if self.fields.is_empty() => return self.uri.clone(),
            ResponseMode::Fragment => '#',
            ResponseMode::Query if self.uri.contains('?') => '&',
            ResponseMode::Query => '?',
        };
        format!("{}{separator}{}", self.uri, serde_urlencoded::to_string(&self.fields).unwrap_or_default())
    }
}
