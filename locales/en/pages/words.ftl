### Labels and short sentences that several pages use.

## Fields and columns

ui_name = Name
ui_email = Email
ui_email_example = name@example.com
ui_password = Password
ui_new_password = New password
ui_code = Code
ui_role = Role
ui_custom_roles = Custom roles
ui_app_name = App name
ui_search_people = Search by name or address
# In an empty field that may stay empty.
ui_optional = Optional
ui_groups = Groups
ui_attributes = Attributes
ui_attributes_hint = A JSON object, for the conditions of rules to read.
ui_until = Until
ui_until_invalid = Enter a date such as 2030-01-31.
# $time is such as "in 3 days".
ui_ends = Ends { $time }
ui_type_to_confirm = Type { $expected } to confirm

## Buttons

ui_add = Add
ui_cancel = Cancel
ui_change_password = Change password
ui_delete = Delete
ui_done = Done
ui_close = Close
ui_edit = Edit
ui_remove = Remove
ui_revoke = Revoke
ui_save = Save
ui_back_to_users = Back to users

## A button's name for screen readers, which must contain its label, and the question that it asks

ui_delete_named = Delete { $name }
ui_delete_question = Delete { $name }?
ui_edit_named = Edit { $name }
ui_remove_named = Remove { $name }
ui_remove_question = Remove { $name }?
ui_cannot_be_undone = This cannot be undone.

## Badges on a user

ui_status_active = Active
ui_status_setup_pending = Setup pending
ui_status_disabled = Disabled
ui_superadmin = Superadmin
# Short for two-factor authentication.
ui_second_factor_badge = 2FA
