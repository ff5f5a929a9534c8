### What `rolecall user import` says. It is for the command line, and stays in English.

## The file as a whole

import_no_users = The file lists no users.
import_no_hashes = No column or member of the file is known to hold password hashes. Name it password_hash in the header, or add an empty one to import users without passwords.
import_not_json = Line { $line } is not valid JSON (column { $column }).
import_json_cut_off = The JSON breaks off in line { $line }. Export the users again.
import_json_not_utf8 = Line { $line } is not valid UTF-8 text. Correct it, or save the file as UTF-8.
import_several_lists = The file has more than one list of users: { $first } and { $second }. Keep only one.

## Rows

sheet_unclear_state = { $name } is { $value }, which does not say whether this user may sign in or is confirmed. Correct it, or remove that column.
import_unclear_status = { $name } is { $value }, which does not say whether this user may sign in. Say what each value means, as in --status-map 1:active,0:disabled.
import_status_map_malformed = { $pair } is not a value with its meaning, which is active, disabled or unverified.
sheet_line_not_json = The line is no JSON object (column { $column }).
import_item_not_object = This entry of the list is no JSON object.
import_no_address = This user has no email address.
import_given_twice = { $name } is given twice, with different values.
import_row_too_short = The row ends before the column of password hashes. For a user without a password, leave that cell empty.
import_several_passwords = This user has more than one password hash.
import_hash_elsewhere = { $name } may hold this user's password hash. Move it to password_hash, or empty it.
import_hash_in_parts = The password is an object that holds no whole hash, or has a salt or an encoding of its own.
import_keycloak_credential = The password credential lacks a part, or its algorithm is none of argon2, pbkdf2, pbkdf2-sha256 and pbkdf2-sha512.

## Password hashes from another system

invalid_hash_unknown = The hash is neither bcrypt, Argon2, PBKDF2 nor scrypt in a known form. A password that is not hashed is never imported.
invalid_hash_unsupported = This is a { $kind } hash, which Rolecall cannot check. Empty it to import the user without a password.
invalid_hash_bare_digest = The hash is only hexadecimal digits, which do not say how it was made. Empty it to import the user without a password.
invalid_hash_malformed = The { $function } hash is malformed, cut off, or of a variant that is not known.
invalid_hash_too_long = The hash is longer than { $max } bytes.
invalid_hash_bcrypt_cost = The bcrypt cost is { $cost }, and must be from 4 to { $max }.
invalid_hash_argon2_cost = The Argon2 cost is m={ $memory }, t={ $passes }. The limits are m={ $max_memory }, and { $max_product } for m times t.
invalid_hash_pbkdf2_cost = The PBKDF2 cost is { $iterations } iterations times { $blocks } for its blocks of output, and must be from 1 to { $max }.
invalid_hash_scrypt_cost = The scrypt cost is N={ $n }, r={ $r }, p={ $p }. The limits are { $max_memory } for N times r, { $max_lanes } for r times p, and { $max_work } for all three multiplied.
invalid_hash_salt_length = The length of the salt is { $bytes }, and must be from { $min } to { $max } bytes.
invalid_hash_length = The length of the hash's output is { $bytes }, and must be from { $min } to { $max } bytes.

## Firebase

invalid_hash_needs_config = The hash has a separate salt, and does not say how it was made. If it is from Firebase, give the project's password hash parameters with --hash-config FILE.
invalid_hash_needs_salt = The hash is in no known form, and has no salt beside it as one from Firebase has.
invalid_hash_salt_not_base64 = The salt is not Base64.
invalid_hash_other_signer = The hash has { $bytes } bytes, and one made with the signer key of --hash-config has { $expected }.
invalid_hash_redacted = Firebase has left the hash out. Export again with an account that may read password hashes.
hash_config_algorithm = The hash configuration names another algorithm than Firebase's SCRYPT.
hash_config_lacks = The hash configuration has no valid { $name }. Copy the password hash parameters from the Firebase console.
