oauth_too_many_parameters = Una solicitud puede tener hasta { $max } parámetros.
oauth_parameter_missing = Falta el parámetro { $name }.
oauth_parameter_repeated = El parámetro { $name } aparece más de una vez.
oauth_parameter_too_long = El parámetro { $name } supera su límite de { $max } bytes.
oauth_parameter_control = El parámetro { $name } contiene un carácter de control.
oauth_parameter_unsupported = No se admite el parámetro { $name }. Envía cada valor en su propio parámetro.
oauth_form_needed = Envía los parámetros como formulario (application/x-www-form-urlencoded), no como JSON.

oauth_unknown_client = Ningún cliente tiene este client_id.
oauth_client_missing = Indica el cliente, por HTTP Basic o en client_id.
oauth_basic_malformed = Las credenciales Basic no son el base64 de client_id:client_secret.
oauth_credentials_differ = Las credenciales Basic y el cuerpo indican clientes o secretos distintos.
oauth_wrong_secret = El secreto del cliente es incorrecto.
oauth_secret_missing = Este cliente debe presentar su secreto, por HTTP Basic o en client_secret.
oauth_public_has_no_secret = Este cliente es público, así que no tiene secreto.
oauth_grant_type_unknown = No se admite el tipo de concesión { $grant }.
oauth_grant_type_off = Los grant_types de este cliente no incluyen { $grant }.
oauth_client_changed = La aplicación se modificó o se eliminó mientras tanto. Vuelve a ella y empieza de nuevo.

oauth_redirect_unregistered = La redirect_uri { $uri } no está registrada para este cliente. Quien lo gestione debe añadirla tal como aparece aquí.
oauth_response_type = El único response_type es code.
oauth_response_mode = No se admite el response_mode { $mode }. Usa query, fragment o form_post.
oauth_prompt_none_alone = prompt=none no puede ir con otro valor.
oauth_max_age = max_age debe ser un número entero de segundos.
oauth_hint_invalid = El id_token_hint no es un token de ID emitido para este cliente.
oauth_challenge_needed = Este cliente debe usar PKCE: envía code_challenge, con code_challenge_method=S256.
oauth_challenge_method = El único code_challenge_method es S256, y hay que indicarlo.
oauth_challenge_malformed = El code_challenge debe ser un hash SHA-256 en base64url, sin relleno.
oauth_resource_unlisted = El recurso { $resource } no está entre las audiencias.
oauth_resource_needed = Un cliente autorregistrado debe indicar el recurso para el que quiere un token.
oauth_one_resource = Un token es para un solo recurso. Pide cada uno por separado.
oauth_other_resource = El inicio de sesión era para otro recurso.
oauth_request_lapsed = Este inicio de sesión caducó. Vuelve a la aplicación y empieza de nuevo.
oauth_login_required = El usuario debe iniciar sesión.
oauth_factor_required = El usuario debe presentar un segundo factor.
oauth_consent_required = El usuario aún no lo ha autorizado.
oauth_not_admitted = Este usuario no puede iniciar sesión en este cliente.
oauth_user_denied = El usuario no lo autorizó.
oauth_not_a_member = Es solo para miembros de { $app }, y tú no lo eres.
oauth_device_denied = El usuario no lo autorizó o no puede iniciar sesión en este cliente.
oauth_role_below_api = El rol del usuario no es suficiente para este recurso.
oauth_role_too_low = Para acceder, necesitas el rol de { $role } o uno superior en { $app }.
oauth_too_many_grants = Ya autorizaste { $max } aplicaciones, que es el límite. Desconecta una en la página de tu cuenta.

