### An app's groups.

groups_lead = Give roles to several members at once, and share with them together.
groups_empty = No groups yet.
groups_member_count = { $count ->
    [one] { $count } member
   *[other] { $count } members
}

## Creating and changing

groups_new = New group
groups_name_example = Finance
# Above a list of custom roles to tick.
groups_roles_legend = Everyone in it is
groups_saved = { $name } is saved.
groups_delete_warning = Its members lose its roles, and all that was shared with it. They stay in the app.
groups_deleted = The group is deleted.

## Its members

groups_members_title = Members of { $name }
groups_add = Add a member
groups_no_members = No one is in this group.
groups_member_added = The member is added.
groups_member_removed = The member is taken out of the group.
