//! Words that say whose value a column holds.

use super::set::Words;

/// They change nothing.
pub static FILLERS: Words = Words::new(
    "the, of, is, your, current, legal, preferred, official, value, profile, local, what, wie, ihr, dein, quel, cuál, es, tu, su,
    des, der, ist, de, du, d, l, la, le, est,
    votre, légal, del, el, di, dell, do, da, van",
);

/// The one whom the row is about.
pub static PERSON: Words = Words::new(
    "user, member, employee, worker, staff, person, contact, colleague, teammate, attendee, participant, invitee, guest,
    student, recipient, benutzer, nutzer, mitglied, mitarbeiter, mitarbeiterin, mitarbeitende, teilnehmer, kontakt,
    utilisateur, membre, employé, salarié, collaborateur, personne, usuario, miembro, empleado, persona, contacto,
    participante, utente, membro, dipendente, contatto, partecipante, utilizador, funcionário, colaborador, contato,
    pessoa, gebruiker, lid, medewerker, werknemer, deelnemer, persoon, användare, medlem, anställd, medarbetare,
    deltagare, bruker, bruger, ansatt, medarbejder, deltaker, deltager, käyttäjä, työntekijä, henkilö, użytkownik,
    użytkownika, pracownik, pracownika, osoba, uczestnik, uživatel, uživatele, zaměstnanec, zaměstnance, kullanıcı,
    çalışan, üye, kişi, пользователь, пользователя, сотрудник, сотрудника, участник, участника, ユーザー, メンバー, 社員,
    従業員, 用户, 成员, 员工, 사용자, 직원",
);

/// What the person has, or has lost.
pub static ACCOUNT: Words = Words::new(
    "account, membership, employment, group, org, organization, organisation, workspace, team, directory, login, access,
    activation, lifecycle, hr, konto, kontos, zugang, compte, emploi, cuenta, empleo, laboral, conta, emprego, konta,
    zatrudnienia, účet, účtu, hesap, аккаунт, аккаунта, учетной, учетная, записи, запись, 계정",
);

/// Anywhere in a header: the value is someone else's.
pub static SOMEONE_ELSE: Words = Words::new(
    "manager, assistant, assistent, asistent, supervis, superior, supérieur, reports to, reporting to, team lead, mentor,
    invited by, created by, added by, modified by, updated by, inviter, approver, sponsor, recruiter, emergency, spouse,
    guardian, referrer, referred by, owner, secretar, secrétaire, sekretär, vorgesetzt, führungskraft, teamleit, notfall, assistenz,
    eingeladen von, erstellt von, responsab, urgence, gerente, gestor, emergencia, emergenza, leidinggevende, esimie,
    esihenkilö, przełożon, kierownik, asystent, nadřízen, vedoucí, manažer, yönetici, asistan, руководител, менеджер,
    начальник, помощник, ассистент, 上司, 上長, マネージャ, 秘書, アシスタント, 经理, 經理, 主管, 上级, 助理, 관리자, 매니저, 상사,
    비서",
);

/// The same, but too short to be looked for inside other words.
pub static SOMEONE_ELSE_WORDS: Words =
    Words::new("boss, parent, parents, chef, chefs, chefens, chefe, jefe, jefa, capo, leder, leders, lederens");

/// Anywhere in a header.
pub static SECRET: Words = Words::new(
    "passw, hash, secret, token, kennwort, mot de passe, contraseña, senha, wachtwoord, lösenord, hasło, heslo, şifre,
    пароль, パスワード, 密码, 密碼, 비밀번호",
);

/// The same, but too short to be looked for inside other words.
pub static SECRET_WORDS: Words = Words::new("pass, pwd, pw, pin, mdp, clave");
