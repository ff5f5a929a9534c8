consent_title = { $client } zulassen?
consent_refused_title = Sie können sich bei { $client } nicht anmelden
consent_origin_app = Ein Admin von { $app } hat diese Anwendung eingerichtet.
consent_origin_installation = Die Betreiber dieses Anmeldedienstes haben diese Anwendung eingerichtet.
consent_origin_unvetted = Diese Anwendung hat sich selbst registriert. Niemand hat sie oder ihren Namen geprüft. Wenn Sie sie zulassen, werden Sie samt dem unten genannten Zugriff hierhin weitergeleitet:
consent_local_program = Ein Programm auf diesem Gerät ({ $place })
consent_lead = Die Anwendung darf dann:
consent_allow = Zulassen
consent_deny = Ablehnen
consent_give_up = Abbrechen

consent_identity = Ihr Konto wiedererkennen
consent_access_app = Ihre Rollen in { $app } sehen und abfragen, was Sie dort tun dürfen
consent_access_installation = Abfragen, was Sie in Ihren Apps tun dürfen
consent_access_resource = Bei { $resource } in Ihrem Namen handeln
consent_scope_profile = Ihren Namen und Ihre E-Mail-Adresse sehen
consent_scope_email = Ihre E-Mail-Adresse sehen
consent_scope_apps = Ihre Apps und Ihre Rollen darin sehen
consent_scope_groups = Sehen, in welchen Gruppen Sie sind
consent_scope_api = Alles tun, was Sie in Ihren Apps tun können, z. B. Mitglieder verwalten
consent_scope_offline_access = Diesen Zugriff nach Ihrer Abmeldung bis zu 30 Tage behalten

device_title = Gerät verbinden
device_code = Code
device_code_hint = Geben Sie den Code ein, den Ihr Gerät oder Programm anzeigt.
device_code_unknown = Dieser Code ist falsch, abgelaufen oder bereits verwendet. Prüfen Sie ihn oder beginnen Sie auf Ihrem Gerät von vorn.
device_warning = Lassen Sie dies nur zu, wenn Sie es selbst gestartet haben und Ihr eigenes Gerät diesen Code anzeigt. Hat Ihnen jemand den Code geschickt, erhielte diese Person Ihren Zugriff.
device_asked_from = Die Anfrage des Geräts kam von { $ip }.
device_allowed_title = Ihr Gerät ist verbunden
device_allowed = Kehren Sie zum Gerät zurück. Sie können diese Seite schließen.
device_denied_title = Das Gerät ist nicht verbunden
device_denied = Es hat keinen Zugriff erhalten. Sie können diese Seite schließen.

logout_title = Abmelden?
logout_lead = Sie sind als { $email } angemeldet. Beim Abmelden wird dieser Browser auch von den Anwendungen abgemeldet, die dieses Konto nutzen.
logout_problem = Die Anfrage der Anwendung ist fehlerhaft. Sie werden daher nicht dorthin zurückgeleitet. { $problem }
logout_stay = Angemeldet bleiben
logout_done_title = Sie sind abgemeldet

leaving_title = Zurück zur Anwendung
leaving_continue = Weiter
leaving_unvetted_title = Zu einer anderen Website wechseln?
leaving_unvetted = Die Anwendung unter { $site } hat sich selbst registriert, und niemand hat sie geprüft. Fahren Sie nur fort, wenn Sie von dort kommen.
leaving_problem = Die Anfrage der Anwendung ist fehlgeschlagen. { $problem }
leaving_failed_title = Die Anfrage der Anwendung ist ungültig
