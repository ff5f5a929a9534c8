//! A mail server's reply (RFC 5321, section 4.2).

use std::{fmt, io};

use tokio::io::{AsyncBufRead, AsyncBufReadExt, AsyncReadExt};

pub const MAX_REPLY_BYTES: u64 = 64 * 1024;

pub struct Reply {
    pub code: u16,
    /// Without their codes.
    pub lines: Vec<String>,
}

/// What came in place of the reply that was hoped for.
pub enum Trouble {
    Refused(Reply),
    HungUp,
    Garbled,
    Endless,
    Network(io::Error),
    NotOffered(&'static str),
    Silent,
    /// This node is shutting down.
    Stopped,
}

impl From<io::Error> for Trouble {
    fn from(error: io::Error) -> Self {
        Self::Network(error)
    }
}

impl Reply {
    /// Only the code counts: the text may be missing, long or in any encoding.
    pub async fn read(stream: &mut (impl AsyncBufRead + Unpin)) -> Result<Self, Trouble> {
        let (mut stream, mut lines) = (stream.take(MAX_REPLY_BYTES), Vec::new());
        loop {
            let mut line = Vec::new();
            stream.read_until(b'\n', &mut line).await?;
            if !line.ends_with(b"\n") {
                return Err(if stream.limit() == 0 { Trouble::Endless } else { Trouble::HungUp });
            }
            let line = String::from_utf8_lossy(&line);
            let (code, rest) = line.split_at_checked(3).ok_or(Trouble::Garbled)?;
            let code = code.parse::<u16>().ok().filter(|code| (200..600).contains(code)).ok_or(Trouble::Garbled)?;
            match rest.strip_prefix('-') {
                Some(text) => lines.push(text.trim().to_owned()),
                None if rest.starts_with(char::is_whitespace) => {
                    lines.push(rest.trim().to_owned());
                    return Ok(Self { code, lines });
                }
                None => return Err(Trouble::Garbled),
            }
        }
    }

    /// The class, subject and detail of RFC 3463. A code further into the text is quoted from some other server.
    pub fn enhanced_code(&self) -> Option<(u16, u16, u16)> {
        let first_word = self.lines.first()?.split([' ', ':', ',']).next()?.trim_start_matches('#');
        let numbers: Vec<u16> = first_word.split('.').map(|number| number.parse().ok()).collect::<Option<_>>()?;
        let [class, subject, detail] = numbers[..] else { return None };
        Some((class, subject, detail))
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.code, self.lines.join(" "))
    }
}
