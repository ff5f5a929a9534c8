//! How exports say that someone has left, is shut out, or is no person.

use super::set::Words;

/// Headers over words such as those of `GONE`.
pub static STATUS: Words = Words::new(
    "status, kontostatus, benutzerstatus, mitarbeiterstatus, mitgliedsstatus, beschäftigungsstatus, anstellungsstatus,
    zustand, statut, état, estado, estatus, situación, stato, situação, accountstatus, gebruikersstatus,
    anställningsstatus, användarstatus, brukerstatus, brugerstatus, ansettelsesstatus, tila, stan, stav, durum, durumu,
    статус, состояние, ステータス, 状態, 在籍状況, 在籍区分, 在籍状態, 雇用状況, 利用状況, アカウントの状態, アカウント状態, アカウントステータス,
    ユーザーステータス, 状态, 狀態, 账号状态, 帐号状态, 账户状态, 帐户状态, 用户状态, 员工状态, 在职状态, 帳號狀態, 帳戶狀態, 상태,
    재직 상태, 계정 상태, 재직 구분",
);

/// Headers that are mostly over something else, such as a part of a country.
pub static MAYBE_STATUS: Words = Words::new("state, type, kind, typ, kontotyp, benutzertyp, tipo, тип");

/// Headers over flags that are false for those who are gone.
pub static ACTIVE: Words = Words::new(
    "active, enabled, employed, active status, currently active, aktiv, aktiviert, actif, activé, activo, activa,
    habilitado, habilitada, attivo, attiva, abilitato, ativo, ativa, actief, in dienst, ingeschakeld, aktiverad, aktivert, aktiveret,
    aktiivinen, aktywny, aktywne, aktywna, włączone, aktivní, povolen, povoleno, aktif, etkin, активен, активна, активный,
    включен, включена, 有効, アクティブ, 在籍, 启用, 已启用, 啟用, 在职, 是否在职, 是否启用, 활성, 활성화, 재직, 재직 여부",
);

/// Values of a status, and headers over flags that are true for those who are gone.
pub static GONE: Words = Words::new(
    "deactivated, disabled, inactive, not active, no longer active, no longer employed, suspended, terminated, left, left company,
    left the company, has left, leaver, former, former employee, ex-employee, departed, resigned, retired, dismissed,
    deceased, separated, offboarded, deprovisioned, deleted, removed, archived, banned, blocked, block credential,
    sign-in blocked, ldap blocked, locked, locked out, revoked, frozen, discarded, bot, robot, service account, app bot,

    deaktiviert, inaktiv, nicht aktiv, gesperrt, suspendiert, ausgeschieden, ausgetreten, gekündigt, entlassen, ehemalig,
    ehemalige, ehemaliger, ex-mitarbeiter, ex-mitarbeiterin, gelöscht, entfernt, archiviert, blockiert, dienstkonto,

    désactivé, désactivée, inactif, non actif, suspendu, suspendue, parti, partie, sorti, sortie,
    a quitté, révoqué, démissionnaire, ancien, ancienne, radié, radiée, supprimé, supprimée, archivé, archivée, bloqué, bloquée, banni,

    desactivado, desactivada, deshabilitado, deshabilitada, inhabilitado, inhabilitada, inactivo, inactiva, no activo,
    suspendido, suspendida, baja, de baja, baja voluntaria, dado de baja, dada de baja, despedido, despedida, cesado, cesada,
    desvinculado, desvinculada, eliminado, eliminada, archivado, archivada, bloqueado, bloqueada,

    disattivato, disattivata, disattivo, disabilitato, disabilitata, inattivo, inattiva, non attivo, non attiva, sospeso,
    sospesa, cessato, cessata, dimesso, dimessa, licenziato, licenziata, eliminato, eliminata, rimosso, archiviato,
    bloccato, bloccata,

    desativado, desativada, desabilitado, desabilitada, inativo, inativa, suspenso, suspensa, desligado, desligada,
    demitido, demitida, excluído, excluída, removido, removida, arquivado, arquivada,

    gedeactiveerd, uitgeschakeld, inactief, niet actief, opgeschort, geschorst, uit dienst, vertrokken, ontslagen,
    verwijderd, gearchiveerd, geblokkeerd,

    inaktiverad, avaktiverad, avstängd, avslutad, slutat, har slutat, borttagen, raderad, spärrad, blockerad, arkiverad,
    deaktivert, suspendert, sluttet, slettet, sperret, blokkert, arkivert, deaktiveret, suspenderet, fratrådt, spærret,
    blokeret, arkiveret, poistettu, poistettu käytöstä, ei aktiivinen, passiivinen, jäädytetty, estetty, lopettanut,

    nieaktywny, nieaktywna, nieaktywne, dezaktywowany, dezaktywowana, dezaktywowane, wyłączony, wyłączone, zawieszony,
    zawieszona, zawieszone, zwolniony, zwolniona, usunięty, usunięta, usunięte, zablokowany, zablokowana, zablokowane,

    neaktivní, deaktivován, deaktivována, deaktivováno, deaktivovaný, pozastaven, pozastavena, pozastaveno, pozastavený,
    ukončen, ukončeno, ukončený, zakázán, zakázáno, zablokován, zablokováno, zablokovaný, smazán, smazáno, odstraněn,

    pasif, devre dışı, etkin değil, aktif değil, askıya alındı, askıya alınmış, askıda, ayrıldı, işten ayrıldı, silindi,
    engellendi,

    уволен, уволена, неактивен, неактивна, неактивный, деактивирован, деактивирована, отключен, отключена, заблокирован,
    заблокирована, приостановлен, приостановлена, удален, удалена, в архиве, бот,

    無効, 無効化, 無効化済み, 非アクティブ, 停止, 停止中, 利用停止, 一時停止, 退職, 退職済, 退職済み, 退職者, 退会, 削除済み, 解除済み, ボット,
    停用, 已停用, 禁用, 已禁用, 离职, 已离职, 離職, 已離職, 暂停, 已暂停, 已停權, 冻结, 已冻结, 已删除, 已刪除, 已注销, 机器人, 機器人,
    비활성, 비활성화, 비활성화됨, 사용 중지, 사용 중지됨, 정지, 정지됨, 일시 정지, 퇴사, 퇴직, 탈퇴, 삭제됨, 차단됨, 봇",
);

