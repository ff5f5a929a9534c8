ui_failure_title = Diese Seite kann nicht angezeigt werden
ui_failure_sign_up_closed = Die Registrierung ist geschlossen
ui_failure_needs_factor = Zweiter Faktor erforderlich
ui_failure_forbidden = Keine Berechtigung
ui_failure_not_found = Nicht gefunden
ui_failure_gone = Wird nicht mehr angezeigt
ui_failure_needs_role = Um diese Seite zu sehen, müssen Sie mindestens { $role } sein.
ui_failure_link_expired = Dieser Link ist abgelaufen
ui_failure_link_invalid = Dieser Link funktioniert nicht

ui_failure_add_factor = Zweiten Faktor hinzufügen
ui_failure_to_apps = Zurück zu Ihren Apps
ui_failure_new_link = Neuen Link anfordern
ui_failure_to_sign_in = Zur Anmeldung

denied_ask = Bitten Sie die Verantwortlichen dieser Anwendung um Zugriff.
denied_switch_account = Anderes Konto verwenden
denied_sign_in_again = Erneut anmelden
