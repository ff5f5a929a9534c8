bulk_title = Mehrere einladen
bulk_paste = Adressen einfügen
bulk_paste_example = ada@example.com, Grace <grace@example.com>
bulk_file = Oder eine Datei wählen
bulk_file_hint = CSV, TSV oder xlsx mit einer Spalte für Adressen, auf Wunsch auch mit Namen und Rollen. Bis zu 10.000 Zeilen.
bulk_file_broken = Die Datei ist nicht vollständig angekommen. Wählen Sie sie erneut.
bulk_choices_broken = Die gewählten Spalten sind nicht vollständig angekommen. Wählen Sie sie erneut.
bulk_two_sources = Fügen Sie Adressen ein oder wählen Sie eine Datei, nicht beides.
bulk_default_role = Rolle für Zeilen ohne eigene Rolle
bulk_preview = Vorschau
bulk_preview_summary = { $good } einzuladen, { $skipped } übersprungen.
bulk_rows = Zeilen
bulk_verdict = Ergebnis
bulk_row_ready = Bereit
bulk_row_skipped = Zeile { $row }: { $reason }
bulk_more_rows = Weitere Zeilen anzeigen
bulk_back = Zurück
bulk_send = { $count ->
    [one] { $count } Einladung senden
   *[other] { $count } Einladungen senden
}
bulk_create = { $count ->
    [one] { $count } Einladung erstellen
   *[other] { $count } Einladungen erstellen
}
bulk_columns_used = Verwendete Spalten: { $columns }
bulk_columns_ignored = Ignoriert: { $columns }
bulk_columns_open = Spalten
bulk_question = { $cause } Wählen Sie unten die Spalten.
bulk_column_email = Spalte für Adresse
bulk_column_name = Spalte für Name
bulk_column_first_name = Spalte für Vorname
bulk_column_last_name = Spalte für Nachname
bulk_column_role = Spalte für Rolle
bulk_column_status = Spalte für Status
bulk_column_choose = Wählen…
bulk_column_none = Keine
bulk_column_example = { $label } ({ $example })
bulk_role_words = Rollen in der Liste
bulk_role_word = { $count ->
    [one] { $word } ({ $count } Zeile)
   *[other] { $word } ({ $count } Zeilen)
}
bulk_role_skip = Zeilen überspringen
bulk_role_words_cut = Nur die ersten { $max } werden angezeigt. Zeilen mit einer anderen unbekannten Rolle werden übersprungen.
bulk_progress = Fortschritt
bulk_progress_count = { $sent } von { $total } eingeladen…
bulk_result_summary = { $good } eingeladen, { $skipped } übersprungen.
bulk_row_invited = Eingeladen
bulk_links_warning = Laden Sie das Ergebnis jetzt herunter. Es enthält den Link jeder Person, und die Links werden nicht noch einmal angezeigt.
bulk_download = Ergebnis herunterladen
