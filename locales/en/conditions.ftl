### A policy's conditions in words.

## The choices between a field and a value

operator_eq = is
operator_neq = is not
operator_in = is one of
operator_not_in = is none of
operator_gt = is above
operator_gte = is at least
operator_lt = is below
operator_lte = is at most
operator_is_null = has no value
operator_not_null = has a value
operator_contains = contains
operator_overlaps = has one of

## A whole condition, which follows “when”

operator_eq_condition = { $field } is { $value }
operator_neq_condition = { $field } is not { $value }
operator_in_condition = { $field } is one of { $value }
operator_not_in_condition = { $field } is none of { $value }
operator_gt_condition = { $field } is above { $value }
operator_gte_condition = { $field } is at least { $value }
operator_lt_condition = { $field } is below { $value }
operator_lte_condition = { $field } is at most { $value }
operator_is_null_condition = { $field } has no value
operator_not_null_condition = { $field } has a value
operator_contains_condition = { $field } contains { $value }
operator_overlaps_condition = { $field } contains one of { $value }
operator_in_group_condition = the user is in the group { $value }
operator_in_groups_condition = the user is in one of the groups { $value }
# In these four, $value is a time.
operator_after_condition = { $field } is later than { $value }
operator_not_before_condition = { $field } is no earlier than { $value }
operator_before_condition = { $field } is earlier than { $value }
operator_not_after_condition = { $field } is no later than { $value }

## Its value

label_user_id = the user's id
label_user_email = the user's email
label_user_external_id = the user's external id
label_user_groups = the user's groups
label_app_id = the app's id
# $name is an attribute's, such as "department".
label_user_attribute = the user's { $name }
label_app_attribute = the app's { $name }
# A long list, cut short.
label_values_and_more = { $values } and { $count } more

## A time, counted from the moment of the check

label_now = now
label_seconds_ago = { $count ->
    [one] { $count } second ago
   *[other] { $count } seconds ago
}
label_minutes_ago = { $count ->
    [one] { $count } minute ago
   *[other] { $count } minutes ago
}
label_hours_ago = { $count ->
    [one] { $count } hour ago
   *[other] { $count } hours ago
}
label_days_ago = { $count ->
    [one] { $count } day ago
   *[other] { $count } days ago
}
label_weeks_ago = { $count ->
    [one] { $count } week ago
   *[other] { $count } weeks ago
}
label_seconds_from_now = { $count ->
    [one] { $count } second from now
   *[other] { $count } seconds from now
}
label_minutes_from_now = { $count ->
    [one] { $count } minute from now
   *[other] { $count } minutes from now
}
label_hours_from_now = { $count ->
    [one] { $count } hour from now
   *[other] { $count } hours from now
}
label_days_from_now = { $count ->
    [one] { $count } day from now
   *[other] { $count } days from now
}
label_weeks_from_now = { $count ->
    [one] { $count } week from now
   *[other] { $count } weeks from now
}
