notice_password_changed = Se cambió tu contraseña
notice_changed_hands = Se cambió tu contraseña y se eliminaron todas las formas anteriores de entrar en tu cuenta
notice_changed_hands_by_provider = Se vinculó una cuenta de otro proveedor y se eliminaron todas las formas anteriores de entrar en tu cuenta
notice_identity_linked = Se vinculó una cuenta de { $provider } a la tuya
notice_identity_unlinked = Se desvinculó una cuenta de { $provider } de la tuya
notice_address_changed = Se cambió la dirección de tu cuenta a { $email }
notice_address_change_asked = Se pidió cambiar la dirección de tu cuenta a { $email }
notice_authenticator_added = Se añadió una aplicación de autenticación a tu cuenta
notice_authenticator_removed = Se quitó una aplicación de autenticación de tu cuenta
notice_recovery_codes_renewed = Se generaron nuevos códigos de recuperación para tu cuenta
notice_passkey_added = Se añadió una llave de acceso a tu cuenta
notice_passkey_removed = Se quitó una llave de acceso de tu cuenta
notice_factors_reset = Un administrador quitó los segundos factores de tu cuenta

notice_reset_requested = Si esa dirección tiene una cuenta, recibirá un enlace de restablecimiento.
notice_reset_provider_required = Las contraseñas están desactivadas para esta dirección. Inicia sesión con su proveedor.
notice_reset_without_mail = Esta instalación no envía correo. Pide un enlace de restablecimiento a un administrador.

notice_verification_requested = Recibirás un enlace de verificación en tu dirección.
notice_address_verified = Dirección verificada.

notice_sign_up_requested = Si esa dirección puede registrarse, recibirá un correo.
notice_address_change_requested = Recibirás un enlace en la nueva dirección. Ábrelo en este navegador.
notice_account_deleted = Se eliminó tu cuenta.
notice_address_change_done = Se cambió tu dirección.

notice_link_changes_hands = La dirección no está verificada, así que la cuenta cambiará de titular al usar este enlace. Se eliminarán sus sesiones, tokens personales, segundos factores y cuentas vinculadas, además de las claves de app, los clientes, los accesos compartidos y las invitaciones pendientes que haya creado. La dirección pasará a estar verificada, así que dale el enlace solo a su propietario. Si este ya es el titular de la cuenta, marca primero la dirección como verificada y el enlace solo eliminará las sesiones.
