passkey_wrong_address = Les clés d’accès ne fonctionnent pas à cette adresse. Ouvrez la page à l’adresse du service lui-même.
passkey_unsuitable = Cet appareil ne peut pas conserver de clé d’accès protégée par un code PIN, une empreinte ou la reconnaissance faciale.
passkey_failed = Le navigateur ou le gestionnaire de mots de passe n’a pas pu utiliser la clé d’accès. Réessayez, ou utilisez-en une autre.
