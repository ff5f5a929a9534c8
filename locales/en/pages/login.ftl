### Signing in.

login_title = Sign in
login_submit = Sign in
login_after_reset = Your password is changed. Sign in with it.
login_passkey = Use a passkey
login_forgot = Forgot your password?
login_signed_in_as = You are signed in as { $email }.
login_sent_back = The application sent you back here. Sign in again, or with another account. If that does not help, tell whoever runs it.
login_for_client = Sign in to go on to { $client }.
login_no_sign_up = Accounts here are made by invitation. If you have none, ask for one, and open its link in this browser.
