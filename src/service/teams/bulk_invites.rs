//! Many invites at once. Each row is judged alone, and the good ones are made in one transaction.

use std::{
    collections::{BTreeSet, HashSet},
    sync::Arc,
};

use tokio::sync::Semaphore;

use super::{
    invites::{self, Asked, Invitee, Terms},
    obstacles::Obstacles,
};
use crate::{
    access::Role,
    failure::failure,
    model::{
        BulkInvite, BulkResult, BulkSummary, CreatedInvite, Delivery, Email, Error, IMPORT_MAX_ROWS, InField,
        PlannedInvite, Result, SkippedInvite, parse_name,
    },
    service::{
        Context,
        gate::proofs::{Authorized, InApp, InviteUsers},
    },
    sheet::{self, Candidate, Wanted},
    store::Db,
    text::t,
};

/// Of what stands where an address should.
const ECHOED_CHARS: usize = 300;
const SHORT_TEXT_BYTES: usize = 64 << 10;

/// Reading one list can take 100 MB, so costly ones take turns. Not among the heavy work: they would hold up checks.
static READERS: Semaphore = Semaphore::const_new(2);

#[derive(Default)]
pub struct Options {
    /// For rows that name none.
    pub role: Option<String>,
    pub custom_roles: Option<Vec<String>>,
    pub delivery: Option<Delivery>,
    pub expires_in_hours: Option<i64>,
    pub dry_run: bool,
}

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

pub async fn invite_listed(ctx: &Context, by: Authorized<InviteUsers>, input: BulkInvite) -> Result<BulkResult> {
    let BulkInvite { emails, role, custom_roles, expires_in_hours, delivery } = input;
    if emails.is_empty() {
        return Err(Error::invalid("emails", t!(error_invite_no_addresses)));
    }
    role.parse::<Role>().in_field("role")?;
    let options = Options { role: Some(role), custom_roles, delivery, expires_in_hours, dry_run: false };
    import(ctx, by, Source::Listed(emails), options).await
}

pub async fn import(
    ctx: &Context,
    by: Authorized<InviteUsers>,
    source: Source,
    options: Options,
) -> Result<BulkResult> {
    let Options { role, custom_roles, delivery, expires_in_hours, dry_run } = options;
    let default_role =
        role.as_deref().filter(|role| !role.is_empty()).map_or(Ok(Role::User), str::parse).in_field("role")?;
    invites::may_invite_as(&by, default_role)?;
    let asked = Asked { custom_roles, delivery, expires_in_hours };
    Terms::new(ctx, ctx.store.read(), &by, asked.clone()).await?;
    let entries = read(source, default_role).await?;
    let total = entries.len();
    let (created, skipped): (Vec<CreatedInvite>, _) = if dry_run {
        if by.standing().archived {
            return Err(Error::archived());
        }
        let plan = plan(ctx, ctx.store.read(), &by, entries).await?;
        let planned =
            |Invitee { email, name, role }| CreatedInvite::Planned(PlannedInvite { email: email.into(), name, role });
        (plan.invitees.into_iter().map(planned).collect(), plan.skipped)
    } else {
        let (mut tx, by) = by.begin(ctx).await?;
        // Again, since a custom role may have gone while the list was read.
        let terms = Terms::new(ctx, &tx, &by, asked).await?;
        let plan = plan(ctx, &tx, &by, entries).await?;
        let sent = invites::issue(ctx, &mut tx, &by, plan.invitees, &terms, &plan.obstacles).await?;
        tx.commit().await?;
        (sent.into_iter().map(CreatedInvite::Sent).collect(), plan.skipped)
    };
    Ok(BulkResult { summary: BulkSummary { total, created: created.len(), skipped: skipped.len() }, created, skipped })
}

/// A row, judged as far as that takes no database.
struct Entry {
    row: Option<usize>,
    /// As it is shown if the row is skipped.
    email: String,
    invitee: Result<Invitee, String>,
}

/// Away from the request threads and the write lock, and only for as long as the request lasts.
async fn read(source: Source, default_role: Role) -> Result<Vec<Entry>> {
    let turn = if source.is_costly() {
        Some(READERS.acquire().await.map_err(|cause| failure("wait to read a list of people", cause))?)
    } else {
        None
    };
    let request = Arc::new(());
    let wanted = Wanted::during(&request);
    let work = move || -> Result<Vec<Entry>> {
        let _held = turn;
        let judged = |candidate| wanted.check().map(|()| entry(candidate, default_role));
        candidates(source, &wanted)?.into_iter().map(judged).collect()
    };
    tokio::task::spawn_blocking(work).await.map_err(|cause| failure("read a list of people", cause))?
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

fn entry(candidate: Candidate, default_role: Role) -> Entry {
    let email = Email::parse(&candidate.email);
    let shown = email.as_ref().map_or_else(|_| candidate.email.chars().take(ECHOED_CHARS).collect(), Email::to_string);
    let invitee = candidate.fault.map_or(email, Err).and_then(|email| {
        let role = candidate.role.as_deref().map_or(Ok(default_role), sheet::role_as_typed)?;
        Ok(Invitee { email, name: candidate.name.as_deref().map(parse_name).transpose()?, role })
    });
    Entry { row: candidate.row, email: shown, invitee }
}

struct Plan {
    invitees: Vec<Invitee>,
    skipped: Vec<SkippedInvite>,
    obstacles: Obstacles,
}

async fn plan(ctx: &Context, db: &Db, by: &InApp, entries: Vec<Entry>) -> Result<Plan> {
    let emails: BTreeSet<String> =
        entries.iter().filter(|entry| entry.invitee.is_ok()).map(|entry| entry.email.clone()).collect();
    let obstacles = Obstacles::find(db, by.app_id(), &emails, ctx.clock.now()).await?;
    let (mut invitees, mut skipped, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    for Entry { row, email, invitee } in entries {
        let verdict = invitee.and_then(|invitee| {
            invites::may_invite_as(by, invitee.role).map_err(|error| error.message)?;
            match obstacles.against(&email) {
                Some(obstacle) => Err(obstacle.to_owned()),
                None if !seen.insert(email.clone()) => Err(t!(error_invite_duplicate).to_owned()),
                None => Ok(invitee),
            }
        });
        match verdict {
            Ok(invitee) => invitees.push(invitee),
            Err(reason) => skipped.push(SkippedInvite { email, reason, row }),
        }
    }
    Ok(Plan { invitees, skipped, obstacles })
}
