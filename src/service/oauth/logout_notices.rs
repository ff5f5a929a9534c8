//! Telling clients that a sign-in has ended (OpenID Connect Back-Channel Logout). The change that ends it queues the notice.

use std::sync::Arc;

use chrono::TimeDelta;
use futures::future::join_all;
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect, Set,
    sea_query::{Expr, LockBehavior, LockType},
};
use serde_json::json;
use url::Url;
use uuid::Uuid;

use crate::{
    crypto::TokenType,
    model::{ClientId, Result},
    outbound::{self, Reach},
    service::{
        Context,
        gate::lookup,
        turns::{self, Due, LEASE, Queue, Round},
    },
    store::{
        Scope,
        entity::{
            client,
            logout_notice::{ActiveModel, Column, Entity, Model},
        },
        new_id, rows, unless_held,
    },
};

const EVENT: &str = "http://schemas.openid.net/event/backchannel-logout";
const TOKEN_LIFETIME: TimeDelta = TimeDelta::minutes(2);
/// It doubles each time.
const FIRST_RETRY: TimeDelta = TimeDelta::seconds(5);

struct Notices;

impl Queue for Notices {
    type Recipient = ClientId;
    const WIDTH: u64 = 4;
    const OF_A_LINE: usize = 4;

    async fn queued(ctx: &Context) {
        ctx.store.calls_queued().await;
    }

    async fn due(ctx: &Context) -> Result<Option<Vec<Due<ClientId>>>> {
        let db = ctx.store.read();
        if Entity::find().order_by_asc(Column::NextAttemptAt).one(db).await?.is_none() {
            return Ok(None);
        }
        let waiting = rows::logout_notices::waiting_clients(db, ctx.clock.now()).await?.into_iter();
        Ok(Some(waiting.map(|(line, recipient)| Due { recipient, line, has_own_place: false }).collect()))
    }

    async fn send_some(ctx: &Context, client: ClientId, calls: u64) -> Result<Round> {
        let notices = lease(ctx, client, calls).await?;
        if notices.is_empty() {
            return Ok(Round::NoneDue);
        }
        let client = lookup::find_client(ctx, client).await?;
        let outcomes = join_all(notices.iter().map(|notice| send(ctx, client.as_deref(), notice))).await;
        let round = if outcomes.iter().all(Result::is_ok) { Round::Answered } else { Round::Failed };
        let tx = ctx.write(Scope::bookkeeping()).await?;
        for (notice, outcome) in notices.into_iter().zip(outcomes) {
            let row = unless_held::<Entity>(Column::Id, Column::Id.eq(notice.id));
            let Err(problem) = outcome else {
                Entity::delete_many().filter(row).exec(&*tx).await?;
                continue;
            };
            tracing::warn!(client = %notice.client_id, attempt = notice.attempts + 1, problem, "a logout notice did not arrive");
            let next_attempt_at = tx.now() + FIRST_RETRY * (1 << notice.attempts.clamp(0, 16));
            let put_off = ActiveModel {
                next_attempt_at: Set(next_attempt_at),
                last_error: Set(Some(problem)),
                ..Default::default()
            };
            Entity::update_many().set(put_off).filter(row).exec(&*tx).await?;
        }
        tx.commit().await.map(|()| round)
    }
}

pub async fn send_until_stopped(ctx: &Arc<Context>) {
    turns::take_until_stopped::<Notices>(ctx).await;
}

/// Takes some of a client's notices for this node. They are read first: within an `UPDATE`, Postgres may run a locking
/// subquery again for each row, which undoes its limit.
async fn lease(ctx: &Context, client: ClientId, calls: u64) -> Result<Vec<Model>> {
    let tx = ctx.write(Scope::bookkeeping()).await?;
    let due = Entity::find().filter(Column::NextAttemptAt.lte(tx.now())).filter(Column::ExpiresAt.gt(tx.now()));
    let first = due.filter(Column::ClientId.eq(client)).order_by_asc(Column::NextAttemptAt).limit(calls);
    let notices = first.lock_with_behavior(LockType::Update, LockBehavior::SkipLocked).all(&*tx).await?;
    if !notices.is_empty() {
        let leased = ActiveModel { next_attempt_at: Set(tx.now() + LEASE), ..Default::default() };
        let taken = Entity::update_many().set(leased).col_expr(Column::Attempts, Expr::col(Column::Attempts).add(1));
        taken.filter(Column::Id.is_in(notices.iter().map(|notice| notice.id))).exec(&*tx).await?;
        tx.commit().await?;
    }
    Ok(notices)
}

/// Signed at each attempt, so that it is never old. A client that is gone, or no longer listens, needs none.
async fn send(ctx: &Context, client: Option<&client::Model>, notice: &Model) -> Result<(), String> {
    let address = |client: &client::Model| Url::parse(client.backchannel_logout_uri.as_deref()?).ok();
    let Some((client, url)) = client.and_then(|client| Some((client, address(client)?))) else { return Ok(()) };
    let now = ctx.clock.now();
    let claims = json!({
        "iss": ctx.config.origin(),
        "aud": client.id,
        "sub": notice.user_id,
        "sid": notice.sid,
        "iat": now.timestamp(),
        "exp": (now + TOKEN_LIFETIME).timestamp(),
        "jti": new_id::<Uuid>(),
        "events": {EVENT: {}},
    });
    let keys = lookup::provider_keys(ctx).await;
    let token = keys.and_then(|keys| keys.sign(TokenType::Logout, client.id_token_algorithm, now, &claims));
    let reach = Reach::of_endpoint(client.is_installations(), &ctx.config.outbound_allow);
    let status = outbound::post_form(&url, &[("logout_token", &token.map_err(|error| error.message)?)], reach).await?;
    outbound::require_success(status)
}

/// Of the newest notice that is still being tried.
pub(super) async fn latest_error(ctx: &Context, client: ClientId) -> Result<Option<String>> {
    let failed = Entity::find().filter(Column::ClientId.eq(client)).filter(Column::LastError.is_not_null());
    Ok(failed.order_by_desc(Column::Id).one(ctx.store.read()).await?.and_then(|notice| notice.last_error))
}
