overview_abilities = Qué puedes hacer
overview_under_conditions = con condiciones
overview_more_abilities = Las políticas de la app pueden permitir más de lo que aparece aquí.

overview_lead_personal = Tu propio espacio. Comparte sus recursos con cualquier usuario.
overview_lead_member = Aquí tienes el rol de { $role }.
overview_lead_member_and_superadmin = Aquí tienes el rol de { $role }, y además eres superadmin.
overview_lead_superadmin = Estás aquí como superadmin, no como miembro.

overview_attention = Requiere atención
overview_owner_disabled = La cuenta del propietario está deshabilitada. Un superadmin debería transferir la app.
overview_invites_failed = { $count ->
    [one] No se pudo enviar { $count } invitación.
   *[other] No se pudieron enviar { $count } invitaciones.
}
overview_invites_expired = { $count ->
    [one] { $count } invitación caducó sin que la aceptaran.
   *[other] { $count } invitaciones caducaron sin que las aceptaran.
}
overview_invites_pending = { $count ->
    [one] { $count } invitación pendiente de aceptar.
   *[other] { $count } invitaciones pendientes de aceptar.
}
overview_alone = Aún no hay nadie más. Invita a tu equipo.
overview_no_key = Aún no hay ninguna aplicación conectada. Crea una clave de app para su backend, o un cliente para que los miembros inicien sesión.
overview_to_members = Ir a miembros
overview_to_settings = Ir a ajustes

overview_connect = Conectar una aplicación
overview_connect_lead = Crea una clave de app en Ajustes y pregunta desde tu backend si un usuario puede hacer algo:
overview_reference = Leer la referencia de la API
