error_limit_wait = { $minutes ->
    [one] { $reached } Versuchen Sie es in { $minutes } Minute erneut.
   *[other] { $reached } Versuchen Sie es in { $minutes } Minuten erneut.
}
error_limit_account_and_address = Das Limit von { $limit } fehlgeschlagenen Anmeldungen in Folge ist erreicht.
error_limit_known_browser = Das Limit von { $limit } fehlgeschlagenen Anmeldungen in Folge aus diesem Browser ist erreicht.
error_limit_account = Das Limit von { $limit } fehlgeschlagenen Anmeldungen pro Konto ist erreicht.
error_limit_known_browsers = Das Limit von { $limit } fehlgeschlagenen Anmeldungen aus den bekannten Browsern des Kontos ist erreicht.
error_limit_address = Das Limit von { $limit } fehlgeschlagenen Anmeldungen von einer Adresse ist erreicht.
error_limit_reset_mails = Das Limit von { $limit } Reset-E-Mails ist erreicht.
error_limit_passkey_starts = Das Limit von { $limit } Passkey-Anmeldungen von einer Adresse ist erreicht.
error_limit_registrations = Das Limit von { $limit } Client-Registrierungen von einer Adresse ist erreicht.
error_limit_device_starts = Das Limit von { $limit } Geräteanmeldungen von einer Adresse ist erreicht.
error_limit_user_codes = Das Limit von { $limit } falschen Gerätecodes ist erreicht.
error_limit_mails = Das Limit von { $limit } solchen E-Mails an eine Adresse ist erreicht.
error_limit_address_changes = Das Limit von { $limit } Adressänderungen ist erreicht.
error_limit_sign_ups = Das Limit von { $limit } Registrierungen von einer Adresse ist erreicht.
error_limit_provider_starts = Das Limit von { $limit } Anmeldungen bei Anbietern von einer Adresse ist erreicht.
error_limit_unknown_recipients = Das Limit von { $limit } Freigabeversuchen für Personen ohne Konto ist erreicht.
