error_create_app_superadmin_only = Solo un superadmin puede crear apps.
error_create_app_capped = Un token limitado a un rol inferior a propietario no puede crear apps.
error_create_app_for_others = Solo los superadmins y las claves de servicio pueden dar atributos u otro propietario a una app nueva.
error_app_owner_needed = Una clave de servicio debe indicar quién es el propietario de la app.
error_app_owner_not_eligible = El propietario debe ser un usuario que no esté deshabilitado.
error_app_attributes = Solo los superadmins y las claves de servicio pueden cambiar los atributos de una app.
error_factor_would_lock_out = Añade primero un segundo factor a tu cuenta e inicia sesión con él, o te quedarías sin acceso.
error_new_owner_not_eligible = El nuevo propietario debe ser un miembro activo de esta app.
error_owner_already = Este miembro ya es el propietario.
error_member_already = { $email } ya es miembro.
error_too_many_roles_held = Un miembro, un grupo o una invitación puede tener hasta { $max } roles personalizados.
error_owner_expiry = La membresía del propietario no puede caducar.
error_external_id = Un id externo debe tener de 1 a { $max } caracteres, sin caracteres de control.
error_external_id_taken = Otro miembro ya lo tiene como id externo, id o dirección.

error_group_exists = El grupo { $name } ya existe.
error_group_limit = Una app puede tener hasta { $max } grupos.
error_group_name_is_id = El nombre de un grupo no puede parecer un id.
error_group_name_is_everyone = Ese nombre está reservado para compartir con todos los miembros. Elige otro.
error_group_unknown = { $id } no es un grupo de esta app.
error_member_groups = Un miembro puede estar en { $max } grupos como máximo.
error_invite_groups = Una invitación puede incluir hasta { $max } grupos.

error_invite_no_addresses = Indica al menos una dirección.
error_invite_duplicate = Esta dirección está repetida.
error_invite_member_already = Esta dirección ya es de un miembro.
error_invite_pending_already = Esta dirección ya tiene una invitación pendiente.
error_invite_lifetime = Una invitación puede durar de 1 a { $max } horas.
error_form_too_many_fields = Un formulario puede tener hasta { $max } campos.

error_invite_link_needs_setup = Este enlace no funcionará hasta que { $email } tenga contraseña. Esa cuenta aún no está activada, y un enlace que envíes tú no puede activarla. Pide a un superadmin que le dé su enlace de activación.
error_invite_link_needs_setup_or_mail = Este enlace no funcionará hasta que { $email } tenga contraseña. Esa cuenta aún no está activada, y un enlace que envíes tú no puede activarla. Reenvía la invitación por correo o pide a un superadmin que le dé su enlace de activación.

error_invite_closed_accepted = Esta invitación ya se aceptó.
error_invite_closed_revoked = Esta invitación se revocó.
error_invite_closed_replaced = Esta invitación se reemplazó por otra más reciente.

error_accept_unknown = Este enlace de invitación no es válido. Puede que haya otro más reciente. Pídelo de nuevo.
error_accept_accepted = Esta invitación ya se aceptó. Inicia sesión.
error_accept_revoked = Esta invitación se revocó. Pide otra a un admin de la app.
error_accept_expired = Esta invitación caducó. Pide a un admin de la app que la reenvíe.
error_accept_account_just_made = Se acaba de crear una cuenta con esta dirección. Vuelve a abrir el enlace y usa su contraseña.
error_app_busy = Esta app está aplicando un cambio grande. Reinténtalo en un momento.
error_import_out_of_time = No dio tiempo a invitar a estas direcciones. Envíalas de nuevo.
