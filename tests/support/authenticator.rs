//! What a user's phone and security key do.

use aws_lc_rs::{
    digest::{SHA256, digest},
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_ASN1_SIGNING, EcdsaKeyPair, KeyPair},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD as BASE64};
use rolecall::internal::Clock;
use serde::{Deserialize, Serialize};

use super::*;

#[derive(Clone, Serialize, Deserialize)]
pub struct Totp {
    pub secret: String,
    pub recovery_codes: Vec<String>,
}

impl Totp {
    /// Not confirmed yet.
    pub async fn begin(user: &Client) -> Self {
        Self {
            secret: user.post("/api/me/totp", json!({"password": PASSWORD})).await.ok()["secret"].text(),
            recovery_codes: Vec::new(),
        }
    }

    /// Leaves the clock at the start of a step whose code is unspent.
    pub async fn enrol(user: &Client, clock: &Clock) -> Self {
        let totp = Self::begin(user).await;
        let confirmed = user.post("/api/me/totp/confirm", json!({"code": totp.code(clock, 0)})).await.ok();
        clock.advance(TimeDelta::seconds(90 - clock.now().timestamp() % 30));
        Self { recovery_codes: serde_json::from_value(confirmed["recovery_codes"].clone()).unwrap(), ..totp }
    }

    pub fn code(&self, clock: &Clock, steps_ahead: i64) -> String {
        let generator = totp_rs::Builder::new()
            .with_secret(totp_rs::Secret::try_from_base32(&self.secret).unwrap())
            .build_noncompliant();
        generator.generate((clock.now().timestamp() + 30 * steps_ahead).unsigned_abs()).to_string()
    }
}

impl Client {
    pub async fn login_with_code(&self, code: &str) -> Reply {
        self.with_token("")
            .post("/api/auth/login", json!({"email": self.email, "password": PASSWORD, "code": code}))
            .await
    }
}

const USER_PRESENT: u8 = 1;
const USER_VERIFIED: u8 = 4;
const BACKUP_ELIGIBLE: u8 = 8;
const BACKED_UP: u8 = 16;
const HAS_CREDENTIAL: u8 = 64;

#[derive(Clone, Serialize, Deserialize)]
pub struct Passkey {
    pkcs8: Vec<u8>,
    id: Vec<u8>,
    user_handle: String,
    pub verifies_user: bool,
    pub origin: String,
    #[serde(default)]
    pub backup_eligible: bool,
    #[serde(default)]
    pub backed_up: bool,
    #[serde(default)]
    pub counter: u32,
}

impl Passkey {
    /// With the ceremony's token and the answer to finish it with.
    pub async fn begin(user: &Client) -> (Self, String, String) {
        let ceremony = user.call("user/passkeys/begin", &[("name", "Laptop"), ("password", PASSWORD)]).await.carried();
        let options: Value = serde_json::from_str(&ceremony["options"].text()).unwrap();
        assert_eq!(options["authenticatorSelection"]["userVerification"], "required");
        let pair = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_ASN1_SIGNING).unwrap();
        let (pkcs8, id) = (pair.to_pkcs8v1().unwrap().as_ref().to_vec(), uuid::Uuid::now_v7().as_bytes().to_vec());
        let key = Self {
            pkcs8,
            id,
            user_handle: options["user"]["id"].text(),
            verifies_user: true,
            origin: PUBLIC_URL.into(),
            backup_eligible: false,
            backed_up: false,
            counter: 0,
        };
        // CBOR, spelled out: a COSE P-256 key, inside an attestation of format "none".
        let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
        let cose = [b"\xa5\x01\x02\x03\x26\x20\x01\x21\x58\x20", x, b"\x22\x58\x20", y].concat();
        let data = [&key.data(HAS_CREDENTIAL)[..], &[0; 16], &[0, 16], &key.id, &cose].concat();
        let attestation =
            [&b"\xa3\x63fmt\x64none\x67attStmt\xa0\x68authData\x58"[..], &[data.len() as u8], &data].concat();
        let response = json!({"attestationObject": BASE64.encode(attestation), "clientDataJSON": BASE64.encode(key.client_data("webauthn.create", &options))});
        let answer = key.credential(response);
        (key, ceremony["token"].text(), answer)
    }

    pub async fn enrol(user: &Client) -> Self {
        let (key, token, answer) = Self::begin(user).await;
        user.call("user/passkeys/finish", &[("token", &token), ("answer", &answer)]).await.is(200);
        key
    }

    /// Begins a sign-in, and gives its token and the signed answer.
    pub async fn answer(&self, anon: &Client) -> (String, String) {
        let ceremony = anon.call("public/login/begin-passkey", &[]).await.carried();
        let (data, client_data) = (
            self.data(0),
            self.client_data("webauthn.get", &serde_json::from_str(&ceremony["options"].text()).unwrap()),
        );
        let pair = EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_ASN1_SIGNING, &self.pkcs8).unwrap();
        let signature = pair
            .sign(&SystemRandom::new(), &[&data, digest(&SHA256, client_data.as_bytes()).as_ref()].concat())
            .unwrap();
        let response = json!({
            "authenticatorData": BASE64.encode(data), "clientDataJSON": BASE64.encode(client_data),
            "signature": BASE64.encode(signature), "userHandle": self.user_handle,
        });
        (ceremony["token"].text(), self.credential(response))
    }

    pub async fn sign_in(&self, anon: &Client) -> Reply {
        let (token, answer) = self.answer(anon).await;
        anon.call("public/login/finish-passkey", &[("token", &token), ("answer", &answer)]).await
    }

    fn data(&self, flags: u8) -> Vec<u8> {
        let flags = flags
            | USER_PRESENT
            | if self.verifies_user { USER_VERIFIED } else { 0 }
            | if self.backup_eligible { BACKUP_ELIGIBLE } else { 0 }
            | if self.backed_up { BACKED_UP } else { 0 };
        [digest(&SHA256, b"localhost").as_ref(), &[flags], &self.counter.to_be_bytes()].concat()
    }

    fn client_data(&self, kind: &str, options: &Value) -> String {
        json!({"type": kind, "challenge": options["challenge"], "origin": self.origin}).to_string()
    }

    fn credential(&self, response: Value) -> String {
        json!({"id": BASE64.encode(&self.id), "rawId": BASE64.encode(&self.id), "type": "public-key", "response": response}).to_string()
    }
}
