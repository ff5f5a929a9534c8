ui_failure_title = No se puede mostrar esta página
ui_failure_sign_up_closed = El registro está cerrado
ui_failure_needs_factor = Se requiere un segundo factor
ui_failure_forbidden = Sin permiso
ui_failure_not_found = No encontrado
ui_failure_gone = Ya no se muestra
ui_failure_needs_role = Para ver esta página, necesitas el rol de { $role } o uno superior.
ui_failure_link_expired = Este enlace caducó
ui_failure_link_invalid = Este enlace no funciona

ui_failure_add_factor = Añadir un segundo factor
ui_failure_to_apps = Volver a tus apps
ui_failure_new_link = Pedir otro enlace
ui_failure_to_sign_in = Ir al inicio de sesión

denied_ask = Pide acceso a quien gestione esta aplicación.
denied_switch_account = Usar otra cuenta
denied_sign_in_again = Volver a iniciar sesión
