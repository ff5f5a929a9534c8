error_confirmation_mismatch = Escribe { $expected } para confirmar.
