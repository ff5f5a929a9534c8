mail_service_key_actor = Un administrador
mail_open_button = Abrir Rolecall

mail_invite_subject = { $inviter } te invitó a { $app }
mail_invite_body = { $inviter } te invitó a unirte a { $app } como { $role }.
mail_invite_button = Aceptar la invitación
mail_invite_footnote = El enlace es de un solo uso y caduca en { $lifetime }. Si no lo esperabas, ignora este mensaje.

mail_reset_subject = Restablece tu contraseña
mail_reset_body = Alguien pidió restablecer la contraseña de tu cuenta.
mail_reset_button = Elegir una nueva contraseña
mail_reset_footnote = El enlace es de un solo uso y caduca en { $lifetime }. Si no fuiste tú, ignora este mensaje: tu contraseña no cambiará.

mail_setup_subject = Activa tu cuenta
mail_setup_body = Un administrador creó una cuenta para ti.
mail_setup_button = Elegir una contraseña
mail_setup_footnote = El enlace es de un solo uso y caduca en { $lifetime }. Pasado ese plazo, pide otro al administrador.

mail_verification_subject = Verifica tu dirección
mail_verification_body = Alguien con sesión iniciada en la cuenta de esta dirección pidió verificarla.
mail_verification_button = Verificar la dirección
mail_verification_footnote = El enlace es de un solo uso y caduca en { $lifetime }. Si no fuiste tú, otra persona tiene una cuenta a tu nombre. No le des el enlace a nadie: con él puedes reclamar esa cuenta.

mail_sign_up_subject = Termina de registrarte
mail_sign_up_body = Alguien pidió crear una cuenta con esta dirección.
mail_sign_up_button = Crear la cuenta
mail_sign_up_footnote = El enlace es de un solo uso y caduca en { $lifetime }. Si no fuiste tú, ignora este mensaje: no se creará ninguna cuenta.
mail_sign_up_needless_subject = No necesitas registrarte
mail_sign_up_needless_body = Alguien pidió crear una cuenta con esta dirección. { $why }
mail_sign_up_has_account = Ya existe una. Si no puedes iniciar sesión o no la creaste tú, restablece su contraseña en la página de inicio de sesión.
mail_sign_up_ask_administrator = Ya existe una, pero por ahora no puede iniciar sesión. Consulta a un administrador.
mail_sign_up_needless_footnote = Si no fuiste tú, ignora este mensaje: no ha cambiado nada.

mail_address_change_subject = Confirma tu nueva dirección
mail_address_change_body = Alguien pidió trasladar su cuenta a esta dirección.
mail_address_change_button = Confirmar la dirección
mail_address_change_footnote = Abre el enlace en el navegador en el que lo pediste. Es de un solo uso y caduca en { $lifetime }. Si no fuiste tú, ignora este mensaje y no le des el enlace a nadie.
mail_address_changed_footnote = Si no lo esperabas, avisa de inmediato a un administrador: nadie más puede revertir el cambio.

mail_linking_subject = Vincula tu cuenta de { $provider }
mail_linking_body = Alguien inició sesión en { $provider } con esta dirección y pidió vincular esa cuenta a la tuya.
mail_linking_button = Vincular las cuentas
mail_linking_footnote = Abre el enlace en el navegador en el que empezaste. Es de un solo uso y caduca en { $lifetime }. Si no fuiste tú, ignora este mensaje y no le des el enlace a nadie.

mail_deleted_subject = Se eliminó tu cuenta
mail_deleted_body = Tal como pediste, se eliminó tu cuenta, junto con sus membresías y su espacio personal.
mail_deleted_footnote = Si no fuiste tú, avisa de inmediato a un administrador.

mail_security_body = { $what }. Si lo esperabas, no tienes que hacer nada.
mail_security_button = Revisar tu cuenta
mail_security_footnote = Si no lo esperabas, restablece tu contraseña y avisa de inmediato a un administrador.

mail_optional_footnote = Puedes desactivar estos avisos en los ajustes de tu cuenta.
mail_open_app_button = Abrir la app
mail_role_changed_subject = Tu rol en { $app } cambió
mail_role_changed_body = { $actor } te asignó el rol de { $role } en { $app }.
mail_added_subject = Te añadieron a { $app }
mail_added_body = { $actor } te añadió a { $app } como { $role }.
mail_removed_subject = Ya no eres miembro de { $app }
mail_removed_body = { $actor } te quitó de { $app }.
mail_removed_button = Ver tus apps
mail_shared_subject = Compartieron { $resource } contigo
mail_shared_body_none = { $actor } compartió { $resource } contigo. Tu nivel: sin acceso.
mail_shared_body_ro = { $actor } compartió { $resource } contigo. Tu nivel: puedes ver.
mail_shared_body_rw = { $actor } compartió { $resource } contigo. Tu nivel: puedes editar.
mail_shared_body_admin = { $actor } compartió { $resource } contigo. Tu nivel: acceso total.
mail_shared_button = Ver lo compartido

mail_test_subject = Mensaje de prueba de Rolecall
mail_test_body = El correo de Rolecall te llega correctamente.
mail_test_footnote = Enviado por rolecall mail-test.
