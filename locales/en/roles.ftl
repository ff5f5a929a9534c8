### The names of roles, capabilities, levels and starter sets.

## Roles

role_viewer = Viewer
role_user = User
role_reviewer = Reviewer
role_config_manager = Config manager
role_app_admin = App admin
role_owner = Owner
# Whom a policy means by a role. $role is one of the names above.
role_or_higher = { $role } or higher

## A role inside a sentence, as in “Ada invited you to join Billing as a viewer.”

role_viewer_in_sentence = a viewer
role_user_in_sentence = a user
role_reviewer_in_sentence = a reviewer
role_config_manager_in_sentence = a config manager
role_app_admin_in_sentence = an app admin
role_owner_in_sentence = the owner

## What a role adds to the one below it

role_viewer_adds = Reads the app and its history
role_user_adds = Also makes changes and submits them
role_reviewer_adds = Also reviews and approves changes
role_config_manager_adds = Also assembles and deploys releases
role_app_admin_adds = Also manages members, policies and settings
role_owner_adds = Also manages admins, and can transfer or delete the app
# These two are for an app that does not show the release workflow.
role_user_adds_plain = Also makes changes
role_adds_by_policies = Also has what policies give this role

## Capabilities

capability_read_app = Read the app
capability_view_audit = View the audit log
capability_write_app = Make changes
capability_edit_own_workspace = Edit own workspace
capability_edit_own_changeset = Edit own changesets
capability_submit_changeset = Submit changesets
capability_comment_in_review = Comment in reviews
capability_move_to_draft_own = Move own changesets to draft
capability_review_changeset = Review changesets
capability_approve_skip_stage = Approve skipping a stage
capability_move_to_draft_any = Move any changeset to draft
capability_assemble_release = Assemble releases
capability_publish_release = Publish releases
capability_deploy_release = Deploy releases
capability_invite_users = Invite people
capability_manage_members = Manage members
capability_manage_policies = Manage policies
capability_manage_app = Manage settings and keys
capability_manage_admins = Demote or remove admins
capability_transfer_ownership = Transfer ownership
capability_archive_app = Archive or restore the app
capability_delete_app = Delete the app

## Levels of access to a resource

level_none = No access
level_ro = Can view
level_rw = Can edit
level_admin = Full access

## Ready-made sets of roles and policies

starter_operations = Operations: dashboards, alerts, hosts and schedules
starter_workspace = Workspace: chat, jobs, memory and routines
starter_invoicing = Invoicing: an accountant role with row rules
