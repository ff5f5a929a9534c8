//! Authenticator codes (RFC 6238) and recovery codes.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};
use totp_rs::{Builder, Secret, Totp};

use super::{Context, authorize::InSession, passwords::Code, second_factors, throttle::Buckets};
use crate::{
    crypto::random_bytes,
    failure::failure,
    model::{Action, Error, ErrorCode, Result, TotpEnrolment, UserId},
    store::{
        Db, Tx,
        entity::{recovery_code, totp_secret, user},
        insert_all,
    },
    text::t,
};

const FACTOR: &str = "An authenticator app";
const RECOVERY_CODES: usize = 10;

/// Bound to the user, so that a sealed secret is of no use in another row.
fn sealing_purpose(user: UserId) -> String {
    format!("totp {user}")
}

fn generator(secret: Vec<u8>, account: &str) -> Result<Totp> {
    let builder = Builder::new()
        .with_secret(Secret::new(secret.into()))
        .with_skew(1)
        .with_issuer(Some("Rolecall"))
        .with_account_name(account);
    builder.build().map_err(|cause| failure("set up an authenticator", cause))
}

pub(super) fn wrong_code() -> Error {
    Error::new(ErrorCode::InvalidCredentials, "The code is wrong, or has been used already.").at("code")
}

fn not_enrolled() -> Error {
    Error::not_found(t!(no_such_authenticator_app))
}

pub(super) async fn confirmed_secret(db: &Db, user: &user::Model) -> Result<Option<totp_secret::Model>> {
    if !user.has_second_factor {
        return Ok(None);
    }
    Ok(totp_secret::Entity::find_by_id(user.id).one(db).await?.filter(|secret| secret.confirmed))
}

fn as_typed(code: &str) -> String {
    code.chars().filter(|c| !c.is_whitespace() && *c != '-').collect::<String>().to_ascii_lowercase()
}

fn recovery_hash(ctx: &Context, user: UserId, code: &str) -> Vec<u8> {
    ctx.keyring.sign("recovery code", format!("{user} {}", as_typed(code)).as_bytes()).to_vec()
}

/// Accepts an authenticator code or a recovery code, once.
pub(super) async fn spend_code(ctx: &Context, tx: &Tx, secret: totp_secret::Model, code: &str) -> Result<bool> {
    let user = secret.user_id;
    let plain = ctx
        .keyring
        .open(&sealing_purpose(user), &secret.sealed_secret)
        .ok_or_else(|| failure("decrypt an authenticator secret", user))?;
    let step = generator(plain, "user")?
        .check(&as_typed(code), tx.now().timestamp().unsigned_abs())
        .and_then(|step| i64::try_from(step).ok());
    let spent = match step {
        Some(step) => {
            let later = totp_secret::ActiveModel { last_step: Set(step), ..Default::default() };
            let unspent = totp_secret::Entity::update_many()
                .filter(totp_secret::Column::UserId.eq(user))
                .filter(totp_secret::Column::LastStep.lt(step));
            unspent.set(later).exec(&**tx).await?.rows_affected
        }
        None => {
            recovery_code::Entity::delete_by_id((user, recovery_hash(ctx, user, code))).exec(&**tx).await?.rows_affected
        }
    };
    Ok(spent == 1)
}

/// Nothing changes for sign-in until `confirm`.
pub async fn begin(ctx: &Context, by: &InSession, password: &str) -> Result<TotpEnrolment> {
    let proven = second_factors::prove_for_change(ctx, by, password, Code::NotAsked).await?;
    let (tx, user) = (proven.tx, proven.user);
    if confirmed_secret(&tx, &user).await?.is_some() {
        return Err(Error::conflict("This account has an authenticator app. Remove it first."));
    }
    let secret = random_bytes::<20>();
    let totp = generator(secret.to_vec(), &user.email)?;
    let enrolment = TotpEnrolment {
        secret: totp.secret().to_base32(),
        uri: totp.to_url().map_err(|cause| failure("set up an authenticator", cause))?,
    };
    totp_secret::Entity::delete_by_id(user.id).exec(&*tx).await?;
    let sealed_secret = ctx.keyring.seal(&sealing_purpose(user.id), &secret)?;
    insert_all(&tx, [totp_secret::Model { user_id: user.id, sealed_secret, confirmed: false, last_step: 0 }]).await?;
    tx.commit_with(by.event(Action::SecondFactorStarted)).await?;
    Ok(enrolment)
}

