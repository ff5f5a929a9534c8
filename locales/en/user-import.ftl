### What `rolecall user import` says. It is for the command line, and stays in English.

## Rows

sheet_unclear_state = { $name } is { $value }, which does not say whether this user may sign in or is confirmed. Correct it, or remove that column.
sheet_line_not_json = The line is no JSON object with email, name and password_hash (column { $column }).

## Password hashes from another system

invalid_hash_unknown = The hash is neither bcrypt ($2a$, $2b$, $2y$) nor Argon2 in PHC form.
invalid_hash_bcrypt = The bcrypt hash is malformed.
invalid_hash_bcrypt_cost = The bcrypt cost is { $cost }, and must be from 4 to { $max }.
invalid_hash_argon2_cost = The Argon2 cost is m={ $memory }, t={ $passes }. The limits are m={ $max_memory }, and { $max_product } for m times t.
