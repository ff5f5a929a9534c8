//! Users from another system, with their password hashes.

use std::collections::HashSet;

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    crypto::{FirebaseConfig, importable},
    model::{Action, Email, Result, parse_name},
    service::{Context, gate::proofs::Superadmin},
    sheet::ExportedUser,
    store::{
        Scope,
        entity::{NO_PASSWORD, user},
        rows,
    },
};

/// Each batch is one transaction, short enough that a running server hardly waits.
const BATCH: usize = 500;

#[derive(Default)]
pub struct Report {
    pub created: usize,
    /// Among the created.
    pub disabled: usize,
    /// Among the created.
    pub unverified: usize,
    /// Among the created.
    pub without_password: usize,
    pub existing: usize,
    /// Rows with their reasons.
    pub refused: Vec<(usize, String)>,
}

fn parse(
    ctx: &Context,
    ExportedUser { candidate, hash, state }: &ExportedUser,
    firebase: Option<&FirebaseConfig>,
) -> Result<user::Model, String> {
    candidate.fault.clone().map_or(Ok(()), Err)?;
    let email = Email::parse(&candidate.email)?;
    let name = parse_name(candidate.name.as_deref().or(email.as_str().split('@').next()).unwrap_or_default())?;
    let hash = match hash {
        Some(exported) => importable(&exported.hash, exported.salt.as_deref(), firebase)?,
        None => NO_PASSWORD.into(),
    };
    let (state, now) = (state.clone()?, ctx.clock.now());
    Ok(user::Model {
        email_verified: !state.unverified,
        disabled_at: state.is_disabled_at(now).then_some(now),
        ..rows::users::new_user(email, name, Some(hash), now)
    })
}

/// The addresses that have both a barred row and a live one, as after a soft deletion and a new sign-up.
fn revived(exported: &[ExportedUser], now: DateTime<Utc>) -> HashSet<String> {
    let addresses = |barred: bool| {
        let those =
            exported.iter().filter(move |it| it.state.as_ref().is_ok_and(|it| it.is_disabled_at(now) == barred));
        those.filter_map(|it| Some(Email::parse(&it.candidate.email).ok()?.to_string()))
    };
    let barred: HashSet<String> = addresses(true).collect();
    addresses(false).filter(|email| barred.contains(email)).collect()
}

/// An address that has an account is left as it is, so an import can be run again. `progress` gets the rows done.
pub async fn import(
    ctx: &Context,
    by: &Superadmin,
    exported: &[ExportedUser],
    firebase: Option<&FirebaseConfig>,
    dry_run: bool,
    progress: impl Fn(usize),
) -> Result<Report> {
    let (mut report, mut seen, mut done) = (Report::default(), HashSet::new(), 0);
    let revived = revived(exported, ctx.clock.now());
    for batch in exported.chunks(BATCH) {
        let mut users = Vec::new();
        for entry in batch {
            let unique = |user: user::Model| {
                if user.disabled_at.is_some() && revived.contains(&user.email) {
                    // Not translated: the command line's output.
                    Err(format!("{} is in another row too, which is not barred.", user.email))
                } else if seen.insert(user.email.clone()) {
                    Ok(user)
                } else {
                    // Not translated: the command line's output.
                    Err(format!("{} is in an earlier row too.", user.email))
                }
            };
            match parse(ctx, entry, firebase).and_then(unique) {
                Ok(user) => users.push(user),
                Err(reason) => report.refused.push((entry.candidate.row.unwrap_or_default(), reason)),
            }
        }
        let mut tx = ctx.write(Scope::installation()).await?;
        let taken = user::Entity::find()
            .filter(user::Column::Email.is_in(users.iter().map(|user| user.email.clone())))
            .all(&*tx)
            .await?;
        let taken: HashSet<String> = taken.into_iter().map(|user| user.email).collect();
        users.retain(|user| !taken.contains(&user.email));
        report.existing += taken.len();
        report.created += users.len();
        report.disabled += users.iter().filter(|user| user.disabled_at.is_some()).count();
        report.unverified += users.iter().filter(|user| !user.email_verified).count();
        report.without_password += users.iter().filter(|user| !user.has_password()).count();
        if !dry_run {
            rows::users::insert(&tx, &users).await?;
            for user in &users {
                let created = by.event(Action::UserCreated, user.party()).set("source", "import");
                tx.record(created.set("email_verified", (!user.email_verified).then_some(false)));
                if user.disabled_at.is_some() {
                    tx.record(by.event(Action::UserDisabled, user.party()).set("source", "import"));
                }
            }
            tx.commit().await?;
        }
        done += batch.len();
        progress(done);
    }
    Ok(report)
}
