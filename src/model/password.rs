use unicode_normalization::UnicodeNormalization;

use crate::text::t;

pub const PASSWORD_MIN_LENGTH: usize = 8;
pub const PASSWORD_MAX_LENGTH: usize = 128;
pub const PASSWORD_SUGGESTED_LENGTH: usize = 15;
pub const SUPERADMIN_PASSWORD_MIN_LENGTH: usize = 12;

/// A password as typed. It has no `Debug` or `Display`, so it cannot reach a log.
#[derive(Clone)]
pub struct Password(String);

impl Password {
    pub fn presented(input: &str) -> Result<Self, String> {
        if input.is_empty() { Err(t!(invalid_password_empty).into()) } else { Ok(Self(input.into())) }
    }

    pub fn chosen(input: &str, min_length: usize) -> Result<Self, String> {
        let length = input.nfc().count();
        if length < min_length {
            Err(t!(invalid_password_too_short, min = min_length))
        } else if length > PASSWORD_MAX_LENGTH {
            Err(t!(invalid_password_too_long, max = PASSWORD_MAX_LENGTH))
        } else {
            Ok(Self(input.into()))
        }
    }

    pub fn normalized(&self) -> String {
        self.0.nfc().collect()
    }

    /// For hashes imported from systems that did not normalise.
    pub fn as_typed(&self) -> &str {
        &self.0
    }
}
