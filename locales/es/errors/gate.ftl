error_key_limits = Una clave de app solo puede consultar miembros, pedir comprobaciones y filtros, y gestionar recursos y accesos compartidos, en su propia app.
error_service_key_limits = Una clave de servicio no puede hacer esto. Gestiona apps, miembros, grupos, invitaciones, reglas y recursos, pero no credenciales, inicios de sesión ni espacios personales.
error_service_key_superadmin = Una clave de servicio no puede cambiar nada de un superadmin.
error_client_token_limits = El token de un cliente solo puede pedir comprobaciones y filtros sobre su propio usuario, en una app a la que el cliente dé servicio.
error_token_reads_only = Un token limitado a lector solo puede leer.
error_token_reads_only_behind_proxy = Un token limitado a lector solo puede leer, y el proxy no indicó que esta solicitud sea de solo lectura.
error_session_needed = Esto requiere una sesión iniciada. No se puede hacer con un token personal.
error_not_a_member = Tienes que ser miembro de esta app.
error_nothing_shared = No hay nada compartido contigo en este espacio.

error_installation_requires_factor = Esta instalación exige un segundo factor. Añade uno a tu cuenta o vuelve a iniciar sesión con el tuyo.
error_app_requires_factor = Esta app exige un segundo factor. Añade uno a tu cuenta o vuelve a iniciar sesión con el tuyo.

error_superadmin_only = Solo un superadmin puede hacer esto.
error_token_gives_no_access = Un token personal no puede nombrar a un superadmin ni cambiar cómo inicia sesión.
error_recent_sign_in_needed = Esto requiere un inicio de sesión reciente. Vuelve a iniciar sesión y hazlo antes de que pasen { $minutes } minutos.
