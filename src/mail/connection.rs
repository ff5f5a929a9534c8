//! One conversation with the mail server.
//!
//! lettre's transport is not used. It does not tell at which step a reply came, reads a line without bound, and takes
//! an acknowledgement that has no text, or is not UTF-8, for a failure.

use std::time::Duration;

use base64::{Engine, engine::general_purpose::STANDARD as BASE64};
use lettre::Address;
use tokio::io::{AsyncWriteExt, BufReader};

use super::{
    fault::{Fault, Step},
    patience::Patience,
    reply::{Reply, Trouble},
    stream,
};
use crate::config::{Encryption, MailLogin, MailServer};
use crate::tls::{self, Stream};

/// The first digit of a reply's code.
const DONE: u16 = 2;
const GO_ON: u16 = 3;
const GOODBYE_WAIT: Duration = Duration::from_secs(1);

/// A message as it goes over the wire.
pub struct Parcel {
    pub from: Address,
    pub to: Address,
    pub content: Vec<u8>,
}

pub struct Connection {
    stream: BufReader<Stream>,
    /// The words of each line of the answer to EHLO, in capitals.
    extensions: Vec<Vec<String>>,
}

/// The forms in which a password is sent: for PLAIN, and for LOGIN.
pub fn encoded_passwords(MailLogin { user, password }: &MailLogin) -> [String; 2] {
    [BASE64.encode(format!("\0{user}\0{password}")), BASE64.encode(password)]
}

impl Connection {
    pub async fn open(server: &MailServer, patience: &Patience) -> Result<Self, Fault> {
        let mut stream = patience.at(Step::Connect, async { Ok(stream::connect(server).await?) }).await?;
        if server.encryption == Encryption::FromTheStart {
            stream = patience.at(Step::Tls, async { Ok(tls::encrypt(stream, &server.host).await?) }).await?;
        }
        let mut connection = Self::over(stream);
        patience.at(Step::Greeting, connection.expect(DONE)).await?;
        patience.at(Step::Hello, connection.hello(server)).await?;
        if server.encryption == Encryption::StartTls
            || (server.encryption == Encryption::StartTlsIfOffered && connection.offers(&["STARTTLS"]))
        {
            connection = patience.at(Step::Tls, connection.start_tls(server)).await?;
            patience.at(Step::Hello, connection.hello(server)).await?;
        }
        if let Some(login) = &server.login {
            patience.at(Step::Auth, connection.sign_in(login)).await?;
        }
        Ok(connection)
    }

    pub async fn send(&mut self, parcel: &Parcel, patience: &Patience) -> Result<(), Fault> {
        let mut sender = format!("MAIL FROM:<{}>", parcel.from);
        // Only the sender's address can be other than ASCII.
        if !sender.is_ascii() {
            if !self.offers(&["SMTPUTF8"]) {
                return Err(Fault { step: Step::Sender, trouble: Trouble::NotOffered("SMTPUTF8") });
            }
            sender += " SMTPUTF8 BODY=8BITMIME";
        }
        patience.at(Step::Sender, self.command(&sender, DONE)).await?;
        patience.at(Step::Recipient, self.command(&format!("RCPT TO:<{}>", parcel.to), DONE)).await?;
        patience.at(Step::Data, self.command("DATA", GO_ON)).await?;
        patience.at(Step::End, self.exchange(&with_dots(&parcel.content), DONE)).await?;
        Ok(())
    }

    pub async fn close(mut self) {
        _ = tokio::time::timeout(GOODBYE_WAIT, self.command("QUIT", DONE)).await;
    }

    fn over(stream: Stream) -> Self {
        Self { stream: BufReader::new(stream), extensions: Vec::new() }
    }

    fn offers(&self, words: &[&str]) -> bool {
        let has = |line: &[String], word: &str| line.iter().any(|offered| offered == word);
        self.extensions.iter().any(|line| words.iter().all(|word| has(line, word)))
    }

    async fn hello(&mut self, server: &MailServer) -> Result<(), Trouble> {
        let reply = match self.command(&format!("EHLO {}", server.own_name), DONE).await {
            Err(Trouble::Refused(Reply { code: 500 | 502, .. })) => {
                self.command(&format!("HELO {}", server.own_name), DONE).await?
            }
            other => other?,
        };
        let words = |line: &String| line.split([' ', '=']).map(str::to_ascii_uppercase).collect();
        self.extensions = reply.lines.iter().skip(1).map(words).collect();
        Ok(())
    }

    async fn start_tls(mut self, server: &MailServer) -> Result<Self, Trouble> {
        if !self.offers(&["STARTTLS"]) {
            return Err(Trouble::NotOffered("STARTTLS"));
        }
        self.command("STARTTLS", DONE).await?;
        // What was read in the clear goes with the buffer (RFC 3207, section 4.2).
        Ok(Self::over(tls::encrypt(self.stream.into_inner(), &server.host).await?))
    }

    async fn sign_in(&mut self, login: &MailLogin) -> Result<Reply, Trouble> {
        let [plain, password] = encoded_passwords(login);
        if self.offers(&["AUTH", "PLAIN"]) {
            self.command(&format!("AUTH PLAIN {plain}"), DONE).await
        } else if self.offers(&["AUTH", "LOGIN"]) {
            self.command("AUTH LOGIN", GO_ON).await?;
            self.command(&BASE64.encode(&login.user), GO_ON).await?;
            self.command(&password, DONE).await
        } else {
            Err(Trouble::NotOffered("AUTH PLAIN/LOGIN"))
        }
    }

    async fn command(&mut self, line: &str, hoped_for: u16) -> Result<Reply, Trouble> {
        self.exchange(format!("{line}\r\n").as_bytes(), hoped_for).await
    }

    async fn exchange(&mut self, bytes: &[u8], hoped_for: u16) -> Result<Reply, Trouble> {
        self.stream.write_all(bytes).await?;
        self.stream.flush().await?;
        self.expect(hoped_for).await
    }

    async fn expect(&mut self, hoped_for: u16) -> Result<Reply, Trouble> {
        let reply = Reply::read(&mut self.stream).await?;
        if reply.code / 100 == hoped_for { Ok(reply) } else { Err(Trouble::Refused(reply)) }
    }
}

/// Doubles a dot that begins a line, and ends with the dot that stands alone (RFC 5321, section 4.5.2).
fn with_dots(content: &[u8]) -> Vec<u8> {
    let mut data = Vec::new();
    for line in content.strip_suffix(b"\r\n").unwrap_or(content).split_inclusive(|byte| *byte == b'\n') {
        if line.starts_with(b".") {
            data.push(b'.');
        }
        data.extend_from_slice(line);
    }
    data.extend_from_slice(b"\r\n.\r\n");
    data
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_line_of_a_message_can_end_it() {
        assert_eq!(super::with_dots(b".a\r\n.\r\nb.\r\n"), b"..a\r\n..\r\nb.\r\n.\r\n");
        assert_eq!(super::with_dots(b"a\r\n."), b"a\r\n..\r\n.\r\n");
    }
}
