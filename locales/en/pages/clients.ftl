### The clients of an app, and of the installation.

clients_title = Clients
clients_lead_app = Applications that this app's members sign in to, by OpenID Connect or OAuth.
clients_lead_installation = Applications that any user signs in to, by OpenID Connect or OAuth. For one app's members, make the client in that app's settings.
clients_empty = No clients yet. Make one for each application.
clients_self_registered = Not vetted
clients_public = Public
clients_trusted_badge = Trusted
clients_created_at = Created { $time }

## The form

clients_new = New client
clients_create = Create client
clients_created = The client is created.
clients_name_example = Team wiki
clients_name_hint = Users see it when they sign in.
clients_redirect_uris = Redirect URIs
clients_redirect_uris_hint = Where users return after signing in, one a line. The application's manual may call it the callback URL.
clients_public_label = Public client, without a secret
clients_public_hint = For what runs in a browser, on a phone or in a terminal, and so cannot keep one. This cannot be changed later.
clients_grant_types = Grant types
clients_grant_code = Sign-in in a browser
clients_grant_refresh = Refresh tokens
clients_grant_credentials = Client credentials
clients_grant_device = Sign-in on a device
clients_min_role = Lowest role that may sign in
clients_min_role_api = Lowest role that may call the API
clients_logout_uris = URIs after signing out
clients_logout_uris_hint = Where users may return after signing out, one a line.
clients_backchannel = Back-channel logout URI
clients_backchannel_hint = Rolecall calls it when a user signs out or loses access.
clients_audiences = Audiences
clients_audiences_hint = Your own APIs or MCP servers that tokens may be for, one URI a line.
clients_algorithm = Signature of ID tokens
clients_require_pkce = Require PKCE
clients_pkce_hint = It makes a stolen code useless, but not every application sends it.
clients_trusted = Trusted: users are not asked for consent
clients_trusted_hint = Only a superadmin can turn this on.

## One client

clients_all = All clients
clients_one_lead_app = A client that this app's members sign in to.
clients_one_lead_api = An API's own client. It has no grant types, and introspects the tokens for its audiences.
clients_one_lead_installation = A client that any user signs in to.
clients_one_lead_self_registered = A client that registered itself. It gets tokens only for other clients' audiences.
clients_logout_failing = A logout notice has not arrived, and is tried again for a day. { $problem }
clients_connection = Connection
clients_connection_lead = Enter these in the application.
clients_issuer = Issuer
clients_discovery = Discovery URL
clients_id = Client ID
clients_secret = Client secret
clients_secret_none = A public client has none. It uses PKCE.
clients_secret_hidden = It was shown once, and is not stored.
clients_rotate = New secret
clients_rotate_question = Give { $client } a new secret?
clients_rotate_warning = The present secret stops working at once, so no one can sign in to the application until it has the new one.
clients_rotated = The client has a new secret.
clients_delete_warning = No one can sign in to it any more, and all its tokens stop at once.
clients_recipes = Settings for common applications
clients_recipes_lead = Filled in for this client. Where one names a redirect URI, enter it below.
clients_recipe_browser = A browser application ({ $tool })
clients_recipe_device = A command-line tool ({ $tool })
clients_recipe_service = A service ({ $tool })
clients_recipe_api = An API or MCP server ({ $tool })
