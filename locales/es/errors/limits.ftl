error_limit_wait = { $minutes ->
    [one] { $reached } Reinténtalo en { $minutes } minuto.
   *[other] { $reached } Reinténtalo en { $minutes } minutos.
}
error_limit_account_and_address = Se alcanzó el límite de { $limit } inicios de sesión fallidos seguidos.
error_limit_known_browser = Se alcanzó el límite de { $limit } inicios de sesión fallidos seguidos desde este navegador.
error_limit_account = Se alcanzó el límite de { $limit } inicios de sesión fallidos en una misma cuenta.
error_limit_known_browsers = Se alcanzó el límite de { $limit } inicios de sesión fallidos desde los navegadores habituales de la cuenta.
error_limit_address = Se alcanzó el límite de { $limit } inicios de sesión fallidos desde una misma dirección.
error_limit_reset_mails = Se alcanzó el límite de { $limit } correos de restablecimiento.
error_limit_passkey_starts = Se alcanzó el límite de { $limit } inicios de sesión con llave de acceso desde una misma dirección.
error_limit_registrations = Se alcanzó el límite de { $limit } clientes registrados desde una misma dirección.
error_limit_device_starts = Se alcanzó el límite de { $limit } inicios de sesión de dispositivos desde una misma dirección.
error_limit_user_codes = Se alcanzó el límite de { $limit } códigos de dispositivo incorrectos.
error_limit_mails = Se alcanzó el límite de { $limit } correos de este tipo a una misma dirección.
error_limit_address_changes = Se alcanzó el límite de { $limit } cambios de dirección.
error_limit_sign_ups = Se alcanzó el límite de { $limit } registros desde una misma dirección.
error_limit_provider_starts = Se alcanzó el límite de { $limit } inicios de sesión con proveedores desde una misma dirección.
error_limit_unknown_recipients = Se alcanzó el límite de { $limit } intentos de compartir con alguien que no tiene cuenta.
