use base64::{Engine, engine::general_purpose::STANDARD as BASE64};

use super::{Office, idle, refuse};
use crate::support::{SmtpStep::*, *};

/// Each leaves the invite queued, and it arrives once the server is well.
async fn each_is_outlasted(troubles: Vec<(SmtpStep, SmtpAnswer, &str)>) {
    let office = Office::open().await;
    for (step, answer, shown) in troubles {
        let email = format!("person{}@example.com", unique());
        office.mailbox.answer(step, "", answer);
        office.invite(&email).await;
        let invite = office.troubled(&email).await;
        assert!(invite["mail_status"] == "queued" && invite["mail_error"].text().contains(shown), "{step:?} {invite}");
        office.mailbox.behave();
        office.app.clock.advance(TimeDelta::seconds(30));
        // New mail wakes the sender, which spares the test a wait.
        office.invite(&format!("next-{email}")).await;
        office.mailbox.take(&email, "invited").await;
        office.start_afresh().await;
    }
}

#[tokio::test]
async fn a_quota_or_a_refusal_of_the_sender_loses_no_mail() {
    let refusals = [
        (EndOfData, "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException"),
        (EndOfData, "554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException"),
        (RcptTo, "550 5.1.90 Your message can't be sent because you've reached your daily limit"),
        (Data, "550-5.4.5 Daily user sending\r\n550 5.4.5 limit exceeded"),
        (Greeting, "550 go away"),
        (Ehlo, "550 bad name"),
        (Auth, "550 not allowed"),
        (MailFrom, "550 mailbox unavailable"),
        (RcptTo, "550 relay not permitted"),
        (RcptTo, "550 5.1.0 <rolecall@localhost>: Sender address rejected: User unknown"),
    ];
    each_is_outlasted(refusals.map(|(step, reply)| (step, refuse(reply), &reply[..3])).into()).await;
}

#[tokio::test]
async fn a_server_that_breaks_off_or_babbles_loses_no_mail() {
    each_is_outlasted(vec![
        (RcptTo, SmtpAnswer::Repeat(b"250 no line break "), "longer than 65536 bytes"),
        (RcptTo, SmtpAnswer::Repeat(b"250-no last line\r\n"), "longer than 65536 bytes"),
        (RcptTo, refuse("HTTP/1.1 400 Bad Request"), "not SMTP"),
        (RcptTo, refuse("421 4.7.0 Try again later"), "421"),
        (Data, refuse("250 OK"), "250"),
        (Data, SmtpAnswer::HangUp, "closed the connection"),
        (EndOfData, refuse("354 go on"), "354"),
    ])
    .await;
}

#[tokio::test]
async fn a_refusal_of_the_recipient_or_the_message_is_final_and_holds_up_no_other() {
    let office = Office::open().await;
    let refusals = [
        (RcptTo, "550 5.1.1 <sender@example.com>: Recipient address rejected: User unknown in relay recipient table"),
        (RcptTo, "550 Unrouteable address"),
        (RcptTo, "550 5.4.1 Recipient address rejected: Access denied"),
        (EndOfData, "552 5.3.4 Message too big"),
    ];
    office.mailbox.follow(move |turn| {
        let is_its =
            |index: &usize| turn.to == format!("refused{index}@example.com") && turn.step == refusals[*index].0;
        (0..refusals.len()).find(is_its).map_or(SmtpAnswer::Usual, |index| refuse(refusals[index].1))
    });
    office.invite_many("refused", refusals.len() + 1).await;
    office.drained().await;
    for (index, (_, reply)) in refusals.iter().enumerate() {
        let invite = office.troubled(&format!("refused{index}@example.com")).await;
        assert!(invite["mail_status"] == "failed" && invite["mail_error"].text().contains(reply), "{invite}");
    }
    assert_eq!((office.copies("refused").len(), office.app.db.count("outbox WHERE attempts > 1").await), (1, 0));
}

