use std::{sync::Arc, time::Duration};

use parking_lot::Mutex;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpStream},
    sync::oneshot,
};

use super::{at_port, is_served};
use crate::support::*;

/// The network between nodes and Postgres, on loopback. It ends with its test.
pub struct Relay {
    port: u16,
    state: Arc<Mutex<State>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Loss {
    /// Both ends are told.
    Reset,
    /// Neither is, as when a NAT forgets a connection.
    Silent,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    BeforeItArrives,
    BeforeItsAnswer,
}

#[derive(Default)]
struct State {
    target: u16,
    connect_delay: Duration,
    at_commit: Option<Cut>,
    links: Vec<Link>,
}

struct Link {
    lose: Option<oneshot::Sender<Loss>>,
    was_used: bool,
}

impl Relay {
    /// As a target, it makes the relay hang up on each connection.
    pub const NOWHERE: u16 = 0;

    pub async fn to(target: u16) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let state = Arc::new(Mutex::new(State { target, ..State::default() }));
        let relay = Self { port: listener.local_addr().unwrap().port(), state: Arc::clone(&state) };
        tokio::spawn(async move {
            while let Ok((node, _)) = listener.accept().await {
                tokio::spawn(carry(node, Arc::clone(&state)));
            }
        });
        relay
    }

    pub fn url_of(&self, db: &TestDb) -> String {
        at_port(&db.url(), self.port)
    }

    /// New connections only, as when a name in DNS changes.
    pub fn send_to(&self, target: u16) {
        self.state.lock().target = target;
    }

    pub fn delay_connecting(&self, delay: Duration) {
        self.state.lock().connect_delay = delay;
    }

    pub fn cut_next_commit(&self, cut: Cut) {
        self.state.lock().at_commit = Some(cut);
    }

    pub fn lose_all(&self, loss: Loss) {
        self.lose(loss, |_| true);
    }

    /// All but the one on which the node reads the revision, which is the busiest.
    pub async fn lose_idle(&self, loss: Loss, node: &Client) {
        self.state.lock().links.iter_mut().for_each(|link| link.was_used = false);
        assert!(is_served(node).await);
        self.lose(loss, |link| !link.was_used);
    }

    /// Returns once so many connections have been opened after the call.
    pub fn further_connections(&self, count: usize) -> impl Future<Output = ()> {
        let goal = self.state.lock().links.len() + count;
        eventually("further connections", async move || (self.state.lock().links.len() >= goal).then_some(()))
    }

    fn lose(&self, loss: Loss, which: fn(&Link) -> bool) {
        for lose in self.state.lock().links.iter_mut().filter(|link| which(link)).filter_map(|link| link.lose.take()) {
            _ = lose.send(loss);
        }
    }
}

async fn carry(mut node: TcpStream, state: Arc<Mutex<State>>) -> Option<()> {
    let (lose, mut lost) = oneshot::channel();
    let (index, target, delay) = {
        let mut state = state.lock();
        state.links.push(Link { lose: Some(lose), was_used: true });
        (state.links.len() - 1, Some(state.target).filter(|port| *port != Relay::NOWHERE)?, state.connect_delay)
    };
    tokio::time::sleep(delay).await;
    let mut server = TcpStream::connect(("127.0.0.1", target)).await.ok()?;
    node.set_nodelay(true).and(server.set_nodelay(true)).ok()?;
    let (mut asked, mut answered, mut cut) = (vec![0; 1 << 16], vec![0; 1 << 16], None);
    loop {
        tokio::select! {
            biased;
            loss = &mut lost => return if loss == Ok(Loss::Silent) { std::future::pending().await } else { None },
            read = node.read(&mut asked) => {
                let bytes = &asked[..read.ok().filter(|length| *length > 0)?];
                state.lock().links[index].was_used = true;
                if bytes.ends_with(b"COMMIT\0") {
                    cut = state.lock().at_commit.take();
                }
                if cut == Some(Cut::BeforeItArrives) {
                    return None;
                }
                server.write_all(bytes).await.ok()?;
            }
            read = server.read(&mut answered) => {
                let length = read.ok().filter(|length| *length > 0 && cut.is_none())?;
                node.write_all(&answered[..length]).await.ok()?;
            }
        }
    }
}
