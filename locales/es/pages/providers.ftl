providers_title = Proveedores de acceso
providers_lead = Permite iniciar sesión con Google, Microsoft, GitHub o el proveedor propio de una empresa.
providers_empty = Aún no hay proveedores. Registra Rolecall como aplicación en uno y añade aquí su id y su secreto de cliente.
providers_all = Todos los proveedores
providers_required_badge = Obligatorio

providers_kind = Tipo
providers_kind_oidc = OpenID Connect
providers_kind_google = Google
providers_kind_microsoft = Microsoft
providers_kind_github = GitHub

providers_new = Nuevo proveedor
providers_create = Añadir proveedor
providers_name_hint = Su botón dirá «Continuar con» y este nombre.
providers_issuer_hint = Déjalo vacío para Google, Microsoft y GitHub.
providers_secret_hint = La página siguiente muestra la URI de redirección que debes registrar.
providers_created = Proveedor añadido. Registra su URI de redirección.

providers_connection_lead = Registra la URI de redirección en el proveedor. El enlace de inicio de sesión lleva directamente allí.
providers_redirect_uri = URI de redirección
providers_sign_in_url = Enlace de inicio de sesión
providers_secret_kept = Déjalo vacío para conservarlo.
providers_domains = Dominios
providers_domains_hint = Solo inician sesión personas de estos dominios. Déjalo vacío para admitir a todas las del proveedor.
providers_tenants = Inquilinos (tenants)
providers_tenants_hint = Los id de los únicos inquilinos que inician sesión. Déjalo vacío para admitirlos todos.
providers_trust = Confiar en sus direcciones de estos dominios
providers_trust_hint = Para un proveedor que no indica si una dirección está verificada.
providers_required = Exigirlo para estos dominios
providers_required_hint = Las contraseñas dejarán de funcionar en ellos. Inicia sesión una vez con el proveedor antes de activarlo.
providers_create_users = Crear una cuenta a quien inicie sesión
providers_create_users_hint = Si no, un usuario nuevo necesita una invitación o que el registro esté abierto.
providers_join = Las cuentas nuevas se unen a
providers_join_closed = Una app archivada o eliminada
providers_delete_warning = Se eliminarán todos los vínculos con él. Los usuarios sin otra forma de entrar necesitarán un enlace de restablecimiento.
