//! Accounts whose holder may not be the owner of their mailbox.

use super::*;

impl Team {
    /// The owner invites the address by a shown link, and someone accepts it with `PASSWORD`.
    pub async fn unverified_member(&self, email: &str, role: &str) -> Client {
        let (anon, (_, token)) = (self.owner.with_token(""), self.invite(&self.owner, email, role).await);
        anon.as_signed_in(&anon.accept(&token, PASSWORD).await.ok())
    }

    /// The token, which only the mailbox has seen.
    pub async fn mail_invite(&self, mailbox: &Mailbox, email: &str, role: &str) -> String {
        self.owner.post(&self.at("/invites"), json!({"email": email, "role": role})).await.created();
        token_in(&mailbox.take(email, "invited you").await.text)
    }
}

impl Client {
    pub async fn take_over_by_invite(&self, token: &str) -> Reply {
        self.post("/api/auth/accept-invite", json!({"token": token, "new_password": OTHER_PASSWORD})).await
    }

    pub async fn verification_token(&self, mailbox: &Mailbox) -> String {
        self.act("/api/me/verify-email").await.ok();
        token_in(&mailbox.take(&self.email, "Verify your address").await.text)
    }
}

impl TestApp {
    pub async fn change_user(&self, user: &Client, changes: Value) -> Reply {
        self.root.patch(&format!("/api/users/{}", user.id), changes).await
    }

    pub async fn is_verified(&self, user: &Client) -> bool {
        self.root.get(&format!("/api/users/{}", user.id)).await.ok()["email_verified"] == true
    }
}
