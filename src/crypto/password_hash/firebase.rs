//! Firebase's hash is the project's signer key, encrypted in AES-CTR under the password's scrypt. Taking the key off
//! again leaves the key stream, which depends on the password alone. A digest of that is stored, and the key never is.

use aws_lc_rs::digest::{SHA256, digest};
use base64::{Engine, prelude::BASE64_STANDARD_NO_PAD};

use super::{
    bounds,
    forms::FIREBASE,
    parts::from_base64,
    recipe::{KEY_STREAM_BYTES, ScryptCost},
};
use crate::text::t;

/// A project's password hash parameters.
pub struct FirebaseConfig {
    signer_key: Vec<u8>,
    salt_separator: Vec<u8>,
    cost: ScryptCost,
}

impl FirebaseConfig {
    /// From JSON, or the text that the console shows. No error holds a part of the key.
    pub fn parse(text: &str) -> Result<Self, String> {
        if setting(text, &["algorithm"]).is_some_and(|algorithm| !algorithm.eq_ignore_ascii_case("scrypt")) {
            return Err(t!(hash_config_algorithm).into());
        }
        let lacks = |name: &str| t!(hash_config_lacks, name);
        let bytes = |names: [&str; 2]| from_base64(&setting(text, &names)?);
        let number = |names: &[&str]| setting(text, names)?.parse::<u64>().ok();
        let signer_key = bytes(["base64signerkey", "signerkey"]).filter(|key| key.len() >= KEY_STREAM_BYTES);
        let signer_key = signer_key.ok_or_else(|| lacks("base64_signer_key"))?;
        let salt_separator =
            bytes(["base64saltseparator", "saltseparator"]).ok_or_else(|| lacks("base64_salt_separator"))?;
        let rounds = number(&["rounds"]).filter(|rounds| *rounds > 0).ok_or_else(|| lacks("rounds"))?;
        let cost = number(&["memcost", "memorycost"]).and_then(|log_n| ScryptCost::from_log(log_n, rounds, 1));
        let cost = cost.ok_or_else(|| lacks("mem_cost"))?;
        bounds::scrypt(cost)?;
        Ok(Self { signer_key, salt_separator, cost })
    }

    pub(super) fn stored_form(&self, hash: &[u8], salt: &[u8]) -> Result<String, String> {
        if hash.len() != self.signer_key.len() {
            return Err(t!(invalid_hash_other_signer, bytes = hash.len(), expected = self.signer_key.len()));
        }
        let stream: Vec<u8> = hash.iter().zip(&self.signer_key).map(|(a, b)| a ^ b).take(KEY_STREAM_BYTES).collect();
        let salt = BASE64_STANDARD_NO_PAD.encode([salt, &self.salt_separator].concat());
        let output = BASE64_STANDARD_NO_PAD.encode(digest(&SHA256, &stream));
        let ScryptCost { n, r, p } = self.cost;
        Ok(format!("{FIREBASE}n={n},r={r},p={p}${salt}${output}"))
    }
}

/// Both forms are `name: value` between commas, braces and line ends, none of which Base64 has.
fn setting(text: &str, names: &[&str]) -> Option<String> {
    let word = |name: &str| name.replace(|c: char| !c.is_ascii_alphanumeric(), "").to_ascii_lowercase();
    let mut pairs = text.split([',', '{', '}', '\n', '\r']).filter_map(|pair| pair.split_once(':'));
    let value = pairs.find(|(name, _)| names.contains(&word(name).as_str()))?.1.trim();
    Some(serde_json::from_str(value).unwrap_or_else(|_| value.trim_matches('\'').to_owned()))
}
