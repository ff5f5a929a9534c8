### Errors about custom roles, policies, resources, shares and checks. Words such as uid and owner_id are the API's names.

## Custom roles and policies

error_custom_role_unknown = { $role } is not a custom role of this app.
error_custom_role_exists = The role { $role } exists.
error_custom_role_limit = An app has at most { $max } custom roles.
# $action and $entity are names that the app chose, such as "approve" and "invoice".
error_custom_role_in_use = The policy to { $action } { $entity } names this role. Change or delete it first.
error_custom_role_shared = All apps share this role, so one app cannot delete it.
error_shared_role_busy = The role { $role } is still being taken from its former holders. Try again in a moment.
# $reason is a whole sentence.
error_tests_failed = { $count ->
    [one] The test { $names } fails, so nothing was saved. It got this answer: { $reason }
   *[other] The tests { $names } fail, so nothing was saved. The first got this answer: { $reason }
}
error_tests_too_costly = The tests would look at more than { $max } roles and values in all. Keep fewer for the actions with the largest rules.
error_check_too_costly = This check would look at more than { $max } roles and values. Shorten the lists in the attributes, or have fewer conditions read them.
error_policy_limit = An app has at most { $policies } policies and { $roles } custom roles.
error_policy_bytes = An app's policies have at most { $max } MiB of roles and conditions in all.
error_policy_conditions = An app's policies have at most { $max } conditions in all.

## Resources

# $level is ro, rw or admin. $kind and $uid identify the resource, as in "project year-end".
error_resource_level_needed = This needs the { $level } level on { $kind } { $uid }.
error_resource_management_needed = This needs ownership of the resource or of an ancestor, or the admin level on it.
error_resource_uid = A uid has 1 to { $max } characters, and no control characters.
error_resource_exists = A resource of this type and uid exists.
error_resource_key_fixed = { $field } cannot be changed. Leave it out, or give the one in the path.
error_resource_batch_spread = These resources and all that lie above them are more than { $max }. Send fewer at a time.
error_resource_batch_group_shares = These resources and all that lie above them have more than { $max } shares to groups. Send fewer at a time.
error_resource_batch_size = A batch has at most { $resources } resources and { $shares } shares.
error_resource_keys_only = In this app, only keys register resources.
error_resource_keys_delete = In this app, only its keys and its admins delete resources.
error_resource_attributes = Only keys and app admins can change a resource's attributes.
error_resource_cycle = A resource cannot be inside itself: that would make a cycle.
error_resource_depth = Resources nest at most { $max } deep.
error_resource_owner_not_member = The owner must be a member of this app.

## Shares

error_share_user_not_eligible = Share with another active user whose address is verified.
error_share_members_only = Resources can be shared only with members of this app.
error_share_not_yours = You have no share on this resource itself. An inherited share is dropped where it was given.
error_group_share_limit = A resource is shared with at most { $max } groups.
label_everyone = Everyone in the app
error_share_level = A share's level is ro, rw or admin. To take access away, delete the share.

## Asking a check

error_check_user_needed = A key must say which user it asks about.
error_check_about_others = Only app keys, app admins and superadmins can ask about someone else.
error_check_uid = A uid has at most { $max } characters.
error_check_shape = Give either capability (and owner_id), or entity and action (and record and uid).
error_check_batch_size = A batch has at most { $max } checks.
error_filter_too_large = A filter has at most { $uids } uids and { $max } MB, and this one would have more. Name the rows' parents with parent_columns, or make the policies for this action smaller.
error_filter_column_count = Name at most { $max } columns.
error_filter_column_type = { $name } is not a type that a filter knows. Leave the column out, or use text, varchar, uuid, smallint, integer, bigint, numeric, real, double precision, boolean, timestamptz, timestamp, date, json or jsonb, with [] for an array.
error_filter_column_taken = { $column } already holds the uids of another type. Give each type a column of its own.
error_filter_column_case = The field { $field } differs from the column { $column } only by case. SQLite would take one for the other, and a check would not. Spell them alike.
error_filter_first_param = Use a number from 1 to { $max }.
error_check_unknown_member = { $address } is not a member of this app.
error_subject_ambiguous = This is one member's external id, and another's id or address. Change the external id.
error_subject_properties = A subject has at most { $max } properties, and { $size } KiB of them.
error_page_token = This token is not one that this search gave. All but the token must stay the same from page to page.
error_check_role_needed = This needs the { $role } role.

## Why the user that a check asks about is denied everything

error_asked_not_a_member = The user is not a member of this app.
error_asked_inactive = The user is disabled, or has not finished setting up their account.
error_asked_factor_missing = A second factor is required here, and the user has none.
