use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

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
    x: String,
    y: String,
}

/// A new ES256 key, as PKCS #8.
pub fn generate_signing_key() -> Result<Vec<u8>> {
    let document = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).and_then(|pair| pair.to_pkcs8v1());
    Ok(document.map_err(|cause| failure("make a signing key", cause))?.as_ref().to_vec())
}

/// The key that signs, and all the keys that verify.
pub struct JwtKeys {
    header: Header,
    signing: EncodingKey,
    verifying: Vec<(Option<String>, DecodingKey)>,
    validation: Validation,
    published: Vec<Jwk>,
}

impl JwtKeys {
    pub fn shared_secret(secret: &str, issuer: &str) -> Result<Self> {
        let unusable = |cause| failure("use JWT_SECRET", cause);
        let mut validation = validation(Algorithm::HS256);
        // Other services may hold this secret too. An ES256 key is ours alone, so there the
        // issuer proves nothing, and tokens survive a change of the public URL.
        validation.set_issuer(&[issuer]);
        Ok(Self {
            header: Header::new(Algorithm::HS256),
            signing: EncodingKey::from_secret(secret.as_bytes()).map_err(unusable)?,
            verifying: vec![(None, DecodingKey::from_secret(secret.as_bytes()).map_err(unusable)?)],
            validation,
            published: Vec::new(),
        })
    }

    /// Key ids with their PKCS #8 keys. The first one signs.
    pub fn key_pairs(keys: &[(String, Vec<u8>)]) -> Result<Self> {
        let (signing_id, signing) = keys.first().ok_or_else(|| failure("load the signing keys", "there is none"))?;
        let published: Vec<Jwk> = keys.iter().map(|(id, pkcs8)| public_half(id, pkcs8)).collect::<Result<_>>()?;
        let verifying =
            published.iter().map(|jwk| Ok((Some(jwk.kid.clone()), DecodingKey::from_ec_components(&jwk.x, &jwk.y)?)));
        let unusable = |cause: jsonwebtoken::errors::Error| failure("load a signing key", cause);
        Ok(Self {
            header: Header { kid: Some(signing_id.clone()), ..Header::new(Algorithm::ES256) },
            signing: EncodingKey::from_ec_der(signing),
            verifying: verifying.collect::<Result<_, _>>().map_err(unusable)?,
            validation: validation(Algorithm::ES256),
            published,
        })
    }

    pub fn published(&self) -> &[Jwk] {
        &self.published
    }

    pub fn sign(&self, claims: &Claims) -> Result<String> {
        jsonwebtoken::encode(&self.header, claims, &self.signing).map_err(|cause| failure("sign a token", cause))
    }

    /// Checks all but `exp`, which the caller holds against the injected clock at each use.
    pub fn verify(&self, token: &str) -> Option<Claims> {
        let named = jsonwebtoken::decode_header(token).ok()?.kid;
        let (_, key) = self.verifying.iter().find(|(id, _)| id.is_none() || *id == named)?;
        jsonwebtoken::decode(token, key, &self.validation).ok().map(|data| data.claims)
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

fn public_half(id: &str, pkcs8: &[u8]) -> Result<Jwk> {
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
