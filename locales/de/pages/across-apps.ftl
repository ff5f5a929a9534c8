across_title = App-übergreifend
across_lead = Dienstschlüssel, Webhooks und Regeln, die für jede App gelten.

across_keys = Dienstschlüssel
across_keys_lead = Mit einem Dienstschlüssel erstellt Ihr Backend Apps und verwaltet deren Mitglieder und Regeln. App-Admins können ihn nicht widerrufen.
across_new_key_title = Neuer Dienstschlüssel
across_key_title = Dienstschlüssel

across_rules_lead = Sie gelten in jeder App, neben deren eigenen. App-Admins sehen sie, können sie aber nicht ändern.
across_rules_json = Rollen, Richtlinien, Voraussetzungen und Tests als JSON
across_rules_hint = Eine Richtlinie sieht so aus: {"{"}"entity": "invoice", "action": "read", "roles": ["viewer"]{"}"}. Die API-Referenz nennt alle Felder.
across_rules_unreadable = Das ist kein Regelsatz: { $cause }.
across_rules_saved = Die gemeinsamen Regeln wurden gespeichert.
across_dry_run = Probelauf
across_dry_run_report = Noch ist nichts gespeichert. Regeln hinzugefügt: { $added }, geändert: { $changed }, entfernt: { $removed }. Bestandene Tests: { $tests }. Rollen, die Mitglieder verlieren würden: { $losses }.
across_over = über { $count }
across_revoke_warning = Alles, was den Schlüssel verwendet, funktioniert ab sofort nicht mehr. Die damit gesendeten offenen Einladungen werden widerrufen.
