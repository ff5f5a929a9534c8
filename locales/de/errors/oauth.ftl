oauth_too_many_parameters = Eine Anfrage darf höchstens { $max } Parameter haben.
oauth_parameter_missing = Der Parameter { $name } fehlt.
oauth_parameter_repeated = Der Parameter { $name } ist mehrfach angegeben.
oauth_parameter_too_long = Der Parameter { $name } überschreitet das Limit von { $max } Byte.
oauth_parameter_control = Der Parameter { $name } enthält ein Steuerzeichen.
oauth_parameter_unsupported = Der Parameter { $name } wird nicht unterstützt. Senden Sie jeden Wert als eigenen Parameter.
oauth_form_needed = Senden Sie die Parameter als Formular (application/x-www-form-urlencoded), nicht als JSON.

oauth_unknown_client = Kein Client hat diese client_id.
oauth_client_missing = Geben Sie den Client an, per HTTP Basic oder in client_id.
oauth_basic_malformed = Die Basic-Zugangsdaten sind nicht die Base64-Form von client_id:client_secret.
oauth_credentials_differ = Die Basic-Zugangsdaten und der Body nennen verschiedene Clients oder Secrets.
oauth_wrong_secret = Das Secret des Clients ist falsch.
oauth_secret_missing = Dieser Client muss sein Secret angeben, per HTTP Basic oder in client_secret.
oauth_public_has_no_secret = Dieser Client ist öffentlich und hat daher kein Secret.
oauth_grant_type_unknown = Der Grant-Typ { $grant } wird nicht unterstützt.
oauth_grant_type_off = Die grant_types dieses Clients enthalten { $grant } nicht.
oauth_client_changed = Die Anwendung wurde inzwischen geändert oder entfernt. Kehren Sie zu ihr zurück und beginnen Sie von vorn.

oauth_redirect_unregistered = Die redirect_uri { $uri } ist für diesen Client nicht registriert. Wer den Client verwaltet, muss sie genau so hinzufügen, wie sie hier steht.
oauth_response_type = Der einzige response_type ist code.
oauth_response_mode = Der response_mode { $mode } wird nicht unterstützt. Verwenden Sie query, fragment oder form_post.
oauth_prompt_none_alone = prompt=none lässt sich nicht mit anderen Werten kombinieren.
oauth_max_age = max_age muss eine ganze Zahl von Sekunden sein.
oauth_hint_invalid = Der id_token_hint ist kein ID-Token, das für diesen Client ausgestellt wurde.
oauth_challenge_needed = Dieser Client muss PKCE verwenden: Senden Sie code_challenge mit code_challenge_method=S256.
oauth_challenge_method = Die einzige code_challenge_method ist S256, und sie muss angegeben werden.
oauth_challenge_malformed = Die code_challenge muss ein SHA-256-Hash in base64url ohne Padding sein.
oauth_resource_unlisted = Die Ressource { $resource } gehört nicht zu den Audiences.
oauth_resource_needed = Ein selbst registrierter Client muss die Ressource angeben, für die er ein Token möchte.
oauth_one_resource = Ein Token gilt für eine Ressource. Fordern Sie jedes einzeln an.
oauth_other_resource = Die Anmeldung galt für eine andere Ressource.
oauth_request_lapsed = Diese Anmeldung ist abgelaufen. Kehren Sie zur Anwendung zurück und beginnen Sie von vorn.
oauth_login_required = Der Benutzer muss sich anmelden.
oauth_factor_required = Der Benutzer muss einen zweiten Faktor nachweisen.
oauth_consent_required = Der Benutzer hat noch nicht zugestimmt.
oauth_not_admitted = Dieser Benutzer darf sich bei diesem Client nicht anmelden.
oauth_user_denied = Der Benutzer hat nicht zugestimmt.
oauth_not_a_member = Die Anwendung ist für Mitglieder von { $app }, und Sie sind kein Mitglied.
oauth_device_denied = Der Benutzer hat nicht zugestimmt oder darf sich bei diesem Client nicht anmelden.
oauth_role_below_api = Die Rolle des Benutzers ist für diese Ressource zu niedrig.
oauth_role_too_low = Für diese Anwendung müssen Sie in { $app } mindestens { $role } sein.
oauth_too_many_grants = Sie haben { $max } Anwendungen zugelassen und damit das Limit erreicht. Trennen Sie eine auf Ihrer Kontoseite.

