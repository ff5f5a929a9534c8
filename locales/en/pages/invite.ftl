### The page that an invite's link opens.

invite_title = Join { $app }
# $role comes with its article: "a reviewer".
invite_summary = { $inviter } invited you to { $app } as { $role }.
# The $inviter above, where the name is not known.
invite_unknown_inviter = An admin
invite_has_account = This address has an account, so use its password. If the account is disabled, ask an administrator.
invite_first_password = An administrator made an account for this address. Choose its password.
invite_accept = Accept invite
invite_other_account = This invite is for { $invited }, and you are signed in as { $current }.
invite_switch_account = Sign out and switch
invite_stay = Stay signed in
