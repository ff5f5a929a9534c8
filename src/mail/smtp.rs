//! One attempt at one message, and the words for its failure.

use std::fmt::Display;

use lettre::{
    Address, Message,
    address::Envelope,
    message::{Mailbox, MultiPart},
};
use uuid::Uuid;

use super::{
    Letter,
    connection::{Connection, Parcel, encoded_passwords},
    fault::{Blame, Fault, Step},
    letter::Stationery,
    patience::Patience,
    reply::{MAX_REPLY_BYTES, Reply, Trouble},
};
use crate::{
    config::{Config, MailServer},
    text::t,
};

const MAX_QUOTED_LENGTH: usize = 300;
/// A server that echoes a command may cut it short, so this much of an encoded password gives a word away.
const TELLING_LENGTH: usize = 8;
const HIDDEN: &str = "***";

pub struct Smtp {
    server: MailServer,
    from: Mailbox,
    stationery: Stationery,
}

pub(super) struct Failure {
    pub blame: Blame,
    pub unacknowledged: bool,
    /// For the log and for superadmins.
    pub cause: String,
    /// For an app's admins, who are not told of the server's address or account.
    pub shown: String,
}

impl Failure {
    pub fn new(blame: Blame, cause: String) -> Self {
        Self { blame, unacknowledged: false, shown: cause.clone(), cause }
    }

    pub fn unsendable(cause: impl Display) -> Self {
        Self::new(Blame::Final, t!(delivery_unsendable, cause))
    }
}

impl Smtp {
    /// `None` where no mail server is configured.
    pub fn from_config(config: &Config) -> Option<Self> {
        Some(Self {
            server: config.mail_server.clone()?,
            from: config.mail_from.clone(),
            stationery: Stationery::of(config),
        })
    }

    /// Past the outbox, and with no retry. Fails with the cause.
    pub async fn send_directly(&self, to: &str, letter: &Letter) -> Result<(), String> {
        let parcel = self.pack(Uuid::now_v7(), to, letter).map_err(|failure| failure.cause)?;
        self.send(None, &parcel, &Patience::default()).await.map_err(|failure| failure.cause)?.close().await;
        Ok(())
    }

    /// `id` becomes the Message-ID, so that a mailbox can drop the double of an interrupted attempt.
    pub(super) fn pack(&self, id: Uuid, to: &str, letter: &Letter) -> Result<Parcel, Failure> {
        let (from, to) = (self.from.email.clone(), to.parse::<Address>().map_err(Failure::unsendable)?);
        let message = Message::builder()
            .envelope(Envelope::new(Some(from.clone()), vec![to.clone()]).map_err(Failure::unsendable)?)
            .message_id(Some(format!("<{id}@{}>", from.domain())))
            .from(self.from.clone())
            .to(Mailbox::new(None, to.clone()))
            .subject(letter.subject())
            .multipart(MultiPart::alternative_plain_html(letter.text(), letter.html(&self.stationery)))
            .map_err(Failure::unsendable)?;
        Ok(Parcel { from, to, content: message.formatted() })
    }

    /// Gives back a connection that can take another message.
    pub(super) async fn send(
        &self,
        used: Option<Connection>,
        parcel: &Parcel,
        patience: &Patience,
    ) -> Result<Connection, Failure> {
        if let Some(used) = used {
            match send_on(used, parcel, patience).await {
                // Servers close connections that have been idle, or have carried their share of messages.
                Err(fault) if fault.step < Step::End && matches!(fault.blame(), Blame::Server | Blame::Unclear) => {}
                outcome => return outcome.map_err(|fault| self.explain(&fault)),
            }
        }
        let fresh = Connection::open(&self.server, patience).await.map_err(|fault| self.explain(&fault))?;
        send_on(fresh, parcel, patience).await.map_err(|fault| self.explain(&fault))
    }

    fn explain(&self, fault: &Fault) -> Failure {
        let (step, blame, unacknowledged) = (fault.step, fault.blame(), fault.is_unacknowledged());
        let cause = match &fault.trouble {
            Trouble::Refused(reply) => t!(delivery_refused, step, reply = self.quote(reply)),
            Trouble::HungUp => t!(delivery_hung_up, step),
            Trouble::Garbled => t!(delivery_garbled, step),
            Trouble::Endless => t!(delivery_endless, step, limit = MAX_REPLY_BYTES),
            Trouble::Network(cause) => t!(delivery_network, step, cause),
            Trouble::NotOffered(extension) => t!(delivery_not_offered, extension),
            Trouble::Silent => t!(delivery_silent, step),
            Trouble::Stopped => t!(delivery_stopped, step),
        };
        let cause = if unacknowledged { t!(delivery_may_have_arrived, cause) } else { cause };
        let shown = match (blame, &fault.trouble) {
            (Blame::Server, Trouble::Refused(reply)) => t!(delivery_server_refused, code = reply.code),
            (Blame::Server, _) => t!(delivery_server_fault).into(),
            _ => cause.clone(),
        };
        Failure { blame, unacknowledged, cause, shown }
    }

    /// Short, on one line, and without our password.
    fn quote(&self, reply: &Reply) -> String {
        let (mut text, mut encoded) = (reply.to_string(), Vec::new());
        if let Some(login) = &self.server.login {
            text = text.replace(&login.password, HIDDEN);
            encoded.extend(encoded_passwords(login));
        }
        let gives_away = |word: &str| {
            let mut parts = encoded.iter().flat_map(|form| form.as_bytes().windows(TELLING_LENGTH.min(form.len())));
            parts.any(|part| word.as_bytes().windows(part.len()).any(|window| window == part))
        };
        let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
        let words: Vec<&str> =
            words.take(MAX_QUOTED_LENGTH).map(|word| if gives_away(word) { HIDDEN } else { word }).collect();
        words.join(" ").chars().take(MAX_QUOTED_LENGTH).collect()
    }
}

/// A connection that has failed is never used again: servers count errors, and a late reply would pass for the next.
async fn send_on(mut connection: Connection, parcel: &Parcel, patience: &Patience) -> Result<Connection, Fault> {
    let Err(fault) = connection.send(parcel, patience).await else { return Ok(connection) };
    if matches!(fault.trouble, Trouble::Refused(_)) {
        connection.close().await;
    }
    Err(fault)
}
