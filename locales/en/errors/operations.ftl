### Errors from the database, and in searches of the audit log.

error_database_unreachable = The database cannot be reached. Try again in a moment.
error_database_read_only = The database is taking no changes. Try again later.
error_database_unconfirmed = The database was lost while saving, so the change may or may not have been made. Look before you try again.
error_database_encoding = The database cannot hold one of those characters, since its encoding is not UTF-8.
error_database_conflict = That conflicts with a change made just now. Reload and try again.

## The audit log

# member.removed is an action's name, and stays as it is.
error_audit_action = { $action } is not an action, such as member.removed.
error_audit_actor = Give the actor's id or whole email address.
error_audit_since = Give a date such as 2026-01-31, or an RFC 3339 time.
