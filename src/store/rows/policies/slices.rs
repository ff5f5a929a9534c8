//! Runs of policies that are small enough to read at once. An app that is within its limit has one.

use sea_orm::{QueryOrder, QuerySelect, sea_query::Expr};

use super::stored::{self, Stored};
use crate::{
    access::MAX_APP_BYTES,
    model::{AppId, PolicyId, Result},
    store::{Db, entity::policy},
};

#[derive(Clone)]
pub struct Entry {
    pub id: PolicyId,
    entity: String,
    action: String,
    bytes: usize,
}

/// The app's policies without their content, oldest first.
pub async fn outline(db: &Db, app: AppId) -> Result<Vec<Entry>> {
    use policy::Column;
    let headings = stored::of_app(app).select_only().columns([Column::Id, Column::Entity, Column::Action]);
    let sized = headings.column_as(Expr::cust(stored::BYTES), "bytes").order_by_asc(Column::Id);
    let rows: Vec<(PolicyId, String, String, i64)> = sized.into_tuple().all(db).await?;
    let entry = |(id, entity, action, bytes): (_, _, _, i64)| Entry { id, entity, action, bytes: bytes as usize };
    Ok(rows.into_iter().map(entry).collect())
}

pub struct Slice {
    /// The first and the last. `None` for all that the app has.
    pub ids: Option<[PolicyId; 2]>,
    pub bytes: usize,
    entries: Vec<Entry>,
}

impl Slice {
    /// `entries` follow each other in the outline.
    pub fn covering(entries: Vec<Entry>) -> Vec<Self> {
        let mut slices: Vec<Self> = Vec::new();
        for entry in entries {
            match slices.last_mut().filter(|slice| slice.bytes + entry.bytes <= MAX_APP_BYTES) {
                Some(slice) => {
                    slice.ids = slice.ids.map(|[first, _]| [first, entry.id]);
                    slice.bytes += entry.bytes;
                    slice.entries.push(entry);
                }
                None => slices.push(Self { ids: Some([entry.id; 2]), bytes: entry.bytes, entries: vec![entry] }),
            }
        }
        slices
    }

    /// A single slice is read whatever has changed since its outline, so that it shows the app at one moment.
    pub async fn all(db: &Db, app: AppId) -> Result<Vec<Self>> {
        let mut slices = Self::covering(outline(db, app).await?);
        if let [only] = slices.as_mut_slice() {
            only.ids = None;
        }
        Ok(slices)
    }

    pub async fn read(&self, db: &Db, app: AppId) -> Result<Vec<Stored>> {
        stored::read(db, app, self.ids).await
    }

    pub fn is_about(&self, entity: &str, action: &str) -> bool {
        self.entries.iter().any(|entry| entry.entity == entity && entry.action == action)
    }

    pub fn actions_on<'a>(&'a self, entity: &'a str) -> impl Iterator<Item = &'a str> {
        self.entries.iter().filter(move |entry| entry.entity == entity).map(|entry| entry.action.as_str())
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }
}
