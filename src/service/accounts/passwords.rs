//! Choosing a password, and proving one. Every door that takes a password comes through here.

use sea_orm::EntityTrait;

use super::{
    codes, required,
    sessions::{self, Basis},
};
use crate::{
    crypto::Verdict,
    model::{AppId, Error, ErrorCode, InField, Password, Result, SignInMethod},
    service::{
        Context, RequestInfo,
        gate::{
            proofs::{OwnSession, is_recent, sign_in_too_old},
            throttle::Buckets,
        },
    },
    store::{Scope, Tx, entity::user, rows},
    text::t,
};

pub fn check_new(ctx: &Context, field: &str, input: &str, superadmin: bool) -> Result<Password> {
    let password = Password::chosen(input, ctx.config.password_min_length(superadmin)).in_field(field)?;
    if passwords::analyzer::is_common_password(input) || passwords::analyzer::is_common_password(input.to_lowercase()) {
        return Err(Error::invalid(field, t!(error_password_common)));
    }
    // Such as "Rolecall2026!", or the installation's own host.
    let letters =
        |text: &str| text.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect::<String>();
    let host = ctx.config.public_url.domain().unwrap_or_default();
    let mut local_words =
        ["rolecall", "superadmin", ctx.config.brand.name(), host].into_iter().chain(host.split('.')).map(letters);
    if local_words.any(|word| word.len() > 3 && word == letters(input)) {
        return Err(Error::invalid(field, t!(error_password_like_service)));
    }
    Ok(password)
}

pub async fn hash_new(ctx: &Context, field: &str, input: &str, superadmin: bool) -> Result<String> {
    ctx.hasher.hash(check_new(ctx, field, input, superadmin)?).await
}

pub fn wrong_credentials() -> Error {
    Error::new(ErrorCode::InvalidCredentials, t!(error_wrong_credentials))
}

fn is_wrong_password(error: &Error) -> bool {
    error.code == ErrorCode::InvalidCredentials && !error.asks_for_code()
}

/// For one who has shown the mailbox of an unverified account, and so has another way in.
pub fn offering_takeover(error: Error) -> Error {
    if is_wrong_password(&error) { Error::new(error.code, t!(error_wrong_password_or_take_over)) } else { error }
}

/// The new password of a takeover. Beside the present one it would be unclear whether anything is to be removed.
pub fn replacement<'a>(present: Option<&str>, new: Option<&'a str>) -> Result<Option<&'a str>> {
    if present.and(new).is_some() { Err(Error::invalid("new_password", t!(error_both_passwords))) } else { Ok(new) }
}

#[derive(Clone, Copy)]
pub enum Code<'a> {
    /// Required if the account has an authenticator.
    Given(Option<&'a str>),
    NotAsked,
}

/// An open transaction in which this active user has proved who they are.
pub struct Proven {
    pub tx: Tx,
    pub user: user::Model,
    pub basis: Basis,
}

/// The transaction holds the user, and `app` if they are joining one.
pub async fn prove(
    ctx: &Context,
    request: &RequestInfo,
    email: &str,
    password: Password,
    code: Code<'_>,
    app: Option<AppId>,
) -> Result<Proven> {
    let refusal = required::refusal_for_address(ctx, email).await?;
    if let Some(refusal) = &refusal
        && !rows::users::by_email(ctx.store.read(), email).await?.as_ref().is_some_and(required::is_excused)
    {
        return Err(refusal.clone());
    }
    let proven = verify(ctx, request, email, password, code, app).await;
    proven.map_err(|error| refusal.filter(|_| is_wrong_password(&error)).unwrap_or(error))
}

