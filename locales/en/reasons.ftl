### Why something is allowed or refused. Actions, entities, fields, and most roles and levels here are identifiers.

## Capabilities

reason_capability_needs_role = “{ $label }” ({ $capability }) needs the { $role } role.
reason_someone_elses = { $capability } covers only the user's own, and this is someone else's.
reason_role_has_capability = The { $role } role has { $capability }.
reason_superadmin = A superadmin passes every role check.
reason_archived = This app is archived and read-only. Its owner can restore it in its settings.
reason_personal_space = A personal space has no members, invites, keys or settings, and cannot be transferred or deleted.

## Roles that must stay

reason_owner_not_granted = The owner role is never granted. Transfer ownership instead.
reason_owner_must_stay = An app needs its owner. Transfer ownership first.
reason_last_superadmin = This is the last active superadmin. Make someone else a superadmin first.

## Policies

reason_admins_bypass = App admins, owners and superadmins bypass policies.
reason_policy_allows = A policy lets { $role } { $action } { $entity }.
reason_policy_allows_group = A policy lets { $role } { $action } { $entity }. The user has that role through the group { $group }.
reason_no_policy = No policy allows { $action } on { $entity }.
reason_needs_roles = { $action } on { $entity } needs one of these roles: { $roles }.
reason_needs_roles_capped = { $action } on { $entity } needs one of these roles: { $roles }. A token that is capped at viewer uses custom roles only to read.
# A long list of roles, cut short.
label_roles_and_others = { $roles } and others
# $condition is a whole condition from conditions.ftl.
reason_condition_failed = The policy allows this only when { $condition }.
reason_requirement = A requirement allows this only when { $condition }.
# One of those two, and then one of the sentences below.
reason_with_detail = { $reason } { $detail }
reason_field_missing = The record has no { $field }.
reason_field_other_case = The record has no { $field }, but it has { $near }: a field's case counts.
reason_field_no_time = The record's { $field } is not a time such as "2026-01-31T09:30:00Z".
# $given and $wanted are types, from the next group.
reason_field_wrong_type = The record's { $field } is { $given }, not { $wanted }.
# $fact is such as "the user's department".
reason_fact_missing = Nothing is set for { $fact }.
reason_fact_wrong_type = The value of { $fact } is { $given }, not { $wanted }.

## The types of JSON values

label_type_string = a string
label_type_number = a number
label_type_boolean = a boolean
label_type_list = a list
label_type_object = an object
label_type_null = null
label_type_time = a time
label_type_single = a single value

## Ownership and shares. “{ $kind } { $uid }” names a resource, as in “project 42”.

reason_level_too_low = { $action } needs { $needed }, and the user's level is { $level }.
reason_level_capped = { $action } needs { $needed }, and the user's level is { $level }, the most that a viewer gets.
reason_management_needed = { $action } needs ownership or admin, and the user's level is { $level }.
reason_management_capped = { $action } needs ownership or admin, and the user's level is { $level }, the most that a viewer gets.
reason_owns = The user owns { $kind } { $uid }.
reason_owns_ancestor = The user owns { $kind } { $uid }, which holds this resource.
reason_share = The user has a { $level } share on { $kind } { $uid }.
reason_share_on_ancestor = The user has a { $level } share on { $kind } { $uid }, which holds this resource.
reason_group_share = The user's group { $group } has a { $level } share on { $kind } { $uid }.
reason_group_share_on_ancestor = The user's group { $group } has a { $level } share on { $kind } { $uid }, which holds this resource.
reason_open_share = Everyone in the app has a { $level } share on { $kind } { $uid }.
reason_open_share_on_ancestor = Everyone in the app has a { $level } share on { $kind } { $uid }, which holds this resource.
# $reason is a whole sentence from this file.
reason_unshared = { $reason } Nor is it shared with this user.
reason_unregistered = { $reason } The resource { $kind } { $uid } is not registered.
