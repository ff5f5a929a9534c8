//! Whose fault a failed attempt is. A 5xx alone does not say: servers also answer so about our password, our sender
//! and our quota, which an operator can mend, and some of that they report only at RCPT or after the data.

use super::reply::{Reply, Trouble};

/// In the order in which they come.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, strum::Display)]
pub enum Step {
    #[strum(to_string = "connect")]
    Connect,
    #[strum(to_string = "greeting")]
    Greeting,
    #[strum(to_string = "EHLO")]
    Hello,
    #[strum(to_string = "TLS")]
    Tls,
    #[strum(to_string = "AUTH")]
    Auth,
    #[strum(to_string = "MAIL FROM")]
    Sender,
    #[strum(to_string = "RCPT TO")]
    Recipient,
    #[strum(to_string = "DATA")]
    Data,
    #[strum(to_string = "end of data")]
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Blame {
    /// This recipient or this message is refused for good.
    Final,
    /// This recipient cannot be reached for the time being.
    Recipient,
    /// The server has been told nothing of the message, so any other would fare the same.
    Server,
    /// It may be this message, or all of them.
    Unclear,
    Shutdown,
}

pub struct Fault {
    pub step: Step,
    pub trouble: Trouble,
}

/// These show that a refusal is about us, whatever its code.
const ABOUT_US: &[&str] = &[
    "sender",
    "sending",
    "submission",
    "daily",
    "throttl",
    "relaying",
    "relay access",
    "relay denied",
    "relay not",
    "not relay",
    "to relay",
    "authenticat",
    "client host",
    "helo",
    "blocked",
    "blocklist",
    "blacklist",
];
/// For servers such as Exim, which send no enhanced codes.
const NO_SUCH_RECIPIENT: &[&str] = &[
    "user unknown",
    "unknown user",
    "unknown recipient",
    "unknown local",
    "no such",
    "no mailbox",
    "not exist",
    "user not found",
    "recipient not found",
    "mailbox not found",
    "mailbox unavailable",
    "mailbox name not allowed",
    "invalid recipient",
    "invalid mailbox",
    "unrouteable address",
];
const BAD_CONTENT: &[&str] = &["too big", "too large", "message size", "content rejected", "virus", "as spam"];

impl Fault {
    pub fn blame(&self) -> Blame {
        match &self.trouble {
            Trouble::Stopped => Blame::Shutdown,
            _ if self.step < Step::Recipient => Blame::Server,
            Trouble::Refused(reply) => blame_for(self.step, reply),
            _ => Blame::Unclear,
        }
    }

