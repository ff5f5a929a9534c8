### What a user meets on the way to and from an application that signs in with Rolecall.

consent_title = Allow { $client }?
consent_refused_title = You cannot sign in to { $client }
consent_origin_app = An admin of { $app } set this application up.
consent_origin_installation = This application was set up by those who run this sign-in service.
consent_origin_unvetted = This application registered itself, and no one has vetted it or its name. Allowing it sends you, and the access below, to:
consent_local_program = A program on this device ({ $place })
consent_lead = It will be able to:
consent_allow = Allow
consent_deny = Deny
consent_give_up = Cancel

## Each line completes "It will be able to:"

consent_identity = Recognise your account
consent_access_app = See your roles in { $app }, and ask what you may do there
consent_access_installation = Ask what you may do in your apps
consent_access_resource = Act as you at { $resource }
consent_scope_profile = See your name and email address
consent_scope_email = See your email address
consent_scope_apps = See your apps and your roles in them
consent_scope_groups = See which groups you are in
consent_scope_api = Do all that you can do in your apps, such as managing members
consent_scope_offline_access = Keep this access after you sign out, for up to 30 days

## A device

device_title = Connect a device
device_code = Code
device_code_hint = Enter the code that your device or program shows.
device_code_unknown = This code is wrong, has expired, or has been used. Check it, or start again on your device.
device_warning = Allow it only if you started this yourself, and your own device shows this code. Anyone who sent you the code would get your access.
device_asked_from = The device asked from { $ip }.
device_allowed_title = Your device is connected
device_allowed = Go back to it. You can close this page.
device_denied_title = The device is not connected
device_denied = It got no access. You can close this page.

## Signing out

logout_title = Sign out?
logout_lead = You are signed in as { $email }. Signing out also signs this browser out of the applications that use this account.
logout_problem = The application's request is faulty, so you will not be sent back to it. { $problem }
logout_stay = Stay signed in
logout_done_title = You are signed out

## Leaving for the application

leaving_title = Going back to the application
leaving_continue = Continue
leaving_unvetted_title = Leave for another site?
leaving_unvetted = The application at { $site } registered itself, and no one has vetted it. Go on only if you came from there.
leaving_problem = Its request has failed. { $problem }
leaving_failed_title = The application's request cannot be used
