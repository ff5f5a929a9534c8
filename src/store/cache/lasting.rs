use std::sync::Arc;

use chrono::{DateTime, Utc};

use crate::model::{Expiry, lasts};

/// A value that is right until the first share or membership in it lapses.
pub struct Lasting<T> {
    pub value: Arc<T>,
    pub until: Expiry,
}

impl<T> Lasting<T> {
    pub fn lasts(&self, now: DateTime<Utc>) -> bool {
        lasts(self.until, now)
    }
}

impl<T> Clone for Lasting<T> {
    fn clone(&self) -> Self {
        Self { value: Arc::clone(&self.value), until: self.until }
    }
}
