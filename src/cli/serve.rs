use crate::{clock::Clock, config::Settings, server::Server, service::operations::installation::Fatal};

pub async fn run(settings: &Settings) -> Result<(), Fatal> {
    let stop = stop_signal()?;
    let server = Server::start(settings, Clock::default()).await?;
    if let Some(link) = server.first_run_link() {
        println!("\nOpen this link to create the first superadmin. It works once:\n\n    {link}\n");
    }
    stop.await;
    server.stop().await;
    Ok(())
}

/// Listens from this call on, so a signal that comes during start-up is not lost.
pub fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    #[cfg(unix)]
    let (mut interrupt, mut terminate) = {
        use tokio::signal::unix::{SignalKind, signal};
        (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?)
    };
    #[cfg(windows)]
    let (mut interrupt, mut terminate) = (tokio::signal::windows::ctrl_c()?, tokio::signal::windows::ctrl_close()?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
        tracing::info!("stopping");
    })
}
