oauth_too_many_parameters = Une requête peut avoir au plus { $max } paramètres.
oauth_parameter_missing = Le paramètre { $name } est manquant.
oauth_parameter_repeated = Le paramètre { $name } figure plusieurs fois.
oauth_parameter_too_long = Le paramètre { $name } dépasse sa limite de { $max } octets.
oauth_parameter_control = Le paramètre { $name } contient un caractère de contrôle.
oauth_parameter_unsupported = Le paramètre { $name } n’est pas pris en charge. Envoyez chaque valeur dans un paramètre distinct.
oauth_form_needed = Envoyez les paramètres sous forme de formulaire (application/x-www-form-urlencoded), et non en JSON.

oauth_unknown_client = Aucun client n’a ce client_id.
oauth_client_missing = Indiquez le client, par HTTP Basic ou dans client_id.
oauth_basic_malformed = Les identifiants Basic ne sont pas l’encodage base64 de client_id:client_secret.
oauth_credentials_differ = Les identifiants Basic et le corps indiquent des clients ou des secrets différents.
oauth_wrong_secret = Le secret du client est incorrect.
oauth_secret_missing = Ce client doit présenter son secret, par HTTP Basic ou dans client_secret.
oauth_public_has_no_secret = Ce client est public : il n’a pas de secret.
oauth_grant_type_unknown = Le type d’autorisation { $grant } n’est pas pris en charge.
oauth_grant_type_off = Les grant_types de ce client n’incluent pas { $grant }.
oauth_client_changed = L’application a été modifiée ou supprimée entre-temps. Retournez-y et recommencez.

oauth_redirect_unregistered = La valeur { $uri } de redirect_uri n’est pas enregistrée pour ce client. La personne qui le gère doit l’ajouter, exactement telle qu’elle figure ici.
oauth_response_type = Le seul response_type accepté est code.
oauth_response_mode = Le response_mode { $mode } n’est pas pris en charge. Utilisez query, fragment ou form_post.
oauth_prompt_none_alone = prompt=none ne peut pas être combiné à une autre valeur.
oauth_max_age = max_age doit être un nombre entier de secondes.
oauth_hint_invalid = id_token_hint n’est pas un jeton d’identité émis pour ce client.
oauth_challenge_needed = Ce client doit utiliser PKCE : envoyez code_challenge, avec code_challenge_method=S256.
oauth_challenge_method = La seule code_challenge_method acceptée est S256, et elle doit être indiquée.
oauth_challenge_malformed = Le code_challenge doit être une empreinte SHA-256 en base64url, sans remplissage.
oauth_resource_unlisted = La ressource { $resource } ne figure pas parmi les audiences.
oauth_resource_needed = Un client auto-enregistré doit indiquer la ressource pour laquelle il demande un jeton.
oauth_one_resource = Un jeton vaut pour une seule ressource. Faites une demande pour chacune.
oauth_other_resource = La connexion concernait une autre ressource.
oauth_request_lapsed = Cette connexion a expiré. Retournez à l’application et recommencez.
oauth_login_required = L’utilisateur doit se connecter.
oauth_factor_required = L’utilisateur doit présenter un second facteur.
oauth_consent_required = L’utilisateur n’a pas encore donné son autorisation.
oauth_not_admitted = Cet utilisateur n’a pas le droit de se connecter à ce client.
oauth_user_denied = L’utilisateur n’a pas donné son autorisation.
oauth_not_a_member = Cette application est réservée aux membres de l’app { $app }, dont vous ne faites pas partie.
oauth_device_denied = L’utilisateur n’a pas donné son autorisation, ou n’a pas le droit de se connecter à ce client.
oauth_role_below_api = Le rôle de l’utilisateur est insuffisant pour cette ressource.
oauth_role_too_low = Pour l’utiliser, vous devez avoir au moins le rôle { $role } dans { $app }.
oauth_too_many_grants = Vous avez atteint la limite de { $max } applications autorisées. Déconnectez-en une sur la page de votre compte.