oauth_code_unknown = El código es desconocido, se revocó o se emitió para otro cliente.
oauth_code_expired = El código caducó.
oauth_code_reused = El código ya se usó o se revocó. También se revocaron los tokens obtenidos con él.
oauth_redirect_differs = La redirect_uri debe ser la de la solicitud de autorización.
oauth_verifier_wrong = El code_verifier falta o no coincide con el code_challenge.
oauth_verifier_length = El code_verifier debe tener de 43 a 128 caracteres.
oauth_verifier_unasked = Se envió un code_verifier, pero la solicitud de autorización no tenía code_challenge.
oauth_access_ended = El usuario cerró sesión o ya no puede iniciarla en este cliente.
oauth_refresh_unknown = El token de actualización es desconocido, ya no es válido o se emitió para otro cliente.
oauth_refresh_reused = El token de actualización ya se había usado, así que se revocaron todos los tokens de este inicio de sesión.
oauth_scope_wider = Una actualización no puede añadir ámbitos.
oauth_device_pending = El usuario aún no ha respondido.
oauth_device_too_fast = Espera más entre consultas.
oauth_device_expired = El código de dispositivo caducó.
oauth_device_spent = El código de dispositivo ya se usó.
oauth_token_missing = Envía un token de acceso, en Authorization: Bearer.
oauth_token_twice = El token de acceso aparece tanto en el encabezado como en el cuerpo.
oauth_token_invalid = El token de acceso es desconocido, caducó o se revocó.
oauth_token_of_another = El token se emitió para otro cliente.
oauth_userinfo_needs_openid = Userinfo requiere un token de usuario con el ámbito openid.
oauth_introspection_needs_secret = Solo un cliente con secreto puede hacer introspección.

oauth_logout_uri_unregistered = La post_logout_redirect_uri no está registrada para ningún cliente indicado en la solicitud.

oauth_registration_closed = Aquí los clientes no pueden registrarse solos. Un admin puede crear uno o definir ROLECALL_CLIENT_REGISTRATION=open.
oauth_registration_needs_code = Un cliente autorregistrado debe usar el tipo de concesión authorization_code, con el tipo de respuesta code.
oauth_auth_method_unknown = No se admite el token_endpoint_auth_method { $method }. Usa none, client_secret_basic o client_secret_post.

client_uri_too_long = { $uri } supera el límite de { $max } bytes.
client_uri_not_absolute = { $uri } no es una URI completa, como https://app.example.com/path.
client_uri_not_escaped = { $uri } tiene un espacio, una barra invertida o un carácter no ASCII. Escríbela como la enviaría un navegador.
client_uri_has_extras = { $uri } no debe tener fragmento, nombre de usuario ni contraseña.
client_uri_wildcard = { $uri } tiene un comodín. Escribe cada URI completa.
client_uri_scheme = { $uri } debe empezar por https://, http:// o el esquema propio de una aplicación nativa y una barra.
client_uri_needs_https = { $uri } debe usar https. Solo localhost admite http.
client_uri_not_web = { $uri } debe empezar por https:// o http://.
client_too_many_uris = Un cliente puede tener { $max } como máximo.
client_too_large = El nombre y las URI del cliente superan en total el límite de { $max } bytes.
client_audience_is_ours = { $uri } corresponde a Rolecall. Un token que no indica ningún recurso ya es para su API.
client_audience_taken = { $uri } pertenece a otra app o a la instalación. Un superadmin puede moverla aquí.
client_audience_listed = { $uri } es una audiencia del cliente { $client }. Quítala primero de allí.
client_of_app = { $client } de la app { $app }
client_public_is_fixed = No se puede cambiar si un cliente es público o no. Crea otro.
client_min_role_needs_app = Solo los clientes de una app tienen un rol mínimo.
client_credentials_need_secret = Un cliente público no tiene secreto, así que no puede usar credenciales de cliente.
client_redirect_needed = Un cliente con inicio de sesión en el navegador necesita una URI de redirección.
client_trusted_by_superadmin = Solo un superadmin puede permitir que un cliente omita el consentimiento.
client_self_registered_is_fixed = Un cliente autorregistrado no se puede modificar, solo eliminar.
client_too_many = Se alcanzó el límite de { $max } clientes.
client_deleted = Cliente eliminado.
grant_revoked = Aplicación desconectada.

outbound_refused = Su dirección es privada o local, y no figura en ROLECALL_OUTBOUND_ALLOW.
outbound_too_slow = No respondió en { $seconds } segundos.
outbound_too_large = Su respuesta supera el límite de { $max } KiB.
outbound_failed = La llamada falló: { $cause }
outbound_status = Respondió con el estado { $status }.
