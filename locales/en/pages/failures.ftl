### What a page shows in place of its content.

ui_failure_title = This page cannot be shown
ui_failure_sign_up_closed = Sign-up is closed
ui_failure_needs_factor = A second factor is required
ui_failure_forbidden = No permission
ui_failure_not_found = Not found
ui_failure_gone = No longer shown
# $role comes with its article: "an app admin".
ui_failure_needs_role = To see this page, you must be { $role } or higher.
ui_failure_link_expired = This link has expired
ui_failure_link_invalid = This link does not work

## The way onward

ui_failure_add_factor = Add a second factor
ui_failure_to_apps = Back to your apps
ui_failure_new_link = Get a new link
ui_failure_to_sign_in = Go to sign-in

## In place of an application behind a proxy

denied_ask = Ask whoever manages this application for access.
denied_switch_account = Use another account
denied_sign_in_again = Sign in again
