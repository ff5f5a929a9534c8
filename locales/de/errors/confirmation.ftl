error_confirmation_mismatch = Geben Sie zur Bestätigung { $expected } ein.
