### Words that pages, mail and errors share.

quoted = “{ $text }”
# In the language itself, for the list that a user chooses from.
language_name = English
# Wherever a message has this word, a brand's name takes its place.
product_name = Rolecall

## Spans of time

seconds = { $count ->
    [one] { $count } second
   *[other] { $count } seconds
}
minutes = { $count ->
    [one] { $count } minute
   *[other] { $count } minutes
}
hours = { $count ->
    [one] { $count } hour
   *[other] { $count } hours
}
days = { $count ->
    [one] { $count } day
   *[other] { $count } days
}
years = { $count ->
    [one] { $count } year
   *[other] { $count } years
}
ui_url = URL
