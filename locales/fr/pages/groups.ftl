groups_lead = Attribuez des rôles à plusieurs membres à la fois, et partagez des ressources avec tout le groupe.
groups_empty = Aucun groupe pour l’instant.
groups_member_count = { $count ->
    [one] { $count } membre
   *[other] { $count } membres
}

groups_new = Nouveau groupe
groups_name_example = Finance
groups_roles_legend = Rôles de tous ses membres
groups_saved = Le groupe { $name } a été enregistré.
groups_delete_warning = Ses membres perdront ses rôles et tout ce qui était partagé avec lui. Ils resteront dans l’app.
groups_deleted = Le groupe a été supprimé.

groups_members_title = Membres du groupe { $name }
groups_add = Ajouter un membre
groups_no_members = Ce groupe est vide.
groups_member_added = Le membre a été ajouté.
groups_member_removed = Le membre a été retiré du groupe.
