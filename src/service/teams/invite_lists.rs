//! Reading a list of people to invite.

use std::sync::Arc;

use tokio::sync::Semaphore;

use super::invites::Invitee;
use crate::{
    access::Role,
    failure::failure,
    model::{
        ColumnUse, Email, Error, IMPORT_MAX_ROWS, ListColumn, PlannedInvite, ROLE_MAP_PARAMETER, Result, RoleWord,
        SkippedInvite, parse_name,
    },
    sheet::{self, Candidate, ColumnChoices, List, Question, RoleMap, Wanted},
    text::t,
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

/// What the sender says about how to read a list.
pub(super) struct Guide {
    pub columns: ColumnChoices,
    pub roles: RoleMap,
    pub default_role: Role,
}

pub(super) struct Reading {
    /// Empty for a list that is no table.
    pub columns: Vec<ListColumn>,
    pub role_words: Vec<RoleWord>,
    pub entries: Result<Vec<Entry>, Question>,
}

/// Away from the request threads and any lock, and only for as long as the request lasts.
pub(super) async fn read(source: Source, guide: Guide) -> Result<Reading> {
    let turn = if source.is_costly() {
        Some(READERS.acquire().await.map_err(|cause| failure("wait to read a list of people", cause))?)
    } else {
        None
    };
    let request = Arc::new(());
    let wanted = Wanted::during(&request);
    let work = move || {
        let _held = turn;
        judge(list(source, &guide.columns, &wanted)?, &guide, &wanted)
    };
    tokio::task::spawn_blocking(work).await.map_err(|cause| failure("read a list of people", cause))?
}

fn list(source: Source, choices: &ColumnChoices, wanted: &Wanted) -> Result<List> {
    let confirmed = |PlannedInvite { email, name, role }| Candidate {
        email,
        name,
        role: Some(role.as_str().into()),
        ..Candidate::default()
    };
    let enough = IMPORT_MAX_ROWS + 1;
    match source {
        Source::File(bytes) => sheet::read_list(&bytes, choices, wanted),
        Source::Pasted(text) => sheet::read_pasted(&text, choices, wanted),
        Source::Listed(entries) => {
            Ok(Vec::from_iter(entries.iter().take(enough).map(|entry| Candidate::from_mailbox(entry))).into())
        }
        Source::Confirmed(rows) => Ok(Vec::from_iter(rows.into_iter().take(enough).map(confirmed)).into()),
    }
}

fn judge(List { columns, people }: List, guide: &Guide, wanted: &Wanted) -> Result<Reading> {
    let people = match people {
        Ok(people) if people.len() > IMPORT_MAX_ROWS => return Err(sheet::too_many_rows()),
        Ok(people) => people,
        Err(question) => return Ok(Reading { columns, role_words: Vec::new(), entries: Err(question) }),
    };
    // Passed over, the mapping would leave everyone with the default role.
    if !guide.roles.is_empty() && !columns.iter().any(|column| column.used_as == Some(ColumnUse::Role)) {
        return Err(Error::invalid(ROLE_MAP_PARAMETER, t!(sheet_role_map_without_column)));
    }
    let role_words = guide.roles.words_in(&people);
    let judged = |(position, candidate)| wanted.check().map(|()| entry(position, candidate, guide));
    let entries = people.into_iter().enumerate().map(judged).collect::<Result<_>>()?;
    Ok(Reading { columns, role_words, entries: Ok(entries) })
}

fn entry(position: usize, candidate: Candidate, guide: &Guide) -> Entry {
    let email = Email::parse(&candidate.email);
    let shown = email.as_ref().map_or_else(|_| candidate.email.chars().take(ECHOED_CHARS).collect(), Email::to_string);
    let invitee = candidate.fault.map_or(email, Err).and_then(|email| {
        let role = candidate.role.as_deref().map_or(Ok(guide.default_role), |word| guide.roles.role_of(word))?;
        Ok(Invitee { email, name: candidate.name.as_deref().map(parse_name).transpose()?, role })
    });
    Entry { position, row: candidate.row, email: shown, invitee }
}
