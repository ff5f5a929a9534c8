role_viewer = Lecteur
role_user = Utilisateur
role_reviewer = Relecteur
role_config_manager = Gestionnaire de config
role_app_admin = Admin de l’app
role_owner = Propriétaire
role_or_higher = { $role } ou supérieur

role_viewer_in_sentence = lecteur
role_user_in_sentence = utilisateur
role_reviewer_in_sentence = relecteur
role_config_manager_in_sentence = gestionnaire de config
role_app_admin_in_sentence = admin de l’app
role_owner_in_sentence = propriétaire

role_viewer_adds = Consulte l’app et son historique
role_user_adds = Peut aussi faire des modifications et les soumettre
role_reviewer_adds = Peut aussi relire et approuver les modifications
role_config_manager_adds = Peut aussi assembler et déployer les versions
role_app_admin_adds = Peut aussi gérer les membres, les politiques et les paramètres
role_owner_adds = Peut aussi gérer les admins, et transférer ou supprimer l’app
role_user_adds_plain = Peut aussi faire des modifications
role_adds_by_policies = A aussi ce que les politiques donnent à ce rôle

capability_read_app = Consulter l’app
capability_view_audit = Voir le journal d’audit
capability_write_app = Faire des modifications
capability_edit_own_workspace = Modifier son espace de travail
capability_edit_own_changeset = Modifier ses lots de modifications
capability_submit_changeset = Soumettre des lots de modifications
capability_comment_in_review = Commenter les relectures
capability_move_to_draft_own = Repasser ses lots en brouillon
capability_review_changeset = Relire les lots de modifications
capability_approve_skip_stage = Approuver le saut d’une étape
capability_move_to_draft_any = Repasser tout lot en brouillon
capability_assemble_release = Assembler des versions
capability_publish_release = Publier des versions
capability_deploy_release = Déployer des versions
capability_invite_users = Inviter des personnes
capability_manage_members = Gérer les membres
capability_manage_policies = Gérer les politiques
capability_manage_app = Gérer les paramètres et les clés
capability_manage_admins = Rétrograder ou retirer des admins
capability_transfer_ownership = Transférer la propriété
capability_archive_app = Archiver ou restaurer l’app
capability_delete_app = Supprimer l’app

level_none = Aucun accès
level_ro = Lecture
level_rw = Modification
level_admin = Accès complet

starter_operations = Exploitation : tableaux de bord, alertes, hôtes et plannings
starter_workspace = Espace de travail : discussion, tâches, mémoire et routines
starter_invoicing = Facturation : un rôle de comptable avec des règles par ligne
