account_title = Ihr Konto
account_lead = Wie andere Sie sehen und wie Sie sich anmelden.

account_profile = Profil
account_email_hint = Ein Superadmin kann sie ändern.
account_save_name = Namen speichern
account_language = Sprache
account_language_label = Sprache der Seiten und E-Mails
account_language_of_browser = Sprache des Browsers
account_save_language = Sprache speichern
account_name_saved = Ihr Name wurde gespeichert.
account_unverified = Ihre Adresse ist nicht bestätigt
account_unverified_lead = Bis zur Bestätigung entfernt das Zurücksetzen des Passworts auch Ihre Tokens, zweiten Faktoren, App-Schlüssel und Freigaben.
account_verify = Bestätigungslink senden
account_address = Adresse
account_address_lead = Eine neue Adresse bestätigen Sie über einen Link, der dorthin gesendet wird.
account_address_change = Adresse ändern
account_new_address = Neue Adresse
account_no_password = Sie haben kein Passwort. Mit einem Passwort können Sie sich auch ohne Anbieter anmelden.
account_current_password = Aktuelles Passwort
account_password_changed = Ihr Passwort wurde geändert und Ihre anderen Sitzungen wurden beendet.
account_notifications = Benachrichtigungen
account_mail_me = E-Mail senden, wenn sich meine Rolle ändert oder etwas für mich freigegeben wird
account_mail_me_hint = Einladungen, Reset-Links und Sicherheitshinweise werden immer gesendet.
account_save_preference = Einstellung speichern
account_preference_saved = Ihre Einstellung wurde gespeichert.

account_sign_in_too_old = Dafür ist eine frische Anmeldung nötig.
account_sign_in_again = Erneut anmelden

account_identities = Verknüpfte Konten
account_identities_lead = Mit jedem davon können Sie sich bei diesem Konto anmelden.
account_linked = Verknüpft
account_not_linked = Nicht verknüpft
account_link = Verknüpfen
account_link_named = { $provider } verknüpfen
account_link_lead = Als Nächstes melden Sie sich dort an. Das dortige Konto wird dann mit diesem verknüpft.
account_unlink = Trennen
account_unlink_named = { $provider } trennen
account_unlink_question = { $provider } trennen?
account_unlink_warning = Sie können sich damit nicht mehr anmelden, und Ihre anderen Sitzungen enden.

account_data = Ihre Daten
account_export = Ihre Daten als Datei
account_export_lead = Profil, Mitgliedschaften, Sitzungen, persönlicher Bereich und Verlauf als JSON.
account_download = Herunterladen
account_delete = Konto löschen
account_delete_question = Ihr Konto löschen?
account_delete_warning = Ihre Mitgliedschaften, Ihre Tokens und Ihr persönlicher Bereich werden endgültig gelöscht. Was Ihnen in einer App gehört, geht an deren Eigentümer. Ihr Name und Ihre Adresse bleiben in den Audit-Logs.

account_factors = Zweite Faktoren
account_factors_lead = Eine Änderung beendet Ihre anderen Sitzungen.
account_factors_need_script = Zum Hinzufügen ist JavaScript nötig.
account_your_password = Ihr Passwort
account_code_hint = Der Code aus der App oder ein Notfallcode.
account_continue = Weiter

account_totp = Authenticator-App
account_totp_lead = Bei der Anmeldung wird ein sechsstelliger Code abgefragt.
account_totp_set_up = Einrichten
account_totp_set_up_title = Authenticator-App einrichten
account_totp_scan = Scannen Sie dies mit Ihrer Authenticator-App
account_totp_image = QR-Code des Schlüssels unten
account_totp_key = Oder geben Sie diesen Schlüssel ein: { $key }
account_totp_code = Code aus der App
account_totp_confirm = Bestätigen
account_totp_on = Aktiv
account_totp_remove_named = Authenticator-App entfernen
account_totp_remove_question = Authenticator-App entfernen?
account_totp_removed = Die Authenticator-App wurde entfernt.

account_codes = Notfallcodes
account_codes_note = Mit jedem Code können Sie sich einmal anmelden, falls Sie Ihre Authenticator-App verlieren. Bewahren Sie die Codes sicher auf.
account_codes_left = { $count ->
    [one] Noch { $count } Notfallcode übrig.
   *[other] Noch { $count } Notfallcodes übrig.
}
account_codes_renew = Neue Notfallcodes
account_codes_renew_question = Neue Notfallcodes erstellen?
account_codes_renew_warning = Die alten werden ungültig.
account_codes_renew_submit = Neue Codes erstellen

account_passkeys = Passkeys
account_passkeys_lead = Melden Sie sich allein mit Fingerabdruck, Gesicht oder Sicherheitsschlüssel an.
account_passkey = Passkey
account_passkey_add = Passkey hinzufügen
account_passkey_example = Arbeitslaptop
account_passkey_age = Hinzugefügt: { $time }
account_passkey_added = Der Passkey wurde hinzugefügt.
account_passkey_removed = Der Passkey wurde entfernt.

account_sessions = Sitzungen
account_sessions_lead = Wo Sie angemeldet sind.
account_sessions_empty = Keine Sitzungen.
account_device_api = API-Client
account_device = { $browser } unter { $system }
account_device_unknown = Browser
account_device_unknown_browser = Browser unter { $system }
account_session_current = Diese Sitzung
account_session_started = Angemeldet: { $time }
account_session_seen = Zuletzt aktiv { $time }
account_session_end = Abmelden
account_session_end_named = { $device } abmelden
account_session_end_question = { $device } abmelden?
account_session_end_warning = Diese Sitzung endet sofort.
account_session_ended = Die Sitzung wurde beendet.

account_tokens = Persönliche Tokens
account_tokens_lead = Für Ihre eigenen Skripte.
account_tokens_empty = Noch keine Tokens.
account_new_token = Neues Token
account_new_token_title = Neues persönliches Token
account_token_example = Deploy-Skript
account_token_cap = Höchste Rolle
account_token_no_cap = Unbeschränkt
account_token_cap_hint = Ein beschränktes Token handelt nie mit einer höheren Rolle und nie als Superadmin.
account_create_token = Token erstellen
account_token_title = Persönliches Token
account_token_note = Es handelt in Ihrem Namen. Senden Sie es als Bearer-Token.
account_token_revoked = Das Token wurde widerrufen.

account_grants = Anwendungen
account_grants_lead = Wo Sie sich mit diesem Konto angemeldet haben.
account_grant_since = Zugelassen: { $time }
account_grant_revoke = Trennen
account_grant_revoke_named = { $client } trennen
account_grant_revoke_question = { $client } trennen?
account_grant_revoke_warning = Die Anwendung verliert sofort den Zugriff auf Ihr Konto, auf allen Ihren Geräten.
