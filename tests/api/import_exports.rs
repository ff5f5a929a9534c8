//! Lists as other products export them, and as people write them in their own language.

use crate::support::*;

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exports/invite");

async fn dry_run(team: &Team, query: &str, file: impl Into<Vec<u8>>) -> Value {
    team.owner.upload(&team.at(&format!("/invites/import?dry_run=true{query}")), file).await.ok()
}

#[tokio::test]
async fn each_sample_gives_its_three_people() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let paths = std::fs::read_dir(SAMPLES).unwrap().map(|entry| entry.unwrap().path());
    let paths: Vec<_> = paths.filter(|path| path.extension().is_some_and(|ending| ending == "csv")).collect();
    assert_eq!(paths.len(), 13);
    for path in paths {
        let sample = path.file_stem().unwrap().to_str().unwrap();
        let (query, roles) = match sample {
            "gitlab-group-members" => {
                ("&role_map=Maintainer:app_admin,Developer:user,Guest:viewer", ["app_admin", "user", "viewer"])
            }
            "hand-es-rol" => ("", ["app_admin", "user", "viewer"]),
            _ => ("", ["user"; 3]),
        };
        let people = [("zoe.brandt", "Zoë Brandt"), ("ines.okafor", "Inés Okafor"), ("tom.oneill", "Tom O'Neill")];
        let expected = people.into_iter().zip(roles).map(|((local, name), role)| {
            let name = (sample != "google-groups-members").then_some(name);
            json!({"email": format!("{local}@example.com"), "name": name, "role": role})
        });
        let result = dry_run(&team, query, std::fs::read(&path).unwrap()).await;
        assert_eq!(result["created"], Value::from_iter(expected), "{sample}");
        let reasons = result["skipped"].column("reason");
        if sample == "slack-members-deactivated" {
            assert!(reasons[0].contains("“Deactivated”") && reasons[1].contains("“Bot”"), "{reasons:?}");
        } else {
            assert!(reasons.is_empty(), "{sample}: {reasons:?}");
        }
    }
}

