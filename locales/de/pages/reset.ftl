forgot_title = Passwort zurücksetzen
forgot_lead = Geben Sie Ihre Adresse ein. Wir senden Ihnen einen Link, mit dem Sie ein neues Passwort wählen.
forgot_submit = Reset-Link senden
forgot_sent = Falls es zu dieser Adresse ein Konto gibt, ist ein Reset-Link unterwegs.
forgot_without_mail = Diese Installation versendet keine E-Mails. Ein Administrator kann Ihnen einen Reset-Link geben.
forgot_back = Zurück zur Anmeldung

reset_title = Neues Passwort wählen
reset_changes_hands = Die Adresse dieses Kontos ist nicht bestätigt. Vielleicht hat also jemand anderes das Konto erstellt. Ein neues Passwort entfernt auch seine persönlichen Tokens, zweiten Faktoren und verknüpften Konten sowie die damit erstellten App-Schlüssel, Clients, Freigaben und offenen Einladungen.
