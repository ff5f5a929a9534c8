//! Mail servers that refuse, stall and break.

mod back_off;
mod refusals;
mod senders;
mod slowness;

use std::time::Duration;

use crate::support::*;

/// An app whose outbox is empty.
struct Office {
    app: TestApp,
    team: Team,
    mailbox: Mailbox,
}

impl Office {
    async fn open() -> Self {
        let mailbox = Mailbox::with_password().await;
        let app = TestApp::with(|settings| settings.smtp_url = Some(mailbox.url())).await;
        let office = Self { team: app.team().await, app, mailbox };
        office.start_afresh().await;
        office
    }

    /// Waits for the outbox to empty, and for the connection to be too old for another message.
    async fn start_afresh(&self) {
        self.drained().await;
        self.app.clock.advance(TimeDelta::minutes(2));
    }

    async fn drained(&self) {
        self.until_no_mail("status = 'queued'").await;
    }

    async fn until_no_mail(&self, such_that: &str) {
        let rows = format!("outbox WHERE {such_that}");
        eventually(&format!("no {rows}"), async || (self.app.db.count(&rows).await == 0).then_some(())).await;
    }

    async fn invite(&self, email: &str) {
        self.team.owner.post(&self.team.at("/invites"), json!({"email": email, "role": "user"})).await.created();
    }

    async fn invite_many(&self, prefix: &str, count: usize) {
        let emails: Vec<String> = (0..count).map(|index| format!("{prefix}{index}@example.com")).collect();
        self.team.owner.post(&self.team.at("/invites/bulk"), json!({"emails": emails, "role": "user"})).await.ok();
    }

    /// The invite as its app's admins see it, once an attempt has failed.
    async fn troubled(&self, email: &str) -> Value {
        eventually(&format!("a failed attempt for {email}"), async || {
            let invites = self.team.owner.all(&self.team.at("/invites")).await;
            let is_it = |invite: &&Value| invite["email"] == email && invite["mail_error"].is_string();
            invites.as_array().unwrap().iter().find(is_it).cloned()
        })
        .await
    }

    async fn ask_for_a_reset(&self) {
        self.app.anon.forgot(&self.app.root.email).await.ok();
    }

    async fn a_reset_arrives(&self) {
        self.ask_for_a_reset().await;
        self.mailbox.take(&self.app.root.email, "Reset").await;
    }

    fn copies(&self, to: &str) -> Vec<Mail> {
        self.mailbox.all().into_iter().filter(|mail| mail.to[0].starts_with(to)).collect()
    }
}

fn refuse(reply: &str) -> SmtpAnswer {
    SmtpAnswer::Refuse(reply.into())
}

/// Leaves time for what must not happen.
async fn idle(seconds: u64) {
    tokio::time::sleep(Duration::from_secs(seconds)).await;
}
