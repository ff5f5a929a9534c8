error_key_limits = Une clé d’app peut seulement lire les membres, demander des contrôles et des filtres, et gérer les ressources et les partages, dans sa propre app.
error_service_key_limits = Une clé de service ne permet pas cette action. Elle gère les apps, membres, groupes, invitations, règles et ressources, mais ni les identifiants, ni la connexion, ni les espaces personnels.
error_service_key_superadmin = Une clé de service ne peut rien modifier qui concerne un superadmin.
error_client_token_limits = Le jeton d’un client ne peut demander des contrôles et des filtres que pour son propre utilisateur, dans une app que ce client dessert.
error_token_reads_only = Un jeton limité au rôle lecteur ne permet que la lecture.
error_token_reads_only_behind_proxy = Un jeton limité au rôle lecteur ne permet que la lecture, et le proxy n’a pas indiqué que cette requête est une simple lecture.
error_session_needed = Cette action nécessite une session ouverte. Un jeton personnel ne suffit pas.
error_not_a_member = Vous devez être membre de cette app.
error_nothing_shared = Rien n’est partagé avec vous dans cet espace.

error_installation_requires_factor = Cette installation exige un second facteur. Ajoutez-en un à votre compte, ou reconnectez-vous avec le vôtre.
error_app_requires_factor = Cette app exige un second facteur. Ajoutez-en un à votre compte, ou reconnectez-vous avec le vôtre.

error_superadmin_only = Cette action est réservée aux superadmins.
error_token_gives_no_access = Un jeton personnel ne permet ni de nommer un superadmin, ni de modifier sa façon de se connecter.
error_recent_sign_in_needed = Cette action nécessite une connexion récente. Reconnectez-vous, puis effectuez-la dans les { $minutes } minutes.
