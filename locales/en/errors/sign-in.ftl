### Errors about passwords, second factors, tokens and one-time links.

## Passwords

error_wrong_credentials = The email address or password is wrong.
error_wrong_password = The password is wrong.
error_password_common = This is one of the most common passwords. Choose another.
error_password_like_service = This is too close to the name of this service. Choose another.

## Authenticator apps

error_code_needed = Enter the code from your authenticator app, or a recovery code.
error_wrong_code = The code is wrong, or has been used already.
error_wrong_first_code = The code is wrong. Check the time on your device and try the next one.
error_authenticator_exists = This account has an authenticator app. Remove it first.
error_authenticator_not_pending = No authenticator app is waiting to be confirmed. Begin again.

## Passkeys

error_passkey_needs_host_name = Passkeys need a host name in ROLECALL_PUBLIC_URL, not an IP address.
error_passkey_timed_out = That took too long. Try again.
# $cause is the passkey library's own explanation, in English.
error_passkey_refused = The passkey was not accepted: { $cause }.
error_passkey_unknown = This passkey does not sign in here. It may have been removed.
error_passkey_sign_in_needed = Sign in with your passkey before you change your second factors.

## Tokens

error_refresh_token_missing = Give the refresh token.
error_token_expiry = The expiry must be in the future, and within 100 years.

## One-time links

error_setup_link_invalid = This link is not valid. It may have been used or replaced. Contact an administrator for a new one.
error_reset_link_invalid = This link is not valid. It may have been used or replaced. Ask for a new one.
error_first_run_link_expired = This link has expired. Restart the server to print a new one.
error_setup_link_expired = This link has expired. Contact an administrator for a new one.
error_reset_link_expired = This link has expired. Ask for a new one.
