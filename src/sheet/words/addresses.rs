//! Headers over addresses.

use super::set::Words;

pub static USUAL: Words = Words::new("email, emails, email address, email addresses, email id, e-mail-adresse");

pub static ADDRESS: Words = Words::new(
    "mail, mail address, mailadresse, e-mail-adressen, courriel, adresse courriel, adresse e-mail, adresse mail, mél,
    adresse de messagerie, adresse électronique, courrier électronique, adresse de courriel, correo, correo-e,
    correo electrónico, dirección de correo, dirección de correo electrónico, dirección de email, indirizzo email,
    indirizzo mail, posta elettronica, indirizzo di posta elettronica, endereço de email, correio eletrónico,
    correio electrónico, endereço eletrônico, endereço de correio eletrónico, e-mailadres, mailadres, e-post,
    e-postadress, e-postadresse, mejl, mejladress, sähköposti, sähköpostiosoite, netfang, adres e-mail, adres mailowy,
    poczta elektroniczna, e-mailová adresa, e-posta, e-posta adresi, почта, эл. почта, электронная почта,
    адрес электронной почты, адрес эл. почты, электронный адрес, емейл, електронна пошта, メール, メールアドレス, eメール,
    eメールアドレス, 電子メール, 電子メールアドレス, 邮箱, 邮箱地址, 电子邮箱, 电子邮件, 电子邮件地址, 邮件, 邮件地址, 電子郵件,
    電子郵件地址, 電子信箱, 信箱, 電郵, 이메일, 이메일 주소, 메일, 메일 주소, 전자 메일, 전자 메일 주소",
);

/// Anywhere in a header.
pub static STEMS: Words = Words::new(
    "mail, courriel, messagerie, électronique, correo, correio, elettronica, e-post, mejl, sähköposti, poczta, почт,
    пошта, メール, 邮箱, 邮件, 郵件, 信箱, 電郵, 메일",
);

/// What people sign in with, which may be their address.
pub static LOGIN: Words = Words::new(
    "user principal name, upn, login, login name, user name, user, user id, sign-in name, benutzerprinzipalname,
    benutzername, anmeldename, identifiant, nom d'utilisateur, nom d'utilisateur principal, nombre principal de usuario",
);

/// Anywhere in a header.
pub static WORK: Words = Words::new(
    "work, business, primary, main, office, company, corporate, geschäft, dienstlich, arbeit, beruf, firma, firmen,
    primär, haupt, profession, travail, bureau, principal, trabajo, laboral, profesional, corporativ, empresa, lavoro,
    aziendal, primari, trabalho, comercial, profission, werk, zakelijk, primair, jobb, arbet, arbeid, arbejd, työ,
    służbow, główn, pracovní, hlavní, iş e-posta, kurumsal, birincil, рабоч, основн, корпоратив, 勤務先, 会社, 仕事, メイン,
    工作, 公司, 企业, 主要, 회사, 업무, 직장, 기본",
);

/// Anywhere in a header.
pub static SECOND: Words = Words::new(
    "home, personal, personnel, personnelle, priva, privé, other, alternat, second, recovery, backup, additional,
    previous, former, alias, proxy, authentication, unverified, persönlich, weitere, zweit, sekundär, wiederherstellung,
    domicil, autre, récupération, secundari, particular, recupera, altro, pessoal, persoonlijk, thuis, henkilökohtainen,
    prywatn, dodatkow, soukrom, osobní, kişisel, ikincil, личн, дополнительн, резервн, домашн, 個人, 自宅, 予備, 个人, 私人,
    备用, 其他, 개인, 보조",
);

/// The same, but too short to be looked for inside other words.
pub static SECOND_WORDS: Words = Words::new("old, alt, alte, perso, cc, bcc, otro, outro, casa, hem, hjem, hjemme");
