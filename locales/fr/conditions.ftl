operator_eq = est
operator_neq = n’est pas
operator_in = figure parmi
operator_not_in = ne figure pas parmi
operator_gt = dépasse
operator_gte = vaut au moins
operator_lt = n’atteint pas
operator_lte = vaut au plus
operator_is_null = n’a pas de valeur
operator_not_null = a une valeur
operator_contains = contient
operator_overlaps = a une valeur parmi

operator_eq_condition = { $field } est { $value }
operator_neq_condition = { $field } n’est pas { $value }
operator_in_condition = { $field } figure parmi { $value }
operator_not_in_condition = { $field } ne figure pas parmi { $value }
operator_gt_condition = { $field } dépasse { $value }
operator_gte_condition = { $field } vaut au moins { $value }
operator_lt_condition = { $field } n’atteint pas { $value }
operator_lte_condition = { $field } vaut au plus { $value }
operator_is_null_condition = { $field } n’a pas de valeur
operator_not_null_condition = { $field } a une valeur
operator_contains_condition = { $field } contient { $value }
operator_overlaps_condition = { $field } contient une valeur parmi { $value }
operator_in_group_condition = l’utilisateur est dans le groupe { $value }
operator_in_groups_condition = l’utilisateur est dans l’un des groupes { $value }
operator_after_condition = { $field } est après { $value }
operator_not_before_condition = { $field } n’est pas avant { $value }
operator_before_condition = { $field } est avant { $value }
operator_not_after_condition = { $field } n’est pas après { $value }

label_user_id = l’id de l’utilisateur
label_user_email = l’e-mail de l’utilisateur
label_user_external_id = l’id externe de l’utilisateur
label_user_groups = la liste des groupes de l’utilisateur
label_app_id = l’id de l’app
label_user_attribute = l’attribut { $name } de l’utilisateur
label_app_attribute = l’attribut { $name } de l’app
label_values_and_more = { $values } et { $count } de plus

label_now = l’instant présent
label_seconds_ago = { $count ->
    [one] l’instant présent moins { $count } seconde
   *[other] l’instant présent moins { $count } secondes
}
label_minutes_ago = { $count ->
    [one] l’instant présent moins { $count } minute
   *[other] l’instant présent moins { $count } minutes
}
label_hours_ago = { $count ->
    [one] l’instant présent moins { $count } heure
   *[other] l’instant présent moins { $count } heures
}
label_days_ago = { $count ->
    [one] l’instant présent moins { $count } jour
   *[other] l’instant présent moins { $count } jours
}
label_weeks_ago = { $count ->
    [one] l’instant présent moins { $count } semaine
   *[other] l’instant présent moins { $count } semaines
}
label_seconds_from_now = { $count ->
    [one] l’instant présent plus { $count } seconde
   *[other] l’instant présent plus { $count } secondes
}
label_minutes_from_now = { $count ->
    [one] l’instant présent plus { $count } minute
   *[other] l’instant présent plus { $count } minutes
}
label_hours_from_now = { $count ->
    [one] l’instant présent plus { $count } heure
   *[other] l’instant présent plus { $count } heures
}
label_days_from_now = { $count ->
    [one] l’instant présent plus { $count } jour
   *[other] l’instant présent plus { $count } jours
}
label_weeks_from_now = { $count ->
    [one] l’instant présent plus { $count } semaine
   *[other] l’instant présent plus { $count } semaines
}
