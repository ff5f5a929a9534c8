users_title = Utilisateurs
users_lead = Toutes les personnes qui ont un compte sur cette installation.
users_show_disabled = Afficher les désactivés
users_status = Statut
users_unverified_badge = Non vérifié
users_last_sign_in = Dernière connexion
users_last_sign_in_caption = Dernière connexion :{" "}
users_never_signed_in = Jamais
users_created_at = Création
users_empty = Aucun utilisateur ne correspond.

users_failed_mail = Envois en échec
users_failed_mail_lead = Les e-mails que le serveur de messagerie n’a pas acceptés.
users_mail_retrying = Nouvel essai
users_mail_given_up = Abandonné

users_add = Ajouter un utilisateur
users_add_lead = La personne choisit son mot de passe, grâce à un lien à usage unique.
users_superadmin_hint = Les superadmins gèrent tous les utilisateurs et passent tous les contrôles de rôle, dans toutes les apps.
users_no_app = Aucune pour l’instant
users_re_enable_question = Réactiver cet utilisateur ?
users_re_enable = Réactiver

users_details = Informations
users_email_hint = Une nouvelle adresse n’est pas vérifiée, et annule les liens et les invitations en cours de ce compte.
users_saved = Le compte { $name } a été enregistré.
users_access = Accès

users_apps = Apps
users_apps_empty = N’est membre d’aucune app.
users_app = App
users_add_to_app = Ajouter à une app
users_change_role = Changer le rôle
users_change_role_named = Changer le rôle dans { $app }
users_role_given = { $name } a maintenant le rôle { $role } dans cette app.
users_remove_from_named = Retirer de l’app { $app }
users_remove_from_question = Retirer cet utilisateur de l’app { $app } ?

users_address = Adresse
users_address_verified = Vérifiée.
users_address_unverified = Non vérifiée. Quiconque lit ses e-mails peut reprendre le compte.
users_mark_verified = Marquer comme vérifiée
users_mark_verified_question = Marquer l’adresse { $email } comme vérifiée ?
users_mark_verified_warning = Vous attestez que l’adresse appartient à la personne qui détient actuellement ce compte. Rien ne sera supprimé : elle gardera son mot de passe, ses jetons et ses seconds facteurs. Si quelqu’un d’autre a pu créer le compte, donnez plutôt un lien de réinitialisation au propriétaire de l’adresse.
users_marked_verified = L’adresse { $email } est vérifiée.
users_mark_unverified = Marquer comme non vérifiée
users_mark_unverified_question = Marquer l’adresse { $email } comme non vérifiée ?
users_mark_unverified_warning = Les liens en cours seront annulés, et le compte changera de titulaire à sa prochaine réinitialisation. Tant que l’adresse ne sera pas de nouveau vérifiée, quiconque lit ses e-mails pourra reprendre le compte sans second facteur.
users_marked_unverified = L’adresse { $email } n’est pas vérifiée.

users_setup_link = Lien de configuration
users_setup_link_lead = Un nouveau lien remplace l’ancien.
users_new_setup_link = Nouveau lien de configuration
users_mail_setup_link = Envoyer un lien par e-mail
users_setup_link_mailed = Un lien de configuration est en cours d’envoi à { $email }.
users_reset_link = Lien de réinitialisation
users_reset_link_lead = Pour un utilisateur qui ne peut pas recevoir l’e-mail de réinitialisation.
users_reset_link_changes_hands = Remet le compte à quiconque utilise le lien, et supprime ce que son titulaire a créé.
users_reset_link_question = Créer un lien de réinitialisation pour le propriétaire de l’adresse { $email } ?
users_new_reset_link = Nouveau lien de réinitialisation
users_link_lead = Il est à usage unique.
users_link_note = Transmettez ce lien à { $name } ({ $email }). Il lui permettra de choisir un mot de passe.
users_link_note_with_warning = Ce lien est destiné à { $email }. { $warning }
users_link_gone = Ce lien a été affiché une seule fois et n’est pas conservé. Créez-en un nouveau sur la page de l’utilisateur.

users_factors = Seconds facteurs
users_factors_lead = Pour un utilisateur qui les a perdus.
users_factors_reset = Réinitialiser
users_factors_reset_named = Réinitialiser les seconds facteurs du compte { $name }
users_factors_reset_question = Réinitialiser les seconds facteurs du compte { $name } ?
users_factors_reset_warning = Son application d’authentification, ses codes de récupération et ses clés d’accès seront retirés, et ses sessions fermées.
users_factors_removed = { $name } se connecte désormais avec un simple mot de passe.
users_sessions = Sessions
users_sessions_lead = Déconnectez cette personne de tous les navigateurs et clients API.
users_sign_out = Déconnecter
users_sign_out_named = Déconnecter { $name }
users_sign_out_question = Déconnecter { $name } ?
users_sign_out_warning = Toutes ses sessions seront aussitôt fermées. Ses jetons personnels seront conservés.
users_signed_out = { $name } n’a plus aucune session ouverte.

users_enable = Activer
users_enable_named = Activer { $name }
users_enable_lead = La personne retrouve ses apps et ses rôles.
users_enabled = Le compte { $name } a été activé.
users_disable = Désactiver
users_disable_named = Désactiver { $name }
users_disable_question = Désactiver { $name } ?
users_disable_lead = Tout est conservé, et l’action est réversible.
users_disable_warning = Cette personne sera aussitôt déconnectée, et les invitations qu’elle a envoyées seront révoquées.
users_disabled = Le compte { $name } a été désactivé.
users_delete_warning = Son compte et son espace personnel seront définitivement supprimés. Le journal d’audit conservera ses entrées.
users_delete_not_yourself = Vous ne pouvez pas supprimer votre propre compte.
users_delete_not_an_owner = Transférez d’abord les apps dont cette personne est propriétaire.
users_deleted = L’utilisateur a été supprimé.

users_select = Sélectionner
users_disable_selected = Désactiver la sélection
users_enable_selected = Activer la sélection
users_several_disabled = { $count ->
    [one] { $count } utilisateur a été désactivé.
   *[other] { $count } utilisateurs ont été désactivés.
}
users_several_enabled = { $count ->
    [one] { $count } utilisateur a été activé.
   *[other] { $count } utilisateurs ont été activés.
}

users_unlink_warning = Ce compte ne lui permettra plus de se connecter, et ses sessions seront fermées. Si c’est son dernier moyen de connexion, donnez-lui un lien de réinitialisation.
