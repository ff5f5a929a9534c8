//! A running node: its listeners and its background work.

use std::{net::SocketAddr, sync::Arc, time::Duration};

use tokio::net::TcpListener;
use tokio_util::task::TaskTracker;

use crate::{
    clock::Clock,
    config::{Config, Settings},
    http::{self, Metrics},
    service::{
        Context,
        accounts::{setup, users},
        chores,
        gate::proofs::Superadmin,
        oauth::logout_notices,
        operations::{
            installation::{self, Fatal},
            sweep,
        },
        webhooks,
    },
};

/// Below the 30 seconds that container platforms allow before they kill.
const DRAIN_TIMEOUT: Duration = Duration::from_secs(20);

pub struct Server {
    pub(crate) ctx: Arc<Context>,
    tasks: TaskTracker,
    address: SocketAddr,
    first_run_link: Option<String>,
}

async fn bind(setting: &str, address: SocketAddr) -> Result<TcpListener, Fatal> {
    Ok(TcpListener::bind(address).await.map_err(|error| format!("cannot listen on {address} ({setting}): {error}"))?)
}

impl Server {
    pub async fn start(settings: &Settings, clock: Clock) -> Result<Self, Fatal> {
        let listener = bind("ROLECALL_LISTEN", Config::parse(settings)?.listen).await?;
        // Parsed again with the real port, which port 0 leaves to the system.
        let address = listener.local_addr()?;
        let config = Config::parse(&Settings { listen: Some(address.to_string()), ..settings.clone() })?;
        let metrics_listener = if let Some(address) = config.metrics_listen {
            Some(bind("ROLECALL_METRICS_LISTEN", address).await?)
        } else {
            None
        };
        let ctx = Arc::new(installation::open(config, clock).await?);
        let first_run_link = setup::first_run_link(&ctx).await?.map(|link| link.url);
        let active_superadmins = users::count_active_superadmins(&ctx, &Superadmin::command_line()).await?;

        let tasks = TaskTracker::new();
        let metrics = metrics_listener.map(|listener| {
            tracing::info!(
                metrics_address = listener.local_addr().ok().map(tracing::field::display),
                "serving /metrics"
            );
            let metrics = Arc::new(Metrics::default());
            tasks.spawn(http::serve_metrics(listener, Arc::clone(&metrics), Arc::clone(&ctx)));
            metrics
        });
        tasks.spawn(http::serve(listener, Arc::clone(&ctx), metrics));
        let background = Arc::clone(&ctx);
        tasks.spawn(async move {
            let ctx = &*background;
            tokio::join!(
                ctx.deliver_mail(),
                ctx.note_uses(),
                chores::work_until_stopped(ctx),
                logout_notices::send_until_stopped(&background),
                webhooks::send_until_stopped(&background),
                sweep::run_until_stopped(ctx)
            )
        });
        tasks.close();

        tracing::info!(%address, public_url = ctx.config.origin(), active_superadmins, sends_mail = ctx.config.sends_mail(), "Rolecall {} is listening", env!("CARGO_PKG_VERSION"));
        if !http::has_browser_bundle() {
            tracing::warn!(
                "this build has no WebAssembly bundle, so pages work without hydration; `make dist` builds one that has"
            );
        }
        Ok(Self { ctx, tasks, address, first_run_link })
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// While no superadmin exists.
    pub fn first_run_link(&self) -> Option<&str> {
        self.first_run_link.as_deref()
    }

    /// Runs the periodic clean-up now.
    pub async fn sweep(&self) -> Result<(), Fatal> {
        Ok(sweep::once(&self.ctx).await?)
    }

    /// Stops accepting, ends the event streams, and lets requests in flight finish.
    pub async fn stop(self) {
        self.ctx.stopping.cancel();
        let drained = tokio::time::timeout(DRAIN_TIMEOUT, async {
            self.tasks.wait().await;
            self.ctx.close().await;
        });
        if drained.await.is_err() {
            tracing::warn!("stopping with work still in flight");
        }
    }
}
