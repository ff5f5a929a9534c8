quoted = „{ $text }“
language_name = Deutsch
product_name = Rolecall

seconds = { $count ->
    [one] { $count } Sekunde
   *[other] { $count } Sekunden
}
minutes = { $count ->
    [one] { $count } Minute
   *[other] { $count } Minuten
}
hours = { $count ->
    [one] { $count } Stunde
   *[other] { $count } Stunden
}
days = { $count ->
    [one] { $count } Tag
   *[other] { $count } Tage
}
years = { $count ->
    [one] { $count } Jahr
   *[other] { $count } Jahre
}
ui_url = URL
