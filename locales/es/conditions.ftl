operator_eq = es
operator_neq = no es
operator_in = está en
operator_not_in = no está en
operator_gt = es mayor que
operator_gte = es como mínimo
operator_lt = es menor que
operator_lte = es como máximo
operator_is_null = no tiene valor
operator_not_null = tiene valor
operator_contains = contiene
operator_overlaps = tiene algo en común con

operator_eq_condition = { $field } es { $value }
operator_neq_condition = { $field } no es { $value }
operator_in_condition = { $field } está en { $value }
operator_not_in_condition = { $field } no está en { $value }
operator_gt_condition = { $field } es mayor que { $value }
operator_gte_condition = { $field } es como mínimo { $value }
operator_lt_condition = { $field } es menor que { $value }
operator_lte_condition = { $field } es como máximo { $value }
operator_is_null_condition = { $field } no tiene valor
operator_not_null_condition = { $field } tiene valor
operator_contains_condition = { $field } contiene { $value }
operator_overlaps_condition = { $field } tiene algún valor en común con { $value }
operator_in_group_condition = el usuario está en el grupo { $value }
operator_in_groups_condition = el usuario está en alguno de los grupos { $value }
operator_after_condition = { $field } es posterior a { $value }
operator_not_before_condition = { $field } no es anterior a { $value }
operator_before_condition = { $field } es anterior a { $value }
operator_not_after_condition = { $field } no es posterior a { $value }

label_user_id = el id del usuario
label_user_email = el correo del usuario
label_user_external_id = el id externo del usuario
label_user_groups = la lista de grupos del usuario
label_app_id = el id de la app
label_user_attribute = el atributo { $name } del usuario
label_app_attribute = el atributo { $name } de la app
label_values_and_more = { $values } y { $count } más

label_now = ahora
label_seconds_ago = { $count ->
    [one] hace { $count } segundo
   *[other] hace { $count } segundos
}
label_minutes_ago = { $count ->
    [one] hace { $count } minuto
   *[other] hace { $count } minutos
}
label_hours_ago = { $count ->
    [one] hace { $count } hora
   *[other] hace { $count } horas
}
label_days_ago = { $count ->
    [one] hace { $count } día
   *[other] hace { $count } días
}
label_weeks_ago = { $count ->
    [one] hace { $count } semana
   *[other] hace { $count } semanas
}
label_seconds_from_now = { $count ->
    [one] dentro de { $count } segundo
   *[other] dentro de { $count } segundos
}
label_minutes_from_now = { $count ->
    [one] dentro de { $count } minuto
   *[other] dentro de { $count } minutos
}
label_hours_from_now = { $count ->
    [one] dentro de { $count } hora
   *[other] dentro de { $count } horas
}
label_days_from_now = { $count ->
    [one] dentro de { $count } día
   *[other] dentro de { $count } días
}
label_weeks_from_now = { $count ->
    [one] dentro de { $count } semana
   *[other] dentro de { $count } semanas
}
