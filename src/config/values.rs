//! Reading one setting's value. An error completes a sentence that begins with the setting's name.

use std::net::{IpAddr, SocketAddr, ToSocketAddrs};

use chrono::TimeDelta;
use ipnet::IpNet;
use lettre::{Address, message::Mailbox};
use url::{Host, Url};

const MIN_SECRET_LENGTH: usize = 32;
const LONGEST_DURATION: TimeDelta = TimeDelta::days(3650);

pub type Parsed<T> = Result<T, String>;

/// An empty value counts as unset, as compose files and unit files often leave them.
pub fn optional<T>(name: &str, value: &Option<String>, parse: impl FnOnce(&str) -> Parsed<T>) -> Parsed<Option<T>> {
    let flag = name.trim_start_matches("ROLECALL_").to_ascii_lowercase().replace('_', "-");
    let given = value.as_deref().filter(|value| !value.is_empty());
    given.map(parse).transpose().map_err(|problem| format!("{name} (--{flag}) {problem}."))
}

pub fn or_default<T>(
    name: &str,
    value: &Option<String>,
    default: &str,
    parse: impl Fn(&str) -> Parsed<T>,
) -> Parsed<T> {
    optional(name, value, &parse)?.map_or_else(|| parse(default), Ok)
}

pub fn is_under(host: &str, domain: &str) -> bool {
    host.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

pub fn one_of<T: Copy>(text: &str, choices: &[(&str, T)]) -> Parsed<T> {
    let names = || choices.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(" or ");
    choices
        .iter()
        .find(|(name, _)| *name == text)
        .map(|(_, value)| *value)
        .ok_or_else(|| format!("must be {}", names()))
}

pub fn secret(text: &str, length: usize, unit: &str) -> Parsed<String> {
    (length >= MIN_SECRET_LENGTH).then(|| text.into()).ok_or(format!("must have {MIN_SECRET_LENGTH} or more {unit}"))
}

pub fn socket_address(text: &str) -> Parsed<SocketAddr> {
    let resolved = text.to_socket_addrs().ok().and_then(|mut addresses| addresses.next());
    resolved.ok_or("must be an address and a port, such as 127.0.0.1:3000".into())
}

pub fn web_url(text: &str) -> Parsed<String> {
    let is_plain =
        |url: &Url| matches!(url.scheme(), "http" | "https") && url.username().is_empty() && url.password().is_none();
    Url::parse(text)
        .ok()
        .filter(is_plain)
        .map(String::from)
        .ok_or("must be an http or https URL, such as https://app.example.com".into())
}

/// Each as a browser spells it.
pub fn origins(text: &str) -> Parsed<Vec<String>> {
    let spelt = |one: &str| Some(origin(one).ok()?.origin().ascii_serialization()).filter(|one| !one.contains('*'));
    let all: Option<_> = text.split(',').map(str::trim).filter(|one| !one.is_empty()).map(spelt).collect();
    all.ok_or("must be origins with no path or wildcard, separated by commas, such as https://app.example.com".into())
}

pub fn origin(text: &str) -> Parsed<Url> {
    let bare = |url: &Url| {
        matches!(url.scheme(), "http" | "https") && format!("{}/", url.origin().ascii_serialization()) == url.as_str()
    };
    Url::parse(text)
        .ok()
        .filter(bare)
        .ok_or("must be an http or https URL with no path, such as https://auth.example.com".into())
}

/// With its domain in ASCII, which every mail server takes, and which a Message-ID needs.
pub fn sender(text: &str) -> Parsed<Mailbox> {
    let Mailbox { name, email } = text.parse::<Mailbox>().map_err(|_| "must be an address, or Name <address>")?;
    if email.domain().is_ascii() {
        return Ok(Mailbox { name, email });
    }
    let in_ascii =
        idna::domain_to_ascii(email.domain()).ok().and_then(|domain| Address::new(email.user(), domain).ok());
    Ok(Mailbox { name, email: in_ascii.unwrap_or(email) })
}

pub fn cookie_domain(text: &str, public_url: &Url) -> Parsed<String> {
    let domain = Host::parse(text.trim_start_matches('.')).map_err(|_| "is not a domain")?.to_string();
    let covers_us = public_url.host_str().is_some_and(|host| is_under(host, &domain));
    covers_us.then_some(domain).ok_or("must be the host of ROLECALL_PUBLIC_URL, or a domain above it".into())
}

pub fn networks(text: &str) -> Parsed<Vec<IpNet>> {
    let network = |part: &str| {
        let parsed = part.parse().or_else(|_| part.parse::<IpAddr>().map(IpNet::from));
        parsed.map_err(|_| format!("must list addresses or networks such as 10.0.0.0/8, and {part} is neither"))
    };
    text.split([',', ' ']).filter(|part| !part.is_empty()).map(network).collect()
}

pub fn duration(text: &str) -> Parsed<TimeDelta> {
    let parsed = humantime::parse_duration(text).ok().and_then(|duration| TimeDelta::from_std(duration).ok());
    parsed
        .filter(|duration| *duration <= LONGEST_DURATION)
        .ok_or("must be a duration such as 90s, 1h or 7d, of at most ten years".into())
}

pub fn lifetime(text: &str) -> Parsed<TimeDelta> {
    Some(duration(text)?).filter(|duration| duration.num_seconds() > 0).ok_or("must be at least 1s".into())
}
