account_title = Votre compte
account_lead = Votre profil et vos moyens de connexion.

account_profile = Profil
account_email_hint = Un superadmin peut le modifier.
account_save_name = Enregistrer le nom
account_language = Langue
account_language_label = Langue des pages et des e-mails
account_language_of_browser = Langue du navigateur
account_save_language = Enregistrer la langue
account_name_saved = Votre nom a été enregistré.
account_unverified = Votre adresse n’est pas vérifiée
account_unverified_lead = Tant qu’elle ne l’est pas, réinitialiser le mot de passe supprime aussi vos jetons, seconds facteurs, clés d’app et partages.
account_verify = Envoyer l’e-mail de vérification
account_address = Adresse
account_address_lead = Toute nouvelle adresse se confirme par un lien qui lui est envoyé.
account_address_change = Changer d’adresse
account_new_address = Nouvelle adresse
account_no_password = Vous n’avez pas de mot de passe. En définir un vous permet de vous connecter aussi sans fournisseur.
account_current_password = Mot de passe actuel
account_password_changed = Votre mot de passe a été modifié et vos autres sessions ont été fermées.
account_notifications = Notifications
account_mail_me = M’avertir par e-mail quand mon rôle change ou qu’un élément est partagé avec moi
account_mail_me_hint = Les invitations, réinitialisations de mot de passe et alertes de sécurité sont toujours envoyées.
account_save_preference = Enregistrer la préférence
account_preference_saved = Votre préférence a été enregistrée.

account_sign_in_too_old = Cette action nécessite une connexion récente.
account_sign_in_again = Se reconnecter

account_identities = Comptes associés
account_identities_lead = Chacun vous permet de vous connecter à ce compte.
account_linked = Associé
account_not_linked = Non associé
account_link = Associer
account_link_named = Associer { $provider }
account_link_lead = Vous allez vous connecter chez ce fournisseur, et le compte utilisé sera associé à celui-ci.
account_unlink = Dissocier
account_unlink_named = Dissocier { $provider }
account_unlink_question = Dissocier { $provider } ?
account_unlink_warning = Ce compte ne vous permettra plus de vous connecter, et vos autres sessions seront fermées.

account_data = Vos données
account_export = Vos données dans un fichier
account_export_lead = Votre profil, vos adhésions, vos sessions, votre espace personnel et votre historique, au format JSON.
account_download = Télécharger
account_delete = Supprimer le compte
account_delete_question = Supprimer votre compte ?
account_delete_warning = Vos adhésions, vos jetons et votre espace personnel seront définitivement supprimés. Ce que vous possédez dans une app reviendra à son propriétaire. Les journaux d’audit conserveront votre nom et votre adresse.

account_factors = Seconds facteurs
account_factors_lead = Les modifier ferme vos autres sessions.
account_factors_need_script = Pour en ajouter un, JavaScript est nécessaire.
account_your_password = Votre mot de passe
account_code_hint = Celui de l’application, ou un code de récupération.
account_continue = Continuer

account_totp = Application d’authentification
account_totp_lead = Un code à six chiffres vous est demandé à la connexion.
account_totp_set_up = Configurer
account_totp_set_up_title = Configurer une application d’authentification
account_totp_scan = Scannez ce code avec votre application d’authentification
account_totp_image = Code QR de la clé ci-dessous
account_totp_key = Ou saisissez cette clé : { $key }
account_totp_code = Code de l’application
account_totp_confirm = Confirmer
account_totp_on = Activée
account_totp_remove_named = Retirer l’application d’authentification
account_totp_remove_question = Retirer l’application d’authentification ?
account_totp_removed = L’application d’authentification a été retirée.

account_codes = Codes de récupération
account_codes_note = Chaque code permet de vous connecter une fois si vous perdez votre application d’authentification. Gardez-les en lieu sûr.
account_codes_left = { $count ->
    [one] { $count } code de récupération restant.
   *[other] { $count } codes de récupération restants.
}
account_codes_renew = Nouveaux codes
account_codes_renew_question = Générer de nouveaux codes de récupération ?
account_codes_renew_warning = Les anciens cesseront de fonctionner.
account_codes_renew_submit = Générer les codes

account_passkeys = Clés d’accès
account_passkeys_lead = Votre empreinte, votre visage ou votre clé de sécurité suffit pour vous connecter.
account_passkey = Clé d’accès
account_passkey_add = Ajouter une clé d’accès
account_passkey_example = Ordinateur du travail
account_passkey_age = Ajoutée { $time }
account_passkey_added = La clé d’accès a été ajoutée.
account_passkey_removed = La clé d’accès a été retirée.

account_sessions = Sessions
account_sessions_lead = Les appareils connectés à votre compte.
account_sessions_empty = Aucune session.
account_device_api = Client API
account_device = { $browser } sur { $system }
account_device_unknown = Navigateur
account_device_unknown_browser = Navigateur sur { $system }
account_session_current = Cette session
account_session_started = Ouverte { $time }
account_session_seen = Dernière activité { $time }
account_session_end = Déconnecter
account_session_end_named = Déconnecter { $device }
account_session_end_question = Déconnecter { $device } ?
account_session_end_warning = Cette session sera aussitôt fermée.
account_session_ended = La session a été fermée.

account_tokens = Jetons personnels
account_tokens_lead = Pour vos propres scripts.
account_tokens_empty = Aucun jeton pour l’instant.
account_new_token = Nouveau jeton
account_new_token_title = Nouveau jeton personnel
account_token_example = Script de déploiement
account_token_cap = Rôle maximal
account_token_no_cap = Sans limite
account_token_cap_hint = Un jeton limité n’agit jamais au-delà de ce rôle, ni comme superadmin.
account_create_token = Créer le jeton
account_token_title = Jeton personnel
account_token_note = Il agit en votre nom. Envoyez-le comme jeton Bearer.
account_token_revoked = Le jeton a été révoqué.

account_grants = Applications
account_grants_lead = Celles où vous avez ouvert une session avec ce compte.
account_grant_since = Autorisée { $time }
account_grant_revoke = Déconnecter
account_grant_revoke_named = Déconnecter { $client }
account_grant_revoke_question = Déconnecter { $client } ?
account_grant_revoke_warning = Cette application perdra aussitôt l’accès à votre compte, sur tous vos appareils.
