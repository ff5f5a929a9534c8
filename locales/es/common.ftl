quoted = «{ $text }»
language_name = Español
product_name = Rolecall

seconds = { $count ->
    [one] { $count } segundo
   *[other] { $count } segundos
}
minutes = { $count ->
    [one] { $count } minuto
   *[other] { $count } minutos
}
hours = { $count ->
    [one] { $count } hora
   *[other] { $count } horas
}
days = { $count ->
    [one] { $count } día
   *[other] { $count } días
}
years = { $count ->
    [one] { $count } año
   *[other] { $count } años
}
ui_url = URL
