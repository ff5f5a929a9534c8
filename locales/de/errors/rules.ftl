error_custom_role_unknown = { $role } ist keine Zusatzrolle dieser App.
error_custom_role_exists = Die Rolle { $role } gibt es bereits.
error_custom_role_limit = Eine App kann höchstens { $max } Zusatzrollen haben.
error_custom_role_in_use = Die Richtlinie für „{ $action } { $entity }“ nennt diese Rolle. Ändern oder löschen Sie zuerst die Richtlinie.
error_custom_role_shared = Diese Rolle gilt in allen Apps. Eine einzelne App kann sie daher nicht löschen.
error_shared_role_busy = Die Rolle { $role } wird ihren bisherigen Inhabern noch entzogen. Versuchen Sie es gleich noch einmal.
error_tests_failed = { $count ->
    [one] Der Test { $names } schlägt fehl, daher wurde nichts gespeichert. Er erhielt diese Antwort: { $reason }
   *[other] Die Tests { $names } schlagen fehl, daher wurde nichts gespeichert. Der erste erhielt diese Antwort: { $reason }
}
error_tests_too_costly = Die Tests würden insgesamt mehr als { $max } Rollen und Werte auswerten. Verwenden Sie weniger Tests für die Aktionen mit den größten Regeln.
error_check_too_costly = Diese Prüfung würde mehr als { $max } Rollen und Werte auswerten. Kürzen Sie die Listen in den Attributen oder verwenden Sie sie in weniger Bedingungen.
error_policy_limit = Eine App kann höchstens { $policies } Richtlinien und { $roles } Zusatzrollen haben.
error_policy_bytes = Die Richtlinien einer App können insgesamt höchstens { $max } MiB an Rollen und Bedingungen enthalten.
error_policy_conditions = Die Richtlinien einer App können insgesamt höchstens { $max } Bedingungen haben.

error_resource_level_needed = Dafür ist die Stufe { $level } für { $kind } { $uid } nötig.
error_resource_management_needed = Dafür müssen Sie Eigentümer dieser oder einer übergeordneten Ressource sein oder für sie die Stufe admin haben.
error_resource_uid = Eine UID hat 1 bis { $max } Zeichen und keine Steuerzeichen.
error_resource_exists = Eine Ressource mit diesem Typ und dieser UID gibt es bereits.
error_resource_key_fixed = { $field } lässt sich nicht ändern. Lassen Sie das Feld weg oder geben Sie den Wert aus dem Pfad an.
error_resource_batch_spread = Diese Ressourcen und alle übergeordneten sind zusammen mehr als { $max }. Senden Sie weniger auf einmal.
error_resource_batch_group_shares = Diese Ressourcen und alle übergeordneten haben mehr als { $max } Freigaben für Gruppen. Senden Sie weniger auf einmal.
error_resource_batch_size = Ein Batch kann höchstens { $resources } Ressourcen und { $shares } Freigaben enthalten.
error_resource_keys_only = In dieser App können nur Schlüssel Ressourcen registrieren.
error_resource_keys_delete = In dieser App können nur ihre Schlüssel und Admins Ressourcen löschen.
error_resource_attributes = Nur Schlüssel und App-Admins können die Attribute einer Ressource ändern.
error_resource_cycle = Eine Ressource kann nicht in sich selbst liegen: Das ergäbe einen Zyklus.
error_resource_depth = Ressourcen lassen sich höchstens { $max } Ebenen tief verschachteln.
error_resource_owner_not_member = Der Eigentümer muss Mitglied dieser App sein.

error_share_user_not_eligible = Wählen Sie für die Freigabe einen anderen aktiven Benutzer mit bestätigter Adresse.
error_share_members_only = Ressourcen können nur für Mitglieder dieser App freigegeben werden.
error_share_not_yours = Sie haben keine Freigabe für diese Ressource selbst. Auf eine geerbte Freigabe verzichten Sie dort, wo sie erteilt wurde.
error_group_share_limit = Eine Ressource kann für höchstens { $max } Gruppen freigegeben werden.
label_everyone = Alle in der App
error_share_level = Die Stufe einer Freigabe ist ro, rw oder admin. Um den Zugriff zu entziehen, löschen Sie die Freigabe.

error_check_user_needed = Ein Schlüssel muss angeben, für welchen Benutzer er fragt.
error_check_about_others = Nur App-Schlüssel, App-Admins und Superadmins können Prüfungen für andere abfragen.
error_check_uid = Eine UID darf höchstens { $max } Zeichen haben.
error_check_shape = Geben Sie entweder capability (und owner_id) oder entity und action (und record und uid) an.
error_check_batch_size = Ein Batch kann höchstens { $max } Prüfungen enthalten.
error_filter_too_large = Ein Filter kann höchstens { $uids } UIDs und { $max } MB umfassen, und dieser wäre größer. Geben Sie mit parent_columns die übergeordneten Ressourcen der Zeilen an oder verkleinern Sie die Richtlinien für diese Aktion.
error_filter_column_count = Geben Sie höchstens { $max } Spalten an.
error_filter_column_type = { $name } ist kein Typ, den ein Filter kennt. Lassen Sie die Spalte weg oder verwenden Sie text, varchar, uuid, smallint, integer, bigint, numeric, real, double precision, boolean, timestamptz, timestamp, date, json oder jsonb, mit [] für ein Array.
error_filter_column_taken = { $column } enthält bereits die UIDs eines anderen Typs. Geben Sie jedem Typ eine eigene Spalte.
error_filter_column_case = Das Feld { $field } unterscheidet sich von der Spalte { $column } nur in der Groß- und Kleinschreibung. SQLite würde beide gleichsetzen, eine Prüfung nicht. Schreiben Sie beide gleich.
error_filter_first_param = Verwenden Sie eine Zahl von 1 bis { $max }.
error_check_unknown_member = { $address } ist kein Mitglied dieser App.
error_subject_ambiguous = Dies ist die externe ID eines Mitglieds und zugleich die ID oder Adresse eines anderen. Ändern Sie die externe ID.
error_subject_properties = Ein Subjekt kann höchstens { $max } Eigenschaften mit insgesamt { $size } KiB haben.
error_page_token = Dieses Token stammt nicht aus dieser Suche. Außer dem Token muss von Seite zu Seite alles gleich bleiben.
error_check_role_needed = Dafür ist die Rolle { $role } nötig.

error_asked_not_a_member = Der Benutzer ist kein Mitglied dieser App.
error_asked_inactive = Der Benutzer ist deaktiviert oder hat sein Konto noch nicht fertig eingerichtet.
error_asked_factor_missing = Hier ist ein zweiter Faktor erforderlich, und der Benutzer hat keinen.
