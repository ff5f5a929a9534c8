error_custom_role_unknown = { $role } n’est pas un rôle personnalisé de cette app.
error_custom_role_exists = Le rôle { $role } existe déjà.
error_custom_role_limit = Une app est limitée à { $max } rôles personnalisés.
error_custom_role_in_use = La politique pour « { $action } { $entity } » mentionne ce rôle. Modifiez-la ou supprimez-la d’abord.
error_custom_role_shared = Ce rôle est commun à toutes les apps : une app seule ne peut pas le supprimer.
error_shared_role_busy = Le rôle { $role } est encore en cours de retrait chez ses anciens titulaires. Réessayez dans un instant.
error_tests_failed = { $count ->
    [one] Le test { $names } échoue : rien n’a été enregistré. Il a obtenu cette réponse : { $reason }
   *[other] Les tests { $names } échouent : rien n’a été enregistré. Le premier a obtenu cette réponse : { $reason }
}
error_tests_too_costly = Les tests examineraient plus de { $max } rôles et valeurs au total. Gardez-en moins pour les actions dont les règles sont les plus volumineuses.
error_check_too_costly = Ce contrôle examinerait plus de { $max } rôles et valeurs. Raccourcissez les listes des attributs, ou réduisez le nombre de conditions qui les lisent.
error_policy_limit = Une app est limitée à { $policies } politiques et { $roles } rôles personnalisés.
error_policy_bytes = Les politiques d’une app sont limitées à { $max } Mio de rôles et de conditions au total.
error_policy_conditions = Les politiques d’une app sont limitées à { $max } conditions au total.

error_resource_level_needed = Cette action nécessite le niveau { $level } sur { $kind } { $uid }.
error_resource_management_needed = Cette action nécessite de posséder la ressource ou l’un de ses ancêtres, ou d’avoir le niveau admin sur celle-ci.
error_resource_uid = Un uid comporte de 1 à { $max } caractères, sans caractère de contrôle.
error_resource_exists = Une ressource de ce type avec cet uid existe déjà.
error_resource_key_fixed = Le champ { $field } n’est pas modifiable. Omettez-le, ou indiquez la valeur qui figure dans le chemin.
error_resource_batch_spread = Ces ressources et leurs ancêtres sont plus de { $max }. Envoyez-en moins à la fois.
error_resource_batch_group_shares = Ces ressources et leurs ancêtres comptent plus de { $max } partages avec des groupes. Envoyez-en moins à la fois.
error_resource_batch_size = Un lot est limité à { $resources } ressources et { $shares } partages.
error_resource_keys_only = Dans cette app, seules les clés enregistrent des ressources.
error_resource_keys_delete = Dans cette app, seuls ses admins et ses clés suppriment des ressources.
error_resource_attributes = Seuls les admins de l’app et les clés peuvent modifier les attributs d’une ressource.
error_resource_cycle = Une ressource ne peut pas se contenir elle-même : cela créerait un cycle.
error_resource_depth = Les ressources s’imbriquent sur { $max } niveaux au plus.
error_resource_owner_not_member = Le propriétaire doit être membre de cette app.

error_share_user_not_eligible = Partagez avec un autre utilisateur actif dont l’adresse est vérifiée.
error_share_members_only = Les ressources ne peuvent être partagées qu’avec des membres de cette app.
error_share_not_yours = Vous n’avez pas de partage sur cette ressource même. Pour renoncer à un partage hérité, faites-le là où il a été accordé.
error_group_share_limit = Une ressource peut être partagée avec { $max } groupes au plus.
label_everyone = Tous les membres de l’app
error_share_level = Le niveau d’un partage est ro, rw ou admin. Pour retirer l’accès, supprimez le partage.

error_check_user_needed = Une clé doit indiquer sur quel utilisateur porte sa demande.
error_check_about_others = Seuls les admins de l’app, les superadmins et les clés d’app peuvent faire une demande au sujet d’une autre personne.
error_check_uid = Un uid est limité à { $max } caractères.
error_check_shape = Indiquez soit capability (et owner_id), soit entity et action (ainsi que record et uid).
error_check_batch_size = Un lot est limité à { $max } contrôles.
error_filter_too_large = Un filtre est limité à { $uids } uid et { $max } Mo, et celui-ci dépasserait ces limites. Indiquez les parents des lignes avec parent_columns, ou allégez les politiques de cette action.
error_filter_column_count = Indiquez au plus { $max } colonnes.
error_filter_column_type = { $name } n’est pas un type connu des filtres. Omettez la colonne, ou utilisez text, varchar, uuid, smallint, integer, bigint, numeric, real, double precision, boolean, timestamptz, timestamp, date, json ou jsonb, avec [] pour un tableau.
error_filter_column_taken = { $column } contient déjà les uid d’un autre type. Donnez à chaque type sa propre colonne.
error_filter_column_case = Le champ { $field } ne diffère de la colonne { $column } que par la casse. SQLite les confondrait, contrairement à un contrôle. Écrivez-les de la même façon.
error_filter_first_param = Utilisez un nombre de 1 à { $max }.
error_check_unknown_member = { $address } n’est pas membre de cette app.
error_subject_ambiguous = Cette valeur est l’id externe d’un membre, et l’id ou l’adresse d’un autre. Modifiez l’id externe.
error_subject_properties = Un sujet est limité à { $max } propriétés, pour { $size } Kio au total.
error_page_token = Ce jeton ne provient pas de cette recherche. Tout, sauf le jeton, doit rester identique d’une page à l’autre.
error_check_role_needed = Cette action nécessite le rôle { $role }.

error_asked_not_a_member = L’utilisateur n’est pas membre de cette app.
error_asked_inactive = L’utilisateur est désactivé, ou n’a pas terminé la configuration de son compte.
error_asked_factor_missing = Un second facteur est exigé ici, et l’utilisateur n’en a pas.
