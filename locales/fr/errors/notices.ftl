notice_password_changed = Votre mot de passe a été modifié
notice_changed_hands = Votre mot de passe a été modifié, et tous les anciens moyens d’accès à votre compte ont été supprimés
notice_changed_hands_by_provider = Un compte d’un autre fournisseur a été associé, et tous les anciens moyens d’accès à votre compte ont été supprimés
notice_identity_linked = Un compte { $provider } a été associé à votre compte
notice_identity_unlinked = Un compte { $provider } a été dissocié de votre compte
notice_address_changed = L’adresse de votre compte a été remplacée par { $email }
notice_address_change_asked = Le remplacement de l’adresse de votre compte par { $email } a été demandé
notice_authenticator_added = Une application d’authentification a été ajoutée à votre compte
notice_authenticator_removed = Une application d’authentification a été retirée de votre compte
notice_recovery_codes_renewed = De nouveaux codes de récupération ont été ajoutés à votre compte
notice_passkey_added = Une clé d’accès a été ajoutée à votre compte
notice_passkey_removed = Une clé d’accès a été retirée de votre compte
notice_factors_reset = Un administrateur a retiré les seconds facteurs de votre compte

notice_reset_requested = Si cette adresse correspond à un compte, elle va recevoir un lien de réinitialisation.
notice_reset_provider_required = Les mots de passe sont désactivés pour cette adresse. Connectez-vous via son fournisseur.
notice_reset_without_mail = Cette installation n’envoie pas d’e-mails. Demandez un lien de réinitialisation à un administrateur.

notice_verification_requested = Vous allez recevoir un lien de vérification à votre adresse.
notice_address_verified = L’adresse est vérifiée.

notice_sign_up_requested = Si cette adresse permet de s’inscrire, elle va recevoir un e-mail.
notice_address_change_requested = Vous allez recevoir un lien à la nouvelle adresse. Ouvrez-le dans ce navigateur.
notice_account_deleted = Votre compte a été supprimé.
notice_address_change_done = Votre adresse a été modifiée.

notice_link_changes_hands = L’adresse n’étant pas vérifiée, le compte changera de titulaire à l’utilisation de ce lien. Cela supprime ses sessions, jetons personnels, seconds facteurs et comptes associés, ainsi que les clés d’app, clients, partages et invitations en attente qu’il a créés. L’adresse sera alors considérée comme vérifiée : ne donnez donc le lien qu’à son propriétaire. Si celui-ci détient déjà le compte, marquez d’abord l’adresse comme vérifiée : le lien ne supprimera alors que les sessions.
