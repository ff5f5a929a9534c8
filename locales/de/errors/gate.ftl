error_key_limits = Ein App-Schlüssel kann nur Mitglieder lesen, Prüfungen und Filter abfragen sowie Ressourcen und Freigaben verwalten, und das nur in seiner eigenen App.
error_service_key_limits = Ein Dienstschlüssel kann das nicht. Er verwaltet Apps, Mitglieder, Gruppen, Einladungen, Regeln und Ressourcen, aber keine Zugangsdaten, Anmeldungen oder persönlichen Bereiche.
error_service_key_superadmin = Ein Dienstschlüssel kann an einem Superadmin nichts ändern.
error_client_token_limits = Das Token eines Clients kann nur Prüfungen und Filter zu seinem eigenen Benutzer abfragen, und nur in einer App, für die der Client gilt.
error_token_reads_only = Ein auf Betrachter beschränktes Token kann nur lesen.
error_token_reads_only_behind_proxy = Ein auf Betrachter beschränktes Token kann nur lesen, und der Proxy hat diese Anfrage nicht als rein lesend ausgewiesen.
error_session_needed = Dafür ist eine angemeldete Sitzung nötig. Ein persönliches Token reicht nicht.
error_not_a_member = Sie müssen Mitglied dieser App sein.
error_nothing_shared = In diesem Bereich ist nichts für Sie freigegeben.

error_installation_requires_factor = Diese Installation verlangt einen zweiten Faktor. Fügen Sie Ihrem Konto einen hinzu oder melden Sie sich mit Ihrem vorhandenen erneut an.
error_app_requires_factor = Diese App verlangt einen zweiten Faktor. Fügen Sie Ihrem Konto einen hinzu oder melden Sie sich mit Ihrem vorhandenen erneut an.

error_superadmin_only = Das können nur Superadmins.
error_token_gives_no_access = Ein persönliches Token kann weder Superadmins ernennen noch ändern, wie sie sich anmelden.
error_recent_sign_in_needed = Dafür ist eine frische Anmeldung nötig. Melden Sie sich erneut an und wiederholen Sie den Vorgang innerhalb von { $minutes } Minuten.
