use super::{Office, idle};
use crate::support::{SmtpStep::*, *};

async fn claimed_until(db: &TestDb) -> Vec<String> {
    db.texts("SELECT CAST(next_attempt_at AS TEXT) FROM outbox WHERE recipient = 'slow@example.com'").await
}

/// Once the server has the message, and keeps its acknowledgement back.
async fn send_a_slow_one(office: &Office) {
    office.mailbox.answer(EndOfData, "slow", SmtpAnswer::Held);
    office.invite("slow@example.com").await;
    office.mailbox.reaches(EndOfData, "slow", 1).await;
}

#[tokio::test]
async fn an_acknowledgement_after_32_seconds_makes_one_copy_and_delays_no_other_mail() {
    let office = Office::open().await;
    send_a_slow_one(&office).await;
    let others = async {
        office.a_reset_arrives().await;
        office.invite("new@example.com").await;
        office.mailbox.take("new@example.com", "invited").await;
    };
    tokio::join!(others, idle(32));
    office.mailbox.release();
    office.drained().await;
    assert_eq!(office.copies("slow").len(), 1);
}

#[tokio::test]
async fn a_claim_outlasts_ten_minutes_of_waiting_on_two_nodes() {
    let office = Office::open().await;
    let (db, _second) = (&office.app.db, office.app.another_node().await);
    send_a_slow_one(&office).await;
    let sent_at = office.app.clock.now();
    while office.app.clock.now() - sent_at < TimeDelta::minutes(9) {
        let before = claimed_until(db).await;
        office.app.clock.advance(TimeDelta::seconds(25));
        eventually("the claim to be renewed", async || (claimed_until(db).await != before).then_some(())).await;
    }
    office.mailbox.release();
    office.drained().await;
    assert_eq!((office.copies("slow").len(), db.count("outbox WHERE attempts > 1").await), (1, 0));
}

#[tokio::test]
async fn a_server_that_hangs_at_any_step_is_given_up_on() {
    let office = Office::open().await;
    for step in [Greeting, Ehlo, Auth, MailFrom, RcptTo, Data, EndOfData] {
        let (email, reached) = (format!("person{}@example.com", unique()), office.mailbox.times_at(step, ""));
        office.mailbox.answer(step, "", SmtpAnswer::Held);
        office.invite(&email).await;
        office.mailbox.reaches(step, "", reached + 1).await;
        office.mailbox.behave();
        office.app.clock.advance(TimeDelta::minutes(if step == EndOfData { 10 } else { 1 }));
        office.until_no_mail("status = 'queued' AND last_error IS NULL AND attempts = 1").await;
        office.app.clock.advance(TimeDelta::seconds(10));
        office.start_afresh().await;
        assert_eq!(office.app.db.count(&format!("outbox WHERE recipient = '{email}' AND attempts = 2")).await, 1);
        assert_eq!(office.copies(&email).len(), if step == EndOfData { 2 } else { 1 }, "{step:?}");
    }
    office.mailbox.release();
}

#[tokio::test]
async fn the_message_of_a_node_that_crashed_is_sent_by_another_within_a_minute() {
    let (db, mailbox) = (TestDb::new().await, Mailbox::start().await);
    mailbox.answer(Data, "", SmtpAnswer::Held);
    let crashing = db.serve(&["--smtp-url", &mailbox.url()]).await;
    let root = crashing.first_run().await;
    crashing.anon.forgot(&root.email).await.ok();
    mailbox.reaches(Data, "", 1).await;
    drop(crashing);
    mailbox.release();
    let (mut settings, clock) = (db.settings(), rolecall::internal::Clock::default());
    settings.smtp_url = Some(mailbox.url());
    clock.advance(TimeDelta::seconds(45));
    let _survivor = Node::start(&settings, &clock).await;
    mailbox.take(&root.email, "Reset").await;
}

#[tokio::test]
async fn stopping_gives_back_a_message_that_the_server_does_not_have_yet() {
    let mut office = Office::open().await;
    office.mailbox.answer(RcptTo, "slow", SmtpAnswer::Held);
    office.invite("slow@example.com").await;
    office.mailbox.reaches(RcptTo, "slow", 1).await;
    office.mailbox.behave();
    office.app.server.stop().await;
    let noted = office.app.db.texts("SELECT COALESCE(last_error, '') FROM outbox WHERE status = 'queued'").await;
    assert!(noted[0].contains("stopped"), "{noted:?}");
    office.app.server = Node::start(&office.app.settings, &office.app.clock).await.server;
    office.mailbox.take("slow@example.com", "invited").await;
    office.mailbox.release();
}

#[tokio::test]
async fn stopping_waits_for_an_acknowledgement() {
    let office = Office::open().await;
    send_a_slow_one(&office).await;
    let Office { app, mailbox, .. } = office;
    let acknowledge = async {
        idle(1).await;
        mailbox.release();
    };
    tokio::join!(app.server.stop(), acknowledge);
    assert_eq!(app.db.count("outbox WHERE status <> 'sent'").await, 0);
}

#[tokio::test]
async fn a_sent_message_that_cannot_be_noted_at_first_is_not_sent_again() {
    let office = Office::open().await;
    send_a_slow_one(&office).await;
    office.app.db.execute("ALTER TABLE invites RENAME COLUMN mail_error TO away").await;
    office.mailbox.release();
    idle(2).await;
    office.app.db.execute("ALTER TABLE invites RENAME COLUMN away TO mail_error").await;
    office.app.clock.advance(TimeDelta::minutes(1));
    office.drained().await;
    assert_eq!(office.copies("slow").len(), 1);
}
