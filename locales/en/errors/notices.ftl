### What users are told about their credentials.

## Security notices. Each is a mail's subject and also its first sentence, so it has no full stop.

notice_password_changed = Your password was changed
notice_address_changed = Your account's address was changed to { $email }
notice_authenticator_added = An authenticator app was added to your account
notice_authenticator_removed = An authenticator app was removed from your account
notice_recovery_codes_renewed = A new set of recovery codes was added to your account
notice_passkey_added = A passkey was added to your account
notice_passkey_removed = A passkey was removed from your account
notice_factors_reset = An administrator removed the second factors from your account

## Answers to a request for a reset link

notice_reset_requested = If that address has an account, a reset link is on its way to it.
notice_reset_without_mail = This installation sends no mail. Ask an administrator for a reset link.
