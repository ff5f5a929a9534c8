### Why the browser gave no passkey

passkey_wrong_address = Passkeys do not work at this address. Open the page at the service’s own address.
passkey_unsuitable = This device cannot keep a passkey that is guarded by a PIN, a fingerprint or a face.
passkey_failed = The browser or the password manager failed to use the passkey. Try again, or use another one.
