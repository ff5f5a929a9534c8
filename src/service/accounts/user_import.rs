//! Users from another system, with their password hashes.

use std::collections::HashSet;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    crypto::check_importable,
    model::{Action, Email, Result, parse_name},
    service::{Context, gate::proofs::Superadmin},
    sheet::Candidate,
    store::{entity::user, rows},
};

/// Each batch is one transaction, short enough that a running server hardly waits.
const BATCH: usize = 500;

#[derive(Default)]
pub struct Report {
    pub created: usize,
    pub existing: usize,
    /// Rows with their reasons.
    pub refused: Vec<(usize, String)>,
}

fn parse(ctx: &Context, candidate: &Candidate) -> Result<user::Model, String> {
    candidate.fault.clone().map_or(Ok(()), Err)?;
    let email = Email::parse(&candidate.email)?;
    let name = parse_name(candidate.name.as_deref().or(email.as_str().split('@').next()).unwrap_or_default())?;
    // Not translated: the command line's output.
    let hash = candidate.password_hash.clone().ok_or("The row has no password_hash.")?;
    check_importable(&hash)?;
    Ok(user::Model { email_verified: true, ..rows::users::new_user(email, name, Some(hash), ctx.clock.now()) })
}

/// An address that has an account is left as it is, so an import can be run again. `progress` gets the rows done.
pub async fn import(
    ctx: &Context,
    by: &Superadmin,
    candidates: &[Candidate],
    dry_run: bool,
    progress: impl Fn(usize),
) -> Result<Report> {
    let (mut report, mut seen, mut done) = (Report::default(), HashSet::new(), 0);
    for batch in candidates.chunks(BATCH) {
        let mut users = Vec::new();
        for candidate in batch {
            let unique = |user: user::Model| {
                if seen.insert(user.email.clone()) {
                    Ok(user)
                } else {
                    // Not translated: the command line's output.
                    Err(format!("{} is in an earlier row too.", user.email))
                }
            };
            match parse(ctx, candidate).and_then(unique) {
                Ok(user) => users.push(user),
                Err(reason) => report.refused.push((candidate.row.unwrap_or_default(), reason)),
            }
        }
        let mut tx = ctx.write().await?;
        let taken = user::Entity::find()
            .filter(user::Column::Email.is_in(users.iter().map(|user| user.email.clone())))
            .all(&*tx)
            .await?;
        let taken: HashSet<String> = taken.into_iter().map(|user| user.email).collect();
        users.retain(|user| !taken.contains(&user.email));
        report.existing += taken.len();
        report.created += users.len();
        if !dry_run {
            rows::users::insert(&tx, &users).await?;
            for user in &users {
                tx.record(by.event(Action::UserCreated, user.party()).set("source", "import"));
            }
            tx.commit().await?;
        }
        done += batch.len();
        progress(done);
    }
    Ok(report)
}
