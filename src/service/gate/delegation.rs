//! A user's sign-in to a client, as it stands at this request. Every use of a client's code or token comes through here.

use std::sync::Arc;

use super::{
    Context,
    account::Account,
    live::{active_account, live_session},
    lookup,
};
use crate::{
    access::Role,
    model::{AppId, ClientSessionId, Error, ErrorCode, Result, UserId},
    store::{
        entity::{client, client_session},
        rows::seats::Seat,
    },
    text::t,
};

/// Whom a user signs in to, and for which API.
pub struct Destination<'a> {
    pub client: &'a client::Model,
    /// The client that lists the API. Only for a self-registered client is that another.
    pub host: &'a client::Model,
    pub resource: Option<&'a str>,
}

impl Destination<'_> {
    /// An API's own client binds all its callers. A self-registered caller has no `min_role`, so at an API without a
    /// client of its own it follows the strictest of the others.
    async fn lowest_role(&self, ctx: &Context, app: AppId) -> Result<Option<Role>> {
        let Some(resource) = self.resource.filter(|resource| !ctx.config.is_own_api(resource)) else {
            return Ok(self.host.min_role);
        };
        let floors = lookup::audience_floors(ctx, app, resource).await?;
        Ok(self.client.min_role.max(floors.of_api).or(floors.of_all))
    }

    /// 403 with the reason, unless the rules let the user in. Gives their seat in the host's app.
    pub async fn admit(&self, ctx: &Context, account: &Account) -> Result<Option<Arc<Seat>>> {
        let Some(app) = self.host.app_id else { return account.require_factor(false).map(|()| None) };
        let app = lookup::app(ctx, app).await?;
        let seat = lookup::seat(ctx, app.id, account.user.id).await?;
        let seat = seat.ok_or_else(|| Error::forbidden(t!(oauth_not_a_member, app = app.name)))?;
        if let Some(role) = self.lowest_role(ctx, app.id).await?.filter(|role| seat.role < *role) {
            return Err(Error::forbidden(t!(oauth_role_too_low, role = role.with_article(), app = app.name)));
        }
        account.require_factor(app.require_second_factor).map(|()| Some(seat))
    }
}

pub struct Delegation {
    pub account: Account,
    pub client: Arc<client::Model>,
    /// Whose app the user must be in, and whose audiences its tokens can have.
    pub host: Arc<client::Model>,
    pub seat: Option<Arc<Seat>>,
    pub session: Arc<client_session::Model>,
}

impl Delegation {
    pub async fn by_id(ctx: &Context, user: UserId, id: ClientSessionId) -> Result<Self> {
        Self::of(ctx, lookup::client_session(ctx, user, id).await?).await
    }

    /// 401 once anything that it rests on has ended.
    pub async fn of(ctx: &Context, session: Arc<client_session::Model>) -> Result<Self> {
        Self::gather(ctx, session).await.map_err(|error| match error.code {
            ErrorCode::Forbidden | ErrorCode::NotFound => Error::unauthorized(),
            _ => error,
        })
    }

    async fn gather(ctx: &Context, session: Arc<client_session::Model>) -> Result<Self> {
        let client = lookup::client(ctx, session.client_id).await?;
        let is_own_host = session.host_id == client.id;
        let host = if is_own_host { Arc::clone(&client) } else { lookup::client(ctx, session.host_id).await? };
        if session
            .resource
            .as_ref()
            .is_some_and(|asked| host.audience(asked).is_none() && !ctx.config.is_own_api(asked))
        {
            return Err(Error::unauthorized());
        }
        if !session.offline {
            live_session(ctx, session.user_id, session.session_id, ctx.clock.now(), false).await?;
        }
        // A cap, even at the top, leaves the superadmin's rights behind.
        let account = active_account(ctx, session.user_id, Some(Role::Owner), session.second_factor).await?;
        let to = Destination { client: &client, host: &host, resource: session.resource.as_deref() };
        let seat = to.admit(ctx, &account).await?;
        Ok(Self { account, client, host, seat, session })
    }

    /// A sign-in that named no resource may get a token for any of its client's audiences, each under that one's rules.
    pub async fn admit_to(&self, ctx: &Context, resource: &str) -> Result<()> {
        if self.session.resource.is_some() || ctx.config.is_own_api(resource) {
            return Ok(());
        }
        let to = Destination { client: &self.client, host: &self.host, resource: Some(resource) };
        to.admit(ctx, &self.account).await.map(drop)
    }

    /// Working in an application keeps the browser's session from lying idle.
    pub async fn note_use(&self, ctx: &Context) -> Result<()> {
        if !self.session.offline {
            live_session(ctx, self.session.user_id, self.session.session_id, ctx.clock.now(), true).await?;
        }
        Ok(())
    }
}
