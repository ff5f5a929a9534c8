//! A real SMTP server on loopback. It refuses addresses that begin with `nobody` for good, and a script can make it
//! misbehave at any step.

use std::{
    io::{self, BufRead, BufReader, Write},
    net::{SocketAddr, TcpListener, TcpStream},
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use mailin::{Action, AuthMechanism, Handler, Response, SessionBuilder, response};

use super::eventually;

pub const MAIL_PASSWORD: &str = "the-mail-password";

#[derive(Clone)]
pub struct Mail {
    pub to: Vec<String>,
    /// The name and the address.
    pub from: (String, String),
    pub message_id: String,
    pub subject: String,
    pub text: String,
    pub html: String,
    pub headers: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SmtpStep {
    Greeting,
    Ehlo,
    Auth,
    MailFrom,
    RcptTo,
    Data,
    EndOfData,
}

/// A point at which the server is to answer.
#[derive(Clone)]
pub struct SmtpTurn {
    pub step: SmtpStep,
    /// What the client has just said.
    pub line: String,
    /// Empty before RCPT TO.
    pub to: String,
    /// The messages that this connection has carried.
    pub carried: usize,
}

#[derive(Clone)]
pub enum SmtpAnswer {
    Usual,
    Refuse(String),
    HangUp,
    /// Sends these bytes over and over.
    Repeat(&'static [u8]),
    /// Does as usual, such as keep the message, but answers with these bytes. With none, it hangs up.
    Reworded(&'static [u8]),
    /// Does as usual, but answers only after `release`.
    Held,
}

type Script = Box<dyn Fn(&SmtpTurn) -> SmtpAnswer + Send>;

#[derive(Clone)]
pub struct Mailbox {
    address: SocketAddr,
    wants_password: bool,
    received: Arc<Mutex<Vec<Mail>>>,
    down: Arc<AtomicBool>,
    released: Arc<AtomicBool>,
    script: Arc<Mutex<Script>>,
    turns: Arc<Mutex<Vec<SmtpTurn>>>,
}

impl Mailbox {
    pub async fn start() -> Self {
        Self::listen(false)
    }

    /// Its `url` holds `MAIL_PASSWORD`.
    pub async fn with_password() -> Self {
        Self::listen(true)
    }

    fn listen(wants_password: bool) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mailbox = Self {
            address: listener.local_addr().unwrap(),
            wants_password,
            received: Arc::default(),
            down: Arc::default(),
            released: Arc::default(),
            script: Arc::new(Mutex::new(Box::new(|_| SmtpAnswer::Usual))),
            turns: Arc::default(),
        };
        let served = mailbox.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let mailbox = served.clone();
                std::thread::spawn(move || mailbox.converse(&stream));
            }
        });
        mailbox
    }

    fn converse(&self, mut stream: &TcpStream) -> io::Result<()> {
        stream.set_nodelay(true)?;
        let mut builder = SessionBuilder::new("localhost");
        if self.wants_password {
            builder.enable_auth(AuthMechanism::Plain).insecure_enable_plaintext_auth();
        }
        let mut session =
            builder.build(self.address.ip(), Inbox { mailbox: self.clone(), to: Vec::new(), data: Vec::new() });
        let (mut reader, mut line) = (BufReader::new(stream), String::new());
        let (mut step, mut to, mut carried, mut in_data) = (Some(SmtpStep::Greeting), String::new(), 0, false);
        while !self.down.load(Ordering::SeqCst) {
            let turn = step.map(|step| SmtpTurn { step, line: line.trim().into(), to: to.clone(), carried });
            let scripted = turn.as_ref().map_or(SmtpAnswer::Usual, |turn| self.script.lock().unwrap()(turn));
            let usual = match scripted {
                SmtpAnswer::Refuse(_) | SmtpAnswer::HangUp | SmtpAnswer::Repeat(_) => None,
                _ if step == Some(SmtpStep::Greeting) => Some(session.greeting()),
                _ => Some(session.process(line.as_bytes())),
            };
            self.turns.lock().unwrap().extend(turn);
            while matches!(scripted, SmtpAnswer::Held) && !self.released.load(Ordering::SeqCst) {
                std::thread::sleep(Duration::from_millis(25));
            }
            match (scripted, &usual) {
                (SmtpAnswer::Refuse(reply), _) => stream.write_all(format!("{reply}\r\n").as_bytes())?,
                (SmtpAnswer::Repeat(bytes), _) => loop {
                    stream.write_all(&bytes.repeat(1_000))?;
                },
                (SmtpAnswer::Reworded([]), _) | (_, None) => break,
                (SmtpAnswer::Reworded(bytes), _) => stream.write_all(bytes)?,
                (_, Some(usual)) => usual.write_to(&mut stream)?,
            }
            if step.is_some() {
                in_data = usual.as_ref().is_some_and(|usual| usual.code == 354);
            }
            if step == Some(SmtpStep::EndOfData) {
                (to, carried) = (String::new(), carried + 1);
            }
            line.clear();
            if usual.is_some_and(|usual| usual.action == Action::Close) || reader.read_line(&mut line)? == 0 {
                break;
            }
            // The session still expects data after a scripted refusal of it.
            if !in_data && line == "QUIT\r\n" {
                return response::GOODBYE.write_to(&mut stream);
            }
            step = step_of(&line, in_data);
            if step == Some(SmtpStep::RcptTo) {
                to = line.split(['<', '>']).nth(1).unwrap().into();
            }
        }
        Ok(())
    }

    pub fn url(&self) -> String {
        let login = if self.wants_password { format!("mailer:{MAIL_PASSWORD}@") } else { String::new() };
        format!("smtp://{login}{}", self.address)
    }

    pub fn follow(&self, script: impl Fn(&SmtpTurn) -> SmtpAnswer + Send + 'static) {
        *self.script.lock().unwrap() = Box::new(script);
    }

    /// At one step, for each recipient that begins with `to`.
    pub fn answer(&self, step: SmtpStep, to: &'static str, answer: SmtpAnswer) {
        self.follow(
            move |turn| {
                if turn.step == step && turn.to.starts_with(to) { answer.clone() } else { SmtpAnswer::Usual }
            },
        );
    }

    pub fn behave(&self) {
        self.follow(|_| SmtpAnswer::Usual);
    }

    /// Sends the answers that are held, and holds no more.
    pub fn release(&self) {
        self.released.store(true, Ordering::SeqCst);
    }

    /// How often the step has been reached, for recipients that begin with `to`.
    pub fn times_at(&self, step: SmtpStep, to: &str) -> usize {
        self.turns.lock().unwrap().iter().filter(|turn| turn.step == step && turn.to.starts_with(to)).count()
    }

    pub async fn reaches(&self, step: SmtpStep, to: &str, times: usize) {
        let what = format!("{step:?} {times} times for {to}");
        eventually(&what, async || (self.times_at(step, to) >= times).then_some(())).await;
    }

    /// While down, it hangs up on everyone. The port stays ours.
    pub fn set_down(&self, down: bool) {
        self.down.store(down, Ordering::SeqCst);
    }

    pub fn all(&self) -> Vec<Mail> {
        self.received.lock().unwrap().clone()
    }

    /// Waits for a message to the address whose subject holds the words, and takes it out.
    pub async fn take(&self, to: &str, subject: &str) -> Mail {
        eventually(&format!("mail to {to} about {subject}"), async || {
            let mut received = self.received.lock().unwrap();
            received
                .iter()
                .position(|mail| mail.to == [to] && mail.subject.contains(subject))
                .map(|position| received.remove(position))
        })
        .await
    }
}

