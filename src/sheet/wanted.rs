//! Reading runs on a thread that nothing can interrupt, so it keeps asking whether anyone still waits for it.

use std::sync::{Arc, Weak};

use crate::{
    model::{Error, Result},
    text::t,
};

pub struct Wanted(Option<Weak<()>>);

impl Wanted {
    pub const ALWAYS: Self = Self(None);

    /// Until `request` is dropped.
    pub fn during(request: &Arc<()>) -> Self {
        Self(Some(Arc::downgrade(request)))
    }

    pub fn check(&self) -> Result<()> {
        let abandoned = self.0.as_ref().is_some_and(|request| request.strong_count() == 0);
        if abandoned { Err(Error::unavailable(t!(sheet_abandoned))) } else { Ok(()) }
    }
}
