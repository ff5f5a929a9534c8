//! Password hashing, secrets, encryption at rest and JWTs.

mod hasher;
mod jwt;
mod keyring;
mod password_hash;
mod secret;

pub use hasher::Hasher;
pub use jwt::{Claims, Jwk, JwtKeys, generate_signing_key};
pub use keyring::Keyring;
pub use password_hash::{Verdict, check_importable};
pub use secret::{Digest, Secret, random_bytes};

use crate::model::{Error, ErrorCode};

/// Logs the cause, which is for the operator, and gives the caller an error without it.
pub fn failure(what: &str, cause: impl std::fmt::Display) -> Error {
    tracing::error!(%cause, "cannot {what}");
    Error::new(ErrorCode::Internal, "Something went wrong on the server. Its log has the cause.")
}
