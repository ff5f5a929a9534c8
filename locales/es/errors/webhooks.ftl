webhook_events_count = Indica de 1 a { $max } eventos, o * para todos.
webhook_event_unknown = { $event } no es una acción del registro de auditoría. Indica una, como member.removed, o varias, como en member.*.
webhook_event_not_of_an_app = { $event } solo llega a los webhooks de la instalación, nunca a los de una app.
webhook_too_many = Se alcanzó el límite de { $max } webhooks. Elimina uno primero.
webhook_is_off = Este webhook está desactivado. Actívalo primero.
webhook_deleted = Webhook eliminado.
