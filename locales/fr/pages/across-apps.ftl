across_title = Inter-apps
across_lead = Clés de service, webhooks et règles qui valent pour toutes les apps.

across_keys = Clés de service
across_keys_lead = Avec une clé de service, votre back-end crée des apps et gère les membres et les règles de chacune. Les admins des apps ne peuvent pas la révoquer.
across_new_key_title = Nouvelle clé de service
across_key_title = Clé de service

across_rules_lead = Elles s’appliquent dans chaque app, en plus des siennes. Les admins des apps les voient sans pouvoir les modifier.
across_rules_json = Rôles, politiques, exigences et tests, en JSON
across_rules_hint = Une politique ressemble à {"{"}"entity": "invoice", "action": "read", "roles": ["viewer"]{"}"}. La référence de l’API décrit tous les champs.
across_rules_unreadable = Ce n’est pas un jeu de règles : { $cause }.
across_rules_saved = Les règles communes ont été enregistrées.
across_dry_run = Simuler
across_dry_run_report = Rien n’est encore enregistré. Règles ajoutées : { $added }, modifiées : { $changed }, supprimées : { $removed }. Tests réussis : { $tests }. Rôles que des membres perdraient : { $losses }.
across_over = plus de { $count }
across_revoke_warning = Tout ce qui l’utilise cessera aussitôt de fonctionner, et les invitations encore en attente qu’elle a envoyées seront révoquées.
