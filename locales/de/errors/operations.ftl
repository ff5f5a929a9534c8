error_database_unreachable = Die Datenbank ist nicht erreichbar. Versuchen Sie es gleich noch einmal.
error_database_read_only = Die Datenbank nimmt keine Änderungen an. Versuchen Sie es später erneut.
error_database_unconfirmed = Beim Speichern brach die Verbindung zur Datenbank ab. Ob die Änderung übernommen wurde, ist unklar. Sehen Sie nach, bevor Sie es erneut versuchen.
error_database_encoding = Die Datenbank kann eines dieser Zeichen nicht speichern, weil ihre Kodierung nicht UTF-8 ist.
error_database_conflict = Das steht im Konflikt mit einer gerade erfolgten Änderung. Laden Sie neu und versuchen Sie es erneut.

error_audit_action = { $action } ist keine Aktion wie z. B. member.removed.
error_audit_actor = Geben Sie die ID oder die vollständige E-Mail-Adresse des Akteurs an.
error_audit_since = Geben Sie ein Datum wie 2026-01-31 oder eine Zeit nach RFC 3339 an.
