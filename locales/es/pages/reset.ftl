forgot_title = Restablece tu contraseña
forgot_lead = Escribe tu correo y te enviaremos un enlace para elegir una nueva contraseña.
forgot_submit = Enviar enlace
forgot_sent = Si esa dirección tiene una cuenta, recibirá un enlace de restablecimiento.
forgot_without_mail = Esta instalación no envía correo. Pide un enlace de restablecimiento a un administrador.
forgot_back = Volver al inicio de sesión

reset_title = Elige una nueva contraseña
reset_changes_hands = La dirección de esta cuenta no está verificada, así que pudo crearla otra persona. Una nueva contraseña también elimina sus tokens personales, segundos factores y cuentas vinculadas, además de las claves de app, los clientes, los accesos compartidos y las invitaciones pendientes que haya creado.
