### Inviting one person, and the invites that are still open, on the members page.

# A button.
invites_open = Invite
invites_title = Invite someone
invites_delivery = Delivery
invites_by_mail = Mail the link
invites_by_link = Show me the link to pass on
invites_without_mail = This installation sends no mail, so you get a link to pass on.
invites_send = Send invite
invites_create = Create invite
invites_sent = An invite is on its way to { $email }.
invites_link_title = Invite link
invites_link_note = Give this link to { $email }. Whoever has it can join.

## The open invites

invites_pending = Pending invites
invites_empty = No invite is waiting.
invites_state_expired = Expired
invites_state_not_mailed = Not mailed
invites_state_mailed = Mailed
invites_state_sending = Sending
invites_state_retrying = Not sent yet, retrying
invites_state_failed = Delivery failed
invites_expires = Expires { $time }
invites_expired = Expired { $time }
invites_resend = Resend
invites_resend_named = Resend for { $email }
invites_new_link = New link
invites_new_link_named = New link for { $email }
invites_revoke_named = Revoke the invite to { $email }
invites_revoke_question = Revoke the invite to { $email }?
invites_revoke_warning = Its link stops working at once.
invites_revoked = The invite is revoked.
