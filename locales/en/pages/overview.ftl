### An app's first page.

overview_abilities = What you can do
# After something that a policy allows, such as "Update invoice".
overview_under_conditions = under conditions
overview_more_abilities = The app's policies may allow more than is listed here.

## Who the reader is here. $role comes with its article: "a reviewer"

overview_lead_personal = Your own space. Share its resources with any user.
overview_lead_member = You are { $role } here.
overview_lead_member_and_superadmin = You are { $role } here, and a superadmin.
overview_lead_superadmin = You are here as a superadmin, not as a member.

## What needs attention

overview_attention = Needs attention
overview_owner_disabled = The owner's account is disabled. A superadmin should transfer the app.
overview_invites_failed = { $count ->
    [one] { $count } invite could not be mailed.
   *[other] { $count } invites could not be mailed.
}
overview_invites_expired = { $count ->
    [one] { $count } invite expired before being accepted.
   *[other] { $count } invites expired before being accepted.
}
overview_invites_pending = { $count ->
    [one] { $count } invite waiting to be accepted.
   *[other] { $count } invites waiting to be accepted.
}
overview_alone = No one else is here yet. Invite your team.
overview_no_key = No application is connected yet. Make an app key for its back end, or a client to sign members in.
overview_to_members = Go to members
overview_to_settings = Go to settings

## Connecting an application

overview_connect = Connect an application
overview_connect_lead = Make an app key under Settings, then ask from your back end whether a user may do something:
overview_reference = Read the API reference
