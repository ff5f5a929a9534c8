//! Many invites at once. Each row is judged alone, and the good ones are made in one transaction.

use std::collections::HashSet;

use super::invites::{self, Invitee, Obstacles, Terms};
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
    sheet::{self, Candidate},
    store::Db,
    text::t,
};

#[derive(Default)]
pub struct Options {
    /// For rows that name none.
    pub role: Option<String>,
    pub custom_roles: Option<Vec<String>>,
    pub delivery: Option<Delivery>,
    pub dry_run: bool,
}

pub enum Source {
    File(Vec<u8>),
    Pasted(String),
    /// Rows that a dry run has shown and the admin has confirmed. They are judged again.
    Confirmed(Vec<PlannedInvite>),
}

pub async fn invite_listed(ctx: &Context, by: Authorized<InviteUsers>, input: BulkInvite) -> Result<BulkResult> {
    if input.emails.is_empty() {
        return Err(Error::invalid("emails", t!(error_invite_no_addresses)));
    }
    input.role.parse::<Role>().in_field("role")?;
    let options =
        Options { role: Some(input.role), custom_roles: input.custom_roles, delivery: input.delivery, dry_run: false };
    invite(ctx, by, input.emails.iter().map(|entry| Candidate::from_mailbox(entry)).collect(), options).await
}

pub async fn import(
    ctx: &Context,
    by: Authorized<InviteUsers>,
    source: Source,
    options: Options,
) -> Result<BulkResult> {
    let read = move || match source {
        Source::File(bytes) => sheet::read_people(&bytes),
        Source::Pasted(text) => sheet::read_pasted(&text),
        Source::Confirmed(rows) => {
            let candidate = |row: PlannedInvite| Candidate {
                email: row.email,
                name: row.name,
                role: Some(row.role.as_str().into()),
                ..Candidate::default()
            };
            Ok(rows.into_iter().map(candidate).collect())
        }
    };
    let candidates =
        tokio::task::spawn_blocking(read).await.map_err(|cause| failure("read a spreadsheet", cause))??;
    invite(ctx, by, candidates, options).await
}

async fn invite(
    ctx: &Context,
    by: Authorized<InviteUsers>,
    candidates: Vec<Candidate>,
    options: Options,
) -> Result<BulkResult> {
    if candidates.len() > IMPORT_MAX_ROWS {
        return Err(sheet::too_many_rows());
    }
    let default_role =
        options.role.as_deref().filter(|role| !role.is_empty()).map_or(Ok(Role::User), str::parse).in_field("role")?;
    invites::may_invite_as(&by, default_role)?;
    let total = candidates.len();
    let (created, skipped): (Vec<CreatedInvite>, _) = if options.dry_run {
        if by.standing().archived {
            return Err(Error::archived());
        }
        Terms::new(ctx, ctx.store.read(), &by, options.custom_roles, options.delivery).await?;
        let plan = plan(ctx, ctx.store.read(), &by, candidates, default_role).await?;
        let planned =
            |Invitee { email, name, role }| CreatedInvite::Planned(PlannedInvite { email: email.into(), name, role });
        (plan.invitees.into_iter().map(planned).collect(), plan.skipped)
    } else {
        let (mut tx, by) = by.begin(ctx).await?;
        let terms = Terms::new(ctx, &tx, &by, options.custom_roles, options.delivery).await?;
        let plan = plan(ctx, &tx, &by, candidates, default_role).await?;
        let sent = invites::issue(ctx, &mut tx, &by, plan.invitees, &terms, &plan.obstacles).await?;
        tx.commit().await?;
        (sent.into_iter().map(CreatedInvite::Sent).collect(), plan.skipped)
    };
    Ok(BulkResult { summary: BulkSummary { total, created: created.len(), skipped: skipped.len() }, created, skipped })
}

struct Plan {
    invitees: Vec<Invitee>,
    skipped: Vec<SkippedInvite>,
    obstacles: Obstacles,
}

async fn plan(ctx: &Context, db: &Db, by: &InApp, candidates: Vec<Candidate>, default_role: Role) -> Result<Plan> {
    let parsed: Vec<_> = candidates.iter().map(|candidate| parse(by, candidate, default_role)).collect();
    let emails: Vec<&str> = parsed.iter().flatten().map(|invitee| invitee.email.as_str()).collect();
    let obstacles = Obstacles::find(db, by.app_id(), &emails, ctx.clock.now()).await?;
    let (mut invitees, mut skipped, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    for (candidate, invitee) in candidates.into_iter().zip(parsed) {
        let verdict = invitee.and_then(|invitee| match obstacles.against(invitee.email.as_str()) {
            Some(obstacle) => Err(obstacle.to_owned()),
            None if !seen.insert(invitee.email.clone()) => Err(t!(error_invite_duplicate).to_owned()),
            None => Ok(invitee),
        });
        match verdict {
            Ok(invitee) => invitees.push(invitee),
            Err(reason) => {
                let email = Email::parse(&candidate.email)
                    .map_or_else(|_| candidate.email.chars().take(300).collect(), String::from);
                skipped.push(SkippedInvite { email, reason, row: candidate.row });
            }
        }
    }
    Ok(Plan { invitees, skipped, obstacles })
}

fn parse(by: &InApp, candidate: &Candidate, default_role: Role) -> Result<Invitee, String> {
    if let Some(fault) = &candidate.fault {
        return Err(fault.clone());
    }
    let email = Email::parse(&candidate.email)?;
    let role = candidate.role.as_deref().map_or(Ok(default_role), sheet::role_as_typed)?;
    invites::may_invite_as(by, role).map_err(|error| error.message)?;
    Ok(Invitee { email, name: candidate.name.as_deref().map(parse_name).transpose()?, role })
}
