webhook_events_count = Indiquez de 1 à { $max } événements, ou * pour tous.
webhook_event_unknown = { $event } n’est pas une action du journal d’audit. Indiquez-en une, comme member.removed, ou plusieurs, comme member.*.
webhook_event_not_of_an_app = { $event } ne parvient qu’aux webhooks de l’installation, jamais à ceux d’une app.
webhook_too_many = La limite de { $max } webhooks est atteinte. Supprimez-en d’abord un.
webhook_is_off = Ce webhook est désactivé. Activez-le d’abord.
webhook_deleted = Le webhook a été supprimé.
