### Signing in.

login_title = Sign in
login_submit = Sign in
login_after_reset = Your password is changed. Sign in with it.
login_after_reset_by_provider = Your password is changed. This address signs in through its provider, and needs the password only to link to it.
login_passkey = Use a passkey
login_forgot = Forgot your password?
login_signed_in_as = You are signed in as { $email }.
login_sent_back = The application sent you back here. Sign in again, or with another account. If that does not help, tell whoever runs it.
login_for_client = Sign in to go on to { $client }.
login_no_sign_up = Accounts here are made by invitation. If you have none, ask for one, and open its link in this browser.
login_for_address_change = Sign in with your present address, and then confirm the new one.
login_provider_first = Only your provider gives you a new sign-in. A passkey adds a second factor to it afterwards.
login_with_provider = Continue with { $provider }
# Between the providers' buttons and the form.
login_or = or
login_sign_up = New here? Sign up

## Signing up

sign_up_title = Sign up
sign_up_lead = Enter your address and we will mail you a link to make your account.
sign_up_domains = For addresses at { $domains }.
sign_up_submit = Send link
sign_up_sign_in = Have an account? Sign in

## What follows a sign-in at another provider

outside_failed_title = That sign-in did not work
outside_go_back = Go back
finish_code_title = Enter your code
finish_code_lead = { $provider } signed you in as { $email }. Your account also asks for its second factor.
finish_link_title = Link your account
finish_proof_lead = { $email } has an account here. Show that it is yours once, and { $provider } signs you in to it from then on.
finish_consent_lead = From now on { $provider } signs you in to the account of { $email }.
finish_link = Link and sign in
finish_mail = Mail me a link
finish_mailed = A link is on its way to { $email }. Open it in this browser.
finish_no_way = The account has no password. Ask an administrator for a link that sets one.
finish_handover_lead = The account of { $email } is not verified, so someone else may have made it. With its password, nothing in it changes.
finish_take_over = Take over and sign in
