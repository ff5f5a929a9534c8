//! The keys that sign what clients get. They are apart from those of `jwt`, so a token of one kind never passes as the other.

use aws_lc_rs::{
    encoding::AsDer,
    rand::SystemRandom,
    rsa::{KeySize, PublicKeyComponents},
    signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair, RSA_PKCS1_SHA256, RsaKeyPair},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use chrono::{DateTime, TimeDelta, Utc};
use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

use super::{
    jwt::{PrivateKey, generate_signing_key, public_half},
    schedule::{Schedule, Scheduled},
};
use crate::{
    failure::failure,
    model::{Result, SigningAlgorithm},
};

/// Each has its own `typ`, which is what keeps an ID token from opening anything.
#[derive(Clone, Copy)]
pub enum TokenType {
    Access,
    Id,
    Logout,
}

impl TokenType {
    fn typ(self) -> &'static str {
        match self {
            Self::Access => "at+jwt",
            Self::Id => "JWT",
            Self::Logout => "logout+jwt",
        }
    }

    /// By its header alone.
    pub fn is_claimed_by(self, token: &str) -> bool {
        jsonwebtoken::decode_header(token).is_ok_and(|header| header.typ.as_deref() == Some(self.typ()))
    }
}

/// As PKCS #8. An RSA key takes some hundred milliseconds.
pub fn generate_provider_key(algorithm: SigningAlgorithm) -> Result<Vec<u8>> {
    match algorithm {
        SigningAlgorithm::Es256 => generate_signing_key(),
        SigningAlgorithm::Rs256 => {
            let document = RsaKeyPair::generate(KeySize::Rsa2048).and_then(|pair| pair.as_der());
            Ok(document.map_err(|cause| failure("make a signing key", cause))?.as_ref().to_vec())
        }
    }
}

/// Parsed once. `jsonwebtoken` would parse and check the key again for each signature.
enum Pair {
    Rsa(RsaKeyPair),
    Ecdsa(EcdsaKeyPair),
}

struct Key {
    id: String,
    pair: Pair,
    verifying: DecodingKey,
    jwk: Value,
}

fn unusable(cause: impl std::fmt::Display) -> crate::model::Error {
    failure("load a signing key", cause)
}

impl Key {
    fn load(algorithm: SigningAlgorithm, PrivateKey { id, pkcs8 }: &PrivateKey) -> Result<Self> {
        let (pair, verifying, jwk) = match algorithm {
            SigningAlgorithm::Rs256 => {
                let pair = RsaKeyPair::from_pkcs8(pkcs8).map_err(unusable)?;
                let PublicKeyComponents::<Vec<u8>> { n, e } = pair.public_key().into();
                let verifying = DecodingKey::from_rsa_raw_components(&n, &e);
                let (n, e) = (URL_SAFE_NO_PAD.encode(n), URL_SAFE_NO_PAD.encode(e));
                let jwk = json!({"kty": "RSA", "alg": algorithm, "use": "sig", "kid": id, "n": n, "e": e});
                (Pair::Rsa(pair), verifying, jwk)
            }
            SigningAlgorithm::Es256 => {
                let pair = EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_FIXED_SIGNING, pkcs8).map_err(unusable)?;
                let public = public_half(id, pkcs8)?;
                let verifying = DecodingKey::from_ec_components(&public.x, &public.y).map_err(unusable)?;
                (Pair::Ecdsa(pair), verifying, json!(public))
            }
        };
        Ok(Self { id: id.clone(), pair, verifying, jwk })
    }

    fn signature(&self, message: &[u8]) -> Option<Vec<u8>> {
        match &self.pair {
            Pair::Ecdsa(pair) => Some(pair.sign(&SystemRandom::new(), message).ok()?.as_ref().to_vec()),
            Pair::Rsa(pair) => {
                let mut signature = vec![0; pair.public_modulus_len()];
                pair.sign(&RSA_PKCS1_SHA256, &SystemRandom::new(), message, &mut signature).ok()?;
                Some(signature)
            }
        }
    }
}

pub struct ProviderKeys {
    rsa: Schedule<Key>,
    ecdsa: Schedule<Key>,
}

impl ProviderKeys {
    pub fn new(keys: &[(SigningAlgorithm, Scheduled<PrivateKey>)], token_lifetime: TimeDelta) -> Result<Self> {
        let schedule = |algorithm| -> Result<_> {
            let own = keys.iter().filter(|(of, _)| *of == algorithm).map(|(_, stored)| {
                Ok(Scheduled { key: Key::load(algorithm, &stored.key)?, retired_at: stored.retired_at })
            });
            Ok(Schedule::new(own.collect::<Result<_>>()?, token_lifetime))
        };
        Ok(Self { rsa: schedule(SigningAlgorithm::Rs256)?, ecdsa: schedule(SigningAlgorithm::Es256)? })
    }

    pub fn published(&self, now: DateTime<Utc>) -> Vec<Value> {
        self.rsa.published(now).chain(self.ecdsa.published(now)).map(|key| key.jwk.clone()).collect()
    }

    pub fn sign(
        &self,
        kind: TokenType,
        algorithm: SigningAlgorithm,
        now: DateTime<Utc>,
        claims: &impl Serialize,
    ) -> Result<String> {
        let schedule = if algorithm == SigningAlgorithm::Rs256 { &self.rsa } else { &self.ecdsa };
        let signed = || {
            let key = schedule.signing(now)?;
            let header = json!({"alg": algorithm, "typ": kind.typ(), "kid": key.id}).to_string();
            let parts = [header.into_bytes(), serde_json::to_vec(claims).ok()?];
            let message = parts.map(|part| URL_SAFE_NO_PAD.encode(part)).join(".");
            Some(format!("{message}.{}", URL_SAFE_NO_PAD.encode(key.signature(message.as_bytes())?)))
        };
        signed().ok_or_else(|| failure("sign a token", "there is no usable key"))
    }

    /// Checks the type and the signature alone. Also gives the time after which nothing that the key signed is valid.
    pub fn verify<T: DeserializeOwned>(&self, kind: TokenType, token: &str) -> Option<(T, Option<DateTime<Utc>>)> {
        let header =
            jsonwebtoken::decode_header(token).ok().filter(|header| header.typ.as_deref() == Some(kind.typ()))?;
        let schedule = match header.alg {
            Algorithm::RS256 => &self.rsa,
            Algorithm::ES256 => &self.ecdsa,
            _ => return None,
        };
        let (key, last_expiry) = schedule.find(|key| Some(&key.id) == header.kid.as_ref())?;
        let mut validation = Validation::new(header.alg);
        (validation.validate_exp, validation.validate_aud) = (false, false);
        Some((jsonwebtoken::decode(token, &key.verifying, &validation).ok()?.claims, last_expiry))
    }
}
