ui_server_unreachable = No se puede conectar con el servidor. Revisa tu conexión y reinténtalo.
ui_form_unreadable = No se pudo leer el formulario ({ $cause }). Recarga la página.
ui_file_too_large = El archivo supera el límite de 5 MiB.

ui_password_held = Ya escrita
ui_password_show = Mostrar
ui_password_hide = Ocultar
ui_password_rule = De { $min } a { $max } caracteres, y que no sea una contraseña común
ui_password_advice = Mejor con { $length } o más
ui_code_hint = El de tu aplicación de autenticación, o uno de tus códigos de recuperación.

ui_passkey_unsupported = Este navegador no puede usar llaves de acceso aquí. Requieren https.
ui_passkey_duplicate = Este dispositivo ya tiene una llave de acceso para tu cuenta.
ui_passkey_unused = No se usó ninguna llave de acceso. Se canceló o se agotó el tiempo.

ui_about_viewer = Consulta la app y su historial.
ui_about_user = Como un lector, y además hace cambios y los envía.
ui_about_reviewer = Como un usuario, y además revisa y aprueba cambios.
ui_about_config_manager = Como un revisor, y además prepara y despliega versiones.
ui_about_app_admin = Como un gestor de configuración, y además gestiona miembros, políticas y ajustes.
ui_about_owner = Como un admin de app, y además gestiona admins y puede transferir o eliminar la app.
ui_about_user_plain = Como un lector, y además hace cambios.
ui_about_reviewer_plain = Como un usuario, y además tiene lo que las políticas dan a los revisores.
ui_about_config_manager_plain = Como un revisor, y además tiene lo que las políticas dan a los gestores de configuración.

ui_secret_copy = Copiar
ui_secret_copied = Copiado
ui_secret_copy_failed = Cópialo a mano
ui_secret_warning = Cópialo ahora. Solo se muestra una vez y desaparecerá si sales de esta página o la recargas.
