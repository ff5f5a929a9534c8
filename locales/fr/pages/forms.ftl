ui_server_unreachable = Le serveur est injoignable. Vérifiez votre connexion et réessayez.
ui_form_unreadable = Impossible de lire le formulaire ({ $cause }). Actualisez la page.
ui_file_too_large = Le fichier dépasse la limite de 5 Mio.

ui_password_held = Déjà saisi
ui_password_show = Afficher
ui_password_hide = Masquer
ui_password_rule = De { $min } à { $max } caractères, et pas un mot de passe courant
ui_password_advice = { $length } ou plus, c’est mieux
ui_code_hint = Celui de votre application d’authentification, ou l’un de vos codes de récupération.

ui_passkey_unsupported = Ce navigateur ne peut pas utiliser de clés d’accès ici. Elles nécessitent https.
ui_passkey_duplicate = Cet appareil a déjà une clé d’accès pour votre compte.
ui_passkey_unused = Aucune clé d’accès n’a été utilisée. L’opération a été annulée ou a pris trop de temps.

ui_about_viewer = Consulte l’app et son historique.
ui_about_user = Comme un lecteur, et peut aussi faire des modifications et les soumettre.
ui_about_reviewer = Comme un utilisateur, et peut aussi relire et approuver les modifications.
ui_about_config_manager = Comme un relecteur, et peut aussi assembler et déployer les versions.
ui_about_app_admin = Comme un gestionnaire de config, et peut aussi gérer les membres, les politiques et les paramètres.
ui_about_owner = Comme un admin de l’app, et peut aussi gérer les admins, et transférer ou supprimer l’app.
ui_about_user_plain = Comme un lecteur, et peut aussi faire des modifications.
ui_about_reviewer_plain = Comme un utilisateur, avec en plus ce que les politiques donnent aux relecteurs.
ui_about_config_manager_plain = Comme un relecteur, avec en plus ce que les politiques donnent aux gestionnaires de config.

ui_secret_copy = Copier
ui_secret_copied = Copié
ui_secret_copy_failed = Copiez manuellement
ui_secret_warning = Copiez cette valeur maintenant. Elle n’est affichée qu’une fois et disparaît si vous quittez ou actualisez cette page.
