//! Reading a list of people to invite.

use std::sync::Arc;

use tokio::sync::Semaphore;

use super::invites::Invitee;
use crate::{
    access::Role,
    failure::failure,
    model::{Email, IMPORT_MAX_ROWS, PlannedInvite, Result, SkippedInvite, parse_name},
    sheet::{self, Candidate, Wanted},
};

/// Of what stands where an address should.
const ECHOED_CHARS: usize = 300;
const SHORT_TEXT_BYTES: usize = 64 << 10;

/// Reading one list can take 100 MB, so costly ones take turns. Not among the heavy work: they would hold up checks.
static READERS: Semaphore = Semaphore::const_new(2);

pub enum Source {
    File(Vec<u8>),
    Pasted(String),
    Listed(Vec<String>),
    /// Rows that a dry run has shown and the admin has confirmed. They are judged again.
    Confirmed(Vec<PlannedInvite>),
}

impl Source {
    /// A workbook's size says nothing about what it unpacks to.
    fn is_costly(&self) -> bool {
        match self {
            Self::File(bytes) => bytes.len() > SHORT_TEXT_BYTES || sheet::is_workbook(bytes),
            Self::Pasted(text) => text.len() > SHORT_TEXT_BYTES,
            Self::Listed(_) | Self::Confirmed(_) => false,
        }
    }
}

/// A row, judged as far as that takes no database.
#[derive(Clone)]
pub(super) struct Entry {
    pub position: usize,
    row: Option<usize>,
    /// As it is shown if the row is skipped.
    pub email: String,
    pub invitee: Result<Invitee, String>,
}

impl Entry {
    pub fn skipped(self, reason: String) -> (usize, SkippedInvite) {
        (self.position, SkippedInvite { email: self.email, reason, row: self.row })
    }
}

/// Away from the request threads and any lock, and only for as long as the request lasts.
pub(super) async fn read(source: Source, default_role: Role) -> Result<Vec<Entry>> {
    let turn = if source.is_costly() {
        Some(READERS.acquire().await.map_err(|cause| failure("wait to read a list of people", cause))?)
    } else {
        None
    };
    let request = Arc::new(());
    let wanted = Wanted::during(&request);
    let work = move || -> Result<Vec<Entry>> {
        let _held = turn;
        let judged = |(position, candidate)| wanted.check().map(|()| entry(position, candidate, default_role));
        candidates(source, &wanted)?.into_iter().enumerate().map(judged).collect()
    };
    crate::heavy::off_the_thread(work).await?
}

fn candidates(source: Source, wanted: &Wanted) -> Result<Vec<Candidate>> {
    let confirmed = |PlannedInvite { email, name, role }| Candidate {
        email,
        name,
        role: Some(role.as_str().into()),
        ..Candidate::default()
    };
    let enough = IMPORT_MAX_ROWS + 1;
    let candidates = match source {
        Source::File(bytes) => sheet::read_people(&bytes, wanted)?,
        Source::Pasted(text) => sheet::read_pasted(&text, wanted)?,
        Source::Listed(entries) => entries.iter().take(enough).map(|entry| Candidate::from_mailbox(entry)).collect(),
        Source::Confirmed(rows) => rows.into_iter().take(enough).map(confirmed).collect(),
    };
    if candidates.len() > IMPORT_MAX_ROWS { Err(sheet::too_many_rows()) } else { Ok(candidates) }
}

fn entry(position: usize, candidate: Candidate, default_role: Role) -> Entry {
    let email = Email::parse(&candidate.email);
    let shown = email.as_ref().map_or_else(|_| candidate.email.chars().take(ECHOED_CHARS).collect(), Email::to_string);
    let invitee = candidate.fault.map_or(email, Err).and_then(|email| {
        let role = candidate.role.as_deref().map_or(Ok(default_role), sheet::role_as_typed)?;
        Ok(Invitee { email, name: candidate.name.as_deref().map(parse_name).transpose()?, role })
    });
    Entry { position, row: candidate.row, email: shown, invitee }
}
