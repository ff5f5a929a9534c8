//! A client sends its user here to sign out (OpenID Connect RP-Initiated Logout).

use chrono::TimeDelta;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use super::{
    answer::{Answer, MAX_STATE_BYTES, ResponseMode, WayBack},
    id_token_hint,
    params::Params,
    uris,
};
use crate::{
    model::{ClientId, Error, ErrorCode, Result, SessionId, UserId},
    service::{
        Context,
        accounts::sessions,
        gate::{lookup, proofs::OwnSession, sealed},
    },
    store::entity::client_session,
    text::t,
};

const SEALING_PURPOSE: &str = "logout";
const LIFETIME: TimeDelta = TimeDelta::hours(1);

/// A faulty request still lets the user sign out, but leads nowhere afterwards.
#[derive(Default, Serialize, Deserialize)]
pub struct Logout {
    back: Option<(ClientId, WayBack)>,
    /// Whose sign-in it is about, if an ID token that has not expired says so.
    hinted: Option<(UserId, SessionId)>,
    pub problem: Option<String>,
}

impl Logout {
    pub const CONTINUE: &str = "/oauth/logout/continue";

    pub async fn read(ctx: &Context, params: &Params) -> Result<Self> {
        match Self::read_strictly(ctx, params).await {
            Err(error) if error.code == ErrorCode::ValidationError => {
                Ok(Self { problem: Some(error.message), ..Self::default() })
            }
            read => read,
        }
    }

    async fn read_strictly(ctx: &Context, params: &Params) -> Result<Self> {
        let bad_hint = || Error::invalid("id_token_hint", t!(oauth_hint_invalid));
        let hint = match params.get("id_token_hint")? {
            Some(token) => Some(id_token_hint::read(ctx, token).await?.ok_or_else(bad_hint)?),
            None => None,
        };
        let (named, hinted_client) = (params.get("client_id")?, hint.as_ref().map(|hint| hint.aud.to_string()));
        if named.zip(hinted_client.as_deref()).is_some_and(|(named, hinted)| named != hinted) {
            return Err(bad_hint());
        }
        let hinted = hint.filter(|hint| hint.exp > ctx.clock.now().timestamp()).map(|hint| (hint.sub, hint.sid));
        let Some(uri) = params.get("post_logout_redirect_uri")? else { return Ok(Self { hinted, ..Self::default() }) };
        let client = lookup::client_named(ctx, named.or(hinted_client.as_deref()).unwrap_or_default()).await?;
        let Some(client) = client.filter(|client| uris::is_among(&client.post_logout_redirect_uris.0, uri)) else {
            return Err(Error::invalid("post_logout_redirect_uri", t!(oauth_logout_uri_unregistered)));
        };
        let state = params.at_most(MAX_STATE_BYTES, "state")?.map(str::to_owned);
        let back = WayBack { uri: uri.into(), state, mode: ResponseMode::Query };
        Ok(Self { back: Some((client.id, back)), hinted, problem: None })
    }

    /// One that has lapsed is like one without parameters.
    pub fn open(ctx: &Context, sealed: &str) -> Self {
        sealed::open(ctx, SEALING_PURPOSE, sealed).unwrap_or_default()
    }

    pub fn seal(&self, ctx: &Context) -> Result<String> {
        sealed::seal(ctx, SEALING_PURPOSE, LIFETIME, self)
    }

    /// Ends the session if the request is known to be about it. Otherwise any link could, so the user must be asked.
    pub async fn end_unasked(&self, ctx: &Context, by: &OwnSession) -> Result<bool> {
        use client_session::Column;
        let Some((user, sid)) = self.hinted.filter(|(user, _)| *user == by.id()) else { return Ok(false) };
        let carried_over = client_session::Entity::find().filter(Column::UserId.eq(user)).filter(Column::Sid.eq(sid));
        let carried_over = carried_over.filter(Column::SessionId.eq(by.session()));
        if sid != by.session() && carried_over.one(ctx.store.read()).await?.is_none() {
            return Ok(false);
        }
        match sessions::log_out(ctx, by).await {
            Err(error) if error.code != ErrorCode::Unauthorized => Err(error),
            _ => Ok(true),
        }
    }

    /// `was_signed_in` if this very request has ended a session.
    pub async fn way_back(&self, ctx: &Context, was_signed_in: bool) -> Result<Option<Answer>> {
        let Some((client, back)) = &self.back else { return Ok(None) };
        let client = lookup::find_client(ctx, *client).await?;
        let client = client.filter(|client| uris::is_among(&client.post_logout_redirect_uris.0, &back.uri));
        let answer = back.with(Vec::new());
        Ok(client.map(|client| if was_signed_in { answer } else { answer.unasked(&client) }))
    }
}
