mail_service_key_actor = Un administrateur
mail_open_button = Ouvrir Rolecall

mail_invite_subject = { $inviter } vous invite à rejoindre { $app }
mail_invite_body = { $inviter } vous invite à rejoindre { $app } avec le rôle { $role }.
mail_invite_button = Accepter l’invitation
mail_invite_footnote = Ce lien à usage unique expire dans { $lifetime }. Si vous ne l’attendiez pas, ignorez ce message.

mail_reset_subject = Réinitialisez votre mot de passe
mail_reset_body = Quelqu’un a demandé à réinitialiser le mot de passe de votre compte.
mail_reset_button = Choisir un nouveau mot de passe
mail_reset_footnote = Ce lien à usage unique expire dans { $lifetime }. Si ce n’était pas vous, ignorez ce message : votre mot de passe reste inchangé.

mail_setup_subject = Configurez votre compte
mail_setup_body = Un administrateur vous a créé un compte.
mail_setup_button = Choisir un mot de passe
mail_setup_footnote = Ce lien à usage unique expire dans { $lifetime }. Passé ce délai, demandez-en un nouveau à l’administrateur.

mail_verification_subject = Vérifiez votre adresse
mail_verification_body = Une personne connectée au compte de cette adresse a demandé à la vérifier.
mail_verification_button = Vérifier l’adresse
mail_verification_footnote = Ce lien à usage unique expire dans { $lifetime }. Si ce n’était pas vous, quelqu’un d’autre a un compte à votre nom. Ne transmettez ce lien à personne : il vous permet de reprendre ce compte.

mail_sign_up_subject = Terminez votre inscription
mail_sign_up_body = Quelqu’un a demandé à créer un compte pour cette adresse.
mail_sign_up_button = Créer le compte
mail_sign_up_footnote = Ce lien à usage unique expire dans { $lifetime }. Si ce n’était pas vous, ignorez ce message : aucun compte ne sera créé.
mail_sign_up_needless_subject = Vous n’avez pas besoin de vous inscrire
mail_sign_up_needless_body = Quelqu’un a demandé à créer un compte pour cette adresse. { $why }
mail_sign_up_has_account = Elle en a déjà un. Si vous n’arrivez pas à vous y connecter, ou si vous ne l’avez pas créé, réinitialisez son mot de passe depuis la page de connexion.
mail_sign_up_ask_administrator = Elle en a déjà un, auquel il est impossible de se connecter pour le moment. Contactez un administrateur.
mail_sign_up_needless_footnote = Si ce n’était pas vous, ignorez ce message : rien n’a changé.

mail_address_change_subject = Confirmez votre nouvelle adresse
mail_address_change_body = Quelqu’un a demandé à utiliser cette adresse pour son compte.
mail_address_change_button = Confirmer l’adresse
mail_address_change_footnote = Ouvrez le lien dans le navigateur où vous l’avez demandé. Il est à usage unique et expire dans { $lifetime }. Si ce n’était pas vous, ignorez ce message et ne transmettez le lien à personne.
mail_address_changed_footnote = Dans le cas contraire, prévenez immédiatement un administrateur : lui seul peut rétablir l’ancienne adresse.

mail_linking_subject = Associez votre compte { $provider }
mail_linking_body = Quelqu’un s’est connecté à { $provider } avec cette adresse et a demandé à associer ce compte au vôtre.
mail_linking_button = Associer les comptes
mail_linking_footnote = Ouvrez le lien dans le navigateur où vous avez commencé. Il est à usage unique et expire dans { $lifetime }. Si ce n’était pas vous, ignorez ce message et ne transmettez le lien à personne.

mail_deleted_subject = Votre compte a été supprimé
mail_deleted_body = Votre compte a été supprimé à votre demande, avec ses adhésions et son espace personnel.
mail_deleted_footnote = Si ce n’était pas vous, prévenez immédiatement un administrateur.

mail_security_body = { $what }. Si vous vous y attendiez, vous n’avez rien à faire.
mail_security_button = Consulter votre compte
mail_security_footnote = Dans le cas contraire, réinitialisez votre mot de passe et prévenez immédiatement un administrateur.

mail_optional_footnote = Vous pouvez désactiver ces notifications dans les paramètres de votre compte.
mail_open_app_button = Ouvrir l’app
mail_role_changed_subject = Votre rôle a changé dans { $app }
mail_role_changed_body = { $actor } vous a attribué le rôle { $role } dans { $app }.
mail_added_subject = Vous êtes maintenant membre de l’app { $app }
mail_added_body = { $actor } vous a donné accès à l’app { $app } avec le rôle { $role }.
mail_removed_subject = Vous n’êtes plus membre de l’app { $app }
mail_removed_body = { $actor } vous a retiré l’accès à l’app { $app }.
mail_removed_button = Voir vos apps
mail_shared_subject = La ressource { $resource } a été partagée avec vous
mail_shared_body_none = { $actor } a partagé { $resource } avec vous. Votre accès : aucun.
mail_shared_body_ro = { $actor } a partagé { $resource } avec vous. Votre accès : lecture.
mail_shared_body_rw = { $actor } a partagé { $resource } avec vous. Votre accès : modification.
mail_shared_body_admin = { $actor } a partagé { $resource } avec vous. Votre accès : complet.
mail_shared_button = Voir les partages

mail_test_subject = Message de test Rolecall
mail_test_body = Les e-mails envoyés par Rolecall vous parviennent.
mail_test_footnote = Envoyé par rolecall mail-test.
