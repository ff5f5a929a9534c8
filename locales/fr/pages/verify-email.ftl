verify_title = Vérifiez votre adresse
verify_lead = Saisissez le mot de passe du compte pour prouver qu’il vous appartient. Rien n’y sera modifié.
verify_lead_signed_in = Vous avez une session ouverte sur ce compte. Rien n’y sera modifié.
verify_lead_no_password = Il faut le mot de passe du compte, et celui-ci n’en a pas. Si vous pouvez vous y connecter, définissez-en un sur la page du compte, ou demandez à un superadmin de vérifier l’adresse. Rien n’y sera alors modifié.
verify_submit = Vérifier l’adresse

change_email_title = Confirmez votre nouvelle adresse
change_email_lead = L’adresse { $from } de votre compte sera remplacée par { $to }.

takeover_lead = Quelqu’un d’autre a créé ce compte, ou vous avez perdu son mot de passe ? L’adresse est la vôtre : vous pouvez donc reprendre le compte.
takeover_open = Reprendre le compte
takeover_question = Reprendre ce compte ?
takeover_warning = La personne qui détient le compte le perdra. Le mot de passe, les sessions, les jetons personnels, les seconds facteurs et les comptes associés seront supprimés, ainsi que les clés d’app, clients, partages et invitations en attente créés par ce compte. Ses rôles et ses ressources seront conservés.
takeover_submit = Reprendre
