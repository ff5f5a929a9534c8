error_database_unreachable = No se puede conectar con la base de datos. Reinténtalo en un momento.
error_database_read_only = La base de datos no acepta cambios. Reinténtalo más tarde.
error_database_unconfirmed = Se perdió la conexión con la base de datos al guardar, así que no se sabe si el cambio se aplicó. Compruébalo antes de reintentarlo.
error_database_encoding = La base de datos no puede guardar alguno de esos caracteres porque su codificación no es UTF-8.
error_database_conflict = Hay un conflicto con un cambio que se acaba de hacer. Recarga y reinténtalo.

error_audit_action = { $action } no es una acción, como member.removed.
error_audit_actor = Indica el id del autor o su dirección de correo completa.
error_audit_since = Indica una fecha como 2026-01-31, o una fecha y hora RFC 3339.
