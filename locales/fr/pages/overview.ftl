overview_abilities = Ce que vous pouvez faire
overview_under_conditions = sous conditions
overview_more_abilities = Les politiques de l’app peuvent autoriser plus que ce qui figure ici.

overview_lead_personal = Votre propre espace. Partagez ses ressources avec n’importe quel utilisateur.
overview_lead_member = Vous avez ici le rôle { $role }.
overview_lead_member_and_superadmin = Vous avez ici le rôle { $role }, et vous êtes superadmin.
overview_lead_superadmin = Vous êtes ici en tant que superadmin, et non en tant que membre.

overview_attention = À traiter
overview_owner_disabled = Le compte du propriétaire est désactivé. Un superadmin devrait transférer l’app.
overview_invites_failed = { $count ->
    [one] { $count } invitation n’a pas pu être envoyée.
   *[other] { $count } invitations n’ont pas pu être envoyées.
}
overview_invites_expired = { $count ->
    [one] { $count } invitation a expiré avant d’être acceptée.
   *[other] { $count } invitations ont expiré avant d’être acceptées.
}
overview_invites_pending = { $count ->
    [one] { $count } invitation attend d’être acceptée.
   *[other] { $count } invitations attendent d’être acceptées.
}
overview_alone = Il n’y a encore personne d’autre ici. Invitez votre équipe.
overview_no_key = Aucune application n’est encore connectée. Créez une clé d’app pour son back-end, ou un client pour connecter les membres.
overview_to_members = Voir les membres
overview_to_settings = Voir les paramètres

overview_connect = Connecter une application
overview_connect_lead = Créez une clé d’app dans Paramètres, puis demandez depuis votre back-end si un utilisateur peut effectuer une action :
overview_reference = Lire la référence de l’API
