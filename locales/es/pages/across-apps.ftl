across_title = Entre apps
across_lead = Claves de servicio, webhooks y reglas que abarcan todas las apps.

across_keys = Claves de servicio
across_keys_lead = Con una, tu backend crea apps y gestiona los miembros y las reglas de cada una. Los admins de app no pueden revocarla.
across_new_key_title = Nueva clave de servicio
across_key_title = Clave de servicio

across_rules_lead = Se aplican en todas las apps, junto con las de cada una. Los admins de app las ven, pero no pueden cambiarlas.
across_rules_json = Roles, políticas, requisitos y pruebas, en JSON
across_rules_hint = Una política tiene esta forma: {"{"}"entity": "invoice", "action": "read", "roles": ["viewer"]{"}"}. La referencia de la API describe todos los campos.
across_rules_unreadable = No es un conjunto de reglas: { $cause }.
across_rules_saved = Reglas comunes guardadas.
across_dry_run = Simular
across_dry_run_report = Aún no se ha guardado nada. Reglas añadidas: { $added }, modificadas: { $changed }, eliminadas: { $removed }. Pruebas superadas: { $tests }. Roles que perderían los miembros: { $losses }.
across_over = más de { $count }
across_revoke_warning = Todo lo que la use dejará de funcionar de inmediato, y se revocarán las invitaciones que envió y sigan pendientes.
