//! Which addresses a call may go to.

use std::{
    net::{IpAddr, Ipv4Addr, Ipv6Addr},
    sync::LazyLock,
};

use ipnet::IpNet;
use url::{Host, Url};

/// Private, loopback, link-local, shared, multicast and reserved, with the IPv6 ranges that wrap IPv4 addresses.
const NOT_PUBLIC: [&str; 21] = [
    "0.0.0.0/8",
    "10.0.0.0/8",
    "100.64.0.0/10",
    "127.0.0.0/8",
    "169.254.0.0/16",
    "172.16.0.0/12",
    "192.0.0.0/24",
    "192.0.2.0/24",
    "192.88.99.0/24",
    "192.168.0.0/16",
    "198.18.0.0/15",
    "198.51.100.0/24",
    "203.0.113.0/24",
    "224.0.0.0/3",
    "::/3",
    "2001::/23",
    "2001:db8::/32",
    "2002::/16",
    "3fff::/20",
    "4000::/2",
    "8000::/1",
];
/// A NAT64 gateway passes these on to the IPv4 address in their last 32 bits.
const NAT64_PREFIX: u128 = 0x64_ff9b << 64;

#[derive(Clone, Copy)]
pub enum Reach<'a> {
    /// A superadmin chose the URL.
    Anywhere,
    /// Public addresses, and these networks.
    PublicAnd(&'a [IpNet]),
}

impl<'a> Reach<'a> {
    /// For the URL of a client or a webhook. Only superadmins keep the installation's.
    pub fn of_endpoint(is_installations: bool, allowed: &'a [IpNet]) -> Self {
        if is_installations { Self::Anywhere } else { Self::PublicAnd(allowed) }
    }

    pub fn includes(self, address: IpAddr) -> bool {
        static REFUSED: LazyLock<Vec<IpNet>> =
            LazyLock::new(|| NOT_PUBLIC.iter().filter_map(|network| network.parse().ok()).collect());
        let Self::PublicAnd(allowed) = self else { return true };
        let address = match address {
            IpAddr::V6(ip) if ip.to_bits() >> 32 == NAT64_PREFIX => Ipv4Addr::from_bits(ip.to_bits() as u32).into(),
            other => other.to_canonical(),
        };
        let is_in = |networks: &[IpNet]| networks.iter().any(|network| network.contains(&address));
        is_in(allowed) || !is_in(&REFUSED)
    }

    /// Whether that is plain without looking a name up. The call itself judges all the same.
    pub fn rules_out(self, url: &Url) -> bool {
        match url.host() {
            Some(Host::Ipv4(ip)) => !self.includes(ip.into()),
            Some(Host::Ipv6(ip)) => !self.includes(ip.into()),
            _ => {
                is_loopback(url)
                    && !self.includes(Ipv4Addr::LOCALHOST.into())
                    && !self.includes(Ipv6Addr::LOCALHOST.into())
            }
        }
    }
}

pub fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost" || name.ends_with(".localhost"),
        Some(Host::Ipv4(ip)) => ip.is_loopback(),
        Some(Host::Ipv6(ip)) => ip.is_loopback(),
        None => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reached(reach: Reach, addresses: &str) -> Vec<bool> {
        addresses.split_whitespace().map(|address| reach.includes(address.parse().unwrap())).collect()
    }

    #[test]
    fn only_public_addresses_are_reached() {
        assert!(NOT_PUBLIC.iter().all(|network| network.parse::<IpNet>().is_ok()));
        let inside = "0.0.0.0 127.0.0.1 127.255.255.254 10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 169.254.169.254 \
            100.64.0.1 100.100.100.200 192.0.0.192 198.19.0.1 224.0.0.1 255.255.255.255 :: ::1 ::127.0.0.1 ::ffff:127.0.0.1 \
            ::ffff:10.0.0.1 64:ff9b::a9fe:a9fe 64:ff9b:1::1 2002:7f00:1:: 2001::1 fc00::1 fd00:ec2::254 fe80::1 fec0::1 ff02::1";
        assert!(!reached(Reach::PublicAnd(&[]), inside).contains(&true));
        assert!(!reached(Reach::Anywhere, inside).contains(&false));
        let outside = "9.255.255.255 11.0.0.0 172.15.255.255 172.32.0.0 100.128.0.0 169.255.0.0 223.255.255.255 \
            ::ffff:11.0.0.1 64:ff9b::b00:1 2001:200::1 2a00::1";
        assert!(!reached(Reach::PublicAnd(&[]), outside).contains(&false));
    }

    #[test]
    fn an_allowed_network_opens_nothing_else() {
        let allowed = ["10.1.0.0/16".parse().unwrap()];
        let addresses = "10.1.2.3 ::ffff:10.1.2.3 10.2.0.1 127.0.0.1";
        assert_eq!(reached(Reach::PublicAnd(&allowed), addresses), [true, true, false, false]);
    }
}
