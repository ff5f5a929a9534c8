error_database_unreachable = La base de données est injoignable. Réessayez dans un instant.
error_database_read_only = La base de données n’accepte aucune modification. Réessayez plus tard.
error_database_unconfirmed = La connexion à la base de données a été perdue pendant l’enregistrement : la modification n’a peut-être pas été appliquée. Vérifiez avant de réessayer.
error_database_encoding = La base de données ne peut pas stocker l’un de ces caractères, car elle n’est pas encodée en UTF-8.
error_database_conflict = Cette action entre en conflit avec une modification toute récente. Actualisez la page et réessayez.

error_audit_action = { $action } n’est pas une action, comme member.removed.
error_audit_actor = Indiquez l’id ou l’adresse e-mail complète de l’auteur.
error_audit_since = Indiquez une date comme 2026-01-31, ou un horodatage RFC 3339.
