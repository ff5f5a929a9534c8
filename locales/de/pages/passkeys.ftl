passkey_wrong_address = Unter dieser Adresse funktionieren Passkeys nicht. Öffnen Sie die Seite unter der eigentlichen Adresse des Dienstes.
passkey_unsuitable = Dieses Gerät kann keinen Passkey speichern, der durch PIN, Fingerabdruck oder Gesicht geschützt ist.
passkey_failed = Der Browser oder der Passwortmanager konnte den Passkey nicht verwenden. Versuchen Sie es erneut oder verwenden Sie einen anderen.
