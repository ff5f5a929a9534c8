//! What stands between a node and its data: servers, roles, the network and a pooler.

mod cluster;
mod login;
mod pgbouncer;
mod relay;

pub use cluster::*;
pub use login::*;
pub use pgbouncer::*;
pub use relay::*;
use url::Url;

use crate::support::*;

pub fn port_of(url: &str) -> u16 {
    Url::parse(url).unwrap().port().unwrap()
}

pub fn at_port(url: &str, port: u16) -> String {
    let mut url = Url::parse(url).unwrap();
    url.set_port(Some(port)).unwrap();
    url.into()
}

/// An installation whose nodes reach `db` at another address.
pub async fn app_through(url: String, db: TestDb) -> TestApp {
    TestApp::on(db, |settings| settings.database_url = Some(url)).await
}

/// A request that reads the revision and nothing else.
pub async fn is_served(node: &Client) -> bool {
    node.get("/api/me").await.status == 401
}

pub async fn until_served(node: &Client) {
    eventually("service to return", async || is_served(node).await.then_some(())).await;
}
