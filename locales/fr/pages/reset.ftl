forgot_title = Réinitialisez votre mot de passe
forgot_lead = Saisissez votre adresse : nous vous enverrons un lien pour choisir un nouveau mot de passe.
forgot_submit = Envoyer le lien
forgot_sent = Si cette adresse correspond à un compte, elle va recevoir un lien de réinitialisation.
forgot_without_mail = Cette installation n’envoie pas d’e-mails. Contactez un administrateur, qui pourra vous donner un lien de réinitialisation.
forgot_back = Retour à la connexion

reset_title = Choisissez un nouveau mot de passe
reset_changes_hands = L’adresse de ce compte n’est pas vérifiée : quelqu’un d’autre a pu le créer. Un nouveau mot de passe supprime aussi ses jetons personnels, seconds facteurs et comptes associés, ainsi que les clés d’app, clients, partages et invitations en attente qu’il a créés.
