error_address_taken = Ya existe un usuario con esta dirección.
error_address_of_disabled_user = Esta dirección es de un usuario deshabilitado.
error_delete_own_account = Aquí no puedes eliminar tu propia cuenta. Hazlo en la página de tu cuenta o pídeselo a otro superadmin.
error_delete_owner = Este usuario es propietario de { $app }. Transfiere o elimina primero esa app.
error_delete_self_owner = { $app } te pertenece. Transfiere o elimina primero esa app.
error_users_selected = Selecciona de 1 a { $max } usuarios.

error_link_user_disabled = Este usuario está deshabilitado. Habilítalo primero.
error_link_user_not_set_up = Este usuario aún no ha elegido contraseña. En su lugar, crea un nuevo enlace de activación.
error_link_user_set_up = Este usuario ya activó su cuenta. En su lugar, crea un enlace de restablecimiento.

error_memberships_too_many = Un usuario nuevo puede recibir hasta { $max } membresías.
error_membership_repeated = Esta app aparece dos veces en la lista.

error_own_address = Una dirección nueva debe confirmarse por correo. Cámbiala en la página de tu cuenta o con POST /api/me/email, o pídeselo a un superadmin.
error_own_verification = Una dirección se verifica con un enlace enviado por correo, o la verifica un superadmin en la página del usuario.
error_own_superadmin = Solo un superadmin puede cambiar quién lo es, en la página del usuario.
error_user_busy = Aún se está aplicando un cambio anterior a este usuario. Reinténtalo en un momento.

error_sign_up_closed = Aquí las cuentas se crean por invitación. Pide una.
error_sign_up_link_expired = Este enlace caducó. Regístrate de nuevo para recibir otro.
error_sign_up_other_address = Este enlace es para { $email }.
error_address_has_account = { $email } ya tiene una cuenta. Inicia sesión en ella o restablece su contraseña.

error_address_unchanged = Esa ya es tu dirección.
error_address_change_without_mail = Esta instalación no envía correo. Pide a un superadmin que cambie tu dirección.
error_address_bound = Tu cuenta debe iniciar sesión con { $provider }, así que su dirección tiene que ser de los dominios de ese proveedor.
error_address_link_invalid = Este enlace no es válido. Puede que se haya usado o reemplazado. Pide otro en la página de tu cuenta.
error_address_link_expired = Este enlace caducó. Pide otro en la página de tu cuenta.
error_address_link_of_another = Este enlace no es para la cuenta de { $email }, sino para otra. Si es tuya, inicia sesión en ella y vuelve a abrir el enlace.
error_address_link_elsewhere = Abre este enlace en el navegador en el que lo pediste, o pide otro en la página de tu cuenta.
error_address_outside_domains = Elige una dirección de { $domains } o consulta a un superadmin.
