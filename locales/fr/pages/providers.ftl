providers_title = Fournisseurs d’identité
providers_lead = Permettez la connexion avec Google, Microsoft, GitHub ou le fournisseur d’une entreprise.
providers_empty = Aucun fournisseur pour l’instant. Enregistrez Rolecall comme application auprès d’un fournisseur, puis ajoutez ici l’ID client et le secret.
providers_all = Tous les fournisseurs
providers_required_badge = Obligatoire

providers_kind = Type
providers_kind_oidc = OpenID Connect
providers_kind_google = Google
providers_kind_microsoft = Microsoft
providers_kind_github = GitHub

providers_new = Nouveau fournisseur
providers_create = Ajouter le fournisseur
providers_name_hint = Son bouton affiche « Continuer avec » suivi de ce nom.
providers_issuer_hint = Laissez vide pour Google, Microsoft et GitHub.
providers_secret_hint = La page suivante indique l’URI de redirection à enregistrer.
providers_created = Le fournisseur a été ajouté. Enregistrez son URI de redirection.

providers_connection_lead = Enregistrez l’URI de redirection auprès du fournisseur. Le lien de connexion mène directement chez lui.
providers_redirect_uri = URI de redirection
providers_sign_in_url = Lien de connexion
providers_secret_kept = Laissez vide pour le conserver.
providers_domains = Domaines
providers_domains_hint = Seules les personnes de ces domaines peuvent se connecter. Laissez vide pour accepter tous les comptes du fournisseur.
providers_tenants = Locataires
providers_tenants_hint = Seuls ces locataires (tenants), désignés par leur id, peuvent se connecter. Laissez vide pour tous les accepter.
providers_trust = Faire confiance à ses adresses dans ces domaines
providers_trust_hint = Pour un fournisseur qui n’indique pas si une adresse est vérifiée.
providers_required = L’imposer pour ces domaines
providers_required_hint = Les mots de passe n’y fonctionneront plus. Connectez-vous une fois avec ce fournisseur avant d’activer cette option.
providers_create_users = Créer un compte pour toute personne qui se connecte
providers_create_users_hint = Sinon, un nouvel utilisateur a besoin d’une invitation, sauf si les inscriptions sont ouvertes.
providers_join = Les nouveaux comptes rejoignent
providers_join_closed = Une app archivée ou supprimée
providers_delete_warning = Tous ses comptes seront dissociés. Les utilisateurs sans autre moyen de connexion auront besoin d’un lien de réinitialisation.
