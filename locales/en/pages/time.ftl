### Times relative to now. They stand alone, or as the $time of another message.

ui_just_now = just now
ui_in_moments = in under a minute
ui_minutes_ago = { $count ->
    [one] { $count } minute ago
   *[other] { $count } minutes ago
}
ui_in_minutes = { $count ->
    [one] in { $count } minute
   *[other] in { $count } minutes
}
ui_hours_ago = { $count ->
    [one] { $count } hour ago
   *[other] { $count } hours ago
}
ui_in_hours = { $count ->
    [one] in { $count } hour
   *[other] in { $count } hours
}
ui_days_ago = { $count ->
    [one] { $count } day ago
   *[other] { $count } days ago
}
ui_in_days = { $count ->
    [one] in { $count } day
   *[other] in { $count } days
}
ui_months_ago = { $count ->
    [one] { $count } month ago
   *[other] { $count } months ago
}
ui_in_months = { $count ->
    [one] in { $count } month
   *[other] in { $count } months
}
ui_years_ago = { $count ->
    [one] { $count } year ago
   *[other] { $count } years ago
}
ui_in_years = { $count ->
    [one] in { $count } year
   *[other] in { $count } years
}

# $time is such as "2 days ago".
ui_last_used = Last used { $time }
ui_never_used = Never used

## The countdown beside a link or token. $clock is such as 1:59:30

ui_countdown_over = Expired
ui_countdown = Expires in { $clock }
ui_countdown_days = { $count ->
    [one] Expires in { $count } day, { $clock }
   *[other] Expires in { $count } days, { $clock }
}
