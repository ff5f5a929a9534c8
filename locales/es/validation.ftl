invalid_name_empty = Escribe un nombre.
invalid_name_too_long = Un nombre puede tener hasta { $max } caracteres.
invalid_name_control = Un nombre no puede contener caracteres de control.
invalid_identifier = { $text } no es un identificador. Usa hasta { $max } letras (sin tildes ni ñ), dígitos y guiones bajos, sin empezar por un dígito.
invalid_role = { $name } no es un rol. Los roles son { $roles }.
invalid_locale = { $tag } no es uno de los idiomas: { $tags }.

invalid_email_empty = Escribe una dirección de correo.
invalid_email_too_long = Una dirección de correo puede tener hasta { $max } caracteres.
invalid_email_no_at = Una dirección de correo necesita una @, como en nombre@example.com.
invalid_email_not_ascii = La parte anterior a la @ solo admite letras, dígitos y signos de puntuación ASCII.
invalid_email_local_part = La parte anterior a la @ no es válida en una dirección de correo.
invalid_email_domain = La parte posterior a la @ no es un dominio válido.

invalid_password_empty = Escribe tu contraseña.
invalid_password_too_short = Usa al menos { $min } caracteres.
invalid_password_too_long = Usa como máximo { $max } caracteres.

invalid_page_number = { $field } debe ser un número entero de 1 a { $max }, no { $text }.
invalid_sort = sort debe ser uno de estos valores: { $columns }. Pon - delante para invertir el orden.
invalid_flag = debe ser true o false
invalid_time = debe ser una fecha y hora RFC 3339, como 2030-01-31T00:00:00Z

invalid_policy_at = { $place }: { $problem }
invalid_custom_role_built_in = { $name } es el nombre de un rol predefinido.
invalid_policy_count = Una app puede tener hasta { $max } políticas.
invalid_custom_role_count = Una app puede tener hasta { $max } roles personalizados.
invalid_policy_no_role = Indica al menos un rol.
invalid_policy_role = { $name } no es un rol de esta app.
invalid_condition_count = Una política puede tener hasta { $max } condiciones.
invalid_operator = { $name } no es un operador. Usa { $operators }.
invalid_value_is_list = Solo in, not_in y overlaps admiten una lista.
invalid_value_needs_list = { $operator } requiere una lista.
invalid_value_unordered = Los booleanos no tienen orden. Usa eq o neq.
invalid_value_unwanted = { $operator } no admite ningún valor.
invalid_value_object = Un objeto debe tener una de estas formas: { $objects }.
invalid_value_time = Escribe la fecha y hora en RFC 3339, con su zona: 2026-01-31T09:30:00Z.
invalid_value_offset = Escribe un número entero seguido de s, m, h, d o w, como -30d para hace 30 días. El máximo es de { $max } días.
invalid_value_time_in_list = No se puede buscar una fecha y hora en una lista.
invalid_value_nul = Una cadena no puede contener el carácter NUL.
invalid_value_too_long = Una cadena puede tener hasta { $max } bytes.
invalid_value_too_big = Un entero debe caber en 64 bits con signo.
invalid_value_type = Usa una cadena, un número o un booleano.
invalid_list_empty = La lista está vacía.
invalid_list_too_long = Una lista puede tener hasta { $max } valores.
invalid_list_mixed = La lista mezcla tipos. Usa solo cadenas, solo números o solo booleanos.
invalid_operator_on_groups = Los grupos del usuario son una lista. Usa contains u overlaps.

invalid_requirement_count = Un conjunto puede tener hasta { $max } requisitos.
invalid_requirement_empty = Un requisito necesita al menos una condición.
invalid_test_count = Un conjunto puede tener hasta { $max } pruebas.
invalid_test_name = El nombre de una prueba debe tener de 1 a { $max } caracteres.
invalid_test_record = Un registro debe ser un objeto JSON.

invalid_attribute_count = Puede haber hasta { $max } atributos.
invalid_attribute_name = { $name } tiene un significado propio en las condiciones, así que ningún atributo puede llamarse así.
invalid_attributes_size = Los atributos pueden ocupar hasta { $max } KiB en JSON.
invalid_attributes_json = Los atributos no son un objeto JSON: { $cause }.
