//! What stands in the way of inviting some addresses.

use std::collections::{BTreeSet, HashMap, HashSet};

use chrono::{DateTime, Utc};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select, TryGetableMany, sea_query::Expr,
};

use crate::{
    model::{AppId, InviteId, Result},
    store::{
        Db,
        entity::{invite, membership},
        rows,
    },
    text::t,
};

const ROWS_PER_QUERY: u64 = 5_000;

#[derive(Default)]
pub struct Obstacles {
    members: HashSet<String>,
    pending: HashSet<String>,
    expired: HashMap<String, InviteId>,
}

impl Obstacles {
    pub async fn find(db: &Db, app: AppId, emails: &BTreeSet<String>, now: DateTime<Utc>) -> Result<Self> {
        let seated = rows::members::of_app(app).filter(rows::members::current(now));
        let seated = seated.select_only().column(membership::Column::Email);
        let members = addressed_to(db, seated, membership::Column::Email, emails, |email: &String| email).await?;
        // Spelled out, because only then do the planners use the partial index on pending invites.
        let open =
            invite::Entity::find().filter(invite::Column::AppId.eq(app)).filter(Expr::cust("status = 'pending'"));
        let open = open.select_only().columns([invite::Column::Id, invite::Column::Email, invite::Column::ExpiresAt]);
        let open: Vec<(InviteId, String, DateTime<Utc>)> =
            addressed_to(db, open, invite::Column::Email, emails, |(_, email, _)| email).await?;
        let mut found = Self { members: members.into_iter().collect(), ..Self::default() };
        for (id, email, expires_at) in open {
            if expires_at > now {
                found.pending.insert(email);
            } else {
                found.expired.insert(email, id);
            }
        }
        Ok(found)
    }

    pub fn against(&self, email: &str) -> Option<&'static str> {
        let member = self.members.contains(email).then_some(t!(error_invite_member_already));
        member.or(self.pending.contains(email).then_some(t!(error_invite_pending_already)))
    }

    /// The invite that a new one to this address replaces.
    pub fn expired_invite(&self, email: &str) -> Option<InviteId> {
        self.expired.get(email).copied()
    }
}

/// By range, since Postgres can take quadratic time over long lists of parameters. In slices, since the range may
/// span all of a large app.
async fn addressed_to<E: EntityTrait, T: TryGetableMany + Send>(
    db: &Db,
    query: Select<E>,
    column: E::Column,
    emails: &BTreeSet<String>,
    email_of: fn(&T) -> &String,
) -> Result<Vec<T>> {
    let (mut found, mut next) = (Vec::new(), emails.first());
    while let (Some(first), Some(last)) = (next, emails.last()) {
        let slice = query.clone().filter(column.between(first, last)).order_by_asc(column).limit(ROWS_PER_QUERY);
        let slice: Vec<T> = slice.into_tuple().all(db).await?;
        let reached = slice.get(ROWS_PER_QUERY as usize - 1).map(email_of);
        next = reached.and_then(|reached| emails.iter().find(|email| *email > reached));
        found.extend(slice.into_iter().filter(|row| emails.contains(email_of(row))));
    }
    Ok(found)
}
