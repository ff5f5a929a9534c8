### Errors from the database, and in searches of the audit log.

error_database_unreachable = The database cannot be reached. Try again in a moment.
error_database_conflict = That conflicts with a change made just now. Reload and try again.

## The audit log

# member.removed is an action's name, and stays as it is.
error_audit_action = { $action } is not an action, such as member.removed.
error_audit_actor = Give the actor's id or whole email address.
error_audit_since = Give a date such as 2026-01-31, or an RFC 3339 time.
