error_confirmation_mismatch = Saisissez { $expected } pour confirmer.
