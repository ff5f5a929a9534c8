bulk_title = Invitar a varios
bulk_paste = Pegar direcciones
bulk_paste_example = ada@example.com, Grace <grace@example.com>
bulk_file = O elegir un archivo
bulk_file_hint = CSV, TSV o xlsx con una columna de direcciones y, si quieres, nombres y roles. Hasta 10 000 filas.
bulk_file_broken = El archivo no ha llegado completo. Elígelo de nuevo.
bulk_choices_broken = Las columnas elegidas no han llegado completas. Elígelas de nuevo.
bulk_two_sources = Pega direcciones o elige un archivo, pero no ambas cosas.
bulk_default_role = Rol para las filas que no indican ninguno
bulk_preview = Vista previa
bulk_preview_summary = Por invitar: { $good }. Filas omitidas: { $skipped }.
bulk_rows = Filas
bulk_verdict = Resultado
bulk_row_ready = Lista
bulk_row_skipped = Fila { $row }: { $reason }
bulk_more_rows = Mostrar más filas
bulk_back = Atrás
bulk_send = { $count ->
    [one] Enviar { $count } invitación
   *[other] Enviar { $count } invitaciones
}
bulk_create = { $count ->
    [one] Crear { $count } invitación
   *[other] Crear { $count } invitaciones
}
bulk_columns_used = Columnas usadas: { $columns }
bulk_columns_ignored = Ignoradas: { $columns }
bulk_columns_open = Columnas
bulk_question = { $cause } Elige las columnas abajo.
bulk_column_email = Columna de dirección
bulk_column_name = Columna de nombre completo
bulk_column_first_name = Columna de nombre
bulk_column_last_name = Columna de apellidos
bulk_column_role = Columna de rol
bulk_column_status = Columna de estado
bulk_column_choose = Elegir…
bulk_column_none = Ninguna
bulk_column_example = { $label } ({ $example })
bulk_role_words = Roles de la lista
bulk_role_word = { $count ->
    [one] { $word } ({ $count } fila)
   *[other] { $word } ({ $count } filas)
}
bulk_role_skip = Omitir estas filas
bulk_role_words_cut = Solo se muestran los primeros { $max }. Las filas con otro rol desconocido se omiten.
bulk_progress = Progreso
bulk_progress_count = Invitaciones: { $sent } de { $total }…
bulk_result_summary = Invitaciones: { $good }. Filas omitidas: { $skipped }.
bulk_row_invited = Invitación creada
bulk_links_warning = Descarga el resultado ahora. Contiene el enlace de cada persona, y los enlaces no se volverán a mostrar.
bulk_download = Descargar resultado
