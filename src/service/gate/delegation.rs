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
    model::{ClientSessionId, Error, ErrorCode, Result, UserId},
    store::{
        entity::{client, client_session},
        rows::members::Seat,
    },
    text::t,
};

/// 403 with the reason, unless the client's rules let the user in. Gives their seat in the client's app.
pub async fn admit(ctx: &Context, host: &client::Model, account: &Account) -> Result<Option<Arc<Seat>>> {
    let Some(app) = host.app_id else { return account.require_factor(false).map(|()| None) };
    let app = lookup::app(ctx, app).await?;
    let seat = lookup::seat(ctx, app.id, account.user.id).await?;
    let seat = seat.ok_or_else(|| Error::forbidden(t!(oauth_not_a_member, app = app.name)))?;
    if let Some(role) = host.min_role.filter(|role| seat.role < *role) {
        return Err(Error::forbidden(t!(oauth_role_too_low, role = role.with_article(), app = app.name)));
    }
    account.require_factor(app.require_second_factor).map(|()| Some(seat))
}

pub struct Delegation {
    pub account: Account,
    pub client: Arc<client::Model>,
    /// Whose rules let the user in, and whose audiences its tokens can have.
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
        let seat = admit(ctx, &host, &account).await?;
        Ok(Self { account, client, host, seat, session })
    }

    /// Working in an application keeps the browser's session from lying idle.
    pub async fn note_use(&self, ctx: &Context) -> Result<()> {
        if !self.session.offline {
            live_session(ctx, self.session.user_id, self.session.session_id, ctx.clock.now(), true).await?;
        }
        Ok(())
    }
}
