verify_title = Verifica tu dirección
verify_lead = Escribe la contraseña de la cuenta para demostrar que es tuya. No cambiará nada en ella.
verify_lead_signed_in = Tienes la sesión iniciada en esta cuenta. No cambiará nada en ella.
verify_lead_no_password = Esto requiere la contraseña de la cuenta, y no tiene. Si puedes iniciar sesión en ella, crea una en la página de la cuenta, o pide a un superadmin que verifique la dirección. Así no cambiará nada en ella.
verify_submit = Verificar dirección

change_email_title = Confirma tu nueva dirección
change_email_lead = Tu cuenta pasará de { $from } a { $to }.

takeover_lead = ¿Otra persona creó esta cuenta, o perdiste la contraseña? La dirección es tuya, así que puedes reclamar la cuenta.
takeover_open = Reclamar la cuenta
takeover_question = ¿Reclamar esta cuenta?
takeover_warning = Su titular actual la perderá. Se eliminarán su contraseña, sesiones, tokens personales, segundos factores y cuentas vinculadas, además de las claves de app, los clientes, los accesos compartidos y las invitaciones pendientes que haya creado. Sus roles y recursos se conservan.
takeover_submit = Reclamar
