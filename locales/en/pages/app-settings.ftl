### An app's settings.

settings_title = Settings
settings_lead = The app's name, second factor, keys, sign-in clients and webhooks.
settings_general = General
settings_require_factor = Require a second factor
settings_require_factor_hint = Members whose session has none are asked to add one before they can use the app.
settings_back_end = For your back end
settings_only_keys = Only keys register resources
settings_only_keys_hint = Members can then no longer claim a uid before your back end does, and only admins delete.
settings_release_workflow = Show the release workflow
settings_release_workflow_hint = Pages then list the capabilities for changesets, reviews and releases. Checks are the same either way.
# $attributes is JSON.
settings_attributes = A superadmin or a service key has set these attributes: { $attributes }
settings_saved = The settings are saved.
settings_restore_first = Restore the app first

## App keys

settings_keys = App keys
settings_keys_lead = With a key, your back end reads members, asks checks and filters, and manages resources.
settings_keys_empty = No keys yet.
settings_new_key = New key
settings_new_key_title = New app key
settings_key_example = Production back end
settings_create_key = Create key
settings_key_title = App key
settings_key_note = Keep it on your back end, and send it as a bearer token.
settings_key_revoked = The key is revoked.

## Ownership

settings_ownership = Ownership
settings_owner_disabled = The owner's account is disabled. Transfer the app to an active member.
settings_transfer_title = Transfer ownership
settings_transfer_lead = Make another member the owner.
settings_transfer = Transfer
settings_transfer_named = Transfer ownership
settings_transfer_question = Transfer ownership?
settings_transfer_warning = The present owner becomes an app admin, and only the new owner can undo this.
settings_new_owner = New owner's email
settings_transferred = Ownership is transferred.

## Archiving and deleting

settings_archive_title = Archive this app
settings_archive_lead = An archived app is read-only.
settings_archive = Archive
settings_archive_named = Archive { $app }
settings_archive_question = Archive { $app }?
settings_archive_warning = It is read-only until it is restored. Nothing is deleted. Its members and keys can still read, and cannot be removed until then.
settings_archived = The app is archived.
settings_restore_title = Restore this app
settings_restore = Restore
settings_restore_named = Restore { $app }
settings_restored = The app is restored.
settings_delete_title = Delete this app
settings_delete_warning = Its memberships, invites, policies, keys and resources are deleted for good. The users keep their accounts.
settings_deleted = The app is deleted.

## Clients

settings_clients = Sign in with Rolecall
settings_clients_title = OpenID Connect clients
settings_clients_lead = Let members sign in to a wiki, a dashboard or your own application.
settings_clients_open = Manage clients
settings_url_hint = Where this app is in your own product. Accepting an invite goes there, and the list of apps links to it.
