providers_title = Anmeldeanbieter
providers_lead = Ermöglichen Sie die Anmeldung mit Google, Microsoft, GitHub oder einem firmeneigenen Anbieter.
providers_empty = Noch keine Anbieter. Registrieren Sie Rolecall bei einem Anbieter als Anwendung und tragen Sie Client-ID und Secret hier ein.
providers_all = Alle Anbieter
providers_required_badge = Pflicht

providers_kind = Art
providers_kind_oidc = OpenID Connect
providers_kind_google = Google
providers_kind_microsoft = Microsoft
providers_kind_github = GitHub

providers_new = Neuer Anbieter
providers_create = Anbieter hinzufügen
providers_name_hint = Auf der Schaltfläche steht „Weiter mit“ und dieser Name.
providers_issuer_hint = Für Google, Microsoft und GitHub leer lassen.
providers_secret_hint = Die nächste Seite zeigt die Redirect-URI, die Sie registrieren müssen.
providers_created = Der Anbieter wurde hinzugefügt. Registrieren Sie dort die Redirect-URI.

providers_connection_lead = Registrieren Sie die Redirect-URI beim Anbieter. Der Anmeldelink führt direkt zu ihm.
providers_redirect_uri = Redirect-URI
providers_sign_in_url = Anmeldelink
providers_secret_kept = Leer lassen, um es beizubehalten.
providers_domains = Domains
providers_domains_hint = Nur Personen mit diesen Domains können sich anmelden. Leer lassen, um alle beim Anbieter zuzulassen.
providers_tenants = Mandanten
providers_tenants_hint = Nur die Mandanten mit diesen IDs können sich anmelden. Leer lassen, um alle zuzulassen.
providers_trust = Seinen Adressen in diesen Domains vertrauen
providers_trust_hint = Für Anbieter, die nicht angeben, ob eine Adresse bestätigt ist.
providers_required = Für diese Domains vorschreiben
providers_required_hint = Passwörter funktionieren dort dann nicht mehr. Melden Sie sich einmal mit dem Anbieter an, bevor Sie das einschalten.
providers_create_users = Für alle, die sich anmelden, ein Konto erstellen
providers_create_users_hint = Sonst brauchen neue Benutzer eine Einladung oder die offene Registrierung.
providers_join = App für neue Konten
providers_join_closed = Eine archivierte oder gelöschte App
providers_delete_warning = Alle Verknüpfungen mit dem Anbieter werden entfernt. Benutzer ohne andere Anmeldemethode brauchen dann einen Reset-Link.
