### An app's resources, and sharing them.

resources_title = Resources
resources_lead = What you can reach. A share covers everything inside the shared resource.
resources_empty = Nothing here yet. Resources appear when they are registered or shared with you.

## Creating and changing

resources_new = New resource
resources_type = Type
# An identifier: ASCII letters only.
resources_type_example = project
resources_uid = Uid
resources_parent = Inside
resources_parent_hint = As type/uid. Leave it empty for the top.
resources_create = Create
resources_created = { $name } is created.
resources_rename = Rename
resources_rename_named = Rename { $name }
resources_edit_title = Rename or move { $name }
resources_more = More
resources_saved = { $name } is saved.
resources_delete_warning = Everything inside it goes too, with all their shares. This cannot be undone.
resources_deleted = The resource is deleted.

## Sharing

resources_share = Share
resources_share_named = Share { $name }
# A noun: opens the list of who has access.
resources_access = Access
resources_access_named = Access { $name }
resources_access_title = Access to { $name }
resources_access_hint = App admins and the owners of parent resources also have access.
resources_share_with = Share with
resources_level = Level
resources_share_options = With a group, or until a date
resources_share_until = Until a date
resources_until_hint = The last day, in UTC. If it is empty, a new share has no end and an existing one keeps its own.
resources_group = Group
resources_no_group = None
resources_share_one = Name a person or a group, not both.
resources_shared = Shared with { $name }.
resources_owner = Owner
resources_no_shares = Not shared with anyone.
resources_share_direct = Direct
resources_share_direct_by = Direct, by { $granter }
resources_share_inherited = Inherited from { $resource }
resources_share_inherited_by = Inherited from { $resource }, by { $granter }
# $name is the person who has the share.
resources_revoke_named = Revoke the share of { $name }
resources_revoke_question = Revoke the share of { $name }?
resources_revoke_warning = They also lose what they inherit from it.
resources_revoked = The share is revoked.

## Giving up one's own share. $name is the resource

resources_drop = Drop
resources_drop_named = Drop your share of { $name }
resources_drop_question = Drop your share of { $name }?
resources_drop_warning = You lose what this share gives you, also on everything inside. To get it back, it must be shared with you again.
resources_dropped = The share is dropped.
