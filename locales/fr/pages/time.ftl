ui_just_now = à l’instant
ui_in_moments = dans moins d’une minute
ui_minutes_ago = { $count ->
    [one] il y a { $count } minute
   *[other] il y a { $count } minutes
}
ui_in_minutes = { $count ->
    [one] dans { $count } minute
   *[other] dans { $count } minutes
}
ui_hours_ago = { $count ->
    [one] il y a { $count } heure
   *[other] il y a { $count } heures
}
ui_in_hours = { $count ->
    [one] dans { $count } heure
   *[other] dans { $count } heures
}
ui_days_ago = { $count ->
    [one] il y a { $count } jour
   *[other] il y a { $count } jours
}
ui_in_days = { $count ->
    [one] dans { $count } jour
   *[other] dans { $count } jours
}
ui_months_ago = il y a { $count } mois
ui_in_months = dans { $count } mois
ui_years_ago = { $count ->
    [one] il y a { $count } an
   *[other] il y a { $count } ans
}
ui_in_years = { $count ->
    [one] dans { $count } an
   *[other] dans { $count } ans
}

ui_last_used = Dernière utilisation { $time }
ui_never_used = Aucune utilisation

ui_countdown_over = Délai expiré
ui_countdown = Expire dans { $clock }
ui_countdown_days = { $count ->
    [one] Expire dans { $count } jour et { $clock }
   *[other] Expire dans { $count } jours et { $clock }
}
