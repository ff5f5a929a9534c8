//! Making and checking stored password hashes. Slow on purpose: call it through the `Hasher`.

use argon2::{
    Algorithm, Argon2, Params, PasswordHash, Version,
    password_hash::phc::{Output, Salt},
};

use super::{
    random_bytes,
    workspace::{MEMORY_KIB, Workspace},
};
use crate::{
    failure::failure,
    model::{Password, Result},
    text::t,
};

const PREFIX: &str = "$argon2id$v=19$m=19456,t=2,p=1$";
const PASSES: u32 = 2;

/// Imported hashes may cost up to about a second of one core.
const MAX_BCRYPT_COST: u32 = 14;
const MAX_MEMORY_KIB: u32 = 256 << 10;
const MAX_MEMORY_TIMES_PASSES: u64 = 1 << 20;

pub enum Verdict {
    Wrong,
    /// `upgraded` replaces a weaker or imported hash.
    Right {
        upgraded: Option<String>,
    },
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

/// With no stored hash it does the same work, so that time does not tell which accounts exist.
pub fn verify(workspace: &mut Workspace, password: &Password, stored: Option<&str>) -> Result<Verdict> {
    // Not translated: Base64 for zeros.
    let decoy = format!("{PREFIX}{}${}", "A".repeat(22), "A".repeat(43));
    let against = stored.unwrap_or(&decoy);
    let normalized = password.normalized();
    let as_normalized = matches(workspace, &normalized, against);
    let right =
        as_normalized || (normalized != password.as_typed() && matches(workspace, password.as_typed(), against));
    if !right || stored.is_none() {
        return Ok(Verdict::Wrong);
    }
    let current = as_normalized && against.starts_with(PREFIX);
    Ok(Verdict::Right { upgraded: if current { None } else { Some(hash(workspace, password)?) } })
}

fn matches(workspace: &mut Workspace, password: &str, stored: &str) -> bool {
    if is_bcrypt(stored) {
        return bcrypt::verify(password, stored).unwrap_or(false);
    }
    let Some((argon2, salt, expected)) = parse_argon2(stored) else { return false };
    let mut out = vec![0; expected.len()];
    workspace.run(&argon2, password, &salt, &mut out).is_ok()
        && aws_lc_rs::constant_time::verify_slices_are_equal(&out, expected.as_bytes()).is_ok()
}

fn is_bcrypt(stored: &str) -> bool {
    ["$2a$", "$2b$", "$2y$"].iter().any(|prefix| stored.starts_with(prefix))
}

fn parse_argon2(stored: &str) -> Option<(Argon2<'static>, Salt, Output)> {
    let parsed = PasswordHash::new(stored).ok()?;
    let algorithm = Algorithm::try_from(parsed.algorithm.as_str()).ok()?;
    // Hashes from before the version field are version 0x10.
    let version = Version::try_from(parsed.version.unwrap_or(0x10)).ok()?;
    Some((Argon2::new(algorithm, version, Params::try_from(&parsed).ok()?), parsed.salt?, parsed.hash?))
}

/// Whether another system's hash can be checked here without stalling the server.
pub fn check_importable(stored: &str) -> Result<(), String> {
    if is_bcrypt(stored) {
        let cost = stored.parse::<bcrypt::HashParts>().map_err(|_| t!(invalid_hash_bcrypt))?.get_cost();
        let bearable = (4..=MAX_BCRYPT_COST).contains(&cost);
        return bearable.then_some(()).ok_or(t!(invalid_hash_bcrypt_cost, cost, max = MAX_BCRYPT_COST));
    }
    let (argon2, ..) = parse_argon2(stored).ok_or(t!(invalid_hash_unknown))?;
    let (memory, passes) = (argon2.params().m_cost(), argon2.params().t_cost());
    let bearable = memory <= MAX_MEMORY_KIB && u64::from(memory) * u64::from(passes) <= MAX_MEMORY_TIMES_PASSES;
    bearable.then_some(()).ok_or(t!(
        invalid_hash_argon2_cost,
        memory,
        passes,
        max_memory = MAX_MEMORY_KIB,
        max_product = MAX_MEMORY_TIMES_PASSES
    ))
}
