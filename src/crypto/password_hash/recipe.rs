//! What a hash says about how it was made, whichever way it is written, and making it again.

use std::num::NonZero;

use argon2::Argon2;
use aws_lc_rs::{
    cipher::{AES_256, EncryptingKey, EncryptionContext, UnboundCipherKey},
    constant_time::verify_slices_are_equal,
    digest::{SHA256, digest},
    hmac, pbkdf2,
};
use base64::{Engine, prelude::BASE64_STANDARD};
use unicode_normalization::UnicodeNormalization;

use crate::crypto::workspace::Workspace;

/// How much of the key stream stands for a Firebase password.
pub const KEY_STREAM_BYTES: usize = 32;

pub enum Recipe {
    Bcrypt { hash: String, cost: u32, prehash: Prehash },
    Derived { function: Function, salt: Vec<u8>, output: Vec<u8> },
}

/// What bcrypt gets in place of the password, since it reads only 72 bytes.
pub enum Prehash {
    None,
    Sha256Hex,
    Sha256Base64,
    HmacBase64(Box<hmac::Key>),
}

pub enum Function {
    Argon2(Argon2<'static>),
    Pbkdf2 {
        sha: Sha,
        iterations: u64,
    },
    Scrypt(ScryptCost),
    ScryptOfNfkc(ScryptCost),
    /// SHA-256 of the AES-CTR key stream whose key is the password's scrypt.
    ScryptKeyStream(ScryptCost),
}

#[derive(Clone, Copy)]
pub enum Sha {
    Sha1,
    Sha256,
    Sha384,
    Sha512,
}

#[derive(Clone, Copy)]
pub struct ScryptCost {
    pub n: u64,
    pub r: u64,
    pub p: u64,
}

impl Recipe {
    pub fn matches(&self, workspace: &mut Workspace, password: &str) -> bool {
        match self {
            Self::Bcrypt { hash, prehash, .. } => bcrypt::verify(prehash.of(password), hash).unwrap_or(false),
            Self::Derived { function, salt, output } => {
                let mut derived = vec![0; output.len()];
                !output.is_empty()
                    && function.derive(workspace, password, salt, &mut derived).is_some()
                    && verify_slices_are_equal(&derived, output).is_ok()
            }
        }
    }
}

impl Prehash {
    fn of(&self, password: &str) -> String {
        match self {
            Self::None => password.to_owned(),
            Self::Sha256Hex => hex::encode(digest(&SHA256, password.as_bytes())),
            Self::Sha256Base64 => BASE64_STANDARD.encode(digest(&SHA256, password.as_bytes())),
            Self::HmacBase64(key) => BASE64_STANDARD.encode(hmac::sign(key, password.as_bytes())),
        }
    }
}

impl Function {
    fn derive(&self, workspace: &mut Workspace, password: &str, salt: &[u8], out: &mut [u8]) -> Option<()> {
        match self {
            Self::Argon2(argon2) => workspace.run(argon2, password, salt, out).ok(),
            Self::Pbkdf2 { sha, iterations } => {
                let iterations = NonZero::new(u32::try_from(*iterations).ok()?)?;
                pbkdf2::derive(sha.pbkdf2(), iterations, salt, password.as_bytes(), out);
                Some(())
            }
            Self::Scrypt(cost) => cost.derive(password, salt, out),
            Self::ScryptOfNfkc(cost) => cost.derive(&password.nfkc().collect::<String>(), salt, out),
            Self::ScryptKeyStream(cost) => {
                let (mut key, mut stream) = ([0; 32], [0; KEY_STREAM_BYTES]);
                cost.derive(password, salt, &mut key)?;
                let cipher = EncryptingKey::ctr(UnboundCipherKey::new(&AES_256, &key).ok()?).ok()?;
                cipher.less_safe_encrypt(&mut stream, EncryptionContext::Iv128([0; 16].into())).ok()?;
                out.copy_from_slice(digest(&SHA256, &stream).as_ref().get(..out.len())?);
                Some(())
            }
        }
    }
}

impl Sha {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "sha1" => Some(Self::Sha1),
            "sha256" => Some(Self::Sha256),
            "sha384" => Some(Self::Sha384),
            "sha512" => Some(Self::Sha512),
            _ => None,
        }
    }

    pub fn output_bytes(self) -> usize {
        match self {
            Self::Sha1 => 20,
            Self::Sha256 => 32,
            Self::Sha384 => 48,
            Self::Sha512 => 64,
        }
    }

    fn pbkdf2(self) -> pbkdf2::Algorithm {
        match self {
            Self::Sha1 => pbkdf2::PBKDF2_HMAC_SHA1,
            Self::Sha256 => pbkdf2::PBKDF2_HMAC_SHA256,
            Self::Sha384 => pbkdf2::PBKDF2_HMAC_SHA384,
            Self::Sha512 => pbkdf2::PBKDF2_HMAC_SHA512,
        }
    }
}

impl ScryptCost {
    pub fn new(n: u64, r: u64, p: u64) -> Option<Self> {
        (n > 1 && n.is_power_of_two() && r > 0 && p > 0).then_some(Self { n, r, p })
    }

    pub fn from_log(log_n: u64, r: u64, p: u64) -> Option<Self> {
        Self::new(1_u64.checked_shl(log_n.try_into().ok()?)?, r, p)
    }

    fn derive(self, password: &str, salt: &[u8], out: &mut [u8]) -> Option<()> {
        let log_n = self.n.trailing_zeros().try_into().ok()?;
        let params = scrypt::Params::new(log_n, self.r.try_into().ok()?, self.p.try_into().ok()?).ok()?;
        scrypt::scrypt(password.as_bytes(), salt, &params, out).ok()
    }
}
