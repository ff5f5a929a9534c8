//! Many invites at once. Each row is judged alone, and the good ones are made a slice at a time.

use std::{
    collections::{BTreeSet, HashSet},
    time::Duration,
};

use tokio::time::{Instant, timeout_at};

pub use super::invite_lists::Source;
use super::{
    invite_lists::{Entry, Guide, Reading, read},
    invites::{self, Asked, Invitee, Terms},
    obstacles::Obstacles,
};
pub use crate::sheet::role_pairs;
use crate::{
    access::Role,
    heavy,
    model::{
        BulkInvite, BulkResult, BulkSummary, CreatedInvite, Delivery, Error, GroupId, InField, ListChoices, ListColumn,
        PlannedInvite, ROLE_MAP_PARAMETER, Result, SkippedInvite,
    },
    service::{
        Context,
        gate::proofs::{Authorized, InApp, InviteUsers},
    },
    sheet::{Question, RoleMap},
    store::{Db, Tx},
    text::t,
};

const SLICE: usize = 500;
/// About what a row of the result takes.
pub const BYTES_PER_ROW: usize = 500;
/// No further slice begins after this, so that the reply is sent within the request's time.
const TIME_FOR_SLICES: Duration = Duration::from_secs(24);

#[derive(Default)]
pub struct Options {
    /// For rows that name none.
    pub role: Option<String>,
    pub custom_roles: Option<Vec<String>>,
    pub groups: Option<Vec<GroupId>>,
    pub delivery: Option<Delivery>,
    pub expires_in_hours: Option<i64>,
    pub dry_run: bool,
    pub choices: ListChoices,
}

pub enum Attempt {
    Judged(BulkResult),
    /// No one was invited, since the sender must first choose among these columns.
    Asks(Question, Vec<ListColumn>),
}

pub async fn invite_listed(ctx: &Context, by: Authorized<InviteUsers>, input: BulkInvite) -> Result<BulkResult> {
    let BulkInvite { emails, role, custom_roles, groups, expires_in_hours, delivery } = input;
    if emails.is_empty() {
        return Err(Error::invalid("emails", t!(error_invite_no_addresses)));
    }
    role.parse::<Role>().in_field("role")?;
    let options = Options { role: Some(role), custom_roles, groups, delivery, expires_in_hours, ..Options::default() };
    import(ctx, by, Source::Listed(emails), options).await
}

pub async fn import(
    ctx: &Context,
    by: Authorized<InviteUsers>,
    source: Source,
    options: Options,
) -> Result<BulkResult> {
    match attempt(ctx, by, source, options).await? {
        Attempt::Judged(result) => Ok(result),
        Attempt::Asks(question, columns) => Err(question.into_error(&columns)),
    }
}

pub async fn attempt(ctx: &Context, by: Authorized<InviteUsers>, source: Source, options: Options) -> Result<Attempt> {
    let Options { role, custom_roles, groups, delivery, expires_in_hours, dry_run, choices } = options;
    let deadline = Instant::now() + TIME_FOR_SLICES;
    let default_role =
        role.as_deref().filter(|role| !role.is_empty()).map_or(Ok(Role::User), str::parse).in_field("role")?;
    invites::may_invite_as(&by, default_role)?;
    let roles = RoleMap::new(&choices.roles)?;
    for role in roles.roles() {
        invites::may_invite_as(&by, role).map_err(|refusal| match refusal.field("role") {
            Some(message) => Error::invalid(ROLE_MAP_PARAMETER, message),
            None => refusal,
        })?;
    }
    let asked = Asked { custom_roles, groups, delivery, expires_in_hours };
    Terms::new(ctx, ctx.store.read(), &by, asked.clone()).await?;
    let Reading { columns, role_words, entries } =
        read(source, Guide { columns: choices.columns, roles, default_role }).await?;
    let verdicts = match entries {
        Err(question) => return Ok(Attempt::Asks(question, columns)),
        Ok(entries) if dry_run => foresee(ctx, &by, entries).await?,
        Ok(entries) => invite_in_slices(ctx, by, asked, entries, deadline).await?,
    };
    let (columns, role_words) = (!columns.is_empty()).then_some((columns, role_words)).unzip();
    Ok(Attempt::Judged(BulkResult { columns, role_words, ..verdicts.into_result().await? }))
}

async fn foresee(ctx: &Context, by: &InApp, entries: Vec<Entry>) -> Result<Verdicts> {
    if by.standing().archived {
        return Err(Error::archived());
    }
    let Plan { invitees, skipped, .. } = plan(ctx, ctx.store.read(), by, entries).await?;
    let planned = |(position, Invitee { email, name, role })| {
        (position, CreatedInvite::Planned(PlannedInvite { email: email.into(), name, role }))
    };
    Ok(Verdicts { created: invitees.into_iter().map(planned).collect(), skipped })
}

