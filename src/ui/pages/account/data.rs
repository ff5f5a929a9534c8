//! What the account page loads, for all its sections.

use crate::{
    model::{ClientGrant, Person, SecondFactors, Session, Token},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub me: Person,
    pub email_verified: bool,
    pub sends_mail: bool,
    pub email_enabled: bool,
    pub min_length: usize,
    pub factors: SecondFactors,
    pub sessions: Page<Session>,
    pub tokens: Page<Token>,
    /// Each with what it allows, in words.
    pub grants: Page<(ClientGrant, String)>,
}
