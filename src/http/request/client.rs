use std::net::{IpAddr, SocketAddr};

use axum::http::{HeaderMap, header};
use uuid::Uuid;

use super::cookies::{self, Name};
use crate::{config::Config, service::RequestInfo};

const USER_AGENT_MAX_LENGTH: usize = 300;

pub fn describe(config: &Config, headers: &HeaderMap, peer: IpAddr, id: Uuid) -> RequestInfo {
    let user_agent = headers.get(header::USER_AGENT).and_then(|value| value.to_str().ok());
    RequestInfo {
        id: Some(id),
        ip: Some(address(config, headers, peer.to_canonical())),
        user_agent: user_agent.map(|text| text[..text.len().min(USER_AGENT_MAX_LENGTH)].to_owned()),
        device: cookies::read(config, headers, Name::Device).map(str::to_owned),
    }
}

/// Walks `X-Forwarded-For` from the right, for as long as the hop that wrote the entry is trusted.
fn address(config: &Config, headers: &HeaderMap, peer: IpAddr) -> IpAddr {
    let trusted = |ip: &IpAddr| config.trusted_proxies.iter().any(|network| network.contains(ip));
    let mut hops = headers
        .get_all("x-forwarded-for")
        .iter()
        .rev()
        .flat_map(|value| value.to_str().unwrap_or_default().rsplit(','));
    let parse = |hop: &str| {
        hop.trim().parse().or_else(|_| hop.trim().parse::<SocketAddr>().map(|with_port| with_port.ip())).ok()
    };
    let mut client = peer;
    while trusted(&client)
        && let Some(earlier) = hops.next().and_then(parse)
    {
        client = earlier.to_canonical();
    }
    client
}
