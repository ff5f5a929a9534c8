role_viewer = Betrachter
role_user = Benutzer
role_reviewer = Prüfer
role_config_manager = Konfig-Manager
role_app_admin = App-Admin
role_owner = Eigentümer
role_or_higher = { $role } oder höher

role_viewer_in_sentence = Betrachter
role_user_in_sentence = Benutzer
role_reviewer_in_sentence = Prüfer
role_config_manager_in_sentence = Konfig-Manager
role_app_admin_in_sentence = App-Admin
role_owner_in_sentence = Eigentümer

role_viewer_adds = Sieht die App und ihren Verlauf
role_user_adds = Nimmt auch Änderungen vor und reicht sie ein
role_reviewer_adds = Prüft und genehmigt auch Änderungen
role_config_manager_adds = Stellt auch Releases zusammen und rollt sie aus
role_app_admin_adds = Verwaltet auch Mitglieder, Richtlinien und Einstellungen
role_owner_adds = Verwaltet auch Admins und kann die App übertragen oder löschen
role_user_adds_plain = Nimmt auch Änderungen vor
role_adds_by_policies = Darf auch, was Richtlinien dieser Rolle erlauben

capability_read_app = App ansehen
capability_view_audit = Audit-Log ansehen
capability_write_app = Änderungen vornehmen
capability_edit_own_workspace = Eigenen Arbeitsbereich bearbeiten
capability_edit_own_changeset = Eigene Changesets bearbeiten
capability_submit_changeset = Changesets einreichen
capability_comment_in_review = In Reviews kommentieren
capability_move_to_draft_own = Eigene Changesets auf Entwurf setzen
capability_review_changeset = Changesets prüfen
capability_approve_skip_stage = Überspringen einer Phase genehmigen
capability_move_to_draft_any = Beliebige Changesets auf Entwurf setzen
capability_assemble_release = Releases zusammenstellen
capability_publish_release = Releases veröffentlichen
capability_deploy_release = Releases ausrollen
capability_invite_users = Personen einladen
capability_manage_members = Mitglieder verwalten
capability_manage_policies = Richtlinien verwalten
capability_manage_app = Einstellungen und Schlüssel verwalten
capability_manage_admins = Admins herabstufen oder entfernen
capability_transfer_ownership = Eigentum übertragen
capability_archive_app = App archivieren oder wiederherstellen
capability_delete_app = App löschen

level_none = Kein Zugriff
level_ro = Lesezugriff
level_rw = Schreibzugriff
level_admin = Vollzugriff

starter_operations = Betrieb: Dashboards, Alarme, Hosts und Zeitpläne
starter_workspace = Arbeitsbereich: Chat, Jobs, Gedächtnis und Routinen
starter_invoicing = Rechnungen: eine Buchhaltungsrolle mit Zeilenregeln
