use chrono::DateTime;

use super::{ExportedUser, read_users};

const ZOE: &str = r#"{"email": "z@x.org", "name": "Zoë Brandt", "passwordHash": "H"}"#;
const AS_ZOE: &str = "z@x.org, Zoë Brandt, H";

fn summary(ExportedUser { candidate, hash, state }: ExportedUser) -> String {
    if let Some(fault) = candidate.fault {
        return format!("{}: {fault}", candidate.row.unwrap());
    }
    let state = state.unwrap();
    let marks = [(state.is_disabled_at(DateTime::UNIX_EPOCH), "disabled"), (state.unverified, "unverified")];
    let marks = marks.into_iter().filter(|(is_so, _)| *is_so).map(|(_, mark)| mark.to_owned());
    let parts = [Some(candidate.email), candidate.name, hash.map(|it| it.hash)].map(|it| it.unwrap_or("-".into()));
    parts.into_iter().chain(marks).collect::<Vec<_>>().join(", ")
}

/// A line for each user, or why the file is refused.
fn read(file: impl AsRef<[u8]>) -> String {
    match read_users(file.as_ref(), &Default::default()) {
        Ok(users) => users.into_iter().map(summary).collect::<Vec<_>>().join("\n"),
        Err(error) => error.message.clone(),
    }
}

#[track_caller]
fn assert_says(file: impl AsRef<[u8]>, part: &str) {
    let said = read(file);
    assert!(said.contains(part), "{said}");
}

