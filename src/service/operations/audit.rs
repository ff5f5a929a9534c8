//! Reading the audit log.

use std::{collections::BTreeMap, sync::Arc};

use chrono::{DateTime, Datelike, NaiveDate, NaiveTime, Utc};
use futures::{
    StreamExt, TryStreamExt,
    stream::{self, BoxStream},
};
use sea_orm::{
    ColumnTrait, EntityTrait, Iterable, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, sea_query::Expr,
};
use serde_json::{Value, json};
use strum::VariantArray;
use uuid::Uuid;

use crate::{
    failure::failure,
    heavy,
    model::{Action, AppId, AuditEvent, AuditQuery, Email, Error, Page, Pagination, Paging, Party, Result, quoted},
    service::{
        Context,
        gate::proofs::{Authorized, OwnAccount, Superadmin, ViewAudit},
    },
    store::{entity::audit_event, page_of},
    text::t,
};

/// Short changes come with their rows. In place of longer ones stands their length, and they are read one at a time.
const CHANGES_OR_LENGTH: &str =
    "CASE WHEN octet_length(changes) <= 4096 THEN changes ELSE CAST(octet_length(changes) AS TEXT) END";
/// The most of one row's changes that is passed on. Only release 0.1.0 stored more.
const MAX_PASSED_BYTES: usize = 16 << 20;
/// And the most that is parsed, which takes up to twenty times the memory.
const MAX_PARSED_BYTES: usize = 4 << 20;
const BYTES_AT_A_TIME: usize = 256 << 10;
const BATCH: u64 = 1_000;

/// In runs that are never empty, and that end with the first entry to pass `BYTES_AT_A_TIME`.
type Entries = BoxStream<'static, Result<Vec<Entry>>>;

/// A row of the log.
pub struct Entry {
    /// With no changes in it.
    pub event: AuditEvent,
    /// JSON.
    pub changes: String,
}

impl Entry {
    /// As an `AuditEvent` is serialised.
    pub(super) fn json(self) -> String {
        let mut json = String::with_capacity(self.changes.len() + 1_024);
        let Value::Object(fields) = json!(self.event) else { return json };
        for (name, value) in fields.iter().filter(|(name, _)| *name != "changes") {
            json += &format!(r#"{}"{name}":{value}"#, if json.is_empty() { '{' } else { ',' });
        }
        json + r#","changes":"# + &self.changes + "}"
    }

    fn parse(self) -> Result<AuditEvent> {
        let changes = serde_json::from_str(&self.changes).map_err(|cause| failure("read an audit row", cause))?;
        Ok(AuditEvent { changes, ..self.event })
    }
}

/// The rows that one reader may see and asked for, newest first.
#[derive(Clone)]
pub struct Selection {
    rows: Select<audit_event::Entity>,
    shows_addresses: bool,
}

impl Selection {
    pub fn in_app(by: &Authorized<ViewAudit>, query: &AuditQuery) -> Result<Self> {
        let mut rows = matching(query)?.filter(audit_event::Column::AppId.eq(by.app_id()));
        if !by.standing().administers() {
            rows = rows.filter(
                audit_event::Column::Action
                    .is_in(Action::VARIANTS.iter().copied().filter(|action| action.is_open_to_members())),
            );
        }
        Ok(Self { rows, shows_addresses: by.standing().superadmin })
    }

    pub fn everywhere(_: &Superadmin, query: &AuditQuery) -> Result<Self> {
        Ok(Self { rows: matching(query)?, shows_addresses: true })
    }

    /// What happened to the account itself. What happened in an app is for that app's log.
    /// An earlier holder's time is not the user's own.
    pub(super) async fn about(ctx: &Context, by: &OwnAccount) -> Result<Self> {
        use audit_event::Column;
        let own =
            matching(&AuditQuery::default())?.filter(Column::AppId.is_null()).filter(Column::TargetId.eq(by.id().0));
        let handover = own.clone().filter(Column::Action.eq(Action::UserChangedHands)).one(ctx.store.read()).await?;
        Ok(Self {
            rows: own.apply_if(handover, |own, handover| own.filter(Column::Id.gte(handover.id))),
            shows_addresses: true,
        })
    }

    /// Each event as JSON, read as it is wanted.
    pub async fn page(
        &self,
        ctx: Arc<Context>,
        paging: Paging,
    ) -> Result<(BoxStream<'static, Result<String>>, Pagination)> {
        let page = page_of(ctx.store.read(), self.rows.clone(), paging).await?;
        let as_json = |entries: Vec<Entry>| stream::iter(entries).map(|entry| Ok::<_, Error>(entry.json()));
        Ok((self.entries(ctx, page.data).map_ok(as_json).try_flatten().boxed(), page.pagination))
    }

    /// Only what `show` makes of each event is kept.
    pub async fn shown<T: Send + 'static>(
        &self,
        ctx: &Context,
        paging: Paging,
        show: impl Fn(AuditEvent) -> T + Copy + Send + 'static,
    ) -> Result<Page<T>> {
        let (page, mut data) = (page_of(ctx.store.read(), self.rows.clone(), paging).await?, Vec::new());
        for row in page.data {
            let entry = entry(ctx, row, self.shows_addresses, MAX_PARSED_BYTES).await?;
            data.push(heavy::run_on(entry.changes.len(), move || entry.parse().map(show)).await??);
        }
        Ok(Page { data, pagination: page.pagination })
    }

