overview_abilities = Was Sie tun können
overview_under_conditions = unter Bedingungen
overview_more_abilities = Die Richtlinien der App können mehr erlauben, als hier steht.

overview_lead_personal = Ihr eigener Bereich. Seine Ressourcen können Sie für beliebige Benutzer freigeben.
overview_lead_member = Sie sind hier { $role }.
overview_lead_member_and_superadmin = Sie sind hier { $role } und außerdem Superadmin.
overview_lead_superadmin = Sie sind als Superadmin hier, nicht als Mitglied.

overview_attention = Handlungsbedarf
overview_owner_disabled = Das Konto des Eigentümers ist deaktiviert. Ein Superadmin sollte die App übertragen.
overview_invites_failed = { $count ->
    [one] { $count } Einladung konnte nicht gesendet werden.
   *[other] { $count } Einladungen konnten nicht gesendet werden.
}
overview_invites_expired = { $count ->
    [one] { $count } Einladung ist ungenutzt abgelaufen.
   *[other] { $count } Einladungen sind ungenutzt abgelaufen.
}
overview_invites_pending = { $count ->
    [one] { $count } Einladung ist noch offen.
   *[other] { $count } Einladungen sind noch offen.
}
overview_alone = Außer Ihnen ist noch niemand hier. Laden Sie Ihr Team ein.
overview_no_key = Noch ist keine Anwendung verbunden. Erstellen Sie einen App-Schlüssel für ihr Backend oder einen Client, um Mitglieder anzumelden.
overview_to_members = Zu den Mitgliedern
overview_to_settings = Zu den Einstellungen

overview_connect = Anwendung verbinden
overview_connect_lead = Erstellen Sie unter „Einstellungen“ einen App-Schlüssel und fragen Sie dann aus Ihrem Backend ab, ob ein Benutzer etwas tun darf:
overview_reference = API-Referenz lesen
