users_title = Usuarios
users_lead = Todas las personas con cuenta en esta instalación.
users_show_disabled = Mostrar deshabilitados
users_status = Estado
users_unverified_badge = Sin verificar
users_last_sign_in = Último acceso
users_last_sign_in_caption = Último acceso:{" "}
users_never_signed_in = Nunca
users_created_at = Creación
users_empty = Ningún usuario coincide.

users_failed_mail = Envíos fallidos
users_failed_mail_lead = Mensajes que el servidor de correo no aceptó.
users_mail_retrying = Reintentando
users_mail_given_up = Abandonado

users_add = Añadir usuario
users_add_lead = Elegirá su propia contraseña con un enlace de un solo uso.
users_superadmin_hint = Los superadmins gestionan a todos los usuarios y superan cualquier comprobación de rol en todas las apps.
users_no_app = Ninguna por ahora
users_re_enable_question = ¿Volver a habilitar a este usuario?
users_re_enable = Volver a habilitar

users_details = Datos
users_email_hint = Una dirección nueva queda sin verificar y anula sus enlaces e invitaciones pendientes.
users_saved = Se guardaron los datos de { $name }.
users_access = Acceso

users_apps = Apps
users_apps_empty = No es miembro de ninguna app.
users_app = App
users_add_to_app = Añadir a una app
users_change_role = Cambiar rol
users_change_role_named = Cambiar rol en { $app }
users_role_given = { $name } tiene ahora el rol de { $role } en esa app.
users_remove_from_named = Quitar de { $app }
users_remove_from_question = ¿Quitar a este usuario de { $app }?

users_address = Dirección de correo
users_address_verified = Verificada.
users_address_unverified = Sin verificar. Quien lea ese correo puede reclamar la cuenta.
users_mark_verified = Marcar como verificada
users_mark_verified_question = ¿Marcar la dirección { $email } como verificada?
users_mark_verified_warning = Garantizas que la dirección pertenece al titular actual de esta cuenta. No se elimina nada: conserva su contraseña, sus tokens y sus segundos factores. Si la cuenta pudo crearla otra persona, mejor dale un enlace de restablecimiento al propietario de la dirección.
users_marked_verified = La dirección { $email } está verificada.
users_mark_unverified = Marcar como no verificada
users_mark_unverified_question = ¿Marcar la dirección { $email } como no verificada?
users_mark_unverified_warning = Se anularán sus enlaces pendientes, y la cuenta cambiará de titular en el próximo restablecimiento. Hasta que se verifique de nuevo, quien lea ese correo podrá reclamarla sin segundo factor.
users_marked_unverified = La dirección { $email } no está verificada.

users_setup_link = Enlace de activación
users_setup_link_lead = Un enlace nuevo reemplaza al anterior.
users_new_setup_link = Nuevo enlace de activación
users_mail_setup_link = Enviar enlace de activación
users_setup_link_mailed = El enlace de activación para { $email } está en camino.
users_reset_link = Enlace de restablecimiento
users_reset_link_lead = Para quien no puede recibir el correo de restablecimiento.
users_reset_link_changes_hands = Entrega la cuenta a quien lo use y elimina lo que creó su titular.
users_reset_link_question = ¿Crear un enlace de restablecimiento para el propietario de { $email }?
users_new_reset_link = Nuevo enlace
users_link_lead = Es de un solo uso.
users_link_note = Dale este enlace a { $name } ({ $email }). Con él elegirá una contraseña.
users_link_note_with_warning = Este enlace es para { $email }. { $warning }
users_link_gone = Este enlace se mostró una sola vez y no se guarda. Crea otro en la página del usuario.

users_factors = Segundos factores
users_factors_lead = Para quien los haya perdido.
users_factors_reset = Restablecer
users_factors_reset_named = Restablecer los segundos factores de { $name }
users_factors_reset_question = ¿Restablecer los segundos factores de { $name }?
users_factors_reset_warning = Se quitarán su aplicación de autenticación, sus códigos de recuperación y sus llaves de acceso, y se cerrarán sus sesiones.
users_factors_removed = { $name } inicia sesión ahora solo con contraseña.
users_sessions = Sesiones
users_sessions_lead = Cierra sus sesiones en todos los navegadores y clientes de API.
users_sign_out = Cerrar sesiones
users_sign_out_named = Cerrar sesiones de { $name }
users_sign_out_question = ¿Cerrar las sesiones de { $name }?
users_sign_out_warning = Todas sus sesiones se cerrarán de inmediato. Conservará sus tokens personales.
users_signed_out = Se cerraron todas las sesiones de { $name }.

users_enable = Habilitar
users_enable_named = Habilitar a { $name }
users_enable_lead = Recuperará sus apps y sus roles.
users_enabled = Se habilitó a { $name }.
users_disable = Deshabilitar
users_disable_named = Deshabilitar a { $name }
users_disable_question = ¿Deshabilitar a { $name }?
users_disable_lead = Se conserva todo y se puede deshacer.
users_disable_warning = Sus sesiones se cerrarán de inmediato y se revocarán las invitaciones que envió.
users_disabled = Se deshabilitó a { $name }.
users_delete_warning = Su cuenta y su espacio personal se eliminarán para siempre. El registro de auditoría conservará sus entradas.
users_delete_not_yourself = No puedes eliminar tu propia cuenta.
users_delete_not_an_owner = Transfiere primero las apps que le pertenecen.
users_deleted = Usuario eliminado.

users_select = Seleccionar
users_disable_selected = Deshabilitar selección
users_enable_selected = Habilitar selección
users_several_disabled = { $count ->
    [one] { $count } usuario deshabilitado.
   *[other] { $count } usuarios deshabilitados.
}
users_several_enabled = { $count ->
    [one] { $count } usuario habilitado.
   *[other] { $count } usuarios habilitados.
}

users_unlink_warning = Ya no le servirá para iniciar sesión, y se cerrarán sus sesiones. Si es su única forma de entrar, dale un enlace de restablecimiento.
