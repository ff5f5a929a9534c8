webhook_events_count = Geben Sie 1 bis { $max } Ereignisse an oder * für alle.
webhook_event_unknown = { $event } ist keine Aktion des Audit-Logs. Geben Sie eine an, z. B. member.removed, oder mehrere, z. B. member.*.
webhook_event_not_of_an_app = { $event } erreicht nur die Webhooks der Installation, nie die einer App.
webhook_too_many = Das Limit von { $max } Webhooks ist erreicht. Löschen Sie zuerst einen.
webhook_is_off = Dieser Webhook ist ausgeschaltet. Schalten Sie ihn zuerst ein.
webhook_deleted = Der Webhook wurde gelöscht.
