invalid_name_empty = Geben Sie einen Namen ein.
invalid_name_too_long = Ein Name darf höchstens { $max } Zeichen haben.
invalid_name_control = Ein Name darf keine Steuerzeichen enthalten.
invalid_identifier = { $text } ist kein Bezeichner. Verwenden Sie bis zu { $max } Buchstaben (ohne Umlaute und ß), Ziffern und Unterstriche, ohne Ziffer am Anfang.
invalid_role = { $name } ist keine Rolle. Die Rollen sind { $roles }.
invalid_locale = { $tag } ist keine der Sprachen: { $tags }.

invalid_email_empty = Geben Sie eine E-Mail-Adresse ein.
invalid_email_too_long = Eine E-Mail-Adresse darf höchstens { $max } Zeichen haben.
invalid_email_no_at = Eine E-Mail-Adresse braucht ein @, wie in name@example.com.
invalid_email_not_ascii = Der Teil vor dem @ darf nur ASCII-Buchstaben, Ziffern und Satzzeichen enthalten.
invalid_email_local_part = Der Teil vor dem @ ist in einer E-Mail-Adresse nicht zulässig.
invalid_email_domain = Der Teil nach dem @ ist keine gültige Domain.

invalid_password_empty = Geben Sie Ihr Passwort ein.
invalid_password_too_short = Verwenden Sie mindestens { $min } Zeichen.
invalid_password_too_long = Verwenden Sie höchstens { $max } Zeichen.

invalid_page_number = { $field } muss eine ganze Zahl von 1 bis { $max } sein, nicht { $text }.
invalid_sort = sort muss einer dieser Werte sein: { $columns }. Ein vorangestelltes - kehrt die Reihenfolge um.
invalid_flag = muss true oder false sein
invalid_time = muss eine Zeitangabe nach RFC 3339 sein, z. B. 2030-01-31T00:00:00Z

invalid_policy_at = { $place }: { $problem }
invalid_custom_role_built_in = { $name } ist der Name einer vordefinierten Rolle.
invalid_policy_count = Eine App kann höchstens { $max } Richtlinien haben.
invalid_custom_role_count = Eine App kann höchstens { $max } Zusatzrollen haben.
invalid_policy_no_role = Geben Sie mindestens eine Rolle an.
invalid_policy_role = { $name } ist keine Rolle in dieser App.
invalid_condition_count = Eine Richtlinie kann höchstens { $max } Bedingungen haben.
invalid_operator = { $name } ist kein Operator. Verwenden Sie { $operators }.
invalid_value_is_list = Nur in, not_in und overlaps akzeptieren eine Liste.
invalid_value_needs_list = { $operator } erwartet eine Liste.
invalid_value_unordered = Wahrheitswerte haben keine Reihenfolge. Verwenden Sie eq oder neq.
invalid_value_unwanted = { $operator } erwartet keinen Wert.
invalid_value_object = Ein Objekt muss eine dieser Formen haben: { $objects }.
invalid_value_time = Geben Sie die Zeit nach RFC 3339 mit Zeitzone an: 2026-01-31T09:30:00Z.
invalid_value_offset = Geben Sie eine ganze Zahl und s, m, h, d oder w an, z. B. -30d für „vor 30 Tagen“. Möglich sind höchstens { $max } Tage.
invalid_value_time_in_list = In einer Liste kann nicht nach einer Zeitangabe gesucht werden.
invalid_value_nul = Eine Zeichenkette darf kein NUL-Zeichen enthalten.
invalid_value_too_long = Eine Zeichenkette darf höchstens { $max } Byte lang sein.
invalid_value_too_big = Eine ganze Zahl muss in 64 Bit mit Vorzeichen passen.
invalid_value_type = Verwenden Sie eine Zeichenkette, eine Zahl oder einen Wahrheitswert.
invalid_list_empty = Die Liste ist leer.
invalid_list_too_long = Eine Liste kann höchstens { $max } Werte haben.
invalid_list_mixed = Die Liste mischt Typen. Verwenden Sie nur Zeichenketten, nur Zahlen oder nur Wahrheitswerte.
invalid_operator_on_groups = Die Gruppen des Benutzers sind eine Liste. Verwenden Sie contains oder overlaps.

invalid_requirement_count = Ein Regelsatz kann höchstens { $max } Voraussetzungen haben.
invalid_requirement_empty = Eine Voraussetzung braucht mindestens eine Bedingung.
invalid_test_count = Ein Regelsatz kann höchstens { $max } Tests haben.
invalid_test_name = Der Name eines Tests muss 1 bis { $max } Zeichen haben.
invalid_test_record = Ein Datensatz muss ein JSON-Objekt sein.

invalid_attribute_count = Es sind höchstens { $max } Attribute möglich.
invalid_attribute_name = { $name } hat in Bedingungen eine eigene Bedeutung. Daher kann kein Attribut so heißen.
invalid_attributes_size = Attribute dürfen als JSON höchstens { $max } KiB groß sein.
invalid_attributes_json = Die Attribute sind kein JSON-Objekt: { $cause }.