#[test]
fn the_users_are_found_wherever_a_document_keeps_them() {
    for layout in [
        "USER",
        "\u{feff}\n[\nUSER\n]\n",
        r#"{"users": [USER], "email": "exporter@x.org"}"#,
        r#"{"total": 1, "data": {"people": [USER]}}"#,
        r#"{"invited": [{"email": "i@x.org"}], "accounts": [USER]}"#,
        r#"{"user": USER}"#,
        r#"{"id-1": USER}"#,
        r#"[{"type": "header"}, {"type": "table", "name": "users", "data": [USER]}]"#,
        r#"[{"model": "account.emailaddress", "fields": {"email": "o@x.org"}}, {"model": "auth.user", "fields": USER}]"#,
        "{\"users\": []}\n{\"users\": [USER]}",
    ] {
        assert_eq!(read(layout.replace("USER", ZOE)), AS_ZOE, "{layout}");
        assert_eq!(read(layout.replace("USER", &ZOE.replace(", ", ",\r\n  "))), AS_ZOE, "{layout}");
    }
    assert_eq!(read(ZOE.replace(", ", ",\n").repeat(2)), [AS_ZOE; 2].join("\n"));
    assert_says(format!(r#"{{"staff": [{ZOE}], "guests": [{ZOE}]}}"#), "“staff” and “guests”");
    assert_says(r#"{"users": []}"#, "lists no users");
}

#[test]
fn address_name_and_hash_are_found_under_other_names() {
    for members in [
        r#""Email Address": "z@x.org", "first_name": "Zoë", "last_name": "Brandt", "hashed_password": "H""#,
        r#""username": "z@x.org", "name": {"givenName": "Zoë", "familyName": "Brandt"}, "password": "H""#,
        r#""mail": "z@x.org", "name": "Zoë", "surname": "Brandt", "password_digest": "H", "password": "plain""#,
        r#""email": "z@x.org", "name": null, "user_metadata": {"name": "Zoë Brandt", "email": "o@x.org"}, "pwd": "H""#,
        r#""emails": [{"value": "o@x.org"}, {"value": "z@x.org", "primary": true}], "name": "Zoë Brandt", "hash": "H""#,
        r#""email": "z@x.org", "name": "Zoë Brandt", "custom_password_hash": {"hash": {"value": "H"}}"#,
        r#""email": "z@x.org", "name": "Zoë Brandt", "password": "H", "identities": [{"email": "o@x.org"}]"#,
        r#""email": "z@x.org", "name": "zb", "full_name": "Zoë\u00a0 Brandt", "passwd": "H""#,
        r#""email": "z@x.org", "name": "z@x.org", "prenom": "Zoë", "nom": "Brandt", "passwd": "H""#,
        r#""email": "z@x.org", "name": "Zoë Brandt", "hash": "argon2", "password": "H""#,
        r#""email": {"email": "z@x.org"}, "displayName": "Zoë Brandt", "hashedPassword": {"value": "H"}"#,
        r#""name": "Zoë Brandt", "loginMethods": [{"email": "o@x.org"}, {"email": "z@x.org", "passwordHash": "H"}]"#,
        r#""traits": {"email": "z@x.org", "name": {"first": "Zoë", "last": "Brandt"}},
           "credentials": {"password": {"config": {"hashed_password": "H"}}}"#,
    ] {
        assert_eq!(read(format!("{{{members}}}")), AS_ZOE, "{members}");
    }
    assert_eq!(read(r#"{"email": "z@x.org", "name": "Lisa", "last_name": "Li", "pwd": "H"}"#), "z@x.org, Lisa Li, H");
    assert_eq!(read("email,first_name,last_name,PASSWD\nz@x.org,Zoë,NULL,H"), "z@x.org, Zoë, H");
    assert_eq!(read("login,secret,pwd\nz@x.org,Plain,H"), "z@x.org, -, H");
}

#[test]
fn a_hash_under_any_name_for_a_password_is_known_by_its_form() {
    const HASH: &str = "$2b$04$JXYLUnJZ/oGZdebgpPDpnuKMCWTxLgHOjUDTPhQTIalPIXlFtmPe.";
    let user = |members: &str| format!(r#"{{"email": "z@x.org", {members}}}"#).replace('H', HASH);
    for file in [
        user(r#""crypted_password": "H", "reset_password_digest": "H""#),
        user(r#""auth": {"local": {"password": "H"}}"#),
        format!("local.email,password,legacy_hash\nz@x.org,,{HASH}"),
    ] {
        assert_eq!(read(&file), format!("z@x.org, -, {HASH}"), "{file}");
    }
    assert_says(user(r#""services": {"password": {"bcrypt": "H"}}"#), &format!("bcrypt_sha256${HASH}"));
    assert_says(user(r#""web_password": "H", "app_password": "H""#), "more than one password");
    assert_says(user(r#""pin_hash": "H""#), "known to hold password hashes");
}

#[test]
fn states_are_found_in_wrappers_and_lists_of_addresses() {
    assert_eq!(
        read(r#"[{"fields": {"email": "z@x.org", "password": "H", "is_active": false}}]"#),
        "z@x.org, -, H, disabled"
    );
    assert_eq!(
        read(r#"{"emails": [{"address": "z@x.org", "verified": false}], "password": "H"}"#),
        "z@x.org, -, H, unverified"
    );
}

#[test]
fn keycloaks_password_is_found_among_its_credentials() {
    let user = |credentials: &str| format!(r#"{{"email": "z@x.org", "credentials": [{credentials}]}}"#);
    let otp = r#"{"type": "otp", "secretData": "{\"value\": \"O\"}"}"#;
    let password = r#"{"type": "password", "secretData": "{\"value\": \"V=\", \"salt\": \"S==\"}",
        "credentialData": "{\"hashIterations\": 9, \"algorithm\": \"pbkdf2\"}"}"#;
    let older =
        r#"{"type": "password", "hashedSaltedValue": "V", "salt": "S", "hashIterations": 9, "algorithm": "pbkdf2"}"#;
    assert_eq!(read(user(&format!("{otp}, {password}"))), "z@x.org, -, $pbkdf2$i=9$S$V");
    assert_eq!(read(user(older)), "z@x.org, -, $pbkdf2$i=9$S$V");
    assert_eq!(read(user(otp)), "z@x.org, -, -");
    assert_says(user(&password.replace("pbkdf2", "md5")), "its algorithm is none of");
    assert_says(user(&format!("{password}, {older}")), "more than one password");
}

#[test]
fn firebases_csv_is_read_without_a_header() {
    let row = |disabled: &str| format!("uid,z@x.org,false,H,S,Zoë Brandt{}{disabled},,\n", ",".repeat(21));
    assert_eq!(read(row("") + &row("true")), format!("{AS_ZOE}, unverified\n{AS_ZOE}, disabled, unverified"));
}

#[test]
fn only_a_marker_or_a_blank_means_no_password() {
    for marker in ["", "NULL", "null", "\\N", "!", "*", "!Xk2m9QvLw0TzR4bNc7YhJ1sDf6GpAe3UoI8iWq5V"] {
        assert_eq!(read(format!("email,password\nz@x.org,{marker}")), "z@x.org, -, -", "{marker}");
    }
    assert_eq!(read("email,password\nz@x.org,!Passw0rd"), "z@x.org, -, !Passw0rd");
    assert_eq!(read(format!("{ZOE}\n{{\"email\": \"o@x.org\"}}")), format!("{AS_ZOE}\no@x.org, -, -"));
    assert_says("email,name,password\nz@x.org,Zoë", "2: The row ends before");
    assert_says("email,secret\nz@x.org,H", "known to hold password hashes");
    assert_says(r#"{"email": "z@x.org", "secret": "H"}"#, "known to hold password hashes");
    assert_says(format!("email,password,old_password\nz@x.org,,{}", "a".repeat(32)), "“old_password” may hold");
    assert_says(r#"{"email": "z@x.org", "password": {"hash": "H", "salt": "S"}}"#, "no whole hash");
}

#[test]
fn a_broken_line_costs_its_user_and_a_broken_document_is_refused() {
    assert_eq!(read(format!("{{broken\n\n{ZOE}")), format!("1: The line is no JSON object (column 2).\n{AS_ZOE}"));
    assert_says(format!("{ZOE}\n\n\"text\""), "3: The line is no JSON object");
    assert_eq!(read(format!("// users\n{ZOE}")), format!("1: The line is no JSON object (column 1).\n{AS_ZOE}"));
    assert_says(format!("```json\n[{ZOE}]\n```"), "1 is not valid JSON");
    assert_says(format!("[{ZOE}, 7]"), "2: This entry of the list is no JSON object");
    assert_says(format!("[{ZOE}, {{\"password\": \"H\"}}]"), "2: This user has no email address");
    assert_says(ZOE.replace("\"name\"", "\"email\""), "“email” is given twice");
    assert_says(format!("{{\"users\": [\n{ZOE}\n{ZOE}\n]}}"), "3 is not valid JSON");
    assert_says(format!("[\n{ZOE},"), "breaks off in line 2");
}

#[test]
fn json_with_a_stray_byte_is_refused_and_all_in_windows_1252_is_read() {
    let in_code_page = encoding_rs::WINDOWS_1252.encode(ZOE).0;
    for first in [ZOE, &ZOE.replace('ë', "e")] {
        assert_says([first.as_bytes(), b"\n", &in_code_page].concat(), "2 is not valid UTF-8");
    }
    assert_eq!(read([&in_code_page[..], b"\n", &in_code_page].concat()), [AS_ZOE; 2].join("\n"));
}
