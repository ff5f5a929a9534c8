bulk_title = Inviter en nombre
bulk_paste = Coller des adresses
bulk_paste_example = ada@example.com, Grace <grace@example.com>
bulk_file = Ou choisir un fichier
bulk_file_hint = CSV, TSV ou xlsx avec une colonne d’adresses et, si vous le souhaitez, des noms et des rôles. Jusqu’à 10 000 lignes.
bulk_file_broken = Le fichier n’est pas arrivé en entier. Choisissez-le de nouveau.
bulk_choices_broken = Le choix des colonnes n’est pas arrivé en entier. Choisissez-les de nouveau.
bulk_two_sources = Collez des adresses ou choisissez un fichier, mais pas les deux.
bulk_default_role = Rôle des lignes qui n’en indiquent pas
bulk_preview = Aperçu
bulk_preview_summary = À inviter : { $good }. Lignes ignorées : { $skipped }.
bulk_rows = Lignes
bulk_verdict = Résultat
bulk_row_ready = Prête
bulk_row_skipped = Ligne { $row } : { $reason }
bulk_more_rows = Afficher plus de lignes
bulk_back = Retour
bulk_send = { $count ->
    [one] Envoyer { $count } invitation
   *[other] Envoyer { $count } invitations
}
bulk_create = { $count ->
    [one] Créer { $count } invitation
   *[other] Créer { $count } invitations
}
bulk_columns_used = Colonnes utilisées : { $columns }
bulk_columns_ignored = Ignorées : { $columns }
bulk_columns_open = Colonnes
bulk_question = { $cause } Choisissez les colonnes ci-dessous.
bulk_column_email = Colonne de l’adresse
bulk_column_name = Colonne du nom complet
bulk_column_first_name = Colonne du prénom
bulk_column_last_name = Colonne du nom de famille
bulk_column_role = Colonne du rôle
bulk_column_status = Colonne du statut
bulk_column_choose = Choisir…
bulk_column_none = Aucune
bulk_column_example = { $label } ({ $example })
bulk_role_words = Rôles de la liste
bulk_role_word = { $count ->
    [one] { $word } ({ $count } ligne)
   *[other] { $word } ({ $count } lignes)
}
bulk_role_skip = Ignorer ces lignes
bulk_role_words_cut = Seuls les { $max } premiers sont affichés. Les lignes ayant un autre rôle inconnu sont ignorées.
bulk_progress = Progression
bulk_progress_count = Invitations : { $sent } sur { $total }…
bulk_result_summary = Invitations : { $good }. Lignes ignorées : { $skipped }.
bulk_row_invited = Invitation créée
bulk_links_warning = Téléchargez le résultat maintenant. Il contient le lien de chaque personne, et ces liens ne seront plus affichés.
bulk_download = Télécharger le résultat