/// Returns the recovery codes, which are not stored.
pub async fn confirm(ctx: &Context, by: &InSession, code: &str) -> Result<Vec<String>> {
    let tx = ctx.write().await?;
    let pending = totp_secret::Entity::find_by_id(by.id()).one(&*tx).await?.filter(|secret| !secret.confirmed);
    let pending =
        pending.ok_or_else(|| Error::conflict("No authenticator app is waiting to be confirmed. Begin again."))?;
    let buckets = Buckets::sign_in(ctx, &by.caller.request, &by.user().email);
    let levels = buckets.check(&tx, tx.now()).await?;
    if !spend_code(ctx, &tx, pending, code).await? {
        return Err(levels
            .fail(tx, Error::invalid("code", "The code is wrong. Check the time on your device and try the next one."))
            .await);
    }
    totp_secret::Entity::update(totp_secret::ActiveModel {
        user_id: Set(by.id()),
        confirmed: Set(true),
        ..Default::default()
    })
    .exec(&*tx)
    .await?;
    let codes = replace_recovery_codes(ctx, &tx, by.id(), RECOVERY_CODES).await?;
    second_factors::commit_change(ctx, tx, by, Action::SecondFactorAdded, FACTOR).await?;
    Ok(codes)
}

pub async fn renew_recovery_codes(ctx: &Context, by: &InSession, password: &str, code: &str) -> Result<Vec<String>> {
    let proven = second_factors::prove_for_change(ctx, by, password, Code::Given(Some(code))).await?;
    confirmed_secret(&proven.tx, &proven.user).await?.ok_or_else(not_enrolled)?;
    let codes = replace_recovery_codes(ctx, &proven.tx, by.id(), RECOVERY_CODES).await?;
    second_factors::commit_change(ctx, proven.tx, by, Action::RecoveryCodesRenewed, "A new set of recovery codes")
        .await?;
    Ok(codes)
}

pub async fn remove(ctx: &Context, by: &InSession, password: &str, code: &str) -> Result<()> {
    let proven = second_factors::prove_for_change(ctx, by, password, Code::Given(Some(code))).await?;
    confirmed_secret(&proven.tx, &proven.user).await?.ok_or_else(not_enrolled)?;
    totp_secret::Entity::delete_by_id(by.id()).exec(&*proven.tx).await?;
    replace_recovery_codes(ctx, &proven.tx, by.id(), 0).await?;
    second_factors::commit_change(ctx, proven.tx, by, Action::SecondFactorRemoved, FACTOR).await
}

async fn replace_recovery_codes(ctx: &Context, tx: &Tx, user_id: UserId, count: usize) -> Result<Vec<String>> {
    recovery_code::Entity::delete_many().filter(recovery_code::Column::UserId.eq(user_id)).exec(&**tx).await?;
    let codes: Vec<String> = (0..count).map(|_| new_recovery_code()).collect();
    let rows: Vec<_> =
        codes.iter().map(|code| recovery_code::Model { user_id, hash: recovery_hash(ctx, user_id, code) }).collect();
    insert_all(tx, rows).await?;
    Ok(codes)
}

/// 120 bits, in Crockford's alphabet, which has no letters that look like digits.
fn new_recovery_code() -> String {
    const ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";
    let group =
        |bytes: &[u8]| bytes.iter().map(|byte| char::from(ALPHABET[usize::from(byte % 32)])).collect::<String>();
    random_bytes::<24>().chunks(4).map(group).collect::<Vec<_>>().join("-")
}
