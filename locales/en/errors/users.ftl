### Errors in the administration of users.

error_address_taken = A user with this address exists.
error_address_of_disabled_user = This address belongs to a disabled user.
error_delete_own_account = You cannot delete your own account. Ask another superadmin.
error_delete_owner = This user owns { $app }. Transfer or delete that app first.

## Making a setup or reset link

error_link_user_disabled = This user is disabled. Enable them first.
error_link_user_not_set_up = This user has not chosen a password yet. Make a new setup link instead.
error_link_user_set_up = This user has finished setup. Make a reset link instead.

## A new user's memberships

error_memberships_too_many = A new user can be given at most { $max } memberships.
error_membership_repeated = This app is in the list twice.

## What users cannot change about themselves

error_own_address = Only a superadmin can change an address, on the user's page.
error_own_verification = An address is verified by a mailed link, or by a superadmin on the user's page.
error_own_superadmin = Only a superadmin can change who is one, on the user's page.
error_user_busy = An earlier change to this user is still being finished. Try again in a moment.
