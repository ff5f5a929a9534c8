error_address_taken = Es gibt bereits einen Benutzer mit dieser Adresse.
error_address_of_disabled_user = Diese Adresse gehört einem deaktivierten Benutzer.
error_delete_own_account = Ihr eigenes Konto können Sie hier nicht löschen. Tun Sie das auf Ihrer Kontoseite oder bitten Sie einen anderen Superadmin darum.
error_delete_owner = Dieser Benutzer ist Eigentümer von { $app }. Übertragen oder löschen Sie zuerst diese App.
error_delete_self_owner = Sie sind Eigentümer von { $app }. Übertragen oder löschen Sie zuerst diese App.
error_users_selected = Wählen Sie 1 bis { $max } Benutzer aus.

error_link_user_disabled = Dieser Benutzer ist deaktiviert. Aktivieren Sie ihn zuerst.
error_link_user_not_set_up = Dieser Benutzer hat noch kein Passwort gewählt. Erstellen Sie stattdessen einen neuen Einrichtungslink.
error_link_user_set_up = Dieser Benutzer hat die Einrichtung abgeschlossen. Erstellen Sie stattdessen einen Reset-Link.

error_memberships_too_many = Ein neuer Benutzer kann höchstens { $max } Mitgliedschaften erhalten.
error_membership_repeated = Diese App steht zweimal in der Liste.

error_own_address = Eine neue Adresse muss per E-Mail bestätigt werden. Ändern Sie sie auf der Kontoseite oder mit POST /api/me/email, oder wenden Sie sich an einen Superadmin.
error_own_verification = Eine Adresse wird über einen per E-Mail gesendeten Link bestätigt oder von einem Superadmin auf der Seite des Benutzers.
error_own_superadmin = Wer Superadmin ist, können nur Superadmins ändern, auf der Seite des Benutzers.
error_user_busy = Eine frühere Änderung an diesem Benutzer läuft noch. Versuchen Sie es gleich noch einmal.

error_sign_up_closed = Konten gibt es hier nur auf Einladung. Bitten Sie um eine.
error_sign_up_link_expired = Dieser Link ist abgelaufen. Registrieren Sie sich erneut, um einen neuen zu erhalten.
error_sign_up_other_address = Dieser Link gilt für { $email }.
error_address_has_account = Für { $email } gibt es bereits ein Konto. Melden Sie sich damit an oder setzen Sie das Passwort zurück.

error_address_unchanged = Das ist bereits Ihre Adresse.
error_address_change_without_mail = Diese Installation versendet keine E-Mails. Bitten Sie einen Superadmin, Ihre Adresse zu ändern.
error_address_bound = Für Ihr Konto ist die Anmeldung mit { $provider } vorgeschrieben. Die Adresse muss daher in den Domains dieses Anbieters bleiben.
error_address_link_invalid = Dieser Link ist ungültig. Vielleicht wurde er schon verwendet oder ersetzt. Fordern Sie auf Ihrer Kontoseite einen neuen an.
error_address_link_expired = Dieser Link ist abgelaufen. Fordern Sie auf Ihrer Kontoseite einen neuen an.
error_address_link_of_another = Dieser Link gilt für ein anderes Konto als { $email }. Falls es Ihres ist, melden Sie sich damit an und öffnen Sie den Link erneut.
error_address_link_elsewhere = Öffnen Sie diesen Link in dem Browser, in dem Sie ihn angefordert haben, oder fordern Sie auf Ihrer Kontoseite einen neuen an.
error_address_outside_domains = Wählen Sie eine Adresse bei { $domains } oder wenden Sie sich an einen Superadmin.
