use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use chrono::{DateTime, TimeDelta, Utc};
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::schedule::{Schedule, Scheduled};
use crate::{
    failure::failure,
    model::{Result, SessionId, User, UserId},
};

const AUDIENCE: &str = "rolecall";

/// No roles: they are read afresh at each request.
#[derive(Serialize, Deserialize)]
pub struct Claims {
    pub sub: UserId,
    email: String,
    /// Tokens signed by 0.1.0 lack it.
    #[serde(default)]
    email_verified: bool,
    pub sid: SessionId,
    iss: String,
    aud: String,
    iat: i64,
    pub exp: i64,
}

impl Claims {
    pub fn new(user: &User, session: SessionId, issuer: &str, issued_at: i64, lifetime: i64) -> Self {
        Self {
            sub: user.id,
            email: user.email.clone(),
            email_verified: user.email_verified,
            sid: session,
            iss: issuer.into(),
            aud: AUDIENCE.into(),
            iat: issued_at,
            exp: issued_at + lifetime,
        }
    }
}

#[derive(Clone, Serialize, ToSchema)]
pub struct Jwk {
    kty: &'static str,
    crv: &'static str,
    alg: &'static str,
    r#use: &'static str,
    kid: String,
    pub(super) x: String,
    pub(super) y: String,
}

/// A new ES256 key, as PKCS #8.
pub fn generate_signing_key() -> Result<Vec<u8>> {
    let document = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).and_then(|pair| pair.to_pkcs8v1());
    Ok(document.map_err(|cause| failure("make a signing key", cause))?.as_ref().to_vec())
}

pub struct PrivateKey {
    pub id: String,
    pub pkcs8: Vec<u8>,
}

struct Key {
    header: Header,
    signing: EncodingKey,
    verifying: DecodingKey,
    public: Option<Jwk>,
}

impl Key {
    fn pair(PrivateKey { id, pkcs8 }: &PrivateKey) -> Result<Self> {
        let public = public_half(id, pkcs8)?;
        Ok(Self {
            header: Header { kid: Some(id.clone()), ..Header::new(Algorithm::ES256) },
            signing: EncodingKey::from_ec_der(pkcs8),
            verifying: DecodingKey::from_ec_components(&public.x, &public.y)
                .map_err(|cause| failure("load a signing key", cause))?,
            public: Some(public),
        })
    }
}

/// The keys that sign and verify access tokens.
pub struct JwtKeys {
    schedule: Schedule<Key>,
    validation: Validation,
}

impl JwtKeys {
    pub fn shared_secret(secret: &str, issuer: &str) -> Result<Self> {
        let unusable = |cause| failure("use JWT_SECRET", cause);
        let mut validation = validation(Algorithm::HS256);
        // Other services may hold this secret too. An ES256 key is ours alone, so there the
        // issuer proves nothing, and tokens survive a change of the public URL.
        validation.set_issuer(&[issuer]);
        let key = Key {
            header: Header::new(Algorithm::HS256),
            signing: EncodingKey::from_secret(secret.as_bytes()).map_err(unusable)?,
            verifying: DecodingKey::from_secret(secret.as_bytes()).map_err(unusable)?,
            public: None,
        };
        Ok(Self { schedule: Schedule::new(vec![Scheduled { key, retired_at: None }], TimeDelta::zero()), validation })
    }

    pub fn key_pairs(keys: &[Scheduled<PrivateKey>], token_lifetime: TimeDelta) -> Result<Self> {
        let keys =
            keys.iter().map(|stored| Ok(Scheduled { key: Key::pair(&stored.key)?, retired_at: stored.retired_at }));
        Ok(Self {
            schedule: Schedule::new(keys.collect::<Result<_>>()?, token_lifetime),
            validation: validation(Algorithm::ES256),
        })
    }

    pub fn published(&self, now: DateTime<Utc>) -> Vec<Jwk> {
        self.schedule.published(now).filter_map(|key| key.public.clone()).collect()
    }

    /// With the key whose turn it is at the token's time of issue.
    pub fn sign(&self, claims: &Claims) -> Result<String> {
        let key = DateTime::from_timestamp(claims.iat, 0).and_then(|issued| self.schedule.signing(issued));
        let key = key.ok_or_else(|| failure("sign a token", "there is no key"))?;
        jsonwebtoken::encode(&key.header, claims, &key.signing).map_err(|cause| failure("sign a token", cause))
    }

    /// Checks all but `exp`, which the caller holds against the injected clock at each use.
    /// It is cut to the end of the key's time, so a retired key stops working although it is cached.
    pub fn verify(&self, token: &str) -> Option<Claims> {
        let named = jsonwebtoken::decode_header(token).ok()?.kid;
        let (key, last_expiry) = self.schedule.find(|key| key.header.kid.is_none() || key.header.kid == named)?;
        let claims = jsonwebtoken::decode::<Claims>(token, &key.verifying, &self.validation).ok()?.claims;
        Some(Claims { exp: last_expiry.map_or(claims.exp, |last| claims.exp.min(last.timestamp())), ..claims })
    }
}

fn validation(algorithm: Algorithm) -> Validation {
    let mut validation = Validation::new(algorithm);
    validation.validate_exp = false;
    validation.validate_nbf = true;
    validation.set_audience(&[AUDIENCE]);
    validation.set_required_spec_claims(&["aud", "exp", "iss", "sub"]);
    validation
}

pub(super) fn public_half(id: &str, pkcs8: &[u8]) -> Result<Jwk> {
    let pair = EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_FIXED_SIGNING, pkcs8)
        .map_err(|cause| failure("load a signing key", cause))?;
    // An uncompressed point: one tag byte, then x and y.
    let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
    Ok(Jwk {
        kty: "EC",
        crv: "P-256",
        alg: "ES256",
        r#use: "sig",
        kid: id.into(),
        x: URL_SAFE_NO_PAD.encode(x),
        y: URL_SAFE_NO_PAD.encode(y),
    })
}
