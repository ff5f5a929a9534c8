//! What the account page loads, for all its sections.

use crate::{
    model::{ClientGrant, FreshProof, Identity, Person, ProviderChoice, SecondFactors, Session, Token},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub me: Person,
    pub email_verified: bool,
    pub language: Language,
    pub sends_mail: bool,
    pub email_enabled: bool,
    pub min_length: usize,
    pub proof: FreshProof,
    /// Why they cannot have a password.
    pub password_refusal: Option<String>,
    /// Why they cannot download their data.
    pub download_obstacle: Option<String>,
    /// Why they cannot delete the account.
    pub deletion_obstacle: Option<String>,
    pub providers: Vec<ProviderChoice>,
    pub identities: Vec<Identity>,
    pub factors: SecondFactors,
    pub sessions: Page<Session>,
    pub tokens: Page<Token>,
    /// Each with what it allows, in words.
    pub grants: Page<(ClientGrant, String)>,
}

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Language {
    /// Empty for the browser's.
    pub chosen: String,
    pub choices: Choices,
}
