account_title = Tu cuenta
account_lead = Cómo te ven y cómo inicias sesión.

account_profile = Perfil
account_email_hint = Un superadmin puede cambiarlo.
account_save_name = Guardar nombre
account_language = Idioma
account_language_label = Idioma de las páginas y los correos
account_language_of_browser = Idioma del navegador
account_save_language = Guardar idioma
account_name_saved = Nombre guardado.
account_unverified = Tu dirección no está verificada
account_unverified_lead = Hasta que lo esté, restablecer la contraseña también elimina tus tokens, segundos factores, claves de app y accesos compartidos.
account_verify = Enviar correo de verificación
account_address = Dirección de correo
account_address_lead = Si la cambias, recibirás en la nueva un enlace para confirmarla.
account_address_change = Cambiar dirección
account_new_address = Nueva dirección
account_no_password = No tienes contraseña. Con una, también podrías iniciar sesión sin un proveedor.
account_current_password = Contraseña actual
account_password_changed = Se cambió tu contraseña y se cerraron tus otras sesiones.
account_notifications = Notificaciones
account_mail_me = Avisarme por correo cuando cambie mi rol o compartan algo conmigo
account_mail_me_hint = Las invitaciones, los restablecimientos de contraseña y los avisos de seguridad se envían siempre.
account_save_preference = Guardar preferencia
account_preference_saved = Preferencia guardada.

account_sign_in_too_old = Esto requiere un inicio de sesión reciente.
account_sign_in_again = Volver a iniciar sesión

account_identities = Cuentas vinculadas
account_identities_lead = Con cualquiera de ellas inicias sesión en esta cuenta.
account_linked = Vinculada
account_not_linked = Sin vincular
account_link = Vincular
account_link_named = Vincular { $provider }
account_link_lead = A continuación iniciarás sesión allí, y esa cuenta se vinculará a esta.
account_unlink = Desvincular
account_unlink_named = Desvincular { $provider }
account_unlink_question = ¿Desvincular { $provider }?
account_unlink_warning = Ya no te servirá para iniciar sesión, y se cerrarán tus otras sesiones.

account_data = Tus datos
account_export = Tus datos en un archivo
account_export_lead = Tu perfil, membresías, sesiones, espacio personal e historial, en JSON.
account_download = Descargar
account_delete = Eliminar cuenta
account_delete_question = ¿Eliminar tu cuenta?
account_delete_warning = Tus membresías, tus tokens y tu espacio personal se eliminarán para siempre. Lo que te pertenezca en una app pasará a su propietario. Los registros de auditoría conservarán tu nombre y tu dirección.

account_factors = Segundos factores
account_factors_lead = Al cambiarlos se cierran tus otras sesiones.
account_factors_need_script = Para añadir uno se necesita JavaScript.
account_your_password = Tu contraseña
account_code_hint = El de la aplicación, o un código de recuperación.
account_continue = Continuar

account_totp = Aplicación de autenticación
account_totp_lead = Se te pedirá un código de seis dígitos al iniciar sesión.
account_totp_set_up = Configurar
account_totp_set_up_title = Configurar una aplicación de autenticación
account_totp_scan = Escanea esto con tu aplicación de autenticación
account_totp_image = Código QR de la clave de abajo
account_totp_key = O escribe esta clave: { $key }
account_totp_code = Código de la aplicación
account_totp_confirm = Confirmar
account_totp_on = Activada
account_totp_remove_named = Quitar la aplicación de autenticación
account_totp_remove_question = ¿Quitar la aplicación de autenticación?
account_totp_removed = Se quitó la aplicación de autenticación.

account_codes = Códigos de recuperación
account_codes_note = Cada código sirve para iniciar sesión una vez si pierdes tu aplicación de autenticación. Guárdalos en un lugar seguro.
account_codes_left = { $count ->
    [one] Queda { $count } código de recuperación.
   *[other] Quedan { $count } códigos de recuperación.
}
account_codes_renew = Nuevos códigos
account_codes_renew_question = ¿Generar nuevos códigos de recuperación?
account_codes_renew_warning = Los anteriores dejarán de funcionar.
account_codes_renew_submit = Generar códigos

account_passkeys = Llaves de acceso
account_passkeys_lead = Inicia sesión solo con tu huella, tu rostro o una llave de seguridad.
account_passkey = Llave de acceso
account_passkey_add = Añadir llave de acceso
account_passkey_example = Equipo del trabajo
account_passkey_age = Añadida { $time }
account_passkey_added = Llave de acceso añadida.
account_passkey_removed = Se quitó la llave de acceso.

account_sessions = Sesiones
account_sessions_lead = Dónde tienes la sesión iniciada.
account_sessions_empty = No hay sesiones.
account_device_api = Cliente de API
account_device = { $browser } en { $system }
account_device_unknown = Navegador
account_device_unknown_browser = Navegador en { $system }
account_session_current = Esta sesión
account_session_started = Iniciada { $time }
account_session_seen = Última actividad { $time }
account_session_end = Cerrar sesión
account_session_end_named = Cerrar sesión de { $device }
account_session_end_question = ¿Cerrar la sesión de { $device }?
account_session_end_warning = Esa sesión se cerrará de inmediato.
account_session_ended = Sesión cerrada.

account_tokens = Tokens personales
account_tokens_lead = Para tus propios scripts.
account_tokens_empty = Aún no hay tokens.
account_new_token = Nuevo token
account_new_token_title = Nuevo token personal
account_token_example = Script de despliegue
account_token_cap = Rol máximo
account_token_no_cap = Sin límite
account_token_cap_hint = Un token limitado nunca actúa por encima de este rol ni como superadmin.
account_create_token = Crear token
account_token_title = Token personal
account_token_note = Actúa en tu nombre. Envíalo como token Bearer.
account_token_revoked = Token revocado.

account_grants = Aplicaciones
account_grants_lead = Dónde has iniciado sesión con esta cuenta.
account_grant_since = Autorizada { $time }
account_grant_revoke = Desconectar
account_grant_revoke_named = Desconectar { $client }
account_grant_revoke_question = ¿Desconectar { $client }?
account_grant_revoke_warning = Perderá de inmediato el acceso a tu cuenta, en todos tus dispositivos.
