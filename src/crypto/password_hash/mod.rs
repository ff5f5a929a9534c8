//! Making and checking stored password hashes. Slow on purpose: call it through the `Hasher`.

mod bounds;
mod firebase;
mod forms;
mod import;
mod parts;
mod recipe;
#[cfg(test)]
mod tests;

use argon2::{
    Algorithm, Argon2, Params, Version,
    password_hash::phc::{Output, Salt},
};
pub use firebase::FirebaseConfig;
pub use import::{importable, is_known_hash};

use super::{
    random_bytes,
    workspace::{MEMORY_KIB, Workspace},
};
use crate::{
    failure::failure,
    model::{Password, Result},
};

const PREFIX: &str = "$argon2id$v=19$m=19456,t=2,p=1$";
const PASSES: u32 = 2;

pub enum Verdict {
    Wrong,
    /// `upgraded` replaces a weaker or imported hash.
    Right {
        upgraded: Option<String>,
    },
}

/// The spelling of a password that a hash was made of.
#[derive(PartialEq)]
enum Spelling {
    Normalized,
    AsTyped,
}

pub fn hash(workspace: &mut Workspace, password: &Password) -> Result<String> {
    let mut attempt = || -> Result<String, Box<dyn std::error::Error>> {
        let (salt, mut out) = (random_bytes::<16>(), [0; 32]);
        let argon2 = Argon2::new(Algorithm::Argon2id, Version::V0x13, Params::new(MEMORY_KIB, PASSES, 1, None)?);
        workspace.run(&argon2, &password.normalized(), &salt, &mut out)?;
        Ok(format!("{PREFIX}{}${}", Salt::new(&salt)?, Output::new(&out)?))
    };
    attempt().map_err(|cause| failure("hash a password", cause))
}

/// A refusal never costs less than Rolecall's own hash, so that a quick one does not tell which accounts exist.
pub fn verify(workspace: &mut Workspace, password: &Password, stored: Option<&str>) -> Result<Verdict> {
    let is_own = stored.is_some_and(|stored| stored.starts_with(PREFIX));
    if let Some(spelling) = stored.and_then(|stored| matching(workspace, password, stored)) {
        let current = is_own && spelling == Spelling::Normalized;
        return Ok(Verdict::Right { upgraded: if current { None } else { Some(hash(workspace, password)?) } });
    }
    if !is_own {
        // Not translated: Base64 for zeros.
        let decoy = format!("{PREFIX}{}${}", "A".repeat(22), "A".repeat(43));
        std::hint::black_box(matching(workspace, password, &decoy));
    }
    Ok(Verdict::Wrong)
}

fn matching(workspace: &mut Workspace, password: &Password, stored: &str) -> Option<Spelling> {
    let (recipe, normalized) = (forms::read(stored).ok()?, password.normalized());
    if recipe.matches(workspace, &normalized) {
        return Some(Spelling::Normalized);
    }
    (normalized != password.as_typed() && recipe.matches(workspace, password.as_typed())).then_some(Spelling::AsTyped)
}