async fn invite_in_slices(
    ctx: &Context,
    by: Authorized<InviteUsers>,
    asked: Asked,
    entries: Vec<Entry>,
    deadline: Instant,
) -> Result<Verdicts> {
    let (mut slices, mut verdicts) = (slices(entries).into_iter(), Verdicts::default());
    while let Some(slice) = slices.next() {
        let is_first = verdicts.created.is_empty();
        let is_one_of_many = slices.len() > 0 || !is_first;
        let made = async {
            let begun = timeout_at(deadline, by.again().begin(ctx)).await;
            let (tx, by) = begun.map_err(|_| Error::unavailable(t!(error_import_out_of_time)))??;
            invite(ctx, tx, &by, asked.clone(), slice.clone(), is_one_of_many).await
        };
        match made.await {
            Ok(Verdicts { created, skipped }) => {
                verdicts.created.extend(created);
                verdicts.skipped.extend(skipped);
            }
            Err(refusal) if is_first => return Err(refusal),
            // The links of the invites that were made are nowhere but in this reply.
            Err(refusal) => {
                let rest = slice.into_iter().chain(slices.by_ref().flatten());
                verdicts.skipped.extend(rest.map(|entry| entry.skipped(refusal.message.clone())));
            }
        }
    }
    Ok(verdicts)
}

/// By address, so that duplicates meet, and each slice looks for obstacles in a range of its own.
fn slices(mut entries: Vec<Entry>) -> Vec<Vec<Entry>> {
    entries.sort_by(|first, second| first.email.cmp(&second.email));
    let mut slices = vec![Vec::<Entry>::new()];
    for entry in entries {
        match slices.last_mut() {
            Some(slice) if slice.len() < SLICE || slice.last().is_some_and(|last| last.email == entry.email) => {
                slice.push(entry);
            }
            _ => slices.push(vec![entry]),
        }
    }
    slices.iter_mut().for_each(|slice| slice.sort_by_key(|entry| entry.position));
    slices
}

async fn invite(
    ctx: &Context,
    mut tx: Tx,
    by: &InApp,
    asked: Asked,
    entries: Vec<Entry>,
    is_one_of_many: bool,
) -> Result<Verdicts> {
    // Again, since a custom role may have gone meanwhile.
    let mut terms = Terms::new(ctx, &tx, by, asked).await?;
    let Plan { invitees, skipped, obstacles } = plan(ctx, &tx, by, entries).await?;
    terms.bulk = is_one_of_many || invitees.len() > 1;
    let (positions, invitees): (Vec<usize>, _) = invitees.into_iter().unzip();
    let sent = invites::issue(ctx, &mut tx, by, invitees, &terms, &obstacles).await?;
    tx.commit().await?;
    Ok(Verdicts {
        created: positions.into_iter().zip(sent.into_iter().map(Box::new).map(CreatedInvite::Sent)).collect(),
        skipped,
    })
}

/// Each with its position in the list.
#[derive(Default)]
struct Verdicts {
    created: Vec<(usize, CreatedInvite)>,
    skipped: Vec<(usize, SkippedInvite)>,
}

impl Verdicts {
    async fn into_result(self) -> Result<BulkResult> {
        fn in_order<T>(mut rows: Vec<(usize, T)>) -> Vec<T> {
            rows.sort_by_cached_key(|(position, _)| *position);
            rows.into_iter().map(|(_, row)| row).collect()
        }
        let (created, skipped) = (self.created.len(), self.skipped.len());
        let summary = BulkSummary { total: created + skipped, created, skipped };
        let sorted = move || BulkResult {
            summary,
            created: in_order(self.created),
            skipped: in_order(self.skipped),
            columns: None,
            role_words: None,
        };
        heavy::run_on((created + skipped) * BYTES_PER_ROW, sorted).await
    }
}

struct Plan {
    invitees: Vec<(usize, Invitee)>,
    skipped: Vec<(usize, SkippedInvite)>,
    obstacles: Obstacles,
}

async fn plan(ctx: &Context, db: &Db, by: &InApp, entries: Vec<Entry>) -> Result<Plan> {
    let emails: BTreeSet<String> =
        entries.iter().filter(|entry| entry.invitee.is_ok()).map(|entry| entry.email.clone()).collect();
    let obstacles = Obstacles::find(db, by.app_id(), &emails, ctx.clock.now()).await?;
    let (mut invitees, mut skipped, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    for entry in entries {
        let verdict = entry.invitee.clone().and_then(|invitee| {
            invites::may_invite_as(by, invitee.role).map_err(|error| error.message)?;
            match obstacles.against(&entry.email) {
                Some(obstacle) => Err(obstacle.to_owned()),
                None if !seen.insert(entry.email.clone()) => Err(t!(error_invite_duplicate).to_owned()),
                None => Ok(invitee),
            }
        });
        match verdict {
            Ok(invitee) => invitees.push((entry.position, invitee)),
            Err(reason) => skipped.push(entry.skipped(reason)),
        }
    }
    Ok(Plan { invitees, skipped, obstacles })
}
