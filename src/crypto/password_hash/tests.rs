use super::{FirebaseConfig, Verdict, importable, verify};
use crate::{crypto::workspace::Workspace, model::Password};

const HASH_CONFIG: &str = include_str!("../../../tests/exports/users/firebase-hash-config.json");
const ASCII: &str = "tulip-harbour-quartz-71";
/// Both NFC and NFKC change it, and so would trimming.
const UNICODE: &str = " Zoe\u{308}'s \u{fb01}ne \u{ff50}\u{e4}ss 密码 🔑";
const LONG: &str = "the quick brown fox jumps over the lazy dog, and goes on well past the seventy-second byte, and past \
    the block of SHA-512 as well: 71";
/// Base64 for 16 and for 32 bytes.
const SALT: &str = "AAAAAAAAAAAAAAAAAAAAAA";
const OUTPUT: &str = "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";

/// The hashes of the password of that name, as they would be stored. `default` is `ASCII` at the library's own cost.
fn stored(password: &str) -> Vec<String> {
    let firebase = FirebaseConfig::parse(HASH_CONFIG).unwrap();
    let vectors = include_str!("vectors.tsv").lines().map(|line| line.split('\t').collect::<Vec<_>>());
    let import = |cells: Vec<&str>| {
        importable(cells[2], cells.get(3).copied(), Some(&firebase)).unwrap_or_else(|why| panic!("{cells:?}: {why}"))
    };
    let stored: Vec<String> = vectors.filter(|cells| cells[1] == password).map(import).collect();
    assert!(!stored.is_empty());
    stored
}

fn opens(password: &str, stored: &str) -> bool {
    super::matching(&mut Workspace::default(), &Password::presented(password).unwrap(), stored).is_some()
}

fn refusal(hash: &str) -> String {
    importable(hash, None, None).expect_err(hash)
}

#[test]
fn each_librarys_hash_opens_with_its_password_and_no_other() {
    for (name, password) in [("ascii", ASCII), ("unicode", UNICODE), ("long", LONG)] {
        for hash in stored(name) {
            assert!(opens(password, &hash), "{hash}");
            assert!(!opens(&password[1..], &hash), "{hash}");
        }
    }
}

#[test]
fn each_librarys_default_cost_is_within_the_bounds() {
    assert_eq!(stored("default").len(), 17);
}

#[test]
fn only_plain_bcrypt_overlooks_the_end_of_a_long_password() {
    for hash in stored("long") {
        let is_plain_bcrypt = hash.starts_with("$2b$") || hash.starts_with("bcrypt$");
        assert_eq!(opens(&LONG.replace("71", "72"), &hash), is_plain_bcrypt, "{hash}");
    }
}

#[test]
fn an_imported_hash_is_replaced_by_one_that_opens_and_stays() {
    let (mut workspace, password) = (Workspace::default(), Password::presented(UNICODE).unwrap());
    let Ok(Verdict::Right { upgraded: Some(own) }) = verify(&mut workspace, &password, Some(&stored("unicode")[0]))
    else {
        panic!("not replaced");
    };
    assert!(matches!(verify(&mut workspace, &password, Some(&own)), Ok(Verdict::Right { upgraded: None })));
    for nothing in [None, Some("!"), Some("")] {
        assert!(matches!(verify(&mut workspace, &password, nothing), Ok(Verdict::Wrong)));
    }
}

#[test]
fn a_label_leaves_the_hash_behind_it_as_it_is() {
    let hashes = stored("unicode");
    let starting = |start: &str| hashes.iter().find(|hash| hash.starts_with(start)).unwrap();
    for (label, start) in [
        ("{bcrypt}", "$2b$"),
        ("{argon2}", "$argon2id$"),
        ("{argon2@SpringSecurity_v5_8}", "$argon2id$"),
        ("{ARGON2}", "$argon2id$"),
    ] {
        assert!(opens(UNICODE, &importable(&format!("{label}{}", starting(start)), None, None).unwrap()), "{label}");
    }
    assert!(refusal(&format!("{{noop}}{}", starting("$2b$"))).contains("never imported"));
}

