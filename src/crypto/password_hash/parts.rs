//! The pieces that written hashes are made of.

use base64::{Engine, engine::general_purpose::STANDARD_PAD_INDIFFERENT};

/// Exactly `N` of them.
pub fn split<const N: usize>(text: &str, separator: char) -> Option<[&str; N]> {
    text.split(separator).collect::<Vec<_>>().try_into().ok()
}

/// Padded or not, in the standard alphabet, the one for URLs, or passlib's.
pub fn from_base64(text: &str) -> Option<Vec<u8>> {
    STANDARD_PAD_INDIFFERENT.decode(text.replace(['.', '-'], "+").replace('_', "/")).ok()
}

pub fn from_hex(text: &str) -> Option<Vec<u8>> {
    hex::decode(text).ok()
}

/// The number called `name` in a list such as `ln=16,r=8,p=1`.
pub fn parameter(list: &str, name: &str) -> Option<u64> {
    list.split(',').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))?.parse().ok()
}
