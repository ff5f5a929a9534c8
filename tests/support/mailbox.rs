//! A real SMTP server on loopback. It refuses addresses that begin with `nobody` for good.

use std::{
    io::{self, BufRead, BufReader},
    net::{SocketAddr, TcpListener, TcpStream},
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering},
    },
};

use mailin::{Action, Handler, Response, SessionBuilder, response};

use super::eventually;

#[derive(Clone)]
pub struct Mail {
    pub to: Vec<String>,
    pub subject: String,
    pub text: String,
    pub html: String,
    pub headers: Vec<String>,
}

#[derive(Clone)]
pub struct Mailbox {
    address: SocketAddr,
    received: Arc<Mutex<Vec<Mail>>>,
    down: Arc<AtomicBool>,
}

impl Mailbox {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mailbox = Self { address: listener.local_addr().unwrap(), received: Arc::default(), down: Arc::default() };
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
        let mut session = SessionBuilder::new("localhost")
            .build(self.address.ip(), Inbox { mailbox: self.clone(), to: Vec::new(), data: Vec::new() });
        let (mut reader, mut line, mut answer) = (BufReader::new(stream), Vec::new(), session.greeting());
        while !self.down.load(Ordering::SeqCst) {
            if answer.action != Action::NoReply {
                answer.write_to(&mut stream)?;
            }
            line.clear();
            if answer.action == Action::Close || reader.read_until(b'\n', &mut line)? == 0 {
                break;
            }
            answer = session.process(&line);
        }
        Ok(())
    }

    pub fn url(&self) -> String {
        format!("smtp://{}", self.address)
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

struct Inbox {
    mailbox: Mailbox,
    to: Vec<String>,
    data: Vec<u8>,
}

impl Handler for Inbox {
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
        self.mailbox.received.lock().unwrap().push(Mail {
            to: self.to.clone(),
            subject: message.subject().unwrap().into(),
            text: message.body_text(0).unwrap().into(),
            html: message.body_html(0).unwrap().into(),
            headers: message.headers().iter().map(|header| header.name().to_lowercase()).collect(),
        });
        response::OK
    }
}
