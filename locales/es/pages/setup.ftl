setup_title = Activa tu cuenta
setup_lead = Elige una contraseña y se iniciará tu sesión.
setup_sign_up_lead = Escribe tu nombre, elige una contraseña y se iniciará tu sesión.
setup_submit = Guardar contraseña

setup_first_title = Te damos la bienvenida a Rolecall
setup_first_lead = Crea la primera cuenta. Será la de un superadmin, que gestiona todos los usuarios y las apps.
setup_first_submit = Crear cuenta
