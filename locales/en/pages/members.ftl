### An app's members.

members_title = Members
members_lead = Who is in this app, and what each may do.
members_role_filter = Filter by role
members_all_roles = All roles
members_joined = Joined
members_empty = No member matches.
members_you = You
members_has_second_factor = Has a second factor

## Changing a role

# The button's name for screen readers. $role is its label, the role that is held.
members_change_role = { $role }: change the role of { $name }
members_change_own_role = { $role }: change your own role
members_own_role_question = Change your own role?
members_own_role_warning = With a lower role you no longer manage members, and only another admin can give this one back.
members_own_role_submit = Change role
# $role comes with its article: "a reviewer".
members_role_changed = { $name } is now { $role }.

## Custom roles

# On a phone, where the column has no heading, in place of "Add".
members_add_custom_role = Add role
members_add_custom_roles_named = Add custom roles of { $name }
members_edit_custom_roles_named = Edit custom roles of { $name }
members_custom_roles_title = Custom roles of { $name }
# Above a list of custom roles to tick.
members_custom_roles_legend = Besides their role, they are
members_custom_roles_saved = The custom roles of { $name } are saved.

## Details

members_details_title = Details of { $name }
members_external_id = External id
members_external_id_hint = Your application's own id for them, if it has one.
members_until_hint = Their last day in this app, in UTC. Leave it empty for no end.
members_details_saved = The details of { $name } are saved.
members_more_groups = { $count } more

## Removing and leaving

members_remove_warning = They lose access at once. Their shares and custom roles are dropped, and their resources go to the owner.
members_removed = The member is removed.
members_leave = Leave
members_leave_named = Leave this app
members_leave_question = Leave this app?
members_leave_warning = You lose access at once, and need a new invite to come back. Your resources go to the owner.
members_left = You have left the app.
members_owner_must_stay = Transfer ownership first