fn step_of(line: &str, in_data: bool) -> Option<SmtpStep> {
    match line.get(..4) {
        _ if in_data => (line == ".\r\n").then_some(SmtpStep::EndOfData),
        Some("EHLO") => Some(SmtpStep::Ehlo),
        Some("AUTH") => Some(SmtpStep::Auth),
        Some("MAIL") => Some(SmtpStep::MailFrom),
        Some("RCPT") => Some(SmtpStep::RcptTo),
        Some("DATA") => Some(SmtpStep::Data),
        _ => None,
    }
}

struct Inbox {
    mailbox: Mailbox,
    to: Vec<String>,
    data: Vec<u8>,
}

impl Handler for Inbox {
    fn auth_plain(&mut self, _: &str, _: &str, password: &str) -> Response {
        if password == MAIL_PASSWORD { response::AUTH_OK } else { response::INVALID_CREDENTIALS }
    }

    fn rcpt(&mut self, to: &str) -> Response {
        if to.starts_with("nobody") { response::NO_MAILBOX } else { response::OK }
    }

    fn data_start(&mut self, _: &str, _: &str, _: bool, to: &[String]) -> Response {
        (self.to, self.data) = (to.to_vec(), Vec::new());
        response::OK
    }

    fn data(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.data.extend(bytes);
        Ok(())
    }

    fn data_end(&mut self) -> Response {
        let message = mail_parser::MessageParser::default().parse(&self.data).unwrap();
        let from = message.from().unwrap().first().unwrap();
        self.mailbox.received.lock().unwrap().push(Mail {
            from: (from.name().unwrap_or_default().into(), from.address().unwrap().into()),
            to: self.to.clone(),
            message_id: message.message_id().unwrap().into(),
            subject: message.subject().unwrap().into(),
            text: message.body_text(0).unwrap().into(),
            html: message.body_html(0).unwrap().into(),
            headers: message.headers().iter().map(|header| header.name().to_lowercase()).collect(),
        });
        response::OK
    }
}