    /// The server got the whole message, and neither took nor refused it.
    pub fn is_unacknowledged(&self) -> bool {
        self.step == Step::End && !matches!(&self.trouble, Trouble::Refused(reply) if reply.code >= 400)
    }
}

fn blame_for(step: Step, reply: &Reply) -> Blame {
    // Addresses are left out, since whoever invites chooses them.
    let words = reply.lines.iter().flat_map(|line| line.split_whitespace()).filter(|word| !word.contains('@'));
    let text = words.collect::<Vec<_>>().join(" ").to_lowercase();
    let says = |phrases: &[&str]| phrases.iter().any(|phrase| text.contains(phrase));
    let at_recipient = step == Step::Recipient;
    let about_the_message = match (reply.code, reply.enhanced_code()) {
        (..400 | 421 | 530, _) | (_, Some((_, 1, 7 | 8))) => false,
        _ if says(ABOUT_US) => false,
        (450, _) | (400..500, Some((4, 1 | 2, _))) => true,
        (400..500, _) => at_recipient,
        (_, Some((5, 1, 1..=4 | 6 | 10))) => true,
        // After the data, Office 365 means the sender's mailbox.
        (_, Some((5, 2, 1 | 2))) => at_recipient,
        (_, Some((5, 2, 3) | (5, 3, 4) | (5, 6, _))) => true,
        // How Office 365 refuses an unknown user of its own domains.
        (_, Some((5, 4, 1))) => at_recipient && says(&["recipient address rejected"]),
        (_, None | Some((5, 0 | 1 | 3 | 5, 0))) if at_recipient => says(NO_SUCH_RECIPIENT),
        (_, None | Some((5, 0 | 7, 0 | 1))) => step == Step::End && says(BAD_CONTENT),
        _ => false,
    };
    match (about_the_message, reply.code) {
        (false, _) => Blame::Unclear,
        (true, ..500) => Blame::Recipient,
        (true, _) => Blame::Final,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_blame(expected: Blame, step: Step, replies: &[&str]) {
        for line in replies {
            let reply = Reply { code: line[..3].parse().unwrap(), lines: vec![line[3..].trim().into()] };
            assert_eq!(Fault { step, trouble: Trouble::Refused(reply) }.blame(), expected, "{step}: {line}");
        }
    }

    #[test]
    fn a_refusal_of_the_recipient_or_the_message_is_final() {
        let recipients = [
            "550 5.1.1 no such user",
            "550 5.1.1 <sender@example.com>: Recipient address rejected: User unknown in relay recipient table",
            "550 5.1.10 RESOLVER.ADR.RecipientNotFound",
            "550 5.1.0 <a@example.com> Recipient not found",
            "550 5.2.1 The email account that you tried to reach is disabled",
            "550 5.4.1 Recipient address rejected: Access denied",
            "552 5.2.2 mailbox full",
            "501 5.1.3 Bad recipient address syntax",
            "550 mailbox unavailable",
            "550 Unrouteable address",
        ];
        assert_blame(Blame::Final, Step::Recipient, &recipients);
        let messages = [
            "552 5.3.4 too big",
            "552 Message size exceeds maximum permitted",
            "554 5.6.0 Invalid message content",
            "550 5.7.1 message content rejected",
            "550 5.1.1 no such user",
        ];
        assert_blame(Blame::Final, Step::End, &messages);
    }

    #[test]
    fn a_recipient_who_is_put_off_says_nothing_of_the_server() {
        let replies = ["450 4.2.0 Greylisted", "452 4.2.2 mailbox full", "451 Temporary local problem", "450"];
        assert_blame(Blame::Recipient, Step::Recipient, &replies);
        assert_blame(Blame::Recipient, Step::End, &replies[..2]);
    }

    #[test]
    fn no_reply_before_the_recipient_is_named_is_about_the_message() {
        for step in [Step::Greeting, Step::Hello, Step::Tls, Step::Auth, Step::Sender] {
            assert_blame(Blame::Server, step, &["550 5.1.1 no such user", "550", "535 5.7.8 no", "450 later"]);
        }
    }

    #[test]
    fn quotas_relaying_and_the_unknown_are_never_final() {
        let replies = [
            "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException",
            "554 5.2.0",
            "554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException",
            "550 5.1.90 You have reached your limit for message recipients",
            "550 5.1.8 Access denied",
            "550 5.2.251 Sender throttled due to continuous mailbox full errors",
            "550 5.4.5 daily quota exceeded",
            "454 Throttling failure: Daily message quota exceeded",
            "554 Message rejected: Email address is not verified",
            "554 5.7.1 <a@example.com>: Relay access denied",
            "454 4.7.1 <a@example.com>: Relay access denied",
            "554 5.7.1 <a@example.com>: Recipient address rejected: Access denied",
            "550 5.1.0 <us@example.com>: Sender address rejected: User unknown in virtual mailbox table",
            "450 4.1.8 <us@example.com>: Domain not found",
            "550 relay not permitted",
            "550 Verification failed for <us@example.com> 550 5.1.1 No such user Sender verify failed",
            "550 Administrative prohibition",
            "552 Too many recipients",
            "530 5.7.0 Must issue a STARTTLS command first",
            "550 4.1.1 later",
            "421 4.7.0 Try again later",
            "550",
            "354 go on",
        ];
        for step in [Step::Recipient, Step::Data, Step::End] {
            assert_blame(Blame::Unclear, step, &replies);
        }
        assert_blame(Blame::Unclear, Step::End, &["554 5.2.2 mailbox full", "550 mailbox unavailable"]);
    }
}