oauth_code_unknown = Le code est inconnu, a été révoqué ou a été émis pour un autre client.
oauth_code_expired = Le code a expiré.
oauth_code_reused = Le code a été utilisé ou révoqué. Les jetons qu’il a fournis sont révoqués eux aussi.
oauth_redirect_differs = La valeur de redirect_uri doit être celle de la demande d’autorisation.
oauth_verifier_wrong = Le code_verifier est manquant ou ne correspond pas au code_challenge.
oauth_verifier_length = Le code_verifier doit comporter de 43 à 128 caractères.
oauth_verifier_unasked = Un code_verifier est fourni, mais la demande d’autorisation n’avait pas de code_challenge.
oauth_access_ended = L’utilisateur s’est déconnecté, ou n’a plus le droit de se connecter à ce client.
oauth_refresh_unknown = Le jeton d’actualisation est inconnu, n’est plus valide ou a été émis pour un autre client.
oauth_refresh_reused = Le jeton d’actualisation a déjà été utilisé : tous les jetons de cette connexion sont révoqués.
oauth_scope_wider = Une actualisation ne peut pas ajouter de portées.
oauth_device_pending = L’utilisateur n’a pas encore répondu.
oauth_device_too_fast = Espacez davantage les interrogations.
oauth_device_expired = Le code d’appareil a expiré.
oauth_device_spent = Le code d’appareil a déjà été utilisé.
oauth_token_missing = Envoyez un jeton d’accès, dans Authorization: Bearer.
oauth_token_twice = Le jeton d’accès figure à la fois dans l’en-tête et dans le corps.
oauth_token_invalid = Le jeton d’accès est inconnu, a expiré ou a été révoqué.
oauth_token_of_another = Le jeton a été émis pour un autre client.
oauth_userinfo_needs_openid = Userinfo nécessite le jeton d’un utilisateur, avec la portée openid.
oauth_introspection_needs_secret = L’introspection est réservée aux clients qui ont un secret.

oauth_logout_uri_unregistered = La valeur de post_logout_redirect_uri n’est pas enregistrée pour un client indiqué dans la requête.

oauth_registration_closed = Les clients ne peuvent pas s’enregistrer eux-mêmes ici. Un admin peut en créer un, ou définir ROLECALL_CLIENT_REGISTRATION=open.
oauth_registration_needs_code = Un client auto-enregistré doit utiliser le type d’autorisation authorization_code, avec le type de réponse code.
oauth_auth_method_unknown = La valeur { $method } de token_endpoint_auth_method n’est pas prise en charge. Utilisez none, client_secret_basic ou client_secret_post.

client_uri_too_long = { $uri } dépasse la limite de { $max } octets.
client_uri_not_absolute = { $uri } n’est pas un URI complet, comme https://app.example.com/path.
client_uri_not_escaped = { $uri } contient une espace, une barre oblique inverse ou un caractère non ASCII. Écrivez-le comme un navigateur l’enverrait.
client_uri_has_extras = { $uri } ne doit contenir ni fragment, ni nom d’utilisateur, ni mot de passe.
client_uri_wildcard = { $uri } contient un caractère générique. Indiquez chaque URI en entier.
client_uri_scheme = { $uri } doit commencer par https://, http://, ou le schéma propre à une application native suivi d’une barre oblique.
client_uri_needs_https = { $uri } doit utiliser https. Le http simple est réservé à localhost.
client_uri_not_web = { $uri } doit commencer par https:// ou http://.
client_too_many_uris = Un client peut en avoir au plus { $max }.
client_too_large = Le nom et les URI du client dépassent ensemble la limite de { $max } octets.
client_audience_is_ours = { $uri } désigne le service Rolecall lui-même. Un jeton qui n’indique aucune ressource vaut pour son API.
client_audience_taken = { $uri } appartient à une autre app ou à l’installation. Un superadmin peut le déplacer ici.
client_audience_listed = { $uri } est une audience du client { $client }. Retirez-la d’abord de ce client.
client_of_app = { $client } de l’app { $app }
client_public_is_fixed = Le caractère public d’un client n’est pas modifiable. Créez-en un nouveau.
client_min_role_needs_app = Seul le client d’une app a un rôle minimal.
client_credentials_need_secret = Un client public n’a pas de secret : il ne peut donc pas utiliser les identifiants client.
client_redirect_needed = Un client qui connecte les utilisateurs via un navigateur a besoin d’un URI de redirection.
client_trusted_by_superadmin = Seul un superadmin peut dispenser un client de demander le consentement.
client_self_registered_is_fixed = Un client auto-enregistré ne peut pas être modifié, seulement supprimé.
client_too_many = La limite de { $max } clients est atteinte.
client_deleted = Le client a été supprimé.
grant_revoked = L’application a été déconnectée.

outbound_refused = Son adresse est privée ou locale, et ne figure pas dans ROLECALL_OUTBOUND_ALLOW.
outbound_too_slow = Le serveur n’a pas répondu dans les { $seconds } secondes.
outbound_too_large = Sa réponse dépasse la limite de { $max } Kio.
outbound_failed = L’appel a échoué : { $cause }
outbound_status = Le serveur a répondu avec le statut { $status }.
