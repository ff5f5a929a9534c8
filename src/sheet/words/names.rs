//! Headers over names.

use super::set::Words;

pub static FULL: Words = Words::new(
    "full name, real name, complete name, vollständiger name, voller name, vor- und nachname, vor- und zuname,
    nom complet, nombre completo, nome completo, nominativo, volledige naam, fullständigt namn, fullt navn, fulde navn,
    koko nimi, pełna nazwa, celé jméno, tam ad, tam adı, фио, полное имя, піб, 氏名, フルネーム, 姓名, 全名, 성명, 성함,
    전체 이름",
);

/// The whole name, or beside a column for one part of it, the other part.
pub static PLAIN: Words = Words::new(
    "name, nombre, nombres, nome, naam, namn, navn, nimi, nafn, név, jméno, meno, ad, adı, isim, имя, ім'я, 名前, お名前, 名字,
    이름",
);

pub static DISPLAY: Words = Words::new(
    "display name, member name, employee name, payroll name, contact name, anzeigename, mitarbeitername, nom d'affichage, nom affiché,
    nombre para mostrar, nombre visible, nome visualizzato, nome de exibição, nome para exibição, nome a apresentar,
    weergavenaam, visningsnamn, visningsnavn, vist navn, näyttönimi, nazwa wyświetlana, zobrazované jméno,
    zobrazovaný název, görünen ad, отображаемое имя, 表示名, 社員名, 従業員名, 显示名称, 显示名, 顯示名稱, 员工姓名, 표시 이름",
);

/// These may as well stand over handles or numbers.
pub static DOUBTFUL: Words = Words::new(
    "user name, nickname, known as, who, cn, team member, staff member, benutzername, nutzername, spitzname, nom d'utilisateur, nombre de usuario,
    nome utente, nome de usuário, nome de utilizador, gebruikersnaam, användarnamn, brukernavn, brugernavn,
    käyttäjänimi, nazwa, nazwa użytkownika, uživatelské jméno, kullanıcı adı, имя пользователя, ユーザー名, 用户名, 使用者名稱,
    名称, 사용자 이름, 사용자명",
);

pub static FIRST: Words = Words::new(
    "first name, first names, given name, given names, forename, forenames, first, fname, vorname, vornamen, prénom,
    prénoms, nombre de pila, primer nombre, primeiro nome, nome próprio, nome di battesimo, voornaam, roepnaam, förnamn,
    fornavn, etunimi, imię, imiona, křestní jméno, prenume, keresztnév, utónév, 名",
);

pub static LAST: Words = Words::new(
    "last name, surname, family name, last, lname, sn, nachname, familienname, zuname, nom, nom de famille, nom d'usage,
    apellido, apellidos, primer apellido, apellido paterno, apellido 1, cognome, sobrenome, apelido, último nome,
    achternaam, familienaam, efternamn, etternavn, efternavn, sukunimi, nazwisko, příjmení, priezvisko, soyad, soyadı,
    soyisim, nume, vezetéknév, фамилия, прізвище, 姓, 苗字, 姓氏, 성",
);

pub static BEFORE_LAST: Words = Words::new("tussenvoegsel, tussenvoegsels, voorvoegsel achternaam");
pub static AFTER_LAST: Words = Words::new("segundo apellido, apellido materno, apellido 2");

/// Between the two parts, in one header for both.
pub static AND: Words = Words::new("and, und, et, y, e, en, och, og, ja, i, a, ve, и");
