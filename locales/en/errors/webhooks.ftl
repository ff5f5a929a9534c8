### Refusals about webhooks.

webhook_events_count = Name from 1 to { $max } events, or * for all.
webhook_event_unknown = { $event } is no action of the audit log. Name one such as member.removed, or several as in member.*.
webhook_event_not_of_an_app = { $event } reaches only the installation's webhooks, and never an app's.
webhook_too_many = The limit of { $max } webhooks is reached. Delete one first.
webhook_is_off = This webhook is turned off. Turn it on first.
webhook_deleted = The webhook is deleted.
