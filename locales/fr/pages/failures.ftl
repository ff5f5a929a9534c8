ui_failure_title = Impossible d’afficher cette page
ui_failure_sign_up_closed = Les inscriptions sont fermées
ui_failure_needs_factor = Un second facteur est exigé
ui_failure_forbidden = Accès refusé
ui_failure_not_found = Introuvable
ui_failure_gone = Ce contenu n’est plus affiché
ui_failure_needs_role = Pour voir cette page, vous devez avoir au moins le rôle { $role }.
ui_failure_link_expired = Ce lien a expiré
ui_failure_link_invalid = Ce lien ne fonctionne pas

ui_failure_add_factor = Ajouter un second facteur
ui_failure_to_apps = Retour à vos apps
ui_failure_new_link = Obtenir un nouveau lien
ui_failure_to_sign_in = Se connecter

denied_ask = Demandez l’accès à la personne qui gère cette application.
denied_switch_account = Utiliser un autre compte
denied_sign_in_again = Se reconnecter
