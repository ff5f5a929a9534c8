role_viewer = Lector
role_user = Usuario
role_reviewer = Revisor
role_config_manager = Gestor de configuración
role_app_admin = Admin de app
role_owner = Propietario
role_or_higher = { $role } o superior

role_viewer_in_sentence = lector
role_user_in_sentence = usuario
role_reviewer_in_sentence = revisor
role_config_manager_in_sentence = gestor de configuración
role_app_admin_in_sentence = admin de app
role_owner_in_sentence = propietario

role_viewer_adds = Consulta la app y su historial
role_user_adds = También hace cambios y los envía
role_reviewer_adds = También revisa y aprueba cambios
role_config_manager_adds = También prepara y despliega versiones
role_app_admin_adds = También gestiona miembros, políticas y ajustes
role_owner_adds = También gestiona admins y puede transferir o eliminar la app
role_user_adds_plain = También hace cambios
role_adds_by_policies = También tiene lo que las políticas dan a este rol

capability_read_app = Consultar la app
capability_view_audit = Ver el registro de auditoría
capability_write_app = Hacer cambios
capability_edit_own_workspace = Editar el espacio de trabajo propio
capability_edit_own_changeset = Editar conjuntos de cambios propios
capability_submit_changeset = Enviar conjuntos de cambios
capability_comment_in_review = Comentar en revisiones
capability_move_to_draft_own = Pasar a borrador conjuntos de cambios propios
capability_review_changeset = Revisar conjuntos de cambios
capability_approve_skip_stage = Aprobar que se omita una etapa
capability_move_to_draft_any = Pasar a borrador cualquier conjunto de cambios
capability_assemble_release = Preparar versiones
capability_publish_release = Publicar versiones
capability_deploy_release = Desplegar versiones
capability_invite_users = Invitar a personas
capability_manage_members = Gestionar miembros
capability_manage_policies = Gestionar políticas
capability_manage_app = Gestionar ajustes y claves
capability_manage_admins = Bajar de rol o quitar admins
capability_transfer_ownership = Transferir la propiedad
capability_archive_app = Archivar o restaurar la app
capability_delete_app = Eliminar la app

level_none = Sin acceso
level_ro = Puede ver
level_rw = Puede editar
level_admin = Acceso total

starter_operations = Operaciones: paneles, alertas, hosts y horarios
starter_workspace = Espacio de trabajo: chat, tareas, memoria y rutinas
starter_invoicing = Facturación: un rol de contabilidad con reglas por fila
