setup_title = Konto einrichten
setup_lead = Wählen Sie ein Passwort. Danach sind Sie angemeldet.
setup_sign_up_lead = Geben Sie Ihren Namen ein und wählen Sie ein Passwort. Danach sind Sie angemeldet.
setup_submit = Passwort festlegen

setup_first_title = Willkommen bei Rolecall
setup_first_lead = Erstellen Sie das erste Konto. Als Superadmin verwaltet es alle Benutzer und Apps.
setup_first_submit = Konto erstellen
