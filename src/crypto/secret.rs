use aws_lc_rs::{
    constant_time::verify_slices_are_equal,
    digest::{SHA256, digest},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};

pub fn random_bytes<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    #[expect(clippy::expect_used, reason = "AWS-LC aborts the process rather than fail here")]
    aws_lc_rs::rand::fill(&mut bytes).expect("the system's random source works");
    bytes
}

/// A link token, cookie, refresh token or key. It has no `Debug` or `Display`, so it cannot reach a log.
#[derive(Clone)]
pub struct Secret(String);

impl Secret {
    pub fn generate() -> Self {
        Self::from_bytes(random_bytes())
    }

    pub fn with_prefix(prefix: &str) -> Self {
        Self(format!("{prefix}{}", Self::generate().0))
    }

    pub fn from_bytes(bytes: [u8; 32]) -> Self {
        Self(URL_SAFE_NO_PAD.encode(bytes))
    }

    pub fn digest(&self) -> Digest {
        Digest::of(&self.0)
    }

    pub fn expose(self) -> String {
        self.0
    }
}

/// The only form in which a secret is stored.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Digest([u8; 32]);

impl Digest {
    pub fn of(secret: &str) -> Self {
        let mut bytes = [0; 32];
        bytes.copy_from_slice(digest(&SHA256, secret.as_bytes()).as_ref());
        Self(bytes)
    }

    /// In constant time.
    pub fn matches(self, stored: &[u8]) -> bool {
        verify_slices_are_equal(&self.0, stored).is_ok()
    }

    pub fn to_vec(self) -> Vec<u8> {
        self.0.to_vec()
    }
}