/// The same where a provider is required too: for linking the account to it, which signs no one in by the password alone.
pub async fn verify(
    ctx: &Context,
    request: &RequestInfo,
    email: &str,
    password: Password,
    code: Code<'_>,
    app: Option<AppId>,
) -> Result<Proven> {
    // First, so that those whom a flood turns away cost no query.
    let place = ctx.hasher.place().await?;
    let mut known = rows::users::by_email(ctx.store.read(), email).await?;
    let buckets = Buckets::sign_in(ctx, request, email, known.as_ref());
    buckets.check(ctx.store.read(), ctx.clock.now()).await?;
    let usable_hash = |user: &Option<user::Model>| {
        user.as_ref().filter(|user| user.is_active() && user.has_password()).and_then(|user| user.password_hash.clone())
    };
    let id = |user: &Option<user::Model>| user.as_ref().map(|user| user.id);
    let (tx, user, verdict) = loop {
        let verdict = place.verify(password.clone(), usable_hash(&known)).await?;
        let tx = ctx.write(id(&known).map_or_else(Scope::bookkeeping, Scope::user).and_apps(app)).await?;
        let user = rows::users::by_email(&tx, email).await?;
        // The hash is checked outside the lock. If it was replaced meanwhile, the verdict is void.
        if (id(&user), usable_hash(&user)) == (id(&known), usable_hash(&known)) {
            break (tx, user, verdict);
        }
        known = user;
    };
    // Checked again under the lock, so that guesses sent all at once learn no more than guesses in a row.
    let levels = buckets.check(&tx, tx.now()).await?;
    let (Some(mut user), Verdict::Right { upgraded }) = (user, verdict) else {
        return Err(buckets.fail(tx, wrong_credentials()).await);
    };

    let (tx, second_factor) = match (code, codes::confirmed_secret(&tx, &user).await?) {
        (Code::Given(code), Some(secret)) => {
            let tx = codes::spend_or_count(ctx, tx, &buckets, secret, code).await?;
            levels.succeed(&tx).await.map(|()| (tx, true))?
        }
        // A right password alone must not wipe the count of wrong codes.
        (Code::NotAsked, Some(_)) => (tx, false),
        (_, None) => levels.succeed(&tx).await.map(|()| (tx, false))?,
    };
    if let Some(hash) = upgraded {
        let row = user::ActiveModel {
            id: sea_orm::Set(user.id),
            password_hash: sea_orm::Set(Some(hash)),
            ..Default::default()
        };
        user = user::Entity::update(row).exec(&*tx).await?;
    }
    let method = if second_factor { SignInMethod::PasswordAndCode } else { SignInMethod::Password };
    Ok(Proven { tx, user, basis: Basis::Shown(method) })
}

/// For links, which never stand for an account: its holder shows its session, or else its password and code.
pub async fn prove_holder(
    ctx: &Context,
    request: &RequestInfo,
    session: Option<&OwnSession>,
    user: &user::Model,
    (password, code): (Option<&str>, Option<&str>),
    app: Option<AppId>,
) -> Result<Proven> {
    let Some(session) = session.filter(|session| session.id() == user.id && session.proves_the_holder()) else {
        let password = Password::presented(password.unwrap_or_default()).in_field("password")?;
        return prove(ctx, request, &user.email, password, Code::Given(code), app).await;
    };
    let tx = ctx.write(Scope::user(user.id).and_apps(app)).await?;
    let basis = Basis::Session(sessions::require_live(&tx, session).await?);
    // The link was for the address that the account had.
    let user = Some(rows::users::by_id(&tx, user.id).await?).filter(|now| now.is_active() && now.email == user.email);
    Ok(Proven { user: user.ok_or_else(Error::unauthorized)?, tx, basis })
}

/// For a form that shows whose password it asks for.
pub fn about_field(error: Error, field: &str) -> Error {
    if is_wrong_password(&error) { Error::new(error.code, t!(error_wrong_password)).at(field) } else { error }
}

/// Asks a signed-in user for their password again, before a change to their credentials. Of one who has none that
/// works, it takes a recent sign-in.
pub async fn prove_again(
    ctx: &Context,
    by: &OwnSession,
    field: &str,
    password: Option<&str>,
    code: Code<'_>,
) -> Result<Proven> {
    if !required::has_working_password(ctx, by.user()).await? {
        return prove_by_sign_in(ctx, by, code).await;
    }
    let password = Password::presented(password.unwrap_or_default()).in_field(field)?;
    let proven = verify(ctx, by.request(), &by.user().email, password, code, None).await;
    let proven = proven.map_err(|error| about_field(error, field))?;
    sessions::require_live(&proven.tx, by).await?;
    if proven.user.id == by.id() { Ok(proven) } else { Err(Error::unauthorized()) }
}

async fn prove_by_sign_in(ctx: &Context, by: &OwnSession, code: Code<'_>) -> Result<Proven> {
    let tx = by.begin(ctx).await?;
    let (session, user) = (sessions::require_live(&tx, by).await?, rows::users::by_id(&tx, by.id()).await?);
    if !is_recent(session.signed_in_at(), tx.now()) {
        return Err(sign_in_too_old());
    }
    let tx = match code {
        Code::Given(code) => codes::demand(ctx, tx, by.request(), &user, code).await?.0,
        Code::NotAsked => tx,
    };
    Ok(Proven { tx, user, basis: Basis::Session(session) })
}
