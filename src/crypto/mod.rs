//! Password hashing, secrets, encryption at rest and JWTs.

mod hasher;
mod jwt;
mod keyring;
mod password_hash;
mod provider_keys;
mod schedule;
mod secret;
mod workspace;

pub use hasher::Hasher;
pub use jwt::{Claims, Jwk, JwtKeys, PrivateKey, generate_signing_key};
pub use keyring::Keyring;
pub use password_hash::{FirebaseConfig, Verdict, importable, is_known_hash};
pub use provider_keys::{ProviderKeys, TokenType, generate_provider_key};
pub use schedule::{JWKS_MAX_AGE, PUBLISHED_AHEAD, Scheduled};
pub use secret::{Digest, Secret, random_bytes};
