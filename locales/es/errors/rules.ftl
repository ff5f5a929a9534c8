error_custom_role_unknown = { $role } no es un rol personalizado de esta app.
error_custom_role_exists = El rol { $role } ya existe.
error_custom_role_limit = Una app puede tener hasta { $max } roles personalizados.
error_custom_role_in_use = La política para «{ $action } { $entity }» usa este rol. Modifícala o elimínala primero.
error_custom_role_shared = Este rol es común a todas las apps, así que no se puede eliminar desde una.
error_shared_role_busy = El rol { $role } aún se está retirando a quienes lo tenían. Reinténtalo en un momento.
error_tests_failed = { $count ->
    [one] La prueba { $names } falla, así que no se guardó nada. Obtuvo esta respuesta: { $reason }
   *[other] Las pruebas { $names } fallan, así que no se guardó nada. La primera obtuvo esta respuesta: { $reason }
}
error_tests_too_costly = Las pruebas examinarían más de { $max } roles y valores en total. Deja menos para las acciones con las reglas más grandes.
error_check_too_costly = Esta comprobación examinaría más de { $max } roles y valores. Acorta las listas de los atributos o haz que las lean menos condiciones.
error_policy_limit = Una app puede tener hasta { $policies } políticas y { $roles } roles personalizados.
error_policy_bytes = Las políticas de una app pueden sumar hasta { $max } MiB de roles y condiciones.
error_policy_conditions = Las políticas de una app pueden sumar hasta { $max } condiciones.

error_resource_level_needed = Esto requiere el nivel { $level } en { $kind } { $uid }.
error_resource_management_needed = Esto requiere ser propietario del recurso o de uno que lo contenga, o tener el nivel admin en él.
error_resource_uid = Un uid debe tener de 1 a { $max } caracteres, sin caracteres de control.
error_resource_exists = Ya existe un recurso con este tipo y este uid.
error_resource_key_fixed = { $field } no se puede cambiar. Omítelo o indica el de la ruta.
error_resource_batch_spread = Estos recursos y todos los que los contienen suman más de { $max }. Envía menos a la vez.
error_resource_batch_group_shares = Estos recursos y todos los que los contienen suman más de { $max } accesos compartidos con grupos. Envía menos a la vez.
error_resource_batch_size = Un lote puede tener hasta { $resources } recursos y { $shares } accesos compartidos.
error_resource_keys_only = En esta app, solo las claves registran recursos.
error_resource_keys_delete = En esta app, solo sus claves y sus admins eliminan recursos.
error_resource_attributes = Solo las claves y los admins de app pueden cambiar los atributos de un recurso.
error_resource_cycle = Un recurso no puede estar dentro de sí mismo: se formaría un ciclo.
error_resource_depth = Los recursos se pueden anidar hasta { $max } niveles.
error_resource_owner_not_member = El propietario debe ser miembro de esta app.

error_share_user_not_eligible = Comparte con otro usuario activo cuya dirección esté verificada.
error_share_members_only = Los recursos solo se pueden compartir con miembros de esta app.
error_share_not_yours = Este recurso no está compartido directamente contigo. A un acceso heredado se renuncia allí donde se concedió.
error_group_share_limit = Un recurso se puede compartir con { $max } grupos como máximo.
label_everyone = Todos en la app
error_share_level = El nivel de un acceso compartido es ro, rw o admin. Para retirar el acceso, elimínalo.

error_check_user_needed = Una clave debe indicar por qué usuario pregunta.
error_check_about_others = Solo las claves de app, los admins de app y los superadmins pueden preguntar por otra persona.
error_check_uid = Un uid puede tener hasta { $max } caracteres.
error_check_shape = Indica capability (y owner_id), o bien entity y action (y record y uid).
error_check_batch_size = Un lote puede tener hasta { $max } comprobaciones.
error_filter_too_large = Un filtro puede tener hasta { $uids } uids y { $max } MB, y este tendría más. Indica los recursos superiores de las filas con parent_columns o reduce las políticas de esta acción.
error_filter_column_count = Indica como máximo { $max } columnas.
error_filter_column_type = Los filtros no conocen el tipo { $name }. Omite la columna o usa text, varchar, uuid, smallint, integer, bigint, numeric, real, double precision, boolean, timestamptz, timestamp, date, json o jsonb, con [] para un array.
error_filter_column_taken = { $column } ya contiene los uids de otro tipo. Dale a cada tipo su propia columna.
error_filter_column_case = El campo { $field } y la columna { $column } solo difieren en mayúsculas y minúsculas. SQLite los tomaría por iguales, y una comprobación no. Escríbelos igual.
error_filter_first_param = Usa un número de 1 a { $max }.
error_check_unknown_member = { $address } no es miembro de esta app.
error_subject_ambiguous = Es el id externo de un miembro y también el id o la dirección de otro. Cambia el id externo.
error_subject_properties = Un sujeto puede tener hasta { $max } propiedades, de { $size } KiB en total.
error_page_token = Este token no procede de esta búsqueda. Todo, salvo el token, debe ser igual de una página a otra.
error_check_role_needed = Esto requiere el rol { $role }.

error_asked_not_a_member = El usuario no es miembro de esta app.
error_asked_inactive = El usuario está deshabilitado o aún no ha activado su cuenta.
error_asked_factor_missing = Aquí se exige un segundo factor, y el usuario no tiene ninguno.