#[tokio::test]
async fn a_persons_own_address_and_name_are_found_in_many_layouts() {
    let app = TestApp::start().await;
    let team = app.team().await;
    // `Z` stands for the right address, and `X` for another.
    for (header, row, name) in [
        ("Manager Email,Manager,Home Email,Work Email,Employee", "X,Kim Chef,X,Z,Zoë Brandt", "Zoë Brandt"),
        ("Email (personal),Email (work),Name (Last; First)", "X,Z,\"Brandt, Zoë\"", "Zoë Brandt"),
        ("First Name,Last Name,Assistant's Name,E-mail Address,E-mail 2 Address", "Zoë,Brandt,Al B,Z,X", "Zoë Brandt"),
        (
            "First Name [Required],Last Name [Required],Recovery Email,Email Address [Required]",
            "Zoë,Brandt,X,Z",
            "Zoë Brandt",
        ),
        ("Display name,User principal name,Alternate email address,Proxy addresses", "Zoë Brandt,Z,X,X", "Zoë Brandt"),
        ("user.login,user.secondEmail,user.email,user.firstName,user.lastName", "X,X,Z,Zoë,Brandt", "Zoë Brandt"),
        ("NormalizedEmail,UserName,EmailConfirmed,email_change,Email", "X,zbrandt,1,X,Z", ""),
        ("verified_email_addresses,primary_email_address,first_name,last_name", "X,Z,Zoë,Brandt", "Zoë Brandt"),
        ("Name,Preferred first name,Email,Job role", "Zoë Brandt,Zo,\"Z; X\",Admin", "Zoë Brandt"),
        ("Name,Vorname,E-Mail privat,E-Mail geschäftlich", "Brandt,Zoë,X,Z", "Zoë Brandt"),
        ("Nombre,Primer apellido,Segundo apellido,Correo", "Martina,Martin,Ruiz,Z", "Martina Martin Ruiz"),
        ("Name (First),Name (Last),Email", "Zoë,Brandt,Z", "Zoë Brandt"),
        ("Name,Contact First Name,Contact Last Name,Email", "Acme GmbH,Zoë,Brandt,Z", "Zoë Brandt"),
        ("user_email,display_name,first_name,last_name", "Z,zb,Zoë,Brandt", "Zoë Brandt"),
        ("cn,sn,givenName,mail", "Zoë Brandt,Brandt,Zoë,Z", "Zoë Brandt"),
        ("SN,Name,Email", "1,Zoë Brandt,Z", "Zoë Brandt"),
        ("Timestamp,Email Address,What is your name?", "2026-01-01,Z,Zoë Brandt", "Zoë Brandt"),
        ("", "Z,Summer2025!", ""),
        ("", "Z,Active", ""),
        ("Name,Email", "Zoë,Z (work) or X (home)", "Zoë"),
        ("Cognome,Nome,Indirizzo e-mail", "Brandt,Zoë,Z", "Zoë Brandt"),
        ("Nome completo,E-mail do gestor,E-mail corporativo", "Zoë Brandt,X,Z", "Zoë Brandt"),
        ("Voornaam,Tussenvoegsel,Achternaam,E-mailadres", "Jan,de,Bruin,Z", "Jan de Bruin"),
        ("Förnamn,Efternamn,E-postadress", "Zoë,Brandt,Z", "Zoë Brandt"),
        ("Etunimi,Sukunimi,Sähköposti", "Zoë,Brandt,Z", "Zoë Brandt"),
        ("Imię i nazwisko,Dział,Adres e-mail", "Łukasz Nowak,HR,Z", "Łukasz Nowak"),
        ("Jméno,Příjmení,E-mailová adresa", "Jiří,Novák,Z", "Jiří Novák"),
        ("ADI,SOYADI,E-POSTA", "Ayşe,Yılmaz,Z", "Ayşe Yılmaz"),
        ("Фамилия,Имя,Эл. почта", "Иванова,Мария,Z", "Мария Иванова"),
        ("姓,名,部署,メールアドレス", "山田,太郎,営業,Z", "山田 太郎"),
        ("姓名,个人邮箱,工作邮箱", "李明,X,Z", "李明"),
        ("이름,부서,이메일", "김민수,영업,Z", "김민수"),
        ("Όνομα,Διεύθυνση", "Ζωή,Z", "Ζωή"),
    ] {
        let is_mark = |at: usize| !row[at + 1..].starts_with(char::is_alphabetic);
        let cells = row.char_indices().map(|(at, c)| match c {
            'Z' if is_mark(at) => "zoe@example.com".into(),
            'X' if is_mark(at) => "other@example.com".into(),
            c => c.to_string(),
        });
        let result = dry_run(&team, "", format!("{header}\n{}", String::from_iter(cells))).await;
        let expected =
            json!([{"email": "zoe@example.com", "name": (!name.is_empty()).then_some(name), "role": "user"}]);
        assert_eq!((&result["created"], &result["skipped"]), (&expected, &json!([])), "{header}");
    }
}

#[tokio::test]
async fn any_status_column_skips_and_an_empty_or_unknown_value_never_does() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let file = "E-Mail;Status;Aktiv;2FA status\n\
        a@example.com;Eingeladen;ja;Disabled\nb@example.com;Ausgeschieden;ja;\nc@example.com;;nein;\nd@example.com;;;\n\
        b@example.com;Aktiv;ja;";
    let result = dry_run(&team, "", file).await;
    assert_eq!(result["created"].column("email"), ["a@example.com", "d@example.com", "b@example.com"]);
    let reasons = result["skipped"].column("reason");
    assert!(reasons[0].contains("“Status” is “Ausgeschieden”") && reasons[1].contains("“Aktiv” is “nein”"));

    assert_eq!(dry_run(&team, "&status_column=none", file).await["summary"]["created"], 4);
    assert_eq!(dry_run(&team, "&status_column=Aktiv", file).await["skipped"][0]["row"], 4);
}

#[tokio::test]
async fn pasted_text_with_a_header_reads_as_the_same_file() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let text = "Email,Name,Role,Status\nzoe@example.com,Zoë,Viewer,\nAl <al@example.com>,,,\nbo@example.com,Bo,,Left";
    for separator in [",", ";", "\t", " | "] {
        let text = text.replace(',', separator);
        let form = [("app", team.id.as_str()), ("role", "user"), ("pasted", &text)];
        let (pasted, file) =
            (team.owner.call("user/invites/preview", &form).await.carried(), dry_run(&team, "", &*text).await);
        assert_eq!(file["created"].column("role"), ["viewer", "user"]);
        assert_eq!(pasted["columns"], file["columns"]);
        assert!(pasted["rows"][0]["skipped"].text().contains("“Left”"));
        for field in ["email", "name", "role"] {
            assert_eq!([1, 2].map(|row| &pasted["rows"][row][field]), [0, 1].map(|row| &file["created"][row][field]));
        }
    }
}