/// As `GONE`, but only headers.
pub static BARRING: Words = Words::new(
    "block, ban, suspend, lock, disable, deactivate, delete, prohibit, soft deletion, soft deleted, blockieren, sperren, sperre, bloquer,
    bloquear, blocca, blokkeren",
);

/// Beside a word of `GONE` or `BARRING` in a header, they say from what, or since when.
pub static BAR_DETAILS: Words = Words::new(
    "sign, in, logon, credential, credentials, flag, at, on, date, time, stamp, timestamp, since, anmeldeinformationen,
    anmeldung, am, seit, les, informations, identification, connexion, depuis, credencial, credenciales, inicio, sesión,
    credenziali, credenciais, referentie, aanmelden",
);

/// After a word of `GONE`, they start a remark, as in "deactivated by admin".
pub static REMARK: Words =
    Words::new("by, on, at, since, until, for, pending, am, seit, von, durch, depuis, par, desde, dal");

/// Anywhere in a longer header, such as `Payroll status`.
pub static STEMS: Words = Words::new(
    "status, statut, estado, estatus, situação, stato, durum, статус, состояние, ステータス, 状態, 状況, 状态, 狀態, 상태",
);

/// Anywhere in a header: the status is that of something other than the person.
pub static FEATURES: Words = Words::new(
    "2fa, 2sv, factor, faktor, 2-step, two-step, sync, passw, device, billing, payment, licen, lizenz, subscription,
    abonnement, newsletter, marketing, mail, courriel, correo, phone, notification, calendar, invit, einladung, project,
    projekt, ticket, insurance, benefit, marital, civil, familien, matrimonial, military, veteran, disability, presence,
    online, 婚, 認証, 认证, 인증",
);

/// The same, but too short to be looked for inside other words.
pub static FEATURE_WORDS: Words = Words::new("mfa, otp, totp, sso, saml, scim, vpn, sms, task, deal, visa, chat");

pub static YES: Words = Words::new(
    "true, t, yes, y, 1, x, ja, j, wahr, oui, vrai, sí, verdadero, vero, sim, verdadeiro, waar, sant, sann, sand, kyllä,
    tosi, tak, prawda, ano, pravda, evet, doğru, да, истина, はい, 是, 예, 네",
);

pub static NO: Words = Words::new(
    "false, f, no, n, 0, nein, falsch, non, faux, falso, não, nee, onwaar, nej, nei, falskt, falsk, usann, ei, epätosi,
    nie, fałsz, ne, nepravda, hayır, yanlış, нет, ложь, いいえ, 否, 아니요, 아니오",
);
