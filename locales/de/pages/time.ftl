ui_just_now = gerade eben
ui_in_moments = in weniger als einer Minute
ui_minutes_ago = { $count ->
    [one] vor { $count } Minute
   *[other] vor { $count } Minuten
}
ui_in_minutes = { $count ->
    [one] in { $count } Minute
   *[other] in { $count } Minuten
}
ui_hours_ago = { $count ->
    [one] vor { $count } Stunde
   *[other] vor { $count } Stunden
}
ui_in_hours = { $count ->
    [one] in { $count } Stunde
   *[other] in { $count } Stunden
}
ui_days_ago = { $count ->
    [one] vor { $count } Tag
   *[other] vor { $count } Tagen
}
ui_in_days = { $count ->
    [one] in { $count } Tag
   *[other] in { $count } Tagen
}
ui_months_ago = { $count ->
    [one] vor { $count } Monat
   *[other] vor { $count } Monaten
}
ui_in_months = { $count ->
    [one] in { $count } Monat
   *[other] in { $count } Monaten
}
ui_years_ago = { $count ->
    [one] vor { $count } Jahr
   *[other] vor { $count } Jahren
}
ui_in_years = { $count ->
    [one] in { $count } Jahr
   *[other] in { $count } Jahren
}

ui_last_used = Zuletzt verwendet { $time }
ui_never_used = Nie verwendet

ui_countdown_over = Abgelaufen
ui_countdown = Läuft ab in { $clock }
ui_countdown_days = { $count ->
    [one] Läuft ab in { $count } Tag, { $clock }
   *[other] Läuft ab in { $count } Tagen, { $clock }
}
