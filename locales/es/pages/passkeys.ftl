passkey_wrong_address = Las llaves de acceso no funcionan en esta dirección. Abre la página en la dirección propia del servicio.
passkey_unsuitable = Este dispositivo no puede guardar una llave de acceso protegida con PIN, huella o rostro.
passkey_failed = El navegador o el gestor de contraseñas no pudo usar la llave de acceso. Reinténtalo o usa otra.
