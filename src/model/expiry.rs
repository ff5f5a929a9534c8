//! When a token, a share or a membership ends.

use chrono::{DateTime, SubsecRound, TimeDelta, Utc};
use serde::{Deserialize, Deserializer};

use super::{Error, Result};
use crate::text::t;

/// `None` for never.
pub type Expiry = Option<DateTime<Utc>>;

/// To the microsecond, as it is stored.
pub fn check_expiry(expiry: Expiry, now: DateTime<Utc>) -> Result<Expiry> {
    match expiry.map(|at| at.trunc_subsecs(6)) {
        Some(at) if at <= now || at > now + TimeDelta::days(100 * 366) => {
            Err(Error::invalid("expires_at", t!(error_token_expiry)))
        }
        expiry => Ok(expiry),
    }
}

pub fn lasts(expiry: Expiry, now: DateTime<Utc>) -> bool {
    expiry.is_none_or(|at| at > now)
}

/// chrono's own complaints, such as "premature end of input", do not say what is wanted.
pub fn read_expiry<'de, D: Deserializer<'de>>(json: D) -> Result<Expiry, D::Error> {
    Option::deserialize(json).map_err(|_| serde::de::Error::custom(t!(invalid_time)))
}

/// Tells null from a field that is left out.
pub(super) fn read_present_expiry<'de, D: Deserializer<'de>>(json: D) -> Result<Option<Expiry>, D::Error> {
    read_expiry(json).map(Some)
}
