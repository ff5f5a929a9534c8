setup_title = Configurez votre compte
setup_lead = Choisissez un mot de passe pour vous connecter.
setup_sign_up_lead = Indiquez votre nom et choisissez un mot de passe pour vous connecter.
setup_submit = Définir le mot de passe

setup_first_title = Bienvenue dans Rolecall
setup_first_lead = Créez le premier compte. Il sera superadmin et gérera tous les utilisateurs et toutes les apps.
setup_first_submit = Créer le compte
