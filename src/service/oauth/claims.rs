//! What a client learns of its user. ID tokens, userinfo and introspection all take it from here, as it is now.

use sea_orm::{ColumnTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use serde::Serialize;

use crate::{
    access::Role,
    model::{AppId, OauthScope, Result, Scopes, SessionId, SignInMethod, UserId},
    service::{
        Context,
        gate::{delegation::Delegation, lookup},
    },
    store::{
        entity::{app, client, client_session, membership},
        rows::{self, seats::Seat},
    },
};

/// Clients keep an ID token in a cookie, and send it in an address.
const MAX_APPS_BYTES: usize = 4_000;
/// Of one app's roles, so that its admins cannot crowd out the user's other apps.
const MAX_ROLES_BYTES: usize = 1_000;
/// More than fit in `MAX_APPS_BYTES`.
const MAX_APPS: u64 = 60;

pub const ACR_ONE_FACTOR: &str = "1";
pub const ACR_TWO_FACTORS: &str = "2";

#[derive(Serialize)]
struct Roles {
    role: Role,
    /// That, and the custom roles.
    roles: Vec<String>,
}

impl Roles {
    fn of(seat: &Seat) -> Self {
        let rung = seat.role.as_str().to_owned();
        Self { role: seat.role, roles: [rung].into_iter().chain(seat.traits.custom_roles.iter().cloned()).collect() }
    }
}

#[derive(Serialize)]
struct InApp {
    id: AppId,
    name: String,
    #[serde(flatten)]
    roles: Roles,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    roles_truncated: bool,
}

#[derive(Serialize)]
struct Apps {
    apps: Vec<InApp>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    apps_truncated: bool,
}

#[derive(Serialize)]
struct Profile {
    name: String,
    /// The address, which is the only name that is unique.
    preferred_username: String,
    /// Only if they have chosen one.
    #[serde(skip_serializing_if = "Option::is_none")]
    locale: Option<String>,
}

#[derive(Serialize)]
struct Address {
    email: String,
    email_verified: bool,
}

#[derive(Serialize)]
pub struct Identity {
    sub: UserId,
    auth_time: i64,
    amr: Vec<&'static str>,
    acr: &'static str,
    sid: SessionId,
    #[serde(flatten)]
    profile: Option<Profile>,
    #[serde(flatten)]
    address: Option<Address>,
    #[serde(flatten)]
    roles: Option<Roles>,
    /// Their names.
    #[serde(skip_serializing_if = "Option::is_none")]
    groups: Option<Vec<String>>,
    #[serde(flatten)]
    apps: Option<Apps>,
}

pub fn acr(session: &client_session::Model) -> &'static str {
    if session.second_factor { ACR_TWO_FACTORS } else { ACR_ONE_FACTOR }
}

/// RFC 8176, which has no word for another provider: `fed` is the usual one. A passkey may be held in hardware, but nothing shows that.
fn amr(session: &client_session::Model) -> Vec<&'static str> {
    let shown: &[&str] = match session.method {
        Some(SignInMethod::Password) => &["pwd"],
        Some(SignInMethod::PasswordAndCode) => &["pwd", "otp"],
        Some(SignInMethod::Passkey) => &["swk", "user"],
        Some(SignInMethod::Provider) => &["fed"],
        Some(SignInMethod::ProviderAndCode) => &["fed", "otp"],
        None => &[],
    };
    shown.iter().copied().chain(session.second_factor.then_some("mfa")).collect()
}

/// Roles and groups are for a `reader` that is a client of their app.
pub async fn identity(ctx: &Context, of: &Delegation, scopes: Scopes, reader: &client::Model) -> Result<Identity> {
    let (user, session) = (of.account.user(), &of.session);
    let reads_apps = scopes.has(OauthScope::Apps) && reader.is_installations();
    let seat = of.seat.as_deref().filter(|_| reader.app_id == of.host.app_id);
    let names = |seat: &Seat| seat.traits.groups.iter().map(|group| group.name.clone()).collect();
    Ok(Identity {
        sub: user.id,
        auth_time: session.authenticated_at.timestamp(),
        amr: amr(session),
        acr: acr(session),
        sid: session.sid,
        profile: scopes.has(OauthScope::Profile).then(|| Profile {
            name: user.name.clone(),
            preferred_username: user.email.clone(),
            locale: user.locale.clone(),
        }),
        address: scopes
            .has(OauthScope::Email)
            .then(|| Address { email: user.email.clone(), email_verified: user.email_verified }),
        roles: seat.map(Roles::of),
        groups: seat.filter(|_| scopes.has(OauthScope::Groups)).map(names),
        apps: if reads_apps { Some(Box::pin(apps(ctx, of)).await?) } else { None },
    })
}

/// By name. One that requires a second factor is left out of a sign-in without.
async fn apps(ctx: &Context, of: &Delegation) -> Result<Apps> {
    let user = of.account.user().id;
    let seats = rows::members::of_user(user).filter(rows::members::current(ctx.clock.now()));
    let seats = seats.select_only().column(membership::Column::AppId).into_query();
    let open = rows::apps::all()
        .filter(app::Column::Id.in_subquery(seats))
        .apply_if((!of.account.shows_second_factor()).then_some(false), |apps, required| {
            apps.filter(app::Column::RequireSecondFactor.eq(required))
        });
    let open = open.order_by_asc(app::Column::NameKey).order_by_asc(app::Column::Id).limit(MAX_APPS);
    let (mut apps, mut bytes) = (Vec::new(), 0);
    for app in open.all(ctx.store.read()).await? {
        let Some(seat) = lookup::seat(ctx, app.id, user).await? else { continue };
        let mut roles = Roles::of(&seat);
        let roles_truncated = roles.roles.iter().map(|name| name.len() + 3).sum::<usize>() > MAX_ROLES_BYTES;
        if roles_truncated {
            roles.roles.truncate(1);
        }
        let entry = InApp { id: app.id, name: app.name, roles, roles_truncated };
        bytes += serde_json::to_string(&entry).unwrap_or_default().len() + 1;
        if bytes > MAX_APPS_BYTES {
            return Ok(Apps { apps, apps_truncated: true });
        }
        apps.push(entry);
    }
    Ok(Apps { apps, apps_truncated: false })
}
