use aws_lc_rs::{
    aead::{AES_256_GCM, Aad, LessSafeKey, NONCE_LEN, Nonce, UnboundKey},
    constant_time::verify_slices_are_equal,
    hmac,
};

use super::random_bytes;
use crate::{failure::failure, model::Result};

/// The installation's key. Each use names a purpose, so that no output serves for another.
pub struct Keyring(hmac::Key);

impl Keyring {
    pub fn new(secret_key: &str) -> Self {
        Self(hmac::Key::new(hmac::HMAC_SHA256, secret_key.as_bytes()))
    }

    pub fn sign(&self, purpose: &str, data: &[u8]) -> [u8; 32] {
        let mut context = hmac::Context::with_key(&self.0);
        for part in [purpose.as_bytes(), b"\0", data] {
            context.update(part);
        }
        let mut tag = [0; 32];
        tag.copy_from_slice(context.sign().as_ref());
        tag
    }

    pub fn verifies(&self, purpose: &str, data: &[u8], tag: &[u8]) -> bool {
        verify_slices_are_equal(&self.sign(purpose, data), tag).is_ok()
    }

    fn cipher(&self, purpose: &str) -> Option<LessSafeKey> {
        UnboundKey::new(&AES_256_GCM, &self.sign("encryption", purpose.as_bytes())).ok().map(LessSafeKey::new)
    }

    /// AES-256-GCM, as the random nonce followed by the ciphertext.
    pub fn seal(&self, purpose: &str, plain: &[u8]) -> Result<Vec<u8>> {
        let nonce = random_bytes::<NONCE_LEN>();
        let mut body = plain.to_vec();
        self.cipher(purpose)
            .and_then(|cipher| {
                cipher.seal_in_place_append_tag(Nonce::assume_unique_for_key(nonce), Aad::empty(), &mut body).ok()
            })
            .ok_or_else(|| failure("encrypt", purpose))?;
        Ok([nonce.as_slice(), &body].concat())
    }

    pub fn open(&self, purpose: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        let (nonce, body) = sealed.split_first_chunk::<NONCE_LEN>()?;
        let mut body = body.to_vec();
        let plain =
            self.cipher(purpose)?.open_in_place(Nonce::assume_unique_for_key(*nonce), Aad::empty(), &mut body).ok()?;
        Some(plain.to_vec())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_same_key_and_purpose_open_an_untouched_secret() {
        let keyring = Keyring::new("one");
        let mut sealed = keyring.seal("mail", b"hello").unwrap();
        assert_eq!(keyring.open("mail", &sealed).as_deref(), Some(b"hello".as_slice()));
        assert_eq!(keyring.open("totp", &sealed), None);
        assert_eq!(Keyring::new("two").open("mail", &sealed), None);
        sealed[NONCE_LEN] ^= 1;
        assert_eq!(keyring.open("mail", &sealed), None);
    }
}
