error_create_app_superadmin_only = Nur Superadmins können Apps erstellen.
error_create_app_capped = Ein Token, das auf eine Rolle unter Eigentümer beschränkt ist, kann keine Apps erstellen.
error_create_app_for_others = Nur Superadmins und Dienstschlüssel können einer neuen App einen anderen Eigentümer oder Attribute geben.
error_app_owner_needed = Ein Dienstschlüssel muss angeben, wem die App gehört.
error_app_owner_not_eligible = Der Eigentümer muss ein Benutzer sein, der nicht deaktiviert ist.
error_app_attributes = Nur Superadmins und Dienstschlüssel können die Attribute einer App ändern.
error_factor_would_lock_out = Fügen Sie zuerst Ihrem eigenen Konto einen zweiten Faktor hinzu und melden Sie sich damit an. Sonst würden Sie sich aussperren.
error_new_owner_not_eligible = Der neue Eigentümer muss ein aktives Mitglied dieser App sein.
error_owner_already = Dieses Mitglied ist bereits Eigentümer.
error_member_already = { $email } ist bereits Mitglied.
error_too_many_roles_held = Ein Mitglied, eine Gruppe oder eine Einladung kann höchstens { $max } Zusatzrollen haben.
error_owner_expiry = Die Mitgliedschaft des Eigentümers kann nicht befristet werden.
error_external_id = Eine externe ID hat 1 bis { $max } Zeichen und keine Steuerzeichen.
error_external_id_taken = Ein anderes Mitglied hat diesen Wert als externe ID, ID oder Adresse.

error_group_exists = Die Gruppe { $name } gibt es bereits.
error_group_limit = Eine App kann höchstens { $max } Gruppen haben.
error_group_name_is_id = Der Name einer Gruppe darf nicht wie eine ID aussehen.
error_group_name_is_everyone = Dieser Name ist für Freigaben an alle Mitglieder reserviert. Wählen Sie einen anderen.
error_group_unknown = { $id } ist keine Gruppe dieser App.
error_member_groups = Ein Mitglied kann in höchstens { $max } Gruppen sein.
error_invite_groups = Eine Einladung kann höchstens { $max } Gruppen nennen.

error_invite_no_addresses = Geben Sie mindestens eine Adresse an.
error_invite_duplicate = Diese Adresse kommt weiter oben schon vor.
error_invite_member_already = Diese Adresse gehört bereits einem Mitglied.
error_invite_pending_already = Für diese Adresse gibt es bereits eine offene Einladung.
error_invite_lifetime = Eine Einladung kann 1 bis { $max } Stunden gelten.
error_form_too_many_fields = Ein Formular kann höchstens { $max } Felder haben.

error_invite_link_needs_setup = Dieser Link funktioniert erst, wenn { $email } ein Passwort hat. Das Konto ist noch nicht eingerichtet, und mit einem weitergegebenen Link geht das nicht. Bitten Sie einen Superadmin, der Person ihren Einrichtungslink zu geben.
error_invite_link_needs_setup_or_mail = Dieser Link funktioniert erst, wenn { $email } ein Passwort hat. Das Konto ist noch nicht eingerichtet, und mit einem weitergegebenen Link geht das nicht. Senden Sie die Einladung erneut per E-Mail oder bitten Sie einen Superadmin, der Person ihren Einrichtungslink zu geben.

error_invite_closed_accepted = Diese Einladung wurde angenommen.
error_invite_closed_revoked = Diese Einladung wurde widerrufen.
error_invite_closed_replaced = Diese Einladung wurde durch eine neuere ersetzt.

error_accept_unknown = Dieser Einladungslink ist ungültig. Vielleicht wurde er durch einen neueren ersetzt. Bitten Sie erneut um den Link.
error_accept_accepted = Diese Einladung wurde bereits angenommen. Melden Sie sich stattdessen an.
error_accept_revoked = Diese Einladung wurde widerrufen. Bitten Sie einen Admin der App um eine neue.
error_accept_expired = Diese Einladung ist abgelaufen. Bitten Sie einen Admin der App, sie erneut zu senden.
error_accept_account_just_made = Gerade wurde ein Konto mit dieser Adresse erstellt. Öffnen Sie den Link erneut und verwenden Sie das Passwort dieses Kontos.
error_app_busy = In dieser App läuft gerade eine größere Änderung. Versuchen Sie es gleich noch einmal.
error_import_out_of_time = Für diese Einladungen blieb keine Zeit mehr. Senden Sie sie erneut.
