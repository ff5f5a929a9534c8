### The audit log of an app, and of the whole installation.

audit_title = Audit log
audit_lead = Who changed what, newest first.
audit_whole_title = Whole audit log
audit_whole_lead = Who changed what, in every app and account, newest first.
audit_actor_filter = Actor's email address
audit_action_filter = Filter by action
audit_all_actions = All actions
audit_since = Since
audit_empty = No entries to show.

## An event

# $deed is an action's sentence, such as "removed Ada".
audit_event = { $actor } { $deed }
# These two are an $actor.
audit_party_command_line = The command line
audit_party_anonymous = Someone
# A $deed.
audit_custom_roles_changed = changed the custom roles of { $target }
# A $deed.
audit_share_dropped = dropped their share of { $target }
# What the value in the sentence above it was before.
audit_former_value = Was { $value }
audit_field_changed = { $field }: { $from } → { $to }
audit_field_set = { $field }: { $to }
audit_field_cleared = { $field } was: { $from }
audit_policies_changed = Policies: { $added } added, { $changed } changed, { $removed } removed
audit_changes_omitted = The changes are too large to show here
audit_in_app = In { $app }
audit_from_ip = From { $ip }

## A field's value

audit_value_none = none
audit_value_yes = yes
audit_value_no = no
# One of a policy's conditions, in a list after its roles.
audit_value_condition = when { $condition }

## Phrases that a row stores in English. Each follows its field's name and a colon.

audit_value_by_mail = by mail
audit_value_by_link = as a link
audit_value_authenticator = An authenticator app
audit_value_recovery_codes = A new set of recovery codes
audit_value_passkey = A passkey
audit_value_everyone = everyone
audit_value_mailed_invite = mailed invite
audit_value_provider = provider
audit_value_reset_link = reset link
audit_value_verification_link = verification link
audit_value_endpoint_gone = its endpoint answered 410
audit_value_sender_lost_right = its sender can no longer invite
audit_value_changed_hands = the account that made it changed hands
audit_value_address_to_member = the address went to a member
audit_value_member_removed = the member was removed
audit_value_address_changed = the user's address changed
audit_value_withdrawn = withdrawn
audit_value_replaced = replaced
audit_value_import = import
audit_value_sign_up = sign-up

## A field's name

audit_label_custom_roles = Custom roles
audit_label_email = Email
audit_label_email_enabled = Email enabled
audit_label_email_verified = Email verified
audit_label_factor = Factor
audit_label_is_superadmin = Is superadmin
audit_label_level = Level
audit_label_max_role = Max role
audit_label_members_register_resources = Members register resources
audit_label_method = Method
audit_label_name = Name
audit_label_owner = Owner
audit_label_owner_id = Owner id
audit_label_parent = Parent
audit_label_policy = Policy
audit_label_reason = Reason
audit_label_require_second_factor = Require second factor
audit_label_resource = Resource
audit_label_role = Role
audit_label_roles = Roles
audit_label_scope = Scope
audit_label_provider = Provider
audit_label_source = Source
audit_label_starter = Starter
audit_label_tests = Tests
audit_label_user = User
audit_label_client = Client
audit_label_compromised = Compromised
audit_label_delivery = Delivery
audit_label_endpoints = Endpoints
audit_label_excused = Excused from provider
audit_label_group = Group
audit_label_release_workflow = Release workflow
audit_label_secret = Secret
audit_label_subject = Subject
