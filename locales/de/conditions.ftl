operator_eq = ist
operator_neq = ist nicht
operator_in = ist eines von
operator_not_in = ist keines von
operator_gt = ist größer als
operator_gte = ist mindestens
operator_lt = ist kleiner als
operator_lte = ist höchstens
operator_is_null = hat keinen Wert
operator_not_null = hat einen Wert
operator_contains = enthält
operator_overlaps = enthält eines von

operator_eq_condition = { $field } { $value } ist
operator_neq_condition = { $field } nicht { $value } ist
operator_in_condition = { $field } einer dieser Werte ist ({ $value })
operator_not_in_condition = { $field } keiner dieser Werte ist ({ $value })
operator_gt_condition = { $field } größer als { $value } ist
operator_gte_condition = { $field } mindestens { $value } ist
operator_lt_condition = { $field } kleiner als { $value } ist
operator_lte_condition = { $field } höchstens { $value } ist
operator_is_null_condition = { $field } keinen Wert hat
operator_not_null_condition = { $field } einen Wert hat
operator_contains_condition = { $field } { $value } enthält
operator_overlaps_condition = { $field } einen dieser Werte enthält ({ $value })
operator_in_group_condition = der Benutzer in der Gruppe { $value } ist
operator_in_groups_condition = der Benutzer in einer dieser Gruppen ist ({ $value })
operator_after_condition = { $field } später als { $value } ist
operator_not_before_condition = { $field } nicht früher als { $value } ist
operator_before_condition = { $field } früher als { $value } ist
operator_not_after_condition = { $field } nicht später als { $value } ist

label_user_id = die ID des Benutzers
label_user_email = die E-Mail-Adresse des Benutzers
label_user_external_id = die externe ID des Benutzers
label_user_groups = die Gruppenliste des Benutzers
label_app_id = die ID der App
label_user_attribute = das Benutzerattribut { $name }
label_app_attribute = das App-Attribut { $name }
label_values_and_more = { $count ->
    [one] { $values } und noch { $count }
   *[other] { $values } und { $count } weitere
}

label_now = jetzt
label_seconds_ago = { $count ->
    [one] vor { $count } Sekunde
   *[other] vor { $count } Sekunden
}
label_minutes_ago = { $count ->
    [one] vor { $count } Minute
   *[other] vor { $count } Minuten
}
label_hours_ago = { $count ->
    [one] vor { $count } Stunde
   *[other] vor { $count } Stunden
}
label_days_ago = { $count ->
    [one] vor { $count } Tag
   *[other] vor { $count } Tagen
}
label_weeks_ago = { $count ->
    [one] vor { $count } Woche
   *[other] vor { $count } Wochen
}
label_seconds_from_now = { $count ->
    [one] in { $count } Sekunde
   *[other] in { $count } Sekunden
}
label_minutes_from_now = { $count ->
    [one] in { $count } Minute
   *[other] in { $count } Minuten
}
label_hours_from_now = { $count ->
    [one] in { $count } Stunde
   *[other] in { $count } Stunden
}
label_days_from_now = { $count ->
    [one] in { $count } Tag
   *[other] in { $count } Tagen
}
label_weeks_from_now = { $count ->
    [one] in { $count } Woche
   *[other] in { $count } Wochen
}
