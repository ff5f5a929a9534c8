quoted = « { $text } »
language_name = Français
product_name = Rolecall

seconds = { $count ->
    [one] { $count } seconde
   *[other] { $count } secondes
}
minutes = { $count ->
    [one] { $count } minute
   *[other] { $count } minutes
}
hours = { $count ->
    [one] { $count } heure
   *[other] { $count } heures
}
days = { $count ->
    [one] { $count } jour
   *[other] { $count } jours
}
years = { $count ->
    [one] { $count } an
   *[other] { $count } ans
}
ui_url = URL
