//! Signing up. No account exists until the mailed link is used, so no one can hold an address that is not theirs.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use url::form_urlencoded::byte_serialize;

use super::{
    address_change,
    links::{self, Purpose},
    passwords, required,
    sessions::{self, Basis, Started},
};
use crate::{
    mail::templates,
    model::{Action, Email, Error, InField, Result, SessionKind, Setup, SignInMethod, UserStatus, both, parse_name},
    service::{Context, RequestInfo, gate::throttle::Buckets, notices},
    store::{
        Db, Scope,
        entity::{LinkKind, link, user},
        rows,
    },
    text::{Voice, t},
};

/// A waiting authorization is longer, and goes by its cookie.
const MAX_NEXT_BYTES: usize = 300;

pub fn require_offered(ctx: &Context) -> Result<()> {
    if ctx.config.sign_up.is_offered() { Ok(()) } else { Err(Error::forbidden(t!(error_sign_up_closed))) }
}

/// Gives the same answer for every address. `next` is where the link leads in the end.
pub async fn request(ctx: &Context, request: &RequestInfo, email: &str, next: &str) -> Result<()> {
    require_offered(ctx)?;
    let email = Email::parse(email).in_field("email")?;
    Buckets::sign_up(ctx, request).begin_counting(ctx, 1).await?.commit().await?;
    let next = ctx.config.safe_destination(next).filter(|next| next != "/" && next.len() <= MAX_NEXT_BYTES);
    notices::discreetly(mail(ctx, &email, next)).await
}

async fn mail(ctx: &Context, email: &Email, next: Option<String>) -> Result<()> {
    if !ctx.config.sign_up.admits(email.as_str()) {
        return Ok(());
    }
    let own = rows::users::by_email(ctx.store.read(), email.as_str()).await?.and_then(|user| user.locale());
    let voice = ctx.config.brand.voice(own.unwrap_or(Voice::current().locale));
    voice.during(mail_in_their_language(ctx, email, next)).await
}

async fn mail_in_their_language(ctx: &Context, email: &Email, next: Option<String>) -> Result<()> {
    let required = required::refusal_for_address(ctx, email.as_str()).await?;
    let mut tx = Buckets::sign_up_mail(ctx, email.as_str()).begin_counting(ctx, 1).await?;
    let (status, sign_in) =
        (rows::users::by_email(&tx, email.as_str()).await?.map(|user| user.status()), ctx.config.url("/login"));
    let letter = match (status, required) {
        (_, Some(refusal)) => templates::sign_up_needless(&refusal.message, sign_in),
        (Some(UserStatus::Active), _) => templates::sign_up_needless(t!(mail_sign_up_has_account), sign_in),
        (Some(_), _) => templates::sign_up_needless(t!(mail_sign_up_ask_administrator), sign_in),
        (None, None) => {
            let link =
                links::issue_for_address(ctx, &tx, LinkKind::SignUp, None, Some(email.to_string()), None).await?;
            let onward = next.map(|next| format!("&next={}", String::from_iter(byte_serialize(next.as_bytes()))));
            templates::sign_up(link.url + &onward.unwrap_or_default(), ctx.config.setup_ttl)
        }
    };
    notices::send_to_address(ctx, &mut tx, email.as_str(), &letter, ctx.config.setup_ttl, true)?;
    tx.commit().await
}

/// What a sign-up link is for, if that can still be done.
pub(super) async fn address_of(ctx: &Context, db: &Db, link: link::Model) -> Result<Email> {
    let email = Email::parse(&link.email.unwrap_or_default()).in_field("email")?;
    if !ctx.config.sign_up.admits(email.as_str()) {
        return Err(Error::forbidden(t!(error_sign_up_closed)));
    }
    address_change::refuse_taken(db, &email).await.map(|()| email)
}

pub(super) async fn complete(
    ctx: &Context,
    request: &RequestInfo,
    input: Setup,
    email: Email,
    kind: SessionKind,
) -> Result<Started> {
    if input.email.as_deref().is_some_and(|given| Email::parse(given).as_ref() != Ok(&email)) {
        return Err(Error::invalid("email", t!(error_sign_up_other_address, email)));
    }
    let name = parse_name(&input.name.unwrap_or_default()).in_field("name");
    let (name, password) = both(name, passwords::check_new(ctx, "password", &input.password, false))?;
    let hash = ctx.hasher.hash(password).await?;
    let mut tx = ctx.write(Scope::bookkeeping()).await?;
    address_change::lock(&tx, email.as_str()).await?;
    address_of(ctx, &tx, links::find(&tx, &input.token, Purpose::Setup, tx.now()).await?).await?;
    let sent = link::Entity::delete_many().filter(link::Column::Email.eq(email.as_str()));
    sent.filter(link::Column::Kind.eq(LinkKind::SignUp)).exec(&*tx).await?;
    let user = user::Model { email_verified: true, ..rows::users::new_user(email, name, Some(hash), tx.now()) };
    rows::users::insert(&tx, std::slice::from_ref(&user)).await?;
    tx.record(request.event(Action::UserCreated, user.party(), user.party()).set("source", "sign-up"));
    sessions::start(ctx, tx, request, user, kind, Basis::Shown(SignInMethod::Password)).await
}
