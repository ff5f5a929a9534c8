//! Telling clients that a sign-in has ended (OpenID Connect Back-Channel Logout). The change that ends it queues the notice,
//! and any node sends it. Each client is served by itself, so a slow one holds up only its own.

use std::{
    collections::HashMap,
    sync::Arc,
    time::{Duration, Instant},
};

use chrono::TimeDelta;
use futures::future::join_all;
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect, Set,
    sea_query::{Expr, LockBehavior, LockType},
};
use serde_json::json;
use tokio::{task::JoinSet, time::sleep};
use url::Url;
use uuid::Uuid;

use crate::{
    crypto::TokenType,
    model::{ClientId, Result},
    outbound::{self, Reach},
    service::{Context, gate::lookup},
    store::{
        Scope,
        entity::{
            client,
            logout_notice::{ActiveModel, Column, Entity, Model},
        },
        new_id, rows, unless_held,
    },
    text::t,
};

const EVENT: &str = "http://schemas.openid.net/event/backchannel-logout";
const TOKEN_LIFETIME: TimeDelta = TimeDelta::minutes(2);
const CLIENTS_AT_ONCE: usize = 64;
/// So that no app takes all of those.
const CLIENTS_OF_A_LINE: usize = 4;
const NOTICES_AT_ONCE: u64 = 4;
/// After this a client with more to hear goes to the back of the line.
const TURN: Duration = Duration::from_secs(5);
/// How long a notice is left to the node that took it. Longer than a call.
const LEASE: TimeDelta = TimeDelta::seconds(30);
/// It doubles each time.
const FIRST_RETRY: TimeDelta = TimeDelta::seconds(5);
const POLL_WHILE_ANY_WAIT: Duration = Duration::from_secs(1);
/// How soon a node takes over from one that has died.
const POLL_WHILE_NONE_WAIT: Duration = Duration::from_secs(10);

/// Each client that is being served, with its line.
type Served = HashMap<ClientId, Uuid>;

pub async fn send_until_stopped(ctx: &Arc<Context>) {
    let (mut turns, mut served) = (JoinSet::new(), Served::new());
    let work = async {
        loop {
            // A failure has been logged where it arose.
            let waiting = waiting_clients(ctx).await.unwrap_or(Some(Vec::new()));
            let pause = if waiting.is_some() { POLL_WHILE_ANY_WAIT } else { POLL_WHILE_NONE_WAIT };
            let waiting = waiting.unwrap_or_default();
            while let Some((line, client)) = next_to_serve(&waiting, &served) {
                served.insert(client, line);
                turns.spawn(turn(Arc::clone(ctx), client));
            }
            tokio::select! {
                Some(ended) = turns.join_next() => match ended {
                    Ok(client) => _ = served.remove(&client),
                    Err(_) => served.clear(),
                },
                () = ctx.store.calls_queued() => {}
                () = sleep(pause) => {}
            }
        }
    };
    ctx.stopping.run_until_cancelled(work).await;
}

/// `None` if no notice waits at all, due or not.
async fn waiting_clients(ctx: &Context) -> Result<Option<Vec<(Uuid, ClientId)>>> {
    let db = ctx.store.read();
    if Entity::find().order_by_asc(Column::NextAttemptAt).one(db).await?.is_none() {
        return Ok(None);
    }
    rows::logout_notices::waiting_clients(db, ctx.clock.now()).await.map(Some)
}

/// From the line that has the fewest in service.
fn next_to_serve(waiting: &[(Uuid, ClientId)], served: &Served) -> Option<(Uuid, ClientId)> {
    let busy = |line: &Uuid| served.values().filter(|own| *own == line).count();
    let free = waiting.iter().filter(|(_, client)| served.len() < CLIENTS_AT_ONCE && !served.contains_key(client));
    free.min_by_key(|(line, _)| busy(line)).filter(|(line, _)| busy(line) < CLIENTS_OF_A_LINE).copied()
}

