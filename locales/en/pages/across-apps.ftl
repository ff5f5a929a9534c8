### The shared rules and the service keys.

across_title = Across apps
across_lead = Service keys, webhooks and rules that cover every app.

## Service keys

across_keys = Service keys
across_keys_lead = With one, your back end creates apps, and manages the members and rules of each. App admins cannot revoke it.
across_new_key_title = New service key
across_key_title = Service key

## Shared rules

across_rules_lead = They hold in every app, beside its own. App admins see them, and cannot change them.
across_rules_json = Roles, policies, requirements and tests, as JSON
across_rules_hint = A policy looks like {"{"}"entity": "invoice", "action": "read", "roles": ["viewer"]{"}"}. The API reference has every field.
across_rules_unreadable = This is not a set of rules: { $cause }.
across_rules_saved = The shared rules are saved.
across_dry_run = Dry run
across_dry_run_report = Nothing is saved yet. Rules added: { $added }, changed: { $changed }, removed: { $removed }. Tests passed: { $tests }. Roles that members would lose: { $losses }.
across_over = over { $count }
across_revoke_warning = Whatever uses it stops working at once, and the invites that it sent and that are still pending are revoked.
