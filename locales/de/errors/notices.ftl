notice_password_changed = Ihr Passwort wurde geändert
notice_changed_hands = Ihr Passwort wurde geändert und alle bisherigen Zugänge zu Ihrem Konto wurden entfernt
notice_changed_hands_by_provider = Ein Konto bei einem anderen Anbieter wurde verknüpft und alle bisherigen Zugänge zu Ihrem Konto wurden entfernt
notice_identity_linked = Ein Konto bei { $provider } wurde mit Ihrem Konto verknüpft
notice_identity_unlinked = Ein Konto bei { $provider } wurde von Ihrem Konto getrennt
notice_address_changed = Die Adresse Ihres Kontos wurde in { $email } geändert
notice_address_change_asked = Für Ihr Konto wurde eine Änderung der Adresse in { $email } angefordert
notice_authenticator_added = Ihrem Konto wurde eine Authenticator-App hinzugefügt
notice_authenticator_removed = Eine Authenticator-App wurde aus Ihrem Konto entfernt
notice_recovery_codes_renewed = Für Ihr Konto wurden neue Notfallcodes erstellt
notice_passkey_added = Ihrem Konto wurde ein Passkey hinzugefügt
notice_passkey_removed = Ein Passkey wurde aus Ihrem Konto entfernt
notice_factors_reset = Ein Administrator hat die zweiten Faktoren aus Ihrem Konto entfernt

notice_reset_requested = Falls es zu dieser Adresse ein Konto gibt, ist ein Reset-Link unterwegs.
notice_reset_provider_required = Für diese Adresse sind Passwörter ausgeschaltet. Melden Sie sich über den zugehörigen Anbieter an.
notice_reset_without_mail = Diese Installation versendet keine E-Mails. Bitten Sie einen Administrator um einen Reset-Link.

notice_verification_requested = Ein Bestätigungslink an Ihre Adresse ist unterwegs.
notice_address_verified = Die Adresse ist bestätigt.

notice_sign_up_requested = Falls mit dieser Adresse eine Registrierung möglich ist, ist eine E-Mail unterwegs.
notice_address_change_requested = Ein Link an die neue Adresse ist unterwegs. Öffnen Sie ihn in diesem Browser.
notice_account_deleted = Ihr Konto wurde gelöscht.
notice_address_change_done = Ihre Adresse wurde geändert.

notice_link_changes_hands = Die Adresse ist nicht bestätigt. Wer diesen Link verwendet, übernimmt daher das Konto. Dabei werden dessen Sitzungen, persönliche Tokens, zweite Faktoren und verknüpfte Konten entfernt, ebenso die damit erstellten App-Schlüssel, Clients, Freigaben und offenen Einladungen. Die Adresse gilt danach als bestätigt. Geben Sie den Link also nur der Person, der die Adresse gehört. Hat diese Person das Konto bereits, markieren Sie die Adresse zuerst als bestätigt. Dann entfernt der Link nur die Sitzungen.
