consent_title = ¿Autorizar a { $client }?
consent_refused_title = No puedes iniciar sesión en { $client }
consent_origin_app = Un admin de { $app } configuró esta aplicación.
consent_origin_installation = Esta aplicación la configuraron quienes gestionan este servicio de inicio de sesión.
consent_origin_unvetted = Esta aplicación se registró sola y nadie la ha revisado, ni tampoco su nombre. Si la autorizas, te enviaremos, junto con el acceso indicado abajo, a:
consent_local_program = Un programa de este dispositivo ({ $place })
consent_lead = Podrá:
consent_allow = Autorizar
consent_deny = Rechazar
consent_give_up = Cancelar

consent_identity = Reconocer tu cuenta
consent_access_app = Ver tus roles en { $app } y consultar qué puedes hacer allí
consent_access_installation = Consultar qué puedes hacer en tus apps
consent_access_resource = Actuar en tu nombre en { $resource }
consent_scope_profile = Ver tu nombre y tu dirección de correo
consent_scope_email = Ver tu dirección de correo
consent_scope_apps = Ver tus apps y tus roles en ellas
consent_scope_groups = Ver en qué grupos estás
consent_scope_api = Hacer todo lo que tú puedes hacer en tus apps, como gestionar miembros
consent_scope_offline_access = Mantener este acceso hasta 30 días, aunque cierres sesión

device_title = Conectar un dispositivo
device_code = Código
device_code_hint = Escribe el código que muestra tu dispositivo o programa.
device_code_unknown = Este código es incorrecto, caducó o ya se usó. Revísalo o empieza de nuevo en tu dispositivo.
device_warning = Autorízalo solo si lo iniciaste tú y tu propio dispositivo muestra este código. Si alguien te envió el código, obtendría tu acceso.
device_asked_from = El dispositivo hizo la solicitud desde { $ip }.
device_allowed_title = Tu dispositivo está conectado
device_allowed = Vuelve a él. Puedes cerrar esta página.
device_denied_title = El dispositivo no está conectado
device_denied = No obtuvo acceso. Puedes cerrar esta página.

logout_title = ¿Cerrar sesión?
logout_lead = Iniciaste sesión como { $email }. Al cerrarla, también se cerrará en este navegador la de las aplicaciones que usan esta cuenta.
logout_problem = La solicitud de la aplicación tiene errores, así que no volverás a ella. { $problem }
logout_stay = Mantener la sesión
logout_done_title = Sesión cerrada

leaving_title = Volviendo a la aplicación
leaving_continue = Continuar
leaving_unvetted_title = ¿Ir a otro sitio?
leaving_unvetted = La aplicación de { $site } se registró sola y nadie la ha revisado. Continúa solo si vienes de allí.
leaving_problem = Su solicitud falló. { $problem }
leaving_failed_title = No se puede usar la solicitud de la aplicación
