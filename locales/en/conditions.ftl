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

## A whole condition, which follows “when”

operator_eq_condition = { $field } is { $value }
operator_neq_condition = { $field } is not { $value }
operator_in_condition = { $field } is one of { $value }
operator_not_in_condition = { $field } is none of { $value }
operator_gt_condition = { $field } is above { $value }
operator_gte_condition = { $field } is at least { $value }
operator_lt_condition = { $field } is below { $value }
operator_lte_condition = { $field } is at most { $value }

## Its value

label_user_id = the user's id
label_user_email = the user's email
# A long list, cut short.
label_values_and_more = { $values } and { $count } more
