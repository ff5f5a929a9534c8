### An app's roles and policies.

permissions_title = Permissions
permissions_lead = What each role may do, and the rules for your application's own data.

## The table of roles

permissions_roles = Roles
permissions_roles_lead = Each role has everything that the one before it has.
permissions_capability = Capability
permissions_held = Yes
permissions_not_held = No

## Custom roles

permissions_custom_roles_lead = Members hold any number of these besides their role. Policies give them meaning.
permissions_custom_roles_empty = No custom roles yet.
permissions_new_role = New role
permissions_new_role_title = New custom role
# An identifier: ASCII letters only.
permissions_role_example = accountant
permissions_role_hint = Letters, digits and underscores.
permissions_create_role = Create role
permissions_role_created = The role is created. Give it to people on the members page.
permissions_delete_role_named = Delete the role { $role }
permissions_delete_role_question = Delete the role { $role }?
permissions_delete_role_warning = Everyone who has it loses it.
permissions_role_deleted = The role is deleted.

## Policies. $what is an action and an entity as the app names them: "update invoice"

permissions_policies = Policies
permissions_policies_lead = An action is allowed if any policy matches. App admins and the owner need none.
permissions_policies_empty = No policies yet, so only app admins and the owner pass checks on your data.
# $who is a list of one or more roles.
permissions_policy = { $who } may { $what }
permissions_unconditional = On every row
permissions_conditional = When { $conditions }
# Adds one condition to a list of them.
permissions_conditions_and = { $conditions } and { $next }
permissions_edit_policy_named = Edit the policy to { $what }
permissions_policy_too_large = Too large for the form. Edit it through the API.
permissions_delete_policy_named = Delete the policy to { $what }
permissions_delete_policy_question = Delete the policy to { $what }?
permissions_delete_policy_warning = What only this policy allows is denied from the next request.
permissions_policy_deleted = The policy is deleted.

## Shared rules and requirements

permissions_shared = Shared rules
permissions_shared_lead = These policies hold in every app, and cannot be changed here.
permissions_shared_badge = Shared
permissions_requirements = Requirements
permissions_requirements_lead = They hold on top of whatever allows, for admins and the owner too. The API sets them.
# $what is as in a policy, or one of the next three.
permissions_requirement = No one may { $what }
permissions_any_action_on_anything = do anything
permissions_any_action = do anything with { $entity }
permissions_anything = { $action } anything
permissions_unless = Unless { $conditions }

## Starter sets

permissions_starter_title = Add a starter set
# A noun: the set of policies to add.
permissions_starter = Set
permissions_starter_hint = Your own roles and policies stay as they are.
permissions_starter_submit = Add set
permissions_starter_added = The starter set is added.
permissions_starter_present = The app has all of that set already.

## The form for a policy. The examples are identifiers: ASCII letters only

permissions_new_policy = New policy
permissions_edit_policy = Edit policy
permissions_who = Who
permissions_action = Action
# The four verbs are identifiers, and stay in English.
permissions_action_hint = read, create, update, delete, or your own word
permissions_entity = Entity
permissions_entity_example = invoice
permissions_entity_hint = The kind of row in your application
permissions_conditions = Only when all of these hold
permissions_conditions_hint = Separate a list's values with commas. A field may also be the user's or the app's, as in user.department or app.plan.
permissions_no_conditions_hint = With no condition, the policy covers every row.
permissions_add_condition = Add condition
permissions_condition = Condition { $number }
permissions_field = Field
permissions_field_example = status
permissions_operator = Operator
permissions_kind = Type
# Each stands between an operator and a value, and continues their sentence.
permissions_kind_text = the text
permissions_kind_number = the number
permissions_kind_boolean = true or false
permissions_kind_time = the date
permissions_kind_now = now plus
permissions_kind_id = the user's id
permissions_kind_email = the user's email
permissions_kind_groups = the user's groups
permissions_kind_user = the user's
permissions_kind_app = the app's
permissions_value = Value
permissions_time_hint = Such as 2026-01-31 or 2026-01-31 09:30, in UTC. Later times are above earlier ones.
# The letters are what must be typed, and stay as they are.
permissions_now_hint = Such as -30d for 30 days ago, 2h for in two hours, or 0 for now. Later times are above earlier ones.
# id and external_id are what must be typed, and stay as they are.
permissions_fact_hint = Name an attribute, such as department or plan. id and the user's external_id work too.
permissions_not_a_time = { $value } is not a date or a time.
permissions_not_a_number = { $value } is not a number.
# "true" and "false" are what must be typed, and stay in English.
permissions_not_a_boolean = Type true or false.
permissions_save_policy = Save policy
permissions_policy_saved = The policy is saved.

## Trying a check

permissions_trial = Try it
permissions_trial_lead = Ask what your application would ask, and see the answer with its reason.
permissions_trial_member = Member
permissions_trial_yourself = Yourself
permissions_trial_uid = Resource uid
permissions_trial_record = Record
permissions_trial_bad_record = The record is not a JSON object: { $cause }.
permissions_trial_needs_script = Trying a check needs JavaScript.
permissions_trial_submit = Check
permissions_trial_who = Who can do this?
permissions_trial_who_count = { $count ->
    [one] { $count } member can do this.
   *[other] { $count } members can do this.
}
permissions_trial_who_first = { $total } members can do this. These are the first { $shown }.
permissions_trial_allowed = Allowed. { $reason }
permissions_trial_denied = Denied. { $reason }
permissions_trial_postgres = The same decision for a list, on Postgres
permissions_trial_sqlite = On SQLite
permissions_trial_too_long = The SQL for a list is too long to show here. The API's filter gives it.
