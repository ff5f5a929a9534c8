groups_lead = Vergeben Sie Rollen und Freigaben an mehrere Mitglieder auf einmal.
groups_empty = Noch keine Gruppen.
groups_member_count = { $count ->
    [one] { $count } Mitglied
   *[other] { $count } Mitglieder
}

groups_new = Neue Gruppe
groups_name_example = Finanzen
groups_roles_legend = Alle in der Gruppe sind
groups_saved = { $name } wurde gespeichert.
groups_delete_warning = Die Mitglieder verlieren die Rollen der Gruppe und alles, was für die Gruppe freigegeben wurde. Sie bleiben in der App.
groups_deleted = Die Gruppe wurde gelöscht.

groups_members_title = Mitglieder von { $name }
groups_add = Mitglied hinzufügen
groups_no_members = In dieser Gruppe ist niemand.
groups_member_added = Das Mitglied wurde hinzugefügt.
groups_member_removed = Das Mitglied wurde aus der Gruppe entfernt.
