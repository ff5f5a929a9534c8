members_title = Miembros
members_lead = Quién está en esta app y qué puede hacer.
members_role_filter = Filtrar por rol
members_all_roles = Todos los roles
members_joined = Se unió
members_empty = Ningún miembro coincide.
members_you = Tú
members_has_second_factor = Tiene un segundo factor

members_change_role = { $role }: cambiar el rol de { $name }
members_change_own_role = { $role }: cambiar tu propio rol
members_own_role_question = ¿Cambiar tu propio rol?
members_own_role_warning = Con un rol inferior ya no gestionarás miembros, y solo otro admin podrá devolverte el actual.
members_own_role_submit = Cambiar rol
members_role_changed = { $name } tiene ahora el rol de { $role }.

members_add_custom_role = Añadir rol
members_add_custom_roles_named = Añadir roles personalizados a { $name }
members_edit_custom_roles_named = Editar los roles personalizados de { $name }
members_custom_roles_title = Roles personalizados de { $name }
members_custom_roles_legend = Además de su rol, es
members_custom_roles_saved = Se guardaron los roles personalizados de { $name }.

members_details_title = Datos de { $name }
members_external_id = Id externo
members_external_id_hint = El id que tu aplicación le da a esta persona, si lo hay.
members_until_hint = Su último día en esta app, en UTC. Déjalo vacío para que no caduque.
members_details_saved = Se guardaron los datos de { $name }.
members_more_groups = { $count } más

members_remove_warning = Perderá el acceso de inmediato. Se retirarán sus accesos compartidos y sus roles personalizados, y sus recursos pasarán al propietario.
members_removed = Se quitó al miembro.
members_leave = Salir
members_leave_named = Salir de esta app
members_leave_question = ¿Salir de esta app?
members_leave_warning = Perderás el acceso de inmediato y necesitarás otra invitación para volver. Tus recursos pasarán al propietario.
members_left = Ya no eres miembro de la app.
members_owner_must_stay = Transfiere primero la propiedad
