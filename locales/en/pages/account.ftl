### A user's own account.

account_title = Your account
account_lead = How you appear, and how you sign in.

## Profile, password and notifications

account_profile = Profile
account_email_hint = A superadmin can change it.
account_save_name = Save name

## Language

account_language = Language
account_language_label = Pages and mail are in
account_language_of_browser = The browser's language
account_save_language = Save language
account_name_saved = Your name is saved.
account_unverified = Your address is not verified
account_unverified_lead = Until it is, a password reset also removes your tokens, second factors, app keys and shares.
account_verify = Send verification mail
account_address = Address
account_address_lead = A new one is confirmed by a link that is mailed to it.
account_address_change = Change address
account_new_address = New address
account_no_password = You have no password. With one, you can also sign in without a provider.
account_current_password = Current password
account_password_changed = Your password is changed, and your other sessions are ended.
account_notifications = Notifications
account_mail_me = Mail me when my role changes or something is shared with me
account_mail_me_hint = Invites, password resets and security notices are always sent.
account_save_preference = Save preference
account_preference_saved = Your preference is saved.

## In place of the password, for a user who has none

account_sign_in_too_old = This takes a recent sign-in.
account_sign_in_again = Sign in again

## Accounts at other providers

account_identities = Linked accounts
account_identities_lead = Each signs you in to this account.
account_linked = Linked
account_not_linked = Not linked
account_link = Link
account_link_named = Link { $provider }
account_link_lead = Next you sign in there, and that account is linked to this one.
account_unlink = Unlink
account_unlink_named = Unlink { $provider }
account_unlink_question = Unlink { $provider }?
account_unlink_warning = It no longer signs you in, and your other sessions end.

## Downloading one's data, and deleting the account

account_data = Your data
account_export = Your data as a file
account_export_lead = Your profile, memberships, sessions, personal space and history, as JSON.
account_download = Download
account_delete = Delete account
account_delete_question = Delete your account?
account_delete_warning = Your memberships, tokens and personal space are deleted for good. What you own in an app goes to its owner. Audit logs keep your name and address.

## Second factors

account_factors = Second factors
account_factors_lead = Changing them ends your other sessions.
account_factors_need_script = Adding one needs JavaScript.
account_your_password = Your password
account_code_hint = From the app, or a recovery code.
account_continue = Continue

## The authenticator app

account_totp = Authenticator app
account_totp_lead = Asks for a six-digit code when you sign in.
account_totp_set_up = Set up
account_totp_set_up_title = Set up an authenticator app
account_totp_scan = Scan this with your authenticator app
account_totp_image = QR code of the key below
account_totp_key = Or type this key: { $key }
account_totp_code = Code from the app
account_totp_confirm = Confirm
account_totp_on = On
account_totp_remove_named = Remove the authenticator app
account_totp_remove_question = Remove the authenticator app?
account_totp_removed = The authenticator app is removed.

## Recovery codes

account_codes = Recovery codes
account_codes_note = Each code signs you in once if you lose your authenticator. Keep them somewhere safe.
account_codes_left = { $count ->
    [one] { $count } recovery code left.
   *[other] { $count } recovery codes left.
}
account_codes_renew = New recovery codes
account_codes_renew_question = Make new recovery codes?
account_codes_renew_warning = The old ones stop working.
account_codes_renew_submit = Make new codes

## Passkeys

account_passkeys = Passkeys
account_passkeys_lead = Sign in with your fingerprint, face or security key alone.
account_passkey = Passkey
account_passkey_add = Add a passkey
account_passkey_example = Work laptop
account_passkey_age = Added { $time }
account_passkey_added = The passkey is added.
account_passkey_removed = The passkey is removed.

## Sessions

account_sessions = Sessions
account_sessions_lead = Where you are signed in.
account_sessions_empty = No sessions.
account_device_api = API client
account_device = { $browser } on { $system }
account_device_unknown = Browser
account_device_unknown_browser = Browser on { $system }
account_session_current = This session
account_session_started = Signed in { $time }
account_session_seen = Last seen { $time }
account_session_end = Sign out
account_session_end_named = Sign out { $device }
account_session_end_question = Sign out { $device }?
account_session_end_warning = That session ends at once.
account_session_ended = The session is ended.

## Personal tokens

account_tokens = Personal tokens
account_tokens_lead = For your own scripts.
account_tokens_empty = No tokens yet.
account_new_token = New token
account_new_token_title = New personal token
account_token_example = Deploy script
account_token_cap = Highest role
account_token_no_cap = No limit
account_token_cap_hint = A limited token never acts above this role, and never as a superadmin.
account_create_token = Create token
account_token_title = Personal token
account_token_note = It acts as you. Send it as a bearer token.
account_token_revoked = The token is revoked.

## Applications

account_grants = Applications
account_grants_lead = What you have signed in to with this account.
account_grant_since = Allowed { $time }
account_grant_revoke = Disconnect
account_grant_revoke_named = Disconnect { $client }
account_grant_revoke_question = Disconnect { $client }?
account_grant_revoke_warning = It loses its access to your account at once, on all your devices.
