consent_title = Autoriser { $client } ?
consent_refused_title = Vous ne pouvez pas vous connecter à { $client }
consent_origin_app = Un admin de l’app { $app } a configuré cette application.
consent_origin_installation = Cette application a été configurée par les responsables de ce service de connexion.
consent_origin_unvetted = Cette application s’est enregistrée elle-même, et personne ne l’a validée, pas plus que son nom. L’autoriser vous redirige, avec les accès ci-dessous, vers :
consent_local_program = Un programme sur cet appareil ({ $place })
consent_lead = Elle pourra :
consent_allow = Autoriser
consent_deny = Refuser
consent_give_up = Annuler

consent_identity = Reconnaître votre compte
consent_access_app = Voir vos rôles dans { $app } et demander ce que vous pouvez y faire
consent_access_installation = Demander ce que vous pouvez faire dans vos apps
consent_access_resource = Agir en votre nom sur { $resource }
consent_scope_profile = Voir votre nom et votre adresse e-mail
consent_scope_email = Voir votre adresse e-mail
consent_scope_apps = Voir vos apps et les rôles que vous y avez
consent_scope_groups = Voir les groupes dont vous faites partie
consent_scope_api = Faire tout ce que vous pouvez faire dans vos apps, comme gérer les membres
consent_scope_offline_access = Garder cet accès après votre déconnexion, pendant 30 jours au plus

device_title = Connecter un appareil
device_code = Code
device_code_hint = Saisissez le code affiché par votre appareil ou votre programme.
device_code_unknown = Ce code est incorrect, a expiré ou a déjà été utilisé. Vérifiez-le, ou recommencez sur votre appareil.
device_warning = N’autorisez l’accès que si vous êtes à l’origine de cette demande et que votre propre appareil affiche ce code. Si quelqu’un vous a envoyé le code, cette personne obtiendrait votre accès.
device_asked_from = La demande de l’appareil provient de l’adresse { $ip }.
device_allowed_title = Votre appareil est connecté
device_allowed = Retournez sur votre appareil. Vous pouvez fermer cette page.
device_denied_title = L’appareil n’est pas connecté
device_denied = Il n’a obtenu aucun accès. Vous pouvez fermer cette page.

logout_title = Se déconnecter ?
logout_lead = Vous utilisez le compte { $email }. La déconnexion ferme aussi, dans ce navigateur, les sessions des applications qui utilisent ce compte.
logout_problem = La requête de l’application est incorrecte : il n’y aura pas de redirection vers celle-ci. { $problem }
logout_stay = Garder ma session
logout_done_title = Votre session est fermée

leaving_title = Retour à l’application
leaving_continue = Continuer
leaving_unvetted_title = Aller sur un autre site ?
leaving_unvetted = L’application du site { $site } s’est enregistrée elle-même, et personne ne l’a validée. Ne continuez que si vous venez de ce site.
leaving_problem = Sa requête a échoué. { $problem }
leaving_failed_title = La requête de l’application est inutilisable
