error_limit_wait = { $minutes ->
    [one] { $reached } Réessayez dans { $minutes } minute.
   *[other] { $reached } Réessayez dans { $minutes } minutes.
}
error_limit_account_and_address = La limite de { $limit } échecs de connexion consécutifs est atteinte.
error_limit_known_browser = La limite de { $limit } échecs de connexion consécutifs depuis ce navigateur est atteinte.
error_limit_account = La limite de { $limit } échecs de connexion pour un même compte est atteinte.
error_limit_known_browsers = La limite de { $limit } échecs de connexion depuis les navigateurs habituels du compte est atteinte.
error_limit_address = La limite de { $limit } échecs de connexion depuis une même adresse est atteinte.
error_limit_reset_mails = La limite de { $limit } e-mails de réinitialisation est atteinte.
error_limit_passkey_starts = La limite de { $limit } connexions par clé d’accès depuis une même adresse est atteinte.
error_limit_registrations = La limite de { $limit } clients enregistrés depuis une même adresse est atteinte.
error_limit_device_starts = La limite de { $limit } connexions d’appareil depuis une même adresse est atteinte.
error_limit_user_codes = La limite de { $limit } codes d’appareil incorrects est atteinte.
error_limit_mails = La limite de { $limit } e-mails de ce type vers une même adresse est atteinte.
error_limit_address_changes = La limite de { $limit } changements d’adresse est atteinte.
error_limit_sign_ups = La limite de { $limit } inscriptions depuis une même adresse est atteinte.
error_limit_provider_starts = La limite de { $limit } connexions via un fournisseur depuis une même adresse est atteinte.
error_limit_unknown_recipients = La limite de { $limit } tentatives de partage avec une personne sans compte est atteinte.
