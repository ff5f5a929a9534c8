error_address_taken = Un utilisateur a déjà cette adresse.
error_address_of_disabled_user = Cette adresse appartient à un utilisateur désactivé.
error_delete_own_account = Vous ne pouvez pas supprimer votre propre compte ici. Faites-le sur la page de votre compte, ou demandez à un autre superadmin.
error_delete_owner = Cet utilisateur est propriétaire de l’app { $app }. Transférez-la ou supprimez-la d’abord.
error_delete_self_owner = Vous êtes propriétaire de l’app { $app }. Transférez-la ou supprimez-la d’abord.
error_users_selected = Sélectionnez de 1 à { $max } utilisateurs.

error_link_user_disabled = Cet utilisateur est désactivé. Activez-le d’abord.
error_link_user_not_set_up = Cet utilisateur n’a pas encore choisi de mot de passe. Créez plutôt un nouveau lien de configuration.
error_link_user_set_up = Cet utilisateur a déjà configuré son compte. Créez plutôt un lien de réinitialisation.

error_memberships_too_many = Un nouvel utilisateur peut être ajouté à { $max } apps au plus.
error_membership_repeated = Cette app figure deux fois dans la liste.

error_own_address = Une nouvelle adresse doit être confirmée par e-mail. Modifiez-la sur la page du compte ou via POST /api/me/email, ou demandez à un superadmin.
error_own_verification = Une adresse est vérifiée par un lien envoyé par e-mail, ou par un superadmin sur la page de l’utilisateur.
error_own_superadmin = Seul un superadmin peut accorder ou retirer ce statut, sur la page de l’utilisateur.
error_user_busy = Une modification précédente de cet utilisateur est encore en cours. Réessayez dans un instant.

error_sign_up_closed = Ici, les comptes sont créés sur invitation. Demandez-en une.
error_sign_up_link_expired = Ce lien a expiré. Réinscrivez-vous pour en recevoir un nouveau.
error_sign_up_other_address = Ce lien est destiné à { $email }.
error_address_has_account = { $email } a déjà un compte. Connectez-vous à ce compte, ou réinitialisez son mot de passe.

error_address_unchanged = C’est déjà votre adresse.
error_address_change_without_mail = Cette installation n’envoie pas d’e-mails. Demandez à un superadmin de modifier votre adresse.
error_address_bound = La connexion à votre compte doit passer par { $provider } : son adresse doit donc rester dans les domaines de ce fournisseur.
error_address_link_invalid = Ce lien n’est pas valide. Il a peut-être été utilisé ou remplacé. Demandez-en un nouveau sur la page de votre compte.
error_address_link_expired = Ce lien a expiré. Demandez-en un nouveau sur la page de votre compte.
error_address_link_of_another = Ce lien ne concerne pas le compte { $email }, mais un autre. S’il vous appartient, connectez-vous à celui-ci et rouvrez le lien.
error_address_link_elsewhere = Ouvrez ce lien dans le navigateur où vous l’avez demandé, ou demandez-en un nouveau sur la page de votre compte.
error_address_outside_domains = Choisissez une adresse en { $domains }, ou contactez un superadmin.
