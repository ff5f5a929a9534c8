ui_server_unreachable = Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.
ui_form_unreadable = Das Formular konnte nicht gelesen werden ({ $cause }). Laden Sie die Seite neu.
ui_file_too_large = Die Datei überschreitet das Limit von 5 MiB.

ui_password_held = Bereits eingegeben
ui_password_show = Zeigen
ui_password_hide = Verbergen
ui_password_rule = { $min } bis { $max } Zeichen und kein gängiges Passwort
ui_password_advice = Besser { $length } oder mehr
ui_code_hint = Der Code aus Ihrer Authenticator-App oder einer Ihrer Notfallcodes.

ui_passkey_unsupported = Dieser Browser kann hier keine Passkeys verwenden. Dafür ist https nötig.
ui_passkey_duplicate = Dieses Gerät hat bereits einen Passkey für Ihr Konto.
ui_passkey_unused = Es wurde kein Passkey verwendet. Der Vorgang wurde abgebrochen oder hat zu lange gedauert.

ui_about_viewer = Sieht die App und ihren Verlauf.
ui_about_user = Wie Betrachter, nimmt aber auch Änderungen vor und reicht sie ein.
ui_about_reviewer = Wie Benutzer, prüft und genehmigt aber auch Änderungen.
ui_about_config_manager = Wie Prüfer, stellt aber auch Releases zusammen und rollt sie aus.
ui_about_app_admin = Wie Konfig-Manager, verwaltet aber auch Mitglieder, Richtlinien und Einstellungen.
ui_about_owner = Wie App-Admin, verwaltet aber auch Admins und kann die App übertragen oder löschen.
ui_about_user_plain = Wie Betrachter, nimmt aber auch Änderungen vor.
ui_about_reviewer_plain = Wie Benutzer, darf aber auch, was Richtlinien Prüfern erlauben.
ui_about_config_manager_plain = Wie Prüfer, darf aber auch, was Richtlinien Konfig-Managern erlauben.

ui_secret_copy = Kopieren
ui_secret_copied = Kopiert
ui_secret_copy_failed = Manuell kopieren
ui_secret_warning = Kopieren Sie den Wert jetzt. Er wird nur einmal angezeigt und ist weg, sobald Sie diese Seite verlassen oder neu laden.