async fn turn(ctx: Arc<Context>, client: ClientId) -> ClientId {
    let began = Instant::now();
    while began.elapsed() < TURN {
        match send_some(&ctx, client).await {
            Ok(Round::Delivered) => {}
            Ok(Round::NoneDue) => break,
            Ok(Round::Failed) | Err(_) => {
                // Or a client that refuses at once would have this node spin through its backlog.
                sleep(POLL_WHILE_ANY_WAIT).await;
                break;
            }
        }
    }
    client
}

enum Round {
    NoneDue,
    Delivered,
    Failed,
}

/// Takes some of a client's notices for this node. They are read first: within an `UPDATE`, Postgres may run a locking
/// subquery again for each row, which undoes its limit.
async fn lease(ctx: &Context, client: ClientId) -> Result<Vec<Model>> {
    let tx = ctx.write(Scope::bookkeeping()).await?;
    let due = Entity::find().filter(Column::NextAttemptAt.lte(tx.now())).filter(Column::ExpiresAt.gt(tx.now()));
    let first = due.filter(Column::ClientId.eq(client)).order_by_asc(Column::NextAttemptAt).limit(NOTICES_AT_ONCE);
    let notices = first.lock_with_behavior(LockType::Update, LockBehavior::SkipLocked).all(&*tx).await?;
    if !notices.is_empty() {
        let leased = ActiveModel { next_attempt_at: Set(tx.now() + LEASE), ..Default::default() };
        let taken = Entity::update_many().set(leased).col_expr(Column::Attempts, Expr::col(Column::Attempts).add(1));
        taken.filter(Column::Id.is_in(notices.iter().map(|notice| notice.id))).exec(&*tx).await?;
        tx.commit().await?;
    }
    Ok(notices)
}

async fn send_some(ctx: &Context, client: ClientId) -> Result<Round> {
    let notices = lease(ctx, client).await?;
    if notices.is_empty() {
        return Ok(Round::NoneDue);
    }
    let client = lookup::client_named(ctx, &client.to_string()).await?;
    let outcomes = join_all(notices.iter().map(|notice| send(ctx, client.as_deref(), notice))).await;
    let round = if outcomes.iter().all(Result::is_ok) { Round::Delivered } else { Round::Failed };
    let tx = ctx.write(Scope::bookkeeping()).await?;
    for (notice, outcome) in notices.into_iter().zip(outcomes) {
        let row = unless_held::<Entity>(Column::Id, Column::Id.eq(notice.id));
        let Err(problem) = outcome else {
            Entity::delete_many().filter(row).exec(&*tx).await?;
            continue;
        };
        tracing::warn!(client = %notice.client_id, attempt = notice.attempts + 1, problem, "a logout notice did not arrive");
        let next_attempt_at = tx.now() + FIRST_RETRY * (1 << notice.attempts.clamp(0, 16));
        let put_off =
            ActiveModel { next_attempt_at: Set(next_attempt_at), last_error: Set(Some(problem)), ..Default::default() };
        Entity::update_many().set(put_off).filter(row).exec(&*tx).await?;
    }
    tx.commit().await.map(|()| round)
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
    let reach = if client.is_installations() { Reach::Anywhere } else { Reach::PublicAnd(&ctx.config.outbound_allow) };
    let status = outbound::post_form(&url, &[("logout_token", &token.map_err(|error| error.message)?)], reach).await?;
    if status.is_success() { Ok(()) } else { Err(t!(outbound_status, status = status.as_u16())) }
}

/// Of the newest notice that is still being tried.
pub(super) async fn latest_error(ctx: &Context, client: ClientId) -> Result<Option<String>> {
    let failed = Entity::find().filter(Column::ClientId.eq(client)).filter(Column::LastError.is_not_null());
    Ok(failed.order_by_desc(Column::Id).one(ctx.store.read()).await?.and_then(|notice| notice.last_error))
}
