error_wrong_credentials = Die E-Mail-Adresse oder das Passwort ist falsch.
error_wrong_password = Das Passwort ist falsch.
error_wrong_password_or_take_over = Das Passwort ist falsch. Falls Sie es nicht kennen, übernehmen Sie das Konto mit einem neuen Passwort.
error_both_passwords = Geben Sie entweder das Passwort des Kontos an, um es unverändert zu behalten, oder ein neues Passwort, um es zu übernehmen, aber nicht beides.
error_password_common = Das ist eines der häufigsten Passwörter. Wählen Sie ein anderes.
error_password_like_service = Das ähnelt zu sehr dem Namen dieses Dienstes. Wählen Sie ein anderes Passwort.

error_code_needed = Geben Sie den Code aus Ihrer Authenticator-App oder einen Notfallcode ein.
error_wrong_code = Der Code ist falsch oder wurde bereits verwendet.
error_wrong_first_code = Der Code ist falsch. Prüfen Sie die Uhrzeit Ihres Geräts und versuchen Sie es mit dem nächsten Code.
error_authenticator_exists = Dieses Konto hat bereits eine Authenticator-App. Entfernen Sie sie zuerst.
error_authenticator_not_pending = Keine Authenticator-App wartet auf Bestätigung. Beginnen Sie von vorn.

error_passkey_needs_host_name = Passkeys brauchen in ROLECALL_PUBLIC_URL einen Hostnamen, keine IP-Adresse.
error_passkey_timed_out = Das hat zu lange gedauert. Versuchen Sie es erneut.
error_passkey_refused = Der Passkey wurde nicht akzeptiert: { $cause }.
error_passkey_unknown = Mit diesem Passkey ist hier keine Anmeldung möglich. Vielleicht wurde er entfernt.
error_passkey_sign_in_needed = Melden Sie sich vor dieser Änderung mit Ihrem Passkey an.

error_refresh_token_missing = Geben Sie das Refresh-Token an.
error_token_expiry = Das Ablaufdatum muss in der Zukunft liegen, höchstens 100 Jahre entfernt.

error_setup_link_invalid = Dieser Link ist ungültig. Vielleicht wurde er schon verwendet oder ersetzt. Ist Ihr Konto eingerichtet, melden Sie sich an. Bitten Sie andernfalls um einen neuen Link.
error_reset_link_invalid = Dieser Link ist ungültig. Vielleicht wurde er schon verwendet oder ersetzt. Fordern Sie einen neuen an.
error_first_run_link_expired = Dieser Link ist abgelaufen. Starten Sie den Server neu, damit er einen neuen ausgibt.
error_setup_link_expired = Dieser Link ist abgelaufen. Bitten Sie einen Administrator um einen neuen.
error_reset_link_expired = Dieser Link ist abgelaufen. Fordern Sie einen neuen an.
error_verification_link_invalid = Dieser Link ist ungültig. Vielleicht wurde er schon verwendet oder die Adresse ist bereits bestätigt.
error_verification_link_expired = Dieser Link ist abgelaufen. Fordern Sie auf Ihrer Kontoseite einen neuen an. Ist es nicht Ihr Konto, setzen Sie das Passwort zurück, um es zu übernehmen.

error_verified_already = Ihre Adresse ist bereits bestätigt.
error_verification_without_mail = Diese Installation versendet keine E-Mails. Bitten Sie einen Superadmin, Ihre Adresse als bestätigt zu markieren.
error_limit_verification_mails = Das Limit von { $limit } Bestätigungs-E-Mails ist erreicht.

error_accept_no_takeover = Ein Konto lässt sich nur mit einer per E-Mail gesendeten Einladung übernehmen, und nur wenn es aktiv und seine Adresse nicht bestätigt ist.
error_accept_setup_first = Zu dieser Adresse gibt es ein Konto, das noch nicht eingerichtet ist. Mit einem weitergegebenen Einladungslink lässt sich sein Passwort nicht festlegen. Verwenden Sie zuerst Ihren Einrichtungslink oder lassen Sie sich die Einladung erneut per E-Mail senden. Ein Administrator kann einen neuen Einrichtungslink erstellen.
error_accept_account_changed = Das Konto zu dieser Adresse wurde gerade geändert. Öffnen Sie den Link erneut.
