groups_lead = Asigna roles a varios miembros a la vez y comparte con todos ellos.
groups_empty = Aún no hay grupos.
groups_member_count = { $count ->
    [one] { $count } miembro
   *[other] { $count } miembros
}

groups_new = Nuevo grupo
groups_name_example = Finanzas
groups_roles_legend = Roles de todos sus miembros
groups_saved = Se guardó el grupo { $name }.
groups_delete_warning = Sus miembros perderán los roles del grupo y todo lo compartido con él. Seguirán en la app.
groups_deleted = Grupo eliminado.

groups_members_title = Miembros de { $name }
groups_add = Añadir un miembro
groups_no_members = No hay nadie en este grupo.
groups_member_added = Miembro añadido.
groups_member_removed = Se quitó al miembro del grupo.