oauth_code_unknown = Der Code ist unbekannt, wurde widerrufen oder für einen anderen Client ausgestellt.
oauth_code_expired = Der Code ist abgelaufen.
oauth_code_reused = Der Code wurde bereits verwendet oder widerrufen. Alle damit ausgestellten Tokens sind ebenfalls widerrufen.
oauth_redirect_differs = Die redirect_uri muss mit der aus der Autorisierungsanfrage übereinstimmen.
oauth_verifier_wrong = Der code_verifier fehlt oder passt nicht zur code_challenge.
oauth_verifier_length = Der code_verifier muss 43 bis 128 Zeichen haben.
oauth_verifier_unasked = Ein code_verifier ist angegeben, aber die Autorisierungsanfrage hatte keine code_challenge.
oauth_access_ended = Der Benutzer hat sich abgemeldet oder darf sich bei diesem Client nicht mehr anmelden.
oauth_refresh_unknown = Das Refresh-Token ist unbekannt, gilt nicht mehr oder wurde für einen anderen Client ausgestellt.
oauth_refresh_reused = Das Refresh-Token wurde bereits verwendet. Daher sind alle Tokens dieser Anmeldung widerrufen.
oauth_scope_wider = Ein Refresh kann keine Scopes hinzufügen.
oauth_device_pending = Der Benutzer hat noch nicht geantwortet.
oauth_device_too_fast = Warten Sie zwischen den Abfragen länger.
oauth_device_expired = Der Gerätecode ist abgelaufen.
oauth_device_spent = Der Gerätecode wurde bereits verwendet.
oauth_token_missing = Senden Sie ein Access-Token in Authorization: Bearer.
oauth_token_twice = Das Access-Token ist sowohl im Header als auch im Body angegeben.
oauth_token_invalid = Das Access-Token ist unbekannt, abgelaufen oder widerrufen.
oauth_token_of_another = Das Token wurde für einen anderen Client ausgestellt.
oauth_userinfo_needs_openid = Userinfo erfordert das Token eines Benutzers mit dem Scope openid.
oauth_introspection_needs_secret = Introspektion ist nur für Clients mit Secret möglich.

oauth_logout_uri_unregistered = Die post_logout_redirect_uri ist für keinen Client registriert, den die Anfrage nennt.

oauth_registration_closed = Clients können sich hier nicht selbst registrieren. Ein Admin kann einen erstellen oder ROLECALL_CLIENT_REGISTRATION=open setzen.
oauth_registration_needs_code = Ein selbst registrierter Client muss den Grant-Typ authorization_code mit dem Response-Typ code verwenden.
oauth_auth_method_unknown = Die token_endpoint_auth_method { $method } wird nicht unterstützt. Verwenden Sie none, client_secret_basic oder client_secret_post.

client_uri_too_long = { $uri } überschreitet das Limit von { $max } Byte.
client_uri_not_absolute = { $uri } ist keine vollständige URI wie https://app.example.com/path.
client_uri_not_escaped = { $uri } enthält ein Leerzeichen, einen Backslash oder ein Nicht-ASCII-Zeichen. Schreiben Sie die URI so, wie ein Browser sie senden würde.
client_uri_has_extras = { $uri } darf kein Fragment, keinen Benutzernamen und kein Passwort enthalten.
client_uri_wildcard = { $uri } enthält einen Platzhalter. Geben Sie jede URI vollständig an.
client_uri_scheme = { $uri } muss mit https://, http:// oder dem eigenen Schema einer nativen App und einem Schrägstrich beginnen.
client_uri_needs_https = { $uri } muss https verwenden. Einfaches http ist nur für localhost erlaubt.
client_uri_not_web = { $uri } muss mit https:// oder http:// beginnen.
client_too_many_uris = Ein Client kann höchstens { $max } davon haben.
client_too_large = Name und URIs des Clients überschreiten zusammen das Limit von { $max } Byte.
client_audience_is_ours = { $uri } ist Rolecall selbst. Für diese API gilt ein Token, das keine Ressource nennt.
client_audience_taken = { $uri } gehört zu einer anderen App oder zur Installation. Ein Superadmin kann die URI hierher verschieben.
client_audience_listed = { $uri } ist eine Audience des Clients { $client }. Entfernen Sie sie zuerst dort.
client_of_app = { $client } in der App { $app }
client_public_is_fixed = Ob ein Client öffentlich ist, lässt sich nicht ändern. Erstellen Sie einen neuen.
client_min_role_needs_app = Nur der Client einer App hat eine Mindestrolle.
client_credentials_need_secret = Ein öffentlicher Client hat kein Secret und kann daher keine Client Credentials verwenden.
client_redirect_needed = Ein Client, der Benutzer über einen Browser anmeldet, braucht eine Redirect-URI.
client_trusted_by_superadmin = Nur Superadmins können einem Client erlauben, die Zustimmung zu überspringen.
client_self_registered_is_fixed = Ein selbst registrierter Client lässt sich nicht ändern, nur löschen.
client_too_many = Das Limit von { $max } Clients ist erreicht.
client_deleted = Der Client wurde gelöscht.
grant_revoked = Die Anwendung wurde getrennt.

outbound_refused = Die Zieladresse ist privat oder lokal und steht nicht in ROLECALL_OUTBOUND_ALLOW.
outbound_too_slow = Innerhalb von { $seconds } Sekunden kam keine Antwort.
outbound_too_large = Die Antwort überschreitet das Limit von { $max } KiB.
outbound_failed = Der Aufruf ist fehlgeschlagen: { $cause }
outbound_status = Die Antwort hatte den Status { $status }.
