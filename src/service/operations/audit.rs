//! Reading the audit log.

use chrono::{DateTime, Datelike, NaiveDate, NaiveTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Select};
use strum::VariantArray;
use uuid::Uuid;

use crate::{
    model::{Action, AuditEvent, AuditQuery, Email, Error, Page, Paging, Result, quoted},
    service::{
        Context,
        gate::proofs::{Authorized, Superadmin, ViewAudit},
    },
    store::{entity::audit_event, page_of},
    text::t,
};

/// The rows that one reader may see and asked for, newest first.
pub struct Selection {
    pub(super) rows: Select<audit_event::Entity>,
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

    pub async fn page(&self, ctx: &Context, paging: Paging) -> Result<Page<AuditEvent>> {
        Ok(page_of(ctx.store.read(), self.rows.clone(), paging).await?.map(|row| self.view(row)))
    }

    pub(super) fn view(&self, row: audit_event::Model) -> AuditEvent {
        audit_event::Model { ip: row.ip.filter(|_| self.shows_addresses), ..row }.into()
    }
}

fn matching(query: &AuditQuery) -> Result<Select<audit_event::Entity>> {
    use audit_event::Column;
    fn given(value: &Option<String>) -> Option<&str> {
        value.as_deref().map(str::trim).filter(|value| !value.is_empty())
    }
    let mut rows = audit_event::Entity::find().order_by_desc(Column::Id);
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
