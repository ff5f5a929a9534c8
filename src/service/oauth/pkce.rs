//! Proof that a code comes from whoever asked for it (RFC 7636). Only S256.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};

use super::{
    fault::{Code, Outcome},
    params::Params,
};
use crate::{crypto::Digest, store::entity::client, text::t};

pub fn challenge(client: &client::Model, params: &Params) -> Outcome<Option<String>> {
    let refused = |why| Err(Code::InvalidRequest.because(why));
    let is_digest = |text: &str| URL_SAFE_NO_PAD.decode(text).is_ok_and(|bytes| bytes.len() == 32);
    match (params.get("code_challenge")?, params.get("code_challenge_method")?) {
        (Some(challenge), Some("S256")) if is_digest(challenge) => Ok(Some(challenge.into())),
        (_, Some("S256")) => refused(t!(oauth_challenge_malformed)),
        (None, None) if client.is_public() || client.require_pkce => refused(t!(oauth_challenge_needed)),
        (None, None) => Ok(None),
        _ => refused(t!(oauth_challenge_method)),
    }
}

pub fn verify(challenge: Option<&str>, verifier: Option<&str>) -> Outcome<()> {
    let refused = |why| Err(Code::InvalidGrant.because(why));
    let answers =
        |challenge, verifier| URL_SAFE_NO_PAD.decode(challenge).is_ok_and(|sent| Digest::of(verifier).matches(&sent));
    match (challenge, verifier) {
        (None, None) => Ok(()),
        // Someone has taken the challenge out of the request (RFC 9700 §4.8).
        (None, Some(_)) => refused(t!(oauth_verifier_unasked)),
        (Some(_), Some(verifier)) if !(43..=128).contains(&verifier.len()) => refused(t!(oauth_verifier_length)),
        (Some(challenge), Some(verifier)) if answers(challenge, verifier) => Ok(()),
        (Some(_), _) => refused(t!(oauth_verifier_wrong)),
    }
}
