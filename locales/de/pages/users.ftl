users_title = Benutzer
users_lead = Alle, die in dieser Installation ein Konto haben.
users_show_disabled = Deaktivierte anzeigen
users_status = Status
users_unverified_badge = Nicht bestätigt
users_last_sign_in = Letzte Anmeldung
users_last_sign_in_caption = Letzte Anmeldung:{" "}
users_never_signed_in = Nie
users_created_at = Erstellt
users_empty = Keine passenden Benutzer.

users_failed_mail = Fehlgeschlagene Zustellungen
users_failed_mail_lead = E-Mails, die der Mailserver nicht angenommen hat.
users_mail_retrying = Neuer Versuch folgt
users_mail_given_up = Aufgegeben

users_add = Benutzer hinzufügen
users_add_lead = Die Person wählt ihr Passwort selbst, über einen Einmal-Link.
users_superadmin_hint = Superadmins verwalten alle Benutzer und bestehen in jeder App jede Rollenprüfung.
users_no_app = Noch keine
users_re_enable_question = Diesen Benutzer reaktivieren?
users_re_enable = Reaktivieren

users_details = Details
users_email_hint = Eine neue Adresse ist nicht bestätigt und macht die offenen Links und Einladungen der Person ungültig.
users_saved = { $name } wurde gespeichert.
users_access = Zugriff

users_apps = Apps
users_apps_empty = In keiner App Mitglied.
users_app = App
users_add_to_app = Zu einer App hinzufügen
users_change_role = Rolle ändern
users_change_role_named = Rolle ändern in { $app }
users_role_given = { $name } ist dort jetzt { $role }.
users_remove_from_named = Aus { $app } entfernen
users_remove_from_question = Diesen Benutzer aus { $app } entfernen?

users_address = Adresse
users_address_verified = Bestätigt.
users_address_unverified = Nicht bestätigt. Wer die E-Mails an diese Adresse liest, kann das Konto übernehmen.
users_mark_verified = Als bestätigt markieren
users_mark_verified_question = { $email } als bestätigt markieren?
users_mark_verified_warning = Sie stehen dafür ein, dass die Adresse der Person gehört, die dieses Konto jetzt hat. Nichts wird entfernt: Passwort, Tokens und zweite Faktoren bleiben erhalten. Falls jemand anderes das Konto erstellt haben könnte, geben Sie stattdessen der Person, der die Adresse gehört, einen Reset-Link.
users_marked_verified = { $email } ist bestätigt.
users_mark_unverified = Als nicht bestätigt markieren
users_mark_unverified_question = { $email } als nicht bestätigt markieren?
users_mark_unverified_warning = Offene Links werden ungültig, und das nächste Zurücksetzen des Passworts gilt als Übernahme des Kontos. Wer die E-Mails an diese Adresse liest, kann es bis zur erneuten Bestätigung ohne zweiten Faktor übernehmen.
users_marked_unverified = { $email } ist nicht bestätigt.

users_setup_link = Einrichtungslink
users_setup_link_lead = Ein neuer Link ersetzt den alten.
users_new_setup_link = Neuer Einrichtungslink
users_mail_setup_link = Einrichtungslink senden
users_setup_link_mailed = Ein Einrichtungslink an { $email } ist unterwegs.
users_reset_link = Reset-Link
users_reset_link_lead = Für Benutzer, die die Reset-E-Mail nicht empfangen können.
users_reset_link_changes_hands = Übergibt das Konto an die Person, die den Link verwendet, und entfernt, was der bisherige Inhaber erstellt hat.
users_reset_link_question = Reset-Link für die Person erstellen, der { $email } gehört?
users_new_reset_link = Neuer Reset-Link
users_link_lead = Er funktioniert nur einmal.
users_link_note = Geben Sie diesen Link an { $name } ({ $email }) weiter. Damit wählt die Person ein Passwort.
users_link_note_with_warning = Dieser Link gilt für { $email }. { $warning }
users_link_gone = Dieser Link wurde einmal angezeigt und ist nicht gespeichert. Erstellen Sie auf der Seite des Benutzers einen neuen.

users_factors = Zweite Faktoren
users_factors_lead = Für Benutzer, die sie verloren haben.
users_factors_reset = Zurücksetzen
users_factors_reset_named = Zweite Faktoren von { $name } zurücksetzen
users_factors_reset_question = Zweite Faktoren von { $name } zurücksetzen?
users_factors_reset_warning = Authenticator-App, Notfallcodes und Passkeys der Person werden entfernt, und ihre Sitzungen enden.
users_factors_removed = { $name } meldet sich jetzt nur mit Passwort an.
users_sessions = Sitzungen
users_sessions_lead = Melden Sie die Person in allen Browsern und API-Clients ab.
users_sign_out = Abmelden
users_sign_out_named = { $name } abmelden
users_sign_out_question = { $name } abmelden?
users_sign_out_warning = Alle Sitzungen der Person enden sofort. Persönliche Tokens bleiben erhalten.
users_signed_out = { $name } wurde überall abgemeldet.

users_enable = Aktivieren
users_enable_named = { $name } aktivieren
users_enable_lead = Die Person erhält ihre Apps und Rollen zurück.
users_enabled = { $name } wurde aktiviert.
users_disable = Deaktivieren
users_disable_named = { $name } deaktivieren
users_disable_question = { $name } deaktivieren?
users_disable_lead = Alles bleibt erhalten, und es lässt sich rückgängig machen.
users_disable_warning = Die Person wird sofort abgemeldet, und die von ihr gesendeten Einladungen werden widerrufen.
users_disabled = { $name } wurde deaktiviert.
users_delete_warning = Konto und persönlicher Bereich werden endgültig gelöscht. Die Einträge im Audit-Log bleiben erhalten.
users_delete_not_yourself = Ihr eigenes Konto können Sie nicht löschen.
users_delete_not_an_owner = Übertragen Sie zuerst die Apps, die dieser Person gehören.
users_deleted = Der Benutzer wurde gelöscht.

users_select = Auswählen
users_disable_selected = Auswahl deaktivieren
users_enable_selected = Auswahl aktivieren
users_several_disabled = { $count ->
    [one] { $count } Benutzer wurde deaktiviert.
   *[other] { $count } Benutzer wurden deaktiviert.
}
users_several_enabled = { $count ->
    [one] { $count } Benutzer wurde aktiviert.
   *[other] { $count } Benutzer wurden aktiviert.
}

users_unlink_warning = Die Person kann sich damit nicht mehr anmelden, und ihre Sitzungen enden. Ist es ihre letzte Anmeldemethode, geben Sie ihr einen Reset-Link.