#[test]
fn a_cost_or_length_out_of_bounds_is_refused_with_its_number_and_limit() {
    let (two_blocks, too_long) = ("A".repeat(86), "A".repeat(344));
    for (hash, number, limit) in [
        (format!("pbkdf2_sha256$10000001$salt${OUTPUT}="), "10000001", "10000000"),
        (format!("pbkdf2_sha256$0$salt${OUTPUT}="), "is 0", "from 1"),
        (format!("$pbkdf2-sha256$i=5000001${SALT}${two_blocks}"), "5000001 iterations times 2", "10000000"),
        (format!("$pbkdf2-sha512$4000001${SALT}${OUTPUT}"), "4000001", "4000000"),
        (format!("$pbkdf2${}${SALT}${OUTPUT}", u64::MAX), "18446744073709551615", "10000000"),
        (format!("$scrypt$ln=19,r=8,p=1${SALT}${OUTPUT}"), "N=524288", "2097152"),
        (format!("$scrypt$ln=17,r=8,p=5${SALT}${OUTPUT}"), "p=5", "4194304"),
        (format!("$scrypt$ln=1,r=1000,p=1000${SALT}${OUTPUT}"), "r=1000", "1024"),
        (format!("$scrypt$ln=63,r=4294967296,p=4294967296${SALT}${OUTPUT}"), "r=4294967296", "2097152"),
        (format!("$pbkdf2-sha256$1000${SALT}$AAAA"), "is 3,", "from 16"),
        (format!("scrypt:1024:8:1${SALT}$"), "is 0,", "from 16"),
        (format!("$pbkdf2-sha256$1000${SALT}${too_long}"), "is 258,", "128"),
        (format!("$pbkdf2-sha256$1000${too_long}${OUTPUT}"), "is 258,", "256"),
        (format!("bcrypt_sha256$$2b$15${}", ".".repeat(53)), "is 15", "14"),
        (format!("argon2$argon2id$v=19$m=262145,t=1,p=1${SALT}${OUTPUT}"), "m=262145", "262144"),
        (format!("AQAAAAH/////AAAAEA{}", "A".repeat(62)), "4294967295", "10000000"),
    ] {
        let why = refusal(&hash);
        assert!(why.contains(number) && why.contains(limit), "{hash}: {why}");
    }
    // The costliest defaults that are known: Keycloak's PBKDF2 with SHA-1, and OWASP's scrypt.
    importable(&format!("$pbkdf2$i=1300000${SALT}${two_blocks}"), None, None).unwrap();
    importable(&format!("$scrypt$ln=17,r=8,p=1${SALT}${OUTPUT}"), None, None).unwrap();
}

#[test]
fn what_is_not_known_is_refused_with_the_cause() {
    for (hash, cause) in [
        ("hunter2", "never imported"),
        ("$2b$ecret", "never imported"),
        ("correct horse battery staple, twice", "never imported"),
        ("5f4dcc3b5aa765d61d8327deb882cf99", "only hexadecimal"),
        (&format!("$6$salt${OUTPUT}"), "SHA-crypt"),
        (&format!("$P$B{SALT}{SALT}"), "phpass"),
        (&format!("$2b$10${SALT}"), "bcrypt hash is malformed"),
        (&format!("{{bcrypt}}$2x$10${}", ".".repeat(53)), "bcrypt hash is malformed"),
        (&format!("$scrypt$n=1000,r=8,p=1${SALT}${OUTPUT}"), "scrypt hash is malformed"),
        (&format!("pbkdf2_sha256$1000$salt${}", "0".repeat(64)), "PBKDF2 hash is malformed"),
        ("UkVEQUNURUQ=", "left the hash out"),
        (&"A".repeat(1_025), "longer than 1024"),
    ] {
        assert!(refusal(hash).contains(cause), "{hash}: {}", refusal(hash));
    }
    assert!(importable(OUTPUT, Some(SALT), None).unwrap_err().contains("--hash-config"));
}

#[test]
fn firebases_parameters_are_read_as_json_and_as_the_console_shows_them() {
    let json: serde_json::Value = serde_json::from_str(HASH_CONFIG).unwrap();
    let key = json["signerKey"].as_str().unwrap();
    let console = format!(
        "hash_config {{\r\n  algorithm: SCRYPT,\r\n  base64_signer_key: {key},\r\n  base64_salt_separator: Bw==,\r\n  \
         rounds: 8,\r\n  mem_cost: 14,\r\n}}"
    );
    let import = |config: &str| importable(&"A".repeat(86), Some(SALT), Some(&FirebaseConfig::parse(config)?));
    assert_eq!(import(&console).unwrap(), import(HASH_CONFIG).unwrap());
    assert_eq!(import(&console), import(&HASH_CONFIG.replace('/', "\\/")));
    for (from, to, cause) in [
        ("SCRYPT", "HMAC_SHA256", "another algorithm"),
        ("==,\r\n  base64_salt", "?,\r\n  base64_salt", "no valid base64_signer_key"),
        ("base64_salt_separator", "other", "no valid base64_salt_separator"),
        ("rounds: 8", "rounds: 0", "no valid rounds"),
        ("mem_cost: 14", "mem_cost: 30", "N=1073741824"),
    ] {
        let why = import(&console.replace(from, to)).unwrap_err();
        assert!(why.contains(cause) && !why.contains(&key[..6]), "{why}");
    }
}