#[tokio::test]
async fn replies_are_read_by_their_code_whatever_their_text() {
    let office = Office::open().await;
    office.mailbox.follow(|turn| match (turn.step, turn.carried) {
        (Ehlo, _) => SmtpAnswer::Reworded(b"250-localhost\r\n250- \r\n250 auth=plain\r\n"),
        (EndOfData, 0) => SmtpAnswer::Reworded(b"250\r\n"),
        (EndOfData, 1) => SmtpAnswer::Reworded(b"250 Message re\xe7u\r\n"),
        (EndOfData, _) => SmtpAnswer::Reworded(b"250-queued\n250 as 1\n"),
        _ => SmtpAnswer::Usual,
    });
    office.invite_many("person", 3).await;
    office.drained().await;
    assert_eq!((office.copies("person").len(), office.app.db.count("outbox WHERE attempts > 1").await), (3, 0));
}

#[tokio::test]
async fn a_server_that_knows_no_ehlo_is_greeted_with_helo() {
    let (db, mailbox) = (TestDb::sqlite(), Mailbox::start().await);
    mailbox.answer(Ehlo, "", refuse("502 not implemented"));
    db.run(&["mail-test", "a@example.com", "--smtp-url", &mailbox.url()]).await.ok();
    mailbox.take("a@example.com", "test message").await;
}

#[tokio::test]
async fn a_limit_of_messages_per_connection_costs_no_attempt() {
    let office = Office::open().await;
    for (prefix, step, answer) in [
        ("a", MailFrom, refuse("421 4.4.2 too many messages in this connection")),
        ("b", MailFrom, refuse("550 too many messages in this connection")),
        ("c", RcptTo, SmtpAnswer::HangUp),
    ] {
        office.mailbox.follow(
            move |turn| if turn.step == step && turn.carried >= 2 { answer.clone() } else { SmtpAnswer::Usual },
        );
        office.invite_many(prefix, 5).await;
        office.drained().await;
        assert_eq!((office.copies(prefix).len(), office.app.db.count("outbox WHERE attempts > 1").await), (5, 0));
    }
}

#[tokio::test]
async fn a_lost_acknowledgement_is_retried_ever_more_rarely_with_the_same_id() {
    let office = Office::open().await;
    office.mailbox.answer(EndOfData, "lost", SmtpAnswer::Reworded(b""));
    office.invite("lost@example.com").await;
    let invite = office.troubled("lost@example.com").await;
    assert!(invite["mail_status"] == "queued" && invite["mail_error"].text().contains("may have arrived"), "{invite}");
    for _ in 0..6 {
        office.app.clock.advance(TimeDelta::minutes(5));
        idle(2).await;
    }
    office.mailbox.reaches(EndOfData, "lost", 2).await;
    let copies = office.copies("lost");
    assert!(copies.len() <= 4, "{} copies in half an hour", copies.len());
    assert!(copies.iter().all(|copy| copy.message_id == copies[0].message_id));
}

#[tokio::test]
async fn a_password_that_the_server_echoes_is_shown_to_no_one() {
    let (db, mailbox) = (TestDb::new().await, Mailbox::with_password().await);
    mailbox.follow(|turn| match turn.step {
        Auth => refuse(&format!("535 mailer/{MAIL_PASSWORD} is locked out, in '{}", &turn.line[..35])),
        _ => SmtpAnswer::Usual,
    });
    let process = db.serve(&["--smtp-url", &mailbox.url(), "--log-level", "debug"]).await;
    let root = process.first_run().await;
    let app = root.post("/api/apps", json!({"name": "App"})).await.created()["id"].text();
    let invites = format!("/api/apps/{app}/invites");
    root.post(&invites, json!({"email": "new@example.com", "role": "user"})).await.created();
    let for_admins =
        eventually("a failed attempt", async || root.all(&invites).await[0]["mail_error"].as_str().map(String::from))
            .await;
    assert!(for_admins.contains("535") && !for_admins.contains("mailer"), "{for_admins}");

    let tested = db.run(&["mail-test", "a@example.com", "--smtp-url", &mailbox.url()]).await.err;
    let encoded = BASE64.encode(format!("\0mailer\0{MAIL_PASSWORD}"));
    for text in [process.log(), root.get("/settings/users").await.text, tested] {
        assert!(text.contains("is locked out") && text.contains("AUTH"), "{text}");
        assert!(!text.contains(MAIL_PASSWORD) && !text.contains(&encoded[..24]), "{text}");
    }
}
