### Words that pages, mail and errors share.

quoted = “{ $text }”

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
