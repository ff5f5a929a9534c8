verify_title = Adresse bestätigen
verify_lead = Geben Sie das Passwort des Kontos ein, um nachzuweisen, dass es Ihnen gehört. Am Konto ändert sich nichts.
verify_lead_signed_in = Sie sind bei diesem Konto angemeldet. Am Konto ändert sich nichts.
verify_lead_no_password = Dafür ist das Passwort des Kontos nötig, es hat aber keines. Wenn Sie sich anmelden können, legen Sie auf der Kontoseite eines fest, oder bitten Sie einen Superadmin, die Adresse zu bestätigen. Dann ändert sich am Konto nichts.
verify_submit = Adresse bestätigen

change_email_title = Neue Adresse bestätigen
change_email_lead = Ihr Konto wird von { $from } auf { $to } umgestellt.

takeover_lead = Hat jemand anderes dieses Konto erstellt oder haben Sie das Passwort verloren? Die Adresse gehört Ihnen, also können Sie das Konto übernehmen.
takeover_open = Konto übernehmen
takeover_question = Dieses Konto übernehmen?
takeover_warning = Wer das Konto bisher hat, verliert es. Passwort, Sitzungen, persönliche Tokens, zweite Faktoren und verknüpfte Konten werden entfernt, ebenso die damit erstellten App-Schlüssel, Clients, Freigaben und offenen Einladungen. Rollen und Ressourcen bleiben erhalten.
takeover_submit = Übernehmen
