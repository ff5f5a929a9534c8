//! A sender whose address is not ASCII, and a server that does not offer SMTPUTF8.

use crate::support::*;

async fn test_mail(from: &str, mailbox: &Mailbox) -> Finished {
    TestDb::sqlite().run(&["mail-test", "a@example.com", "--smtp-url", &mailbox.url(), "--mail-from", from]).await
}

#[tokio::test]
async fn a_senders_domain_goes_out_in_ascii() {
    let mailbox = Mailbox::start().await;
    test_mail("Bücher <post@bücher.example>", &mailbox).await.ok();
    let id = mailbox.take("a@example.com", "test message").await.message_id;
    assert!(id.ends_with("@xn--bcher-kva.example"), "{id}");
}

#[tokio::test]
async fn a_sender_that_the_server_cannot_take_is_not_sent_to_it() {
    let mailbox = Mailbox::start().await;
    test_mail("zoë@example.com", &mailbox).await.fails_naming("SMTPUTF8");
    assert_eq!(mailbox.times_at(SmtpStep::MailFrom, ""), 0);
}
