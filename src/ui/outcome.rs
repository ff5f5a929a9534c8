//! What server functions answer.

use chrono::{DateTime, Utc};
use leptos::server_fn::{
    Bytes,
    codec::JsonEncoding,
    error::{FromServerFnError, ServerFnErrorErr},
};
use serde::{Deserialize, Serialize};

use crate::{
    model::{Error, ErrorCode, Result},
    text::t,
};

/// The answer to every form, so that one component handles them all, with or without JavaScript.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub message: Option<String>,
    /// The form was taken, but the message tells of something that went wrong.
    #[serde(default)]
    pub is_bad_news: bool,
    pub redirect: Option<String>,
    /// Load the destination afresh, because who is signed in has changed.
    pub reload: bool,
    pub reveal: Option<Reveal>,
    /// JSON for the form's own `on_done`.
    pub data: Option<String>,
}

/// A secret that is shown once.
#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Reveal {
    pub title: String,
    pub note: String,
    pub secret: String,
    pub expires_at: Option<DateTime<Utc>>,
    /// The page that shows it. Without one, a dialog does.
    pub page: Option<String>,
}

impl Outcome {
    pub fn said(message: impl Into<String>) -> Result<Self> {
        Ok(Self { message: Some(message.into()), ..Self::default() })
    }

    pub fn moved(message: impl Into<String>, destination: impl Into<String>) -> Result<Self> {
        Ok(Self { message: Some(message.into()), redirect: Some(destination.into()), ..Self::default() })
    }

    /// The destination shows the secret, if there is one.
    pub fn moved_with_secret(message: &str, destination: String, secret: Option<String>) -> Result<Self> {
        let page = Some(destination.clone());
        let reveal = |secret| Reveal { title: String::new(), note: String::new(), secret, expires_at: None, page };
        Ok(Self { reveal: secret.map(reveal), ..Self::moved(message, destination)? })
    }

    pub fn reloaded(destination: impl Into<String>) -> Result<Self> {
        Ok(Self { redirect: Some(destination.into()), reload: true, ..Self::default() })
    }

    pub fn revealed(
        title: &str,
        note: impl Into<String>,
        secret: String,
        expires_at: Option<DateTime<Utc>>,
    ) -> Result<Self> {
        Ok(Self {
            reveal: Some(Reveal { title: title.into(), note: note.into(), secret, expires_at, page: None }),
            ..Self::default()
        })
    }

    pub fn carrying(data: &impl Serialize) -> Result<Self> {
        Ok(Self { data: serde_json::to_string(data).ok(), ..Self::default() })
    }
}

/// A plain form's outcome, on its way to the next page.
#[derive(Clone, Serialize, Deserialize)]
pub struct Flash {
    pub form: String,
    /// What was typed, less the secrets, if the form was refused.
    pub typed: Vec<(String, String)>,
    pub result: Result<Outcome>,
}

pub fn unreachable_server() -> Error {
    Error::new(ErrorCode::Unavailable, t!(ui_server_unreachable))
}

impl FromServerFnError for Error {
    type Encoder = JsonEncoding;

    fn from_server_fn_error(error: ServerFnErrorErr) -> Self {
        match error {
            ServerFnErrorErr::Args(cause)
            | ServerFnErrorErr::MissingArg(cause)
            | ServerFnErrorErr::Deserialization(cause) => Self::invalid("form", t!(ui_form_unreadable, cause)),
            _ => unreachable_server(),
        }
    }

    /// On the wire, errors have the same envelope as the API's.
    fn de(body: Bytes) -> Self {
        #[derive(Deserialize)]
        struct Envelope {
            error: Error,
        }
        let envelope = str::from_utf8(&body).ok().and_then(|json| serde_json::from_str::<Envelope>(json).ok());
        envelope.map_or_else(unreachable_server, |envelope| envelope.error)
    }
}
