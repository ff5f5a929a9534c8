members_title = Membres
members_lead = Qui fait partie de cette app, et avec quels droits.
members_role_filter = Filtrer par rôle
members_all_roles = Tous les rôles
members_joined = Arrivée
members_empty = Aucun membre ne correspond.
members_you = Vous
members_has_second_factor = A un second facteur

members_change_role = { $role } : changer le rôle du membre { $name }
members_change_own_role = { $role } : changer votre propre rôle
members_own_role_question = Changer votre propre rôle ?
members_own_role_warning = Avec un rôle inférieur, vous ne gérerez plus les membres, et seul un autre admin pourra vous rendre votre rôle actuel.
members_own_role_submit = Changer de rôle
members_role_changed = { $name } a maintenant le rôle { $role }.

members_add_custom_role = Ajouter un rôle
members_add_custom_roles_named = Ajouter un rôle personnalisé à { $name }
members_edit_custom_roles_named = Modifier les rôles personnalisés du membre { $name }
members_custom_roles_title = { $name } : rôles personnalisés
members_custom_roles_legend = En plus de son rôle
members_custom_roles_saved = Les rôles personnalisés ont été enregistrés pour { $name }.

members_details_title = Informations sur { $name }
members_external_id = Id externe
members_external_id_hint = L’id de ce membre dans votre application, s’il en a un.
members_until_hint = Son dernier jour dans cette app, en UTC. Laissez vide pour une durée illimitée.
members_details_saved = Les informations sur { $name } ont été enregistrées.
members_more_groups = { $count } de plus

members_remove_warning = Cette personne perdra aussitôt son accès. Ses partages et ses rôles personnalisés seront supprimés, et ses ressources reviendront au propriétaire.
members_removed = Le membre a été retiré.
members_leave = Quitter
members_leave_named = Quitter cette app
members_leave_question = Quitter cette app ?
members_leave_warning = Vous perdrez aussitôt votre accès, et il vous faudra une nouvelle invitation pour revenir. Vos ressources reviendront au propriétaire.
members_left = Vous avez quitté l’app.
members_owner_must_stay = Transférez d’abord la propriété
