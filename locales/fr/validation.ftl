invalid_name_empty = Saisissez un nom.
invalid_name_too_long = Un nom est limité à { $max } caractères.
invalid_name_control = Un nom ne peut pas contenir de caractères de contrôle.
invalid_identifier = { $text } n’est pas un identifiant. Utilisez jusqu’à { $max } lettres sans accent, chiffres et tirets bas, sans commencer par un chiffre.
invalid_role = { $name } n’est pas un rôle. Les rôles sont { $roles }.
invalid_locale = { $tag } ne fait pas partie des langues : { $tags }.

invalid_email_empty = Saisissez une adresse e-mail.
invalid_email_too_long = Une adresse e-mail est limitée à { $max } caractères.
invalid_email_no_at = Une adresse e-mail doit contenir un @, comme dans nom@example.com.
invalid_email_not_ascii = La partie avant le @ ne peut contenir que des lettres, des chiffres et des signes de ponctuation ASCII.
invalid_email_local_part = La partie avant le @ n’est pas valide dans une adresse e-mail.
invalid_email_domain = La partie après le @ n’est pas un domaine valide.

invalid_password_empty = Saisissez votre mot de passe.
invalid_password_too_short = Utilisez au moins { $min } caractères.
invalid_password_too_long = Utilisez au plus { $max } caractères.

invalid_page_number = { $field } doit être un nombre entier de 1 à { $max }, et non { $text }.
invalid_sort = sort doit être une valeur parmi { $columns }, précédée de - pour inverser l’ordre.
invalid_flag = doit être true ou false
invalid_time = doit être un horodatage RFC 3339, comme 2030-01-31T00:00:00Z

invalid_policy_at = { $place } : { $problem }
invalid_custom_role_built_in = { $name } est le nom d’un rôle prédéfini.
invalid_policy_count = Une app est limitée à { $max } politiques.
invalid_custom_role_count = Une app est limitée à { $max } rôles personnalisés.
invalid_policy_no_role = Indiquez au moins un rôle.
invalid_policy_role = { $name } n’est pas un rôle de cette app.
invalid_condition_count = Une politique est limitée à { $max } conditions.
invalid_operator = { $name } n’est pas un opérateur. Utilisez { $operators }.
invalid_value_is_list = Seuls in, not_in et overlaps acceptent une liste.
invalid_value_needs_list = { $operator } attend une liste.
invalid_value_unordered = Les booléens n’ont pas d’ordre. Utilisez eq ou neq.
invalid_value_unwanted = { $operator } n’accepte pas de valeur.
invalid_value_object = Un objet doit avoir l’une de ces formes : { $objects }.
invalid_value_time = Écrivez la date au format RFC 3339, avec son fuseau : 2026-01-31T09:30:00Z.
invalid_value_offset = Écrivez un nombre entier suivi de s, m, h, d ou w, comme -30d pour « il y a 30 jours ». L’écart est limité à { $max } jours.
invalid_value_time_in_list = Impossible de rechercher une date dans une liste.
invalid_value_nul = Une chaîne ne peut pas contenir le caractère NUL.
invalid_value_too_long = Une chaîne est limitée à { $max } octets.
invalid_value_too_big = Un entier doit tenir sur 64 bits signés.
invalid_value_type = Utilisez une chaîne, un nombre ou un booléen.
invalid_list_empty = La liste est vide.
invalid_list_too_long = Une liste est limitée à { $max } valeurs.
invalid_list_mixed = La liste mélange plusieurs types. N’utilisez que des chaînes, que des nombres ou que des booléens.
invalid_operator_on_groups = Les groupes de l’utilisateur forment une liste. Utilisez contains ou overlaps.

invalid_requirement_count = Un jeu de règles est limité à { $max } exigences.
invalid_requirement_empty = Une exigence doit avoir au moins une condition.
invalid_test_count = Un jeu de règles est limité à { $max } tests.
invalid_test_name = Le nom d’un test comporte de 1 à { $max } caractères.
invalid_test_record = Un enregistrement doit être un objet JSON.

invalid_attribute_count = Il peut y avoir au plus { $max } attributs.
invalid_attribute_name = { $name } a un sens particulier dans les conditions : aucun attribut ne peut porter ce nom.
invalid_attributes_size = Les attributs sont limités à { $max } Kio en JSON.
invalid_attributes_json = Les attributs ne sont pas un objet JSON : { $cause }.
