error_wrong_credentials = El correo o la contraseña son incorrectos.
error_wrong_password = La contraseña es incorrecta.
error_wrong_password_or_take_over = La contraseña es incorrecta. Si no la sabes, reclama la cuenta con una nueva.
error_both_passwords = Indica la contraseña de la cuenta para dejarla como está, o una nueva para reclamarla, pero no ambas.
error_password_common = Es una de las contraseñas más comunes. Elige otra.
error_password_like_service = Se parece demasiado al nombre de este servicio. Elige otra.

error_code_needed = Escribe el código de tu aplicación de autenticación o un código de recuperación.
error_wrong_code = El código es incorrecto o ya se usó.
error_wrong_first_code = El código es incorrecto. Revisa la hora de tu dispositivo y prueba con el siguiente.
error_authenticator_exists = Esta cuenta ya tiene una aplicación de autenticación. Quítala primero.
error_authenticator_not_pending = No hay ninguna aplicación de autenticación pendiente de confirmar. Empieza de nuevo.

error_passkey_needs_host_name = Las llaves de acceso necesitan un nombre de host en ROLECALL_PUBLIC_URL, no una dirección IP.
error_passkey_timed_out = Se agotó el tiempo. Reinténtalo.
error_passkey_refused = No se aceptó la llave de acceso: { $cause }.
error_passkey_unknown = Esta llave de acceso no sirve para iniciar sesión aquí. Puede que se haya quitado.
error_passkey_sign_in_needed = Inicia sesión con tu llave de acceso antes de hacer este cambio.

error_refresh_token_missing = Indica el token de actualización.
error_token_expiry = La fecha de caducidad debe estar dentro de los próximos 100 años.

error_setup_link_invalid = Este enlace no es válido. Puede que se haya usado o reemplazado. Si tu cuenta ya está activada, inicia sesión. Si no, pide otro enlace.
error_reset_link_invalid = Este enlace no es válido. Puede que se haya usado o reemplazado. Pide otro.
error_first_run_link_expired = Este enlace caducó. Reinicia el servidor para que muestre otro.
error_setup_link_expired = Este enlace caducó. Pide otro a un administrador.
error_reset_link_expired = Este enlace caducó. Pide otro.
error_verification_link_invalid = Este enlace no es válido. Puede que se haya usado o que la dirección ya esté verificada.
error_verification_link_expired = Este enlace caducó. Pide otro en la página de tu cuenta. Si la cuenta no es tuya, restablece su contraseña para reclamarla.

error_verified_already = Tu dirección ya está verificada.
error_verification_without_mail = Esta instalación no envía correo. Pide a un superadmin que marque tu dirección como verificada.
error_limit_verification_mails = Se alcanzó el límite de { $limit } correos de verificación.

error_accept_no_takeover = Solo una invitación enviada por correo permite reclamar una cuenta, y solo si está activa y su dirección no está verificada.
error_accept_setup_first = Esta dirección tiene una cuenta aún sin activar, y un enlace de invitación entregado a mano no permite elegir su contraseña. Usa primero tu enlace de activación o pide a quien te invitó que reenvíe la invitación por correo. Un administrador puede crear otro enlace de activación.
error_accept_account_changed = La cuenta de esta dirección acaba de cambiar. Vuelve a abrir el enlace.
