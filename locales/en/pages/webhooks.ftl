### The webhooks of an app, and of the installation.

webhooks_title = Webhooks
webhooks_lead_app = Tell your back end what happens in this app, such as that a member was removed.
webhooks_lead_installation = Tell your back end what happens in every app and to every user.
webhooks_entrance = Events for your back end
webhooks_open = Manage webhooks
webhooks_empty = No webhooks yet. Add the URL at which your back end listens.
webhooks_every_event = All events
webhooks_off = Off
webhooks_failing = Failing

## The form

webhooks_new = New webhook
webhooks_create = Add webhook
webhooks_created = The webhook is added.
webhooks_host = Host
webhooks_event = Event
webhooks_events = Events
webhooks_events_hint = Actions of the audit log, separated by commas, such as member.removed. A star stands for any ending, and by itself for all events.
webhooks_enabled = Send events
webhooks_enabled_hint = What happens while this is off is never sent.

## One webhook

webhooks_all = All webhooks
webhooks_off_notice = This webhook is off. An admin turned it off, or its endpoint answered 410.
webhooks_failing_notice = Deliveries are not arriving. Each is tried again for three days.
webhooks_delete_warning = What has not been sent yet is dropped.
webhooks_signing = Signature
webhooks_signing_lead = Verify each delivery with a Standard Webhooks library and this secret.
webhooks_secret = Signing secret
webhooks_secret_hidden = It was shown once. If it is lost, make a new one.
webhooks_rotate_question = Make a new secret?
webhooks_rotate_warning = Deliveries are signed with both secrets for 24 hours, and then only with the new one.
webhooks_rotated = The webhook has a new secret.

## Deliveries

webhooks_deliveries = Deliveries
webhooks_no_deliveries = No deliveries to show.
webhooks_status = Status
webhooks_any_status = Any status
webhooks_pending = Pending
webhooks_delivered = Delivered
webhooks_failed = Failed
webhooks_trouble = Attempt { $attempts }: { $problem }
webhooks_next_attempt = Next attempt { $time }
webhooks_test = Send a test
webhooks_resend = Send again
webhooks_resend_named = Send again: { $event }
webhooks_arrived = It has arrived.
webhooks_did_not_arrive = It has not arrived. { $problem }
webhooks_on_its_way = It is on its way.
