### Signing in.

login_title = Sign in
login_submit = Sign in
login_after_reset = Your password is changed. Sign in with it.
login_passkey = Use a passkey
login_forgot = Forgot your password?
