### Errors about apps, members and invites.

## Apps and members

error_create_app_superadmin_only = Only a superadmin can create apps.
error_create_app_capped = A token that is capped below owner cannot create apps.
error_create_app_for_others = Only superadmins and service keys can give a new app another owner, or attributes.
error_app_owner_needed = A service key must say who owns the app.
error_app_owner_not_eligible = The owner must be a user who is not disabled.
error_app_attributes = Only superadmins and service keys can change an app's attributes.
error_factor_would_lock_out = Add a second factor to your own account and sign in with it first, or this would lock you out.
error_new_owner_not_eligible = The new owner must be an active member of this app.
error_owner_already = This member is the owner already.
error_member_already = { $email } is a member already.
error_too_many_roles_held = A member, a group or an invite holds at most { $max } custom roles.
error_owner_expiry = The owner's membership cannot expire.
error_external_id = An external id has 1 to { $max } characters, and no control characters.
error_external_id_taken = Another member has this as their external id, id or address.

## Groups

error_group_exists = The group { $name } exists.
error_group_limit = An app has at most { $max } groups.
error_group_name_is_id = A group's name cannot look like an id.
error_group_name_is_everyone = That name is kept for shares to all members. Choose another.
error_group_unknown = { $id } is not a group of this app.
error_member_groups = A member is in at most { $max } groups.
error_invite_groups = An invite names at most { $max } groups.

## Sending invites

error_invite_no_addresses = Give at least one address.
error_invite_duplicate = This address is a duplicate of an earlier one.
error_invite_member_already = This address is already a member.
error_invite_pending_already = This address already has a pending invite.
error_invite_lifetime = An invite lives from 1 to { $max } hours.
error_form_too_many_fields = A form has at most { $max } fields.

## Beside a link that its inviter is shown

error_invite_link_needs_setup = This link does not work until { $email } has a password. That account is not set up yet, and a link that you pass on cannot set it up. Ask a superadmin to give them their setup link.
error_invite_link_needs_setup_or_mail = This link does not work until { $email } has a password. That account is not set up yet, and a link that you pass on cannot set it up. Resend the invite by mail, or ask a superadmin to give them their setup link.

## Resending or revoking an invite that is closed

error_invite_closed_accepted = This invite has been accepted.
error_invite_closed_revoked = This invite has been revoked.
error_invite_closed_replaced = This invite has been replaced by a newer one.

## Accepting an invite

error_accept_unknown = This invite link is not valid. It may have been replaced by a newer one. Ask for it again.
error_accept_accepted = This invite has been accepted already. Sign in instead.
error_accept_revoked = This invite was revoked. Ask an admin of the app for a new one.
error_accept_expired = This invite has expired. Ask an admin of the app to send it again.
error_accept_account_just_made = An account with this address was made just now. Open the link again and use its password.
error_app_busy = This app is in the middle of a large change. Try again in a moment.
error_import_out_of_time = There was no time left to invite these. Send them again.
