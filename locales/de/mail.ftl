mail_service_key_actor = Ein Administrator
mail_open_button = Rolecall öffnen

mail_invite_subject = { $inviter } hat Sie zu { $app } eingeladen
mail_invite_body = { $inviter } hat Sie eingeladen, { $app } als { $role } beizutreten.
mail_invite_button = Einladung annehmen
mail_invite_footnote = Der Link gilt { $lifetime } und funktioniert nur einmal. Falls Sie keine Einladung erwartet haben, ignorieren Sie diese Nachricht.

mail_reset_subject = Passwort zurücksetzen
mail_reset_body = Jemand möchte das Passwort Ihres Kontos zurücksetzen.
mail_reset_button = Neues Passwort wählen
mail_reset_footnote = Der Link gilt { $lifetime } und funktioniert nur einmal. Falls Sie das nicht waren, ignorieren Sie diese Nachricht: Ihr Passwort bleibt unverändert.

mail_setup_subject = Richten Sie Ihr Konto ein
mail_setup_body = Ein Administrator hat ein Konto für Sie erstellt.
mail_setup_button = Passwort wählen
mail_setup_footnote = Der Link gilt { $lifetime } und funktioniert nur einmal. Bitten Sie danach den Administrator um einen neuen.

mail_verification_subject = Bestätigen Sie Ihre Adresse
mail_verification_body = Jemand ist beim Konto dieser Adresse angemeldet und möchte sie bestätigen.
mail_verification_button = Adresse bestätigen
mail_verification_footnote = Der Link gilt { $lifetime } und funktioniert nur einmal. Falls Sie das nicht waren, hat jemand anderes ein Konto in Ihrem Namen. Geben Sie den Link nicht weiter: Mit ihm können Sie dieses Konto übernehmen.

mail_sign_up_subject = Registrierung abschließen
mail_sign_up_body = Jemand möchte ein Konto für diese Adresse erstellen.
mail_sign_up_button = Konto erstellen
mail_sign_up_footnote = Der Link gilt { $lifetime } und funktioniert nur einmal. Falls Sie das nicht waren, ignorieren Sie diese Nachricht: Es wird kein Konto erstellt.
mail_sign_up_needless_subject = Keine Registrierung nötig
mail_sign_up_needless_body = Jemand möchte ein Konto für diese Adresse erstellen. { $why }
mail_sign_up_has_account = Es gibt bereits eines. Falls Sie sich nicht anmelden können oder es nicht erstellt haben, setzen Sie das Passwort auf der Anmeldeseite zurück.
mail_sign_up_ask_administrator = Es gibt bereits eines, mit dem derzeit keine Anmeldung möglich ist. Wenden Sie sich an einen Administrator.
mail_sign_up_needless_footnote = Falls Sie das nicht waren, ignorieren Sie diese Nachricht: Es wurde nichts geändert.

mail_address_change_subject = Bestätigen Sie Ihre neue Adresse
mail_address_change_body = Jemand möchte das eigene Konto auf diese Adresse umstellen.
mail_address_change_button = Adresse bestätigen
mail_address_change_footnote = Öffnen Sie den Link in dem Browser, in dem Sie ihn angefordert haben. Er gilt { $lifetime } und funktioniert nur einmal. Falls Sie das nicht waren, ignorieren Sie diese Nachricht und geben Sie den Link nicht weiter.
mail_address_changed_footnote = Falls Sie das nicht erwartet haben, informieren Sie sofort einen Administrator: Nur Administratoren können es rückgängig machen.

mail_linking_subject = Verknüpfen Sie Ihr Konto bei { $provider }
mail_linking_body = Jemand hat sich mit dieser Adresse bei { $provider } angemeldet und möchte das dortige Konto mit Ihrem verknüpfen.
mail_linking_button = Konten verknüpfen
mail_linking_footnote = Öffnen Sie den Link in dem Browser, in dem Sie begonnen haben. Er gilt { $lifetime } und funktioniert nur einmal. Falls Sie das nicht waren, ignorieren Sie diese Nachricht und geben Sie den Link nicht weiter.

mail_deleted_subject = Ihr Konto wurde gelöscht
mail_deleted_body = Ihr Konto wurde auf Ihren Wunsch gelöscht, samt Mitgliedschaften und persönlichem Bereich.
mail_deleted_footnote = Falls Sie das nicht waren, informieren Sie sofort einen Administrator.

mail_security_body = { $what }. Falls Sie das erwartet haben, müssen Sie nichts tun.
mail_security_button = Konto überprüfen
mail_security_footnote = Falls Sie das nicht erwartet haben, setzen Sie Ihr Passwort zurück und informieren Sie sofort einen Administrator.

mail_optional_footnote = Sie können diese Benachrichtigungen in Ihren Kontoeinstellungen ausschalten.
mail_open_app_button = App öffnen
mail_role_changed_subject = Ihre Rolle in { $app } wurde geändert
mail_role_changed_body = { $actor } hat Ihnen in { $app } die Rolle { $role } zugewiesen.
mail_added_subject = Sie wurden zu { $app } hinzugefügt
mail_added_body = { $actor } hat Sie als { $role } zu { $app } hinzugefügt.
mail_removed_subject = Sie wurden aus { $app } entfernt
mail_removed_body = { $actor } hat Sie aus { $app } entfernt.
mail_removed_button = Ihre Apps ansehen
mail_shared_subject = { $resource } wurde für Sie freigegeben
mail_shared_body_none = { $actor } hat { $resource } für Sie freigegeben. Sie haben keinen Zugriff.
mail_shared_body_ro = { $actor } hat { $resource } für Sie freigegeben. Sie haben Lesezugriff.
mail_shared_body_rw = { $actor } hat { $resource } für Sie freigegeben. Sie haben Schreibzugriff.
mail_shared_body_admin = { $actor } hat { $resource } für Sie freigegeben. Sie haben Vollzugriff.
mail_shared_button = Freigaben ansehen

mail_test_subject = Testnachricht von Rolecall
mail_test_body = E-Mails von Rolecall kommen bei Ihnen an.
mail_test_footnote = Gesendet mit rolecall mail-test.
