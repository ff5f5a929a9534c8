members_title = Mitglieder
members_lead = Wer in dieser App ist und wer was darf.
members_role_filter = Nach Rolle filtern
members_all_roles = Alle Rollen
members_joined = Beitritt
members_empty = Keine passenden Mitglieder.
members_you = Sie
members_has_second_factor = Hat einen zweiten Faktor

members_change_role = { $role }: Rolle von { $name } ändern
members_change_own_role = { $role }: eigene Rolle ändern
members_own_role_question = Eigene Rolle ändern?
members_own_role_warning = Mit einer niedrigeren Rolle verwalten Sie keine Mitglieder mehr, und nur ein anderer Admin kann Ihnen die jetzige zurückgeben.
members_own_role_submit = Rolle ändern
members_role_changed = { $name } ist jetzt { $role }.

members_add_custom_role = Rolle hinzufügen
members_add_custom_roles_named = Zusatzrolle hinzufügen für { $name }
members_edit_custom_roles_named = Zusatzrollen von { $name } bearbeiten
members_custom_roles_title = Zusatzrollen von { $name }
members_custom_roles_legend = Neben seiner Rolle ist das Mitglied
members_custom_roles_saved = Die Zusatzrollen von { $name } wurden gespeichert.

members_details_title = Details zu { $name }
members_external_id = Externe ID
members_external_id_hint = Die ID des Mitglieds in Ihrer Anwendung, falls es eine gibt.
members_until_hint = Der letzte Tag in dieser App, in UTC. Leer bedeutet unbefristet.
members_details_saved = Die Details zu { $name } wurden gespeichert.
members_more_groups = { $count } weitere

members_remove_warning = Das Mitglied verliert sofort den Zugriff. Seine Freigaben und Zusatzrollen entfallen, und seine Ressourcen gehen an den Eigentümer.
members_removed = Das Mitglied wurde entfernt.
members_leave = Verlassen
members_leave_named = Diese App verlassen
members_leave_question = Diese App verlassen?
members_leave_warning = Sie verlieren sofort den Zugriff und brauchen für die Rückkehr eine neue Einladung. Ihre Ressourcen gehen an den Eigentümer.
members_left = Sie haben die App verlassen.
members_owner_must_stay = Zuerst das Eigentum übertragen