    /// All of it, read as it is wanted.
    pub(super) fn all(self, ctx: Arc<Context>) -> Entries {
        let batches = stream::try_unfold(None, move |before: Option<Uuid>| {
            let (ctx, selection) = (Arc::clone(&ctx), self.clone());
            async move {
                let rest =
                    selection.rows.clone().apply_if(before, |rest, id| rest.filter(audit_event::Column::Id.lt(id)));
                let found = rest.limit(BATCH).all(ctx.store.read()).await?;
                let last = found.last().map(|last| last.id);
                Ok::<_, Error>(last.map(|last| (selection.entries(ctx, found), Some(last))))
            }
        });
        batches.try_flatten().boxed()
    }

    fn entries(&self, ctx: Arc<Context>, rows: Vec<audit_event::Model>) -> Entries {
        let shows_addresses = self.shows_addresses;
        let some = stream::try_unfold((ctx, rows.into_iter()), move |(ctx, mut rows)| async move {
            let (mut entries, mut bytes) = (Vec::new(), 0);
            while bytes < BYTES_AT_A_TIME
                && let Some(row) = rows.next()
            {
                let entry = entry(&ctx, row, shows_addresses, MAX_PASSED_BYTES).await?;
                bytes += entry.changes.len();
                entries.push(entry);
            }
            Ok::<_, Error>((!entries.is_empty()).then_some((entries, (ctx, rows))))
        });
        some.boxed()
    }
}

/// One row, as the admins of `app` read it, or without one as a superadmin does.
pub(in crate::service) async fn as_read_in(
    ctx: &Context,
    app: Option<AppId>,
    id: Uuid,
    max_bytes: usize,
) -> Result<AuditEvent> {
    let rows =
        matching(&AuditQuery::default())?.apply_if(app, |rows, app| rows.filter(audit_event::Column::AppId.eq(app)));
    let row = rows.filter(audit_event::Column::Id.eq(id)).one(ctx.store.read()).await?;
    entry(ctx, row.ok_or_else(|| failure("read an audit row", "it is gone"))?, app.is_none(), max_bytes).await?.parse()
}

async fn entry(ctx: &Context, row: audit_event::Model, shows_addresses: bool, max_bytes: usize) -> Result<Entry> {
    let changes = match row.changes.parse::<usize>() {
        Err(_) => row.changes,
        Ok(bytes) if bytes > max_bytes => json!({"omitted_bytes": {"from": null, "to": bytes}}).to_string(),
        Ok(_) => {
            let only = audit_event::Entity::find_by_id(row.id).select_only().column(audit_event::Column::Changes);
            let found: Option<String> = only.into_tuple().one(ctx.store.read()).await?;
            found.ok_or_else(|| failure("read an audit row", "it is gone"))?
        }
    };
    let event = AuditEvent {
        id: row.id,
        at: row.at,
        action: row.action,
        actor: Party { kind: row.actor_kind, id: row.actor_id, name: row.actor_name, email: row.actor_email },
        target: Party { kind: row.target_kind, id: row.target_id, name: row.target_name, email: row.target_email },
        app_id: row.app_id,
        app_name: row.app_name,
        changes: BTreeMap::new(),
        ip: row.ip.filter(|_| shows_addresses),
        request_id: row.request_id,
    };
    Ok(Entry { event, changes })
}

fn matching(query: &AuditQuery) -> Result<Select<audit_event::Entity>> {
    use audit_event::Column;
    fn given(value: &Option<String>) -> Option<&str> {
        value.as_deref().map(str::trim).filter(|value| !value.is_empty())
    }
    let mut rows = audit_event::Entity::find()
        .select_only()
        .columns(Column::iter().filter(|column| !matches!(column, Column::Changes)))
        .column_as(Expr::cust(CHANGES_OR_LENGTH), "changes")
        .order_by_desc(Column::Id);
    if let Some(name) = given(&query.action) {
        let action: Action =
            name.parse().map_err(|_| Error::invalid("action", t!(error_audit_action, action = quoted(name))))?;
        rows = rows.filter(Column::Action.eq(action));
    }
    if let Some(actor) = given(&query.actor) {
        rows = match (Uuid::try_parse(actor), Email::parse(actor)) {
            (Ok(id), _) => rows.filter(Column::ActorId.eq(id)),
            (_, Ok(email)) => rows.filter(Column::ActorEmail.eq(email.as_str())),
            _ => return Err(Error::invalid("actor", t!(error_audit_actor))),
        };
    }
    if let Some(since) = given(&query.since) {
        rows = rows
            .filter(Column::At.gte(parse_time(since).ok_or_else(|| Error::invalid("since", t!(error_audit_since)))?));
    }
    Ok(rows)
}

fn parse_time(text: &str) -> Option<DateTime<Utc>> {
    // An unescaped + in a query string arrives as a space.
    let time = DateTime::parse_from_rfc3339(text).or_else(|_| DateTime::parse_from_rfc3339(&text.replace(' ', "+")));
    let time = time
        .map(|time| time.to_utc())
        .or_else(|_| text.parse::<NaiveDate>().map(|date| date.and_time(NaiveTime::MIN).and_utc()));
    time.ok().filter(|time| (1..=9999).contains(&time.year()))
}
