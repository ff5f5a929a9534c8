### What is wrong with a value that was entered.

## Names

invalid_name_empty = Enter a name.
invalid_name_too_long = A name has at most { $max } characters.
invalid_name_control = A name cannot hold control characters.
invalid_identifier = { $text } is not an identifier. Use up to { $max } letters, digits and underscores, not starting with a digit.
invalid_role = { $name } is not a role. The roles are { $roles }.
invalid_locale = { $tag } is not one of the languages: { $tags }.

## Email addresses

invalid_email_empty = Enter an email address.
invalid_email_too_long = An email address has at most { $max } characters.
invalid_email_no_at = An email address needs an @, as in name@example.com.
invalid_email_not_ascii = The part before the @ can only hold ASCII letters, digits and punctuation.
invalid_email_local_part = The part before the @ is not valid in an email address.
invalid_email_domain = The part after the @ is not a valid domain.

## Passwords

invalid_password_empty = Enter your password.
invalid_password_too_short = Use at least { $min } characters.
invalid_password_too_long = Use at most { $max } characters.

## Parameters of the API. Their names, and true and false, stay as they are.

invalid_page_number = { $field } must be a whole number from 1 to { $max }, not { $text }.
invalid_sort = sort must be one of { $columns }, with - in front to reverse it.
# These two are the $cause of request_field_invalid.
invalid_flag = must be true or false
invalid_time = must be an RFC 3339 time, such as 2030-01-31T00:00:00Z

## Custom roles and policies. The operators in, not_in, eq and neq stay as they are.

# $place is the path of a field, and $problem one of the sentences below.
invalid_policy_at = { $place }: { $problem }
invalid_custom_role_built_in = { $name } is the name of a built-in role.
invalid_policy_count = An app has at most { $max } policies.
invalid_custom_role_count = An app has at most { $max } custom roles.
invalid_policy_no_role = Name at least one role.
invalid_policy_role = { $name } is not a role in this app.
invalid_condition_count = A policy has at most { $max } conditions.
invalid_operator = { $name } is not an operator. Use { $operators }.
invalid_value_is_list = Only in, not_in and overlaps take a list.
invalid_value_needs_list = { $operator } takes a list.
invalid_value_unordered = Booleans have no order. Use eq or neq.
invalid_value_unwanted = { $operator } takes no value.
invalid_value_object = An object must have one of these forms: { $objects }.
invalid_value_time = Write a time as RFC 3339, with its zone: 2026-01-31T09:30:00Z.
invalid_value_offset = Write a whole number and s, m, h, d or w, such as -30d for 30 days ago. It reaches at most { $max } days.
invalid_value_time_in_list = A list cannot be searched for a time.
invalid_value_nul = A string cannot hold the NUL character.
invalid_value_too_long = A string has at most { $max } bytes.
invalid_value_too_big = An integer must fit in 64 signed bits.
invalid_value_type = Use a string, a number or a boolean.
invalid_list_empty = The list is empty.
invalid_list_too_long = A list has at most { $max } values.
invalid_list_mixed = The list mixes types. Use only strings, only numbers or only booleans.
invalid_operator_on_groups = The user's groups are a list. Use contains or overlaps.

## Requirements and tests

invalid_requirement_count = A set has at most { $max } requirements.
invalid_requirement_empty = A requirement needs at least one condition.
invalid_test_count = A set has at most { $max } tests.
invalid_test_name = A test's name has 1 to { $max } characters.
invalid_test_record = A record is a JSON object.

## Attributes

invalid_attribute_count = There can be at most { $max } attributes.
invalid_attribute_name = { $name } has a meaning of its own in conditions, so no attribute can have that name.
invalid_attributes_size = Attributes take at most { $max } KiB as JSON.
invalid_attributes_json = The attributes are not a JSON object: { $cause }.
