//! What an imported hash may cost: a few seconds of one core, and 256 MiB.

use std::ops::RangeInclusive;

use argon2::Params;

use super::recipe::{Function, Recipe, ScryptCost, Sha};
use crate::text::t;

const MAX_BCRYPT_COST: u32 = 14;
const MAX_MEMORY_KIB: u32 = 256 << 10;
const MAX_MEMORY_TIMES_PASSES: u64 = 1 << 20;
/// PBKDF2 runs all its iterations again for each block of its output.
const MAX_PBKDF2_ROUNDS: u64 = 10_000_000;
const MAX_PBKDF2_ROUNDS_OF_SHA512: u64 = 4_000_000;
/// scrypt takes 128 bytes for each.
const MAX_SCRYPT_N_TIMES_R: u64 = MAX_MEMORY_KIB as u64 * 8;
const MAX_SCRYPT_R_TIMES_P: u64 = 1 << 10;
const MAX_SCRYPT_WORK: u64 = 1 << 22;
const SALT_BYTES: RangeInclusive<usize> = 1..=256;
/// The start of an output is an output too, and a short one would match other passwords.
const OUTPUT_BYTES: RangeInclusive<usize> = 16..=128;

pub fn check(recipe: &Recipe) -> Result<(), String> {
    let (function, salt, output) = match recipe {
        Recipe::Bcrypt { cost, .. } => return bcrypt(*cost),
        Recipe::Derived { function, salt, output } => (function, salt.len(), output.len()),
    };
    match function {
        // Its form bounds the lengths, and a cut output matches nothing.
        Function::Argon2(function) => return argon2(function.params()),
        Function::Pbkdf2 { sha, iterations } => pbkdf2(*sha, *iterations, output)?,
        Function::Scrypt(cost) | Function::ScryptOfNfkc(cost) | Function::ScryptKeyStream(cost) => scrypt(*cost)?,
    }
    if !SALT_BYTES.contains(&salt) {
        return Err(t!(invalid_hash_salt_length, bytes = salt, min = SALT_BYTES.start(), max = SALT_BYTES.end()));
    }
    if !OUTPUT_BYTES.contains(&output) {
        return Err(t!(invalid_hash_length, bytes = output, min = OUTPUT_BYTES.start(), max = OUTPUT_BYTES.end()));
    }
    Ok(())
}

fn bcrypt(cost: u32) -> Result<(), String> {
    if (4..=MAX_BCRYPT_COST).contains(&cost) {
        return Ok(());
    }
    Err(t!(invalid_hash_bcrypt_cost, cost, max = MAX_BCRYPT_COST))
}

fn argon2(params: &Params) -> Result<(), String> {
    let (memory, passes) = (params.m_cost(), params.t_cost());
    if memory <= MAX_MEMORY_KIB && u64::from(memory) * u64::from(passes) <= MAX_MEMORY_TIMES_PASSES {
        return Ok(());
    }
    Err(t!(
        invalid_hash_argon2_cost,
        memory,
        passes,
        max_memory = MAX_MEMORY_KIB,
        max_product = MAX_MEMORY_TIMES_PASSES
    ))
}

fn pbkdf2(sha: Sha, iterations: u64, output_bytes: usize) -> Result<(), String> {
    let blocks = output_bytes.div_ceil(sha.output_bytes()).max(1) as u64;
    let max = match sha {
        Sha::Sha1 | Sha::Sha256 => MAX_PBKDF2_ROUNDS,
        Sha::Sha384 | Sha::Sha512 => MAX_PBKDF2_ROUNDS_OF_SHA512,
    };
    if (1..=max).contains(&iterations.saturating_mul(blocks)) {
        return Ok(());
    }
    Err(t!(invalid_hash_pbkdf2_cost, iterations, blocks, max))
}

pub fn scrypt(ScryptCost { n, r, p }: ScryptCost) -> Result<(), String> {
    let memory = n.saturating_mul(r);
    if memory <= MAX_SCRYPT_N_TIMES_R
        && r.saturating_mul(p) <= MAX_SCRYPT_R_TIMES_P
        && memory.saturating_mul(p) <= MAX_SCRYPT_WORK
    {
        return Ok(());
    }
    Err(t!(
        invalid_hash_scrypt_cost,
        n,
        r,
        p,
        max_memory = MAX_SCRYPT_N_TIMES_R,
        max_lanes = MAX_SCRYPT_R_TIMES_P,
        max_work = MAX_SCRYPT_WORK
    ))
}
