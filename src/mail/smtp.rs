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
        let builder = AsyncSmtpTransport::<Tokio1Executor>::from_url(config.smtp_url.as_deref()?).ok()?;
        Some(Self { transport: builder.timeout(Some(SEND_TIMEOUT)).build(), from: config.mail_from.clone() })
    }

    /// `id` becomes the Message-ID, so that a mailbox can drop the double of an interrupted attempt.
    pub async fn send(&self, id: Uuid, to: &str, letter: &Letter) -> Result<(), SendFailure> {
        let unsendable = |cause: String| SendFailure { cause, permanent: true };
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
                // A 53x reply is about our own sign-in. The operator can mend that, so the message waits.
                let about_sign_in = error.status().is_some_and(|code| code.to_string().starts_with("53"));
                Err(SendFailure { permanent: error.is_permanent() && !about_sign_in, cause: error.to_string() })
            }
            Err(_) => Err(SendFailure { cause: "The mail server did not answer in time.".into(), permanent: false }),
        }
    }
}
