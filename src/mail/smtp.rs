use std::time::Duration;

use lettre::{
    AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    message::{Mailbox, MultiPart},
};
use uuid::Uuid;

use super::Letter;
use crate::config::Config;

pub const SEND_TIMEOUT: Duration = Duration::from_secs(30);

pub struct Smtp {
    url: String,
    transport: AsyncSmtpTransport<Tokio1Executor>,
    from: Mailbox,
}

pub struct SendFailure {
    pub cause: String,
    /// The server refused this message for good.
    pub permanent: bool,
}

impl Smtp {
    /// `None` where no mail server is configured.
    pub fn from_config(config: &Config) -> Option<Self> {
        Self::connect(config.smtp_url.clone()?, config.mail_from.clone())
    }

    fn connect(url: String, from: Mailbox) -> Option<Self> {
        let transport = AsyncSmtpTransport::<Tokio1Executor>::from_url(&url).ok()?.timeout(Some(SEND_TIMEOUT)).build();
        Some(Self { url, transport, from })
    }

    /// `id` becomes the Message-ID, so that a mailbox can drop the double of an interrupted attempt.
    pub async fn send(&mut self, id: Uuid, to: &str, letter: &Letter) -> Result<(), SendFailure> {
        let unsendable = |cause: String| SendFailure { cause, permanent: true };
        // Not translated: it is stored, like the mail server's own refusals.
        let address = to.parse().map_err(|cause| unsendable(format!("The address cannot be mailed: {cause}")))?;
        let envelope =
            lettre::address::Envelope::new(Some(self.from.email.clone()), vec![lettre::Address::clone(&address)]);
        let message = Message::builder()
            .envelope(envelope.map_err(|cause| unsendable(cause.to_string()))?)
            .message_id(Some(format!("<{id}@{}>", self.from.email.domain())))
            .from(self.from.clone())
            .to(Mailbox::new(None, address))
            .subject(letter.subject())
            .multipart(MultiPart::alternative_plain_html(letter.text(), letter.html()))
            .map_err(|cause| unsendable(cause.to_string()))?;
        // lettre's own time-out covers connecting only.
        match tokio::time::timeout(SEND_TIMEOUT, self.transport.send(message)).await {
            Ok(Ok(_)) => Ok(()),
            Ok(Err(error)) => {
                let cause = error.to_string();
                Err(SendFailure { permanent: error.status().is_some_and(|code| is_final(code.into(), &cause)), cause })
            }
            Err(_) => {
                // The pool would reuse the connection, and take the late reply for the next message's.
                if let Some(fresh) = Self::connect(self.url.clone(), self.from.clone()) {
                    *self = fresh;
                }
                // Not translated: it is stored, like the mail server's own refusals.
                Err(SendFailure { cause: "The mail server did not answer in time.".into(), permanent: false })
            }
        }
    }
}

/// Whether a refusal is about this recipient or message. One about our sign-in, sender or quota is
/// also a 5xx, but the operator can mend that, and must not lose the whole queue to it.
fn is_final(code: u16, text: &str) -> bool {
    let enhanced = text.split([' ', ':', ',']).find(|word| word.starts_with("5.") && word.matches('.').count() == 2);
    match enhanced {
        _ if code < 500 => false,
        Some("5.1.7" | "5.1.8") => false,
        Some(enhanced) => ["5.1.", "5.2.", "5.6."].iter().any(|subject| enhanced.starts_with(subject)),
        None => (550..=552).contains(&code),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_refusals_of_the_recipient_or_the_message_are_final() {
        for (code, text, is_final) in [
            (550, "5.1.1 no such user", true),
            (550, "mailbox unavailable", true),
            (552, "5.2.2 mailbox full", true),
            (452, "4.2.2 mailbox full", false),
            (550, "5.4.5 daily quota exceeded", false),
            (553, "5.1.8 sender not allowed", false),
            (535, "5.7.8 bad credentials", false),
            (554, "no service here", false),
        ] {
            assert_eq!(super::is_final(code, text), is_final, "{code} {text}");
        }
    }
}
