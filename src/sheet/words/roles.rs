//! Headers over roles. A job's title, or a role somewhere else such as `Org role`, is none of them.

use super::set::Words;

pub static USUAL: Words = Words::new("role, roles, user role, app role, role name");

pub static OTHER: Words = Words::new("access level, access, permission, permissions, permission level, rolle");

pub static TRANSLATED: Words = Words::new(
    "rollen, benutzerrolle, rôle utilisateur, rôle de l'utilisateur, rol, rol de usuario, rol del usuario, ruolo, ruoli,
    ruolo utente, papel, papéis, função, gebruikersrol, roll, roller, användarroll, brukerrolle, brugerrolle, rooli,
    rola, rola użytkownika, uživatelská role, kullanıcı rolü, роль, роли, роль пользователя, ロール, 役割, 角色, 用户角色,
    역할, berechtigung, berechtigungen, berechtigungsstufe, zugriffsebene, droits, niveau d'accès, permiso, permisos,
    nivel de acceso, permessi, permissão, permissões, nível de acesso, rechten, behörighet, uprawnienia, oprávnění, yetki,
    права, 権限, 权限, 권한",
);
