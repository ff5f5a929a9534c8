### What forms and their fields say on any page.

ui_server_unreachable = The server cannot be reached. Check your connection and try again.
ui_form_unreadable = The form could not be read ({ $cause }). Reload the page.
ui_file_too_large = The file is over the limit of 5 MiB.

## Passwords and codes

ui_password_held = Already entered
ui_password_show = Show
ui_password_hide = Hide
ui_password_rule = { $min } to { $max } characters, and not a common password
ui_password_advice = { $length } or more is better
ui_code_hint = From your authenticator app, or one of your recovery codes.

## Passkeys

ui_passkey_unsupported = This browser cannot use passkeys here. They need https.
ui_passkey_duplicate = This device already has a passkey for your account.
ui_passkey_unused = No passkey was used. It was cancelled or took too long.

## The line below a chosen role

ui_about_viewer = Reads the app and its history.
ui_about_user = Like a viewer, and also makes changes and submits them.
ui_about_reviewer = Like a user, and also reviews and approves changes.
ui_about_config_manager = Like a reviewer, and also assembles and deploys releases.
ui_about_app_admin = Like a config manager, and also manages members, policies and settings.
ui_about_owner = Like an app admin, and also manages admins, and can transfer or delete the app.
# These three are for an app that does not show the release workflow.
ui_about_user_plain = Like a viewer, and also makes changes.
ui_about_reviewer_plain = Like a user, and also has what policies give reviewers.
ui_about_config_manager_plain = Like a reviewer, and also has what policies give config managers.

## A secret that is shown once

ui_secret_copy = Copy
ui_secret_copied = Copied
ui_secret_copy_failed = Copy it by hand
ui_secret_warning = Copy it now. It is shown only once, and is gone when you leave or reload this page.
