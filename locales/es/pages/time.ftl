ui_just_now = hace un momento
ui_in_moments = en menos de un minuto
ui_minutes_ago = { $count ->
    [one] hace { $count } minuto
   *[other] hace { $count } minutos
}
ui_in_minutes = { $count ->
    [one] en { $count } minuto
   *[other] en { $count } minutos
}
ui_hours_ago = { $count ->
    [one] hace { $count } hora
   *[other] hace { $count } horas
}
ui_in_hours = { $count ->
    [one] en { $count } hora
   *[other] en { $count } horas
}
ui_days_ago = { $count ->
    [one] hace { $count } día
   *[other] hace { $count } días
}
ui_in_days = { $count ->
    [one] en { $count } día
   *[other] en { $count } días
}
ui_months_ago = { $count ->
    [one] hace { $count } mes
   *[other] hace { $count } meses
}
ui_in_months = { $count ->
    [one] en { $count } mes
   *[other] en { $count } meses
}
ui_years_ago = { $count ->
    [one] hace { $count } año
   *[other] hace { $count } años
}
ui_in_years = { $count ->
    [one] en { $count } año
   *[other] en { $count } años
}

ui_last_used = Último uso { $time }
ui_never_used = Sin usar

ui_countdown_over = Caducó
ui_countdown = Caduca en { $clock }
ui_countdown_days = { $count ->
    [one] Caduca en { $count } día y { $clock }
   *[other] Caduca en { $count } días y { $clock }
}
