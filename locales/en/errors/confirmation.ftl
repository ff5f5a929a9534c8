### The error of a form that asks for a name to be typed before something is destroyed.

error_confirmation_mismatch = Type { $expected } to confirm.
