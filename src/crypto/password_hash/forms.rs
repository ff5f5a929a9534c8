//! The ways in which libraries write a hash down. An imported hash is stored as it came, so no form may be dropped.

use argon2::{Algorithm, Argon2, Params, PasswordHash, Version};
use aws_lc_rs::hmac;

use super::{
    parts::{from_base64, from_hex, parameter, split},
    recipe::{Function, Prehash, Recipe, ScryptCost, Sha},
};

/// Rolecall's own form for a hash from Firebase.
pub const FIREBASE: &str = "$firebase-scrypt$";

const BCRYPT: &str = "bcrypt";
const ARGON2: &str = "Argon2";
const PBKDF2: &str = "PBKDF2";
const SCRYPT: &str = "scrypt";

pub enum Unread {
    Unknown,
    /// It starts like a hash of this function.
    Malformed(&'static str),
}

/// Gets what follows the start.
type Reader = fn(&str) -> Option<Recipe>;

/// How a form starts, its function, and its reader. The first start that fits counts.
const FORMS: &[(&str, &str, Reader)] = &[
    ("$argon2", ARGON2, argon2),
    ("$2a$", BCRYPT, |rest| bcrypt(&format!("$2a${rest}"), Prehash::None)),
    ("$2b$", BCRYPT, |rest| bcrypt(&format!("$2b${rest}"), Prehash::None)),
    ("$2y$", BCRYPT, |rest| bcrypt(&format!("$2y${rest}"), Prehash::None)),
    ("$bcrypt-sha256$", BCRYPT, passlib_bcrypt),
    ("$pbkdf2$", PBKDF2, |rest| phc_pbkdf2(&format!("sha1${rest}"))),
    ("$pbkdf2-", PBKDF2, phc_pbkdf2),
    ("$scrypt$", SCRYPT, |rest| phc_scrypt(rest, Function::Scrypt)),
    (FIREBASE, SCRYPT, |rest| phc_scrypt(rest, Function::ScryptKeyStream)),
    // Django
    ("argon2$argon2", ARGON2, argon2),
    ("bcrypt$", BCRYPT, |rest| bcrypt(rest, Prehash::None)),
    ("bcrypt_sha256$", BCRYPT, |rest| bcrypt(rest, Prehash::Sha256Hex)),
    ("pbkdf2_", PBKDF2, django_pbkdf2),
    ("scrypt$", SCRYPT, django_scrypt),
    // Werkzeug
    ("pbkdf2:", PBKDF2, werkzeug_pbkdf2),
    ("scrypt:", SCRYPT, werkzeug_scrypt),
    // Spring Security. Its PBKDF2 does not write its cost, so the label stands for the defaults of a version.
    ("{bcrypt}", BCRYPT, |rest| bcrypt(rest, Prehash::None)),
    ("{argon2}$argon2", ARGON2, argon2),
    ("{argon2@SpringSecurity_v5_8}$argon2", ARGON2, argon2),
    ("{scrypt}$", SCRYPT, spring_scrypt),
    ("{scrypt@SpringSecurity_v5_8}$", SCRYPT, spring_scrypt),
    ("{pbkdf2}", PBKDF2, |rest| spring_pbkdf2(rest, Sha::Sha1, 185_000, 8)),
    ("{pbkdf2@SpringSecurity_v5_8}", PBKDF2, |rest| spring_pbkdf2(rest, Sha::Sha256, 310_000, 16)),
    // LDAP directories
    ("{ARGON2}$argon2", ARGON2, argon2),
    ("{CRYPT}$2", BCRYPT, |rest| bcrypt(&format!("$2{rest}"), Prehash::None)),
    ("{PBKDF2}", PBKDF2, |rest| phc_pbkdf2(&format!("sha1${rest}"))),
    ("{PBKDF2-SHA", PBKDF2, |rest| phc_pbkdf2(&format!("sha{}", rest.replacen('}', "$", 1)))),
];

pub fn read(text: &str) -> Result<Recipe, Unread> {
    match FORMS.iter().find_map(|(start, function, reader)| Some((text.strip_prefix(start)?, *function, reader))) {
        Some((rest, function, reader)) => reader(rest).ok_or(Unread::Malformed(function)),
        None => better_auth(text).or_else(|| aspnet_identity(text)).ok_or(Unread::Unknown),
    }
}

fn derived(function: Function, salt: impl Into<Vec<u8>>, output: impl Into<Vec<u8>>) -> Option<Recipe> {
    Some(Recipe::Derived { function, salt: salt.into(), output: output.into() })
}

fn pbkdf2(sha: &str, iterations: u64) -> Option<Function> {
    Some(Function::Pbkdf2 { sha: Sha::named(sha)?, iterations })
}

fn scrypt([n, r, p]: [&str; 3]) -> Option<Function> {
    ScryptCost::new(n.parse().ok()?, r.parse().ok()?, p.parse().ok()?).map(Function::Scrypt)
}

fn argon2(rest: &str) -> Option<Recipe> {
    let parsed = PasswordHash::new(&format!("$argon2{rest}")).ok()?;
    let algorithm = Algorithm::try_from(parsed.algorithm.as_str()).ok()?;
    // Hashes from before the version field are version 0x10.
    let version = Version::try_from(parsed.version.unwrap_or(0x10)).ok()?;
    let function = Function::Argon2(Argon2::new(algorithm, version, Params::try_from(&parsed).ok()?));
    derived(function, parsed.salt?.to_vec(), parsed.hash?.as_bytes())
}

fn bcrypt(hash: &str, prehash: Prehash) -> Option<Recipe> {
    // `$2x$` marks the hashes of a faulty implementation.
    let parts = hash.parse::<bcrypt::HashParts>().ok().filter(|_| !hash.starts_with("$2x"))?;
    Some(Recipe::Bcrypt { hash: hash.to_owned(), cost: parts.get_cost(), prehash })
}

/// `v=2,t=2b,r=12$SALT$OUTPUT`, or in version 1 `2b,12$SALT$OUTPUT`.
fn passlib_bcrypt(rest: &str) -> Option<Recipe> {
    let [settings, salt, output] = split(rest, '$')?;
    let (cost, prehash) = match settings.strip_prefix("v=2,t=2b,r=") {
        Some(cost) => (cost, Prehash::HmacBase64(Box::new(hmac::Key::new(hmac::HMAC_SHA256, salt.as_bytes())))),
        None => (settings.strip_prefix("2a,").or(settings.strip_prefix("2b,"))?, Prehash::Sha256Base64),
    };
    bcrypt(&format!("$2b${cost:0>2}${salt}{output}"), prehash)
}

/// `sha256$i=600000,l=32$SALT$OUTPUT`. passlib writes the iterations alone.
fn phc_pbkdf2(rest: &str) -> Option<Recipe> {
    let [sha, cost, salt, output] = split(rest, '$')?;
    let iterations = parameter(cost, "i").or_else(|| cost.parse().ok())?;
    derived(pbkdf2(sha, iterations)?, from_base64(salt)?, from_base64(output)?)
}

/// `ln=16,r=8,p=1$SALT$OUTPUT`. Some write `n` itself.
fn phc_scrypt(rest: &str, function: fn(ScryptCost) -> Function) -> Option<Recipe> {
    let [list, salt, output] = split(rest, '$')?;
    let (r, p) = (parameter(list, "r")?, parameter(list, "p")?);
    let cost = match parameter(list, "ln") {
        Some(log_n) => ScryptCost::from_log(log_n, r, p),
        None => ScryptCost::new(parameter(list, "n")?, r, p),
    };
    derived(function(cost?), from_base64(salt)?, from_base64(output)?)
}

fn django_pbkdf2(rest: &str) -> Option<Recipe> {
    let [sha, iterations, salt, output] = split(rest, '$')?;
    // Home-made imitations write hexadecimal, which also reads as Base64, but at another length.
    let output = from_base64(output).filter(|output| Sha::named(sha).map(Sha::output_bytes) == Some(output.len()))?;
    derived(pbkdf2(sha, iterations.parse().ok()?)?, salt, output)
}

fn django_scrypt(rest: &str) -> Option<Recipe> {
    let [n, salt, r, p, output] = split(rest, '$')?;
    derived(scrypt([n, r, p])?, salt, from_base64(output)?)
}

fn werkzeug_pbkdf2(rest: &str) -> Option<Recipe> {
    let [method, salt, output] = split(rest, '$')?;
    let [sha, iterations] = split(method, ':')?;
    derived(pbkdf2(sha, iterations.parse().ok()?)?, salt, from_hex(output)?)
}

fn werkzeug_scrypt(rest: &str) -> Option<Recipe> {
    let [cost, salt, output] = split(rest, '$')?;
    derived(scrypt(split(cost, ':')?)?, salt, from_hex(output)?)
}

/// The cost is one hexadecimal number: the logarithm of N, then a byte each for r and p.
fn spring_scrypt(rest: &str) -> Option<Recipe> {
    let [cost, salt, output] = split(rest, '$')?;
    let cost = u64::from_str_radix(cost, 16).ok()?;
    let cost = ScryptCost::from_log(cost >> 16, (cost >> 8) & 0xff, cost & 0xff)?;
    derived(Function::Scrypt(cost), from_base64(salt)?, from_base64(output)?)
}

fn spring_pbkdf2(rest: &str, sha: Sha, iterations: u64, salt_bytes: usize) -> Option<Recipe> {
    let bytes = from_hex(rest)?;
    let (salt, output) = bytes.split_at_checked(salt_bytes).filter(|(_, output)| output.len() == 32)?;
    derived(Function::Pbkdf2 { sha, iterations }, salt, output)
}

/// `SALT:OUTPUT`, where the salt is its hexadecimal digits themselves.
fn better_auth(text: &str) -> Option<Recipe> {
    let [salt, output] = split(text, ':')?;
    let output =
        from_hex(output).filter(|output| output.len() == 64 && salt.len() == 32 && from_hex(salt).is_some())?;
    derived(Function::ScryptOfNfkc(ScryptCost::new(16_384, 16, 1)?), salt, output)
}

/// Base64 of a version byte, in V3 three numbers, and then the salt and the output.
fn aspnet_identity(text: &str) -> Option<Recipe> {
    let bytes = from_base64(text)?;
    let number = |at: usize| Some(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?));
    let (sha, iterations, (salt, output)) = match bytes.split_first()? {
        (0, rest) if rest.len() == 48 => (Sha::Sha1, 1_000, rest.split_at_checked(16)?),
        (1, rest) => {
            let sha = *[Sha::Sha1, Sha::Sha256, Sha::Sha512].get(usize::try_from(number(1)?).ok()?)?;
            (sha, number(5)?, rest.get(12..)?.split_at_checked(number(9)?.try_into().ok()?)?)
        }
        _ => return None,
    };
    derived(Function::Pbkdf2 { sha, iterations: iterations.into() }, salt, output)
}
