//! CSV downloads, read in batches so that their size does not matter.

use std::sync::Arc;

use chrono::{DateTime, SecondsFormat, Utc};
use futures::{
    StreamExt, TryStreamExt,
    stream::{self, BoxStream},
};
use sea_orm::{ColumnTrait, QueryFilter, QueryTrait};

use super::audit::{Entry, Selection};
use crate::{
    heavy,
    model::{Error, Member, Result},
    service::{
        Context,
        gate::proofs::{Authorized, ReadMembers},
    },
    sheet::{csv_header, csv_rows},
    store::{
        entity::membership,
        rows::{self, members::Detail},
    },
};

/// Release 0.1.0 let each member hold 500 custom roles.
const MEMBER_BATCH: u64 = 200;

pub type Csv = BoxStream<'static, Result<Vec<u8>>>;

fn time(at: DateTime<Utc>) -> String {
    at.to_rfc3339_opts(SecondsFormat::Secs, true)
}

/// `next` gives the rows after a position, and the position of the last of them.
fn batches<P, F>(header: &[&str], next: impl Fn(Option<P>) -> F + Send + 'static) -> Csv
where
    P: Send + 'static,
    F: Future<Output = Result<(Vec<Vec<String>>, Option<P>)>> + Send + 'static,
{
    let body = stream::try_unfold(None, move |after| {
        let batch = next(after);
        async move { batch.await.map(|(rows, last)| last.map(|last| (csv_rows(rows), Some(last)))) }
    });
    stream::iter([Ok(csv_header(header))]).chain(body).boxed()
}

pub fn members(ctx: Arc<Context>, by: &Authorized<ReadMembers>) -> Csv {
    let app = by.app_id();
    let row = |member: Member| {
        let status: &str = member.status.into();
        vec![
            member.email,
            member.name,
            member.role.as_str().into(),
            member.custom_roles.join(" "),
            status.into(),
            time(member.joined_at),
        ]
    };
    batches(&["email", "name", "role", "custom_roles", "status", "joined_at"], move |after: Option<String>| {
        let ctx = Arc::clone(&ctx);
        async move {
            let rest = rows::members::of_app(app)
                .filter(rows::members::current(ctx.clock.now()))
                .apply_if(after, |rest, after| rest.filter(membership::Column::Email.gt(after)));
            let slice = rows::member_views::Slice::by_address(app, rest, MEMBER_BATCH);
            let found = rows::member_views::read(ctx.store.read(), slice, Detail::Plain).await?;
            Ok((found.members.into_iter().map(row).collect(), found.last_address))
        }
    })
}

fn audit_row(Entry { event, changes }: Entry) -> Vec<String> {
    vec![
        time(event.at),
        event.action.as_str().into(),
        event.actor.name,
        event.actor.email.unwrap_or_default(),
        event.target.name,
        event.target.email.unwrap_or_default(),
        event.app_name.unwrap_or_default(),
        changes,
        event.ip.unwrap_or_default(),
        event.request_id.map(|id| id.to_string()).unwrap_or_default(),
    ]
}

/// The last entry's changes may be very long. They are written into their cell a part at a time.
fn audit_rows(entries: Vec<Entry>) -> impl Iterator<Item = Vec<u8>> {
    const CHANGES: usize = 7;
    let mut rows: Vec<Vec<String>> = entries.into_iter().map(audit_row).collect();
    let (changes, rest) = rows.last_mut().map_or_else(Default::default, |last| {
        let rest = last.split_off(CHANGES + 1);
        (std::mem::take(&mut last[CHANGES]), rest)
    });
    // Opens the empty cell again. JSON starts with a brace, so it is no formula.
    let mut before = csv_rows(rows);
    before.truncate(before.len().saturating_sub("\"\r\n".len()));
    let within = heavy::in_parts(changes).map(|part| part.replace('"', "\"\"").into_bytes());
    [before].into_iter().chain(within).chain([b"\",".to_vec(), csv_rows(vec![rest])])
}

pub fn audit(ctx: Arc<Context>, selection: Selection) -> Csv {
    let header =
        ["at", "action", "actor", "actor_email", "target", "target_email", "app", "changes", "ip", "request_id"];
    let body = selection.all(ctx).map_ok(|entries| stream::iter(audit_rows(entries)).map(Ok::<_, Error>));
    stream::iter([Ok(csv_header(&header))]).chain(body.try_flatten()).boxed()
}
