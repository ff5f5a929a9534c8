error_wrong_credentials = L’adresse e-mail ou le mot de passe est incorrect.
error_wrong_password = Le mot de passe est incorrect.
error_wrong_password_or_take_over = Le mot de passe est incorrect. Si vous ne le connaissez pas, reprenez le compte avec un nouveau mot de passe.
error_both_passwords = Indiquez le mot de passe du compte pour le garder tel quel, ou un nouveau mot de passe pour le reprendre, mais pas les deux.
error_password_common = Ce mot de passe est l’un des plus courants. Choisissez-en un autre.
error_password_like_service = Ce mot de passe ressemble trop au nom de ce service. Choisissez-en un autre.

error_code_needed = Saisissez le code de votre application d’authentification, ou un code de récupération.
error_wrong_code = Le code est incorrect ou a déjà été utilisé.
error_wrong_first_code = Le code est incorrect. Vérifiez l’heure de votre appareil et essayez le code suivant.
error_authenticator_exists = Ce compte a déjà une application d’authentification. Retirez-la d’abord.
error_authenticator_not_pending = Aucune application d’authentification n’attend de confirmation. Recommencez.

error_passkey_needs_host_name = Les clés d’accès nécessitent un nom d’hôte dans ROLECALL_PUBLIC_URL, et non une adresse IP.
error_passkey_timed_out = L’opération a pris trop de temps. Réessayez.
error_passkey_refused = La clé d’accès n’a pas été acceptée : { $cause }.
error_passkey_unknown = Cette clé d’accès ne permet pas de se connecter ici. Elle a peut-être été retirée.
error_passkey_sign_in_needed = Connectez-vous avec votre clé d’accès avant de faire cette modification.

error_refresh_token_missing = Indiquez le jeton d’actualisation.
error_token_expiry = La date d’expiration doit être dans le futur, et dans 100 ans au plus.

error_setup_link_invalid = Ce lien n’est pas valide. Il a peut-être été utilisé ou remplacé. Si votre compte est configuré, connectez-vous. Sinon, demandez un nouveau lien.
error_reset_link_invalid = Ce lien n’est pas valide. Il a peut-être été utilisé ou remplacé. Demandez-en un nouveau.
error_first_run_link_expired = Ce lien a expiré. Redémarrez le serveur pour en afficher un nouveau.
error_setup_link_expired = Ce lien a expiré. Demandez-en un nouveau à un administrateur.
error_reset_link_expired = Ce lien a expiré. Demandez-en un nouveau.
error_verification_link_invalid = Ce lien n’est pas valide. Il a peut-être été utilisé, ou l’adresse est déjà vérifiée.
error_verification_link_expired = Ce lien a expiré. Demandez-en un nouveau sur la page de votre compte. Si ce compte n’est pas le vôtre, réinitialisez son mot de passe pour le reprendre.

error_verified_already = Votre adresse est déjà vérifiée.
error_verification_without_mail = Cette installation n’envoie pas d’e-mails. Demandez à un superadmin de marquer votre adresse comme vérifiée.
error_limit_verification_mails = La limite de { $limit } e-mails de vérification est atteinte.

error_accept_no_takeover = Seule une invitation envoyée par e-mail permet de reprendre un compte, et seulement s’il est actif et que son adresse n’est pas vérifiée.
error_accept_setup_first = Cette adresse a un compte qui n’est pas encore configuré, et un lien d’invitation transmis directement ne permet pas d’en choisir le mot de passe. Utilisez d’abord votre lien de configuration, ou demandez à la personne qui vous invite de renvoyer l’invitation par e-mail. Un administrateur peut créer un nouveau lien de configuration.
error_accept_account_changed = Le compte de cette adresse vient d’être modifié. Rouvrez le lien.
