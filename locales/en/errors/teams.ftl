### Errors about apps, members and invites.

## Apps and members

error_create_app_superadmin_only = Only a superadmin can create apps.
error_create_app_capped = A token that is capped below owner cannot create apps.
error_factor_would_lock_out = Add a second factor to your own account and sign in with it first, or this would lock you out.
error_new_owner_not_eligible = The new owner must be an active member of this app.
error_owner_already = This member is the owner already.
error_member_already = { $email } is a member already.

## Sending invites

error_invite_no_addresses = Give at least one address.
error_invite_duplicate = This address is a duplicate of an earlier one.
error_invite_member_already = This address is already a member.
error_invite_pending_already = This address already has a pending invite.
error_invite_lifetime = An invite lives from 1 to { $max } hours.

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
