use super::{Office, idle, refuse};
use crate::support::{SmtpStep::*, *};

#[tokio::test]
async fn a_wrong_password_pauses_all_mail_until_a_minute_after_it_is_right() {
    let office = Office::open().await;
    let before = office.mailbox.times_at(Auth, "");
    office.mailbox.answer(Auth, "", refuse("535 5.7.8 Authentication credentials invalid"));
    office.invite_many("person", 20).await;
    office.ask_for_a_reset().await;
    let started = office.app.clock.now();
    for index in 0..10 {
        office.invite(&format!("late{index}@example.com")).await;
    }
    idle(3).await;
    // The pauses double from two seconds, however long the machine took over this.
    let allowed = ((office.app.clock.now() - started).num_seconds() + 2).ilog2() as usize + 1;
    let tried = office.mailbox.times_at(Auth, "") - before;
    assert!(tried <= allowed, "{tried} sign-ins");

    for round in 1..=6 {
        eventually("another sign-in", async || {
            office.app.clock.advance(TimeDelta::seconds(1));
            (office.mailbox.times_at(Auth, "") >= before + tried + round).then_some(())
        })
        .await;
    }
    office.mailbox.behave();
    idle(1).await;
    office.app.clock.advance(TimeDelta::minutes(1));
    office.drained().await;
    assert_eq!([office.copies("person").len(), office.copies("late").len(), office.copies("root").len()], [20, 10, 1]);
}

#[tokio::test]
async fn a_spent_quota_is_not_tried_with_every_message() {
    let office = Office::open().await;
    office.mailbox.answer(EndOfData, "", refuse("554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceeded"));
    office.invite_many("person", 30).await;
    office.mailbox.reaches(EndOfData, "person", 3).await;
    idle(3).await;
    assert!(office.mailbox.times_at(EndOfData, "person") < 10);
    office.mailbox.behave();
    office.app.clock.advance(TimeDelta::seconds(30));
    office.drained().await;
    assert_eq!(office.copies("person").len(), 30);
}

#[tokio::test]
async fn recipients_who_are_put_off_delay_no_other_mail() {
    let office = Office::open().await;
    office.mailbox.answer(RcptTo, "busy", refuse("450 4.2.1 The user is receiving mail too quickly"));
    office.invite_many("busy", 50).await;
    office.invite_many("person", 2).await;
    office.a_reset_arrives().await;
    office.mailbox.take("person1@example.com", "invited").await;
    assert_eq!(office.troubled("busy49@example.com").await["mail_status"], "queued");
    office.mailbox.behave();
    idle(1).await;
    office.app.clock.advance(TimeDelta::minutes(2));
    office.drained().await;
    assert_eq!(office.copies("busy").len(), 50);
}

#[tokio::test]
async fn a_reset_goes_before_the_invites_that_were_queued_earlier() {
    let office = Office::open().await;
    office.mailbox.answer(Greeting, "", SmtpAnswer::Held);
    let greeted = office.mailbox.times_at(Greeting, "");
    for index in 0..12 {
        office.invite(&format!("person{index}@example.com")).await;
    }
    office.ask_for_a_reset().await;
    office.mailbox.reaches(Greeting, "", greeted + 2).await;
    office.until_no_mail("recipient = 'root@example.com' AND attempts = 0").await;
    assert!(office.app.db.count("outbox WHERE attempts = 0").await >= 8);
    office.mailbox.release();
    office.drained().await;
}

#[tokio::test]
async fn messages_that_break_the_server_do_not_block_the_queue() {
    let office = Office::open().await;
    office.mailbox.answer(RcptTo, "poison", SmtpAnswer::HangUp);
    office.invite_many("poison", 60).await;
    office.mailbox.reaches(RcptTo, "poison", 3).await;
    office.invite_many("person", 2).await;
    office.a_reset_arrives().await;
    for email in ["person0@example.com", "person1@example.com"] {
        office.mailbox.take(email, "invited").await;
    }
    assert_eq!(office.app.db.count("outbox WHERE status = 'failed'").await, 0);
}
