error_create_app_superadmin_only = Seul un superadmin peut créer des apps.
error_create_app_capped = Un jeton limité à un rôle inférieur à propriétaire ne peut pas créer d’apps.
error_create_app_for_others = Seuls les superadmins et les clés de service peuvent donner à une nouvelle app un autre propriétaire ou des attributs.
error_app_owner_needed = Une clé de service doit indiquer le propriétaire de l’app.
error_app_owner_not_eligible = Le propriétaire doit être un utilisateur non désactivé.
error_app_attributes = Seuls les superadmins et les clés de service peuvent modifier les attributs d’une app.
error_factor_would_lock_out = Ajoutez d’abord un second facteur à votre propre compte et connectez-vous avec celui-ci, sinon vous perdriez l’accès.
error_new_owner_not_eligible = Le nouveau propriétaire doit être un membre actif de cette app.
error_owner_already = Ce membre est déjà propriétaire.
error_member_already = { $email } est déjà membre.
error_too_many_roles_held = Un membre, un groupe ou une invitation peut avoir au plus { $max } rôles personnalisés.
error_owner_expiry = L’adhésion du propriétaire ne peut pas expirer.
error_external_id = Un id externe comporte de 1 à { $max } caractères, sans caractère de contrôle.
error_external_id_taken = Cette valeur est déjà l’id externe, l’id ou l’adresse d’un autre membre.

error_group_exists = Le groupe { $name } existe déjà.
error_group_limit = Une app est limitée à { $max } groupes.
error_group_name_is_id = Le nom d’un groupe ne peut pas ressembler à un id.
error_group_name_is_everyone = Ce nom est réservé aux partages avec tous les membres. Choisissez-en un autre.
error_group_unknown = { $id } n’est pas un groupe de cette app.
error_member_groups = Un membre peut appartenir à { $max } groupes au plus.
error_invite_groups = Une invitation est limitée à { $max } groupes.

error_invite_no_addresses = Indiquez au moins une adresse.
error_invite_duplicate = Cette adresse figure déjà plus haut.
error_invite_member_already = Cette adresse est déjà celle d’un membre.
error_invite_pending_already = Une invitation est déjà en attente pour cette adresse.
error_invite_lifetime = Une invitation est valable de 1 à { $max } heures.
error_form_too_many_fields = Un formulaire est limité à { $max } champs.

error_invite_link_needs_setup = Ce lien ne fonctionnera pas tant que le compte { $email } n’aura pas de mot de passe. Ce compte n’est pas encore configuré, et un lien que vous transmettez ne permet pas de le faire. Demandez à un superadmin de remettre à cette personne son lien de configuration.
error_invite_link_needs_setup_or_mail = Ce lien ne fonctionnera pas tant que le compte { $email } n’aura pas de mot de passe. Ce compte n’est pas encore configuré, et un lien que vous transmettez ne permet pas de le faire. Renvoyez l’invitation par e-mail, ou demandez à un superadmin de remettre à cette personne son lien de configuration.

error_invite_closed_accepted = Cette invitation a été acceptée.
error_invite_closed_revoked = Cette invitation a été révoquée.
error_invite_closed_replaced = Cette invitation a été remplacée par une plus récente.

error_accept_unknown = Ce lien d’invitation n’est pas valide. Il a peut-être été remplacé par un plus récent. Redemandez-le.
error_accept_accepted = Cette invitation a déjà été acceptée. Connectez-vous.
error_accept_revoked = Cette invitation a été révoquée. Demandez-en une nouvelle à un admin de l’app.
error_accept_expired = Cette invitation a expiré. Demandez à un admin de l’app de la renvoyer.
error_accept_account_just_made = Un compte vient d’être créé avec cette adresse. Rouvrez le lien et utilisez le mot de passe de ce compte.
error_app_busy = Une modification importante est en cours dans cette app. Réessayez dans un instant.
error_import_out_of_time = Le temps a manqué pour inviter ces adresses. Renvoyez-les.
