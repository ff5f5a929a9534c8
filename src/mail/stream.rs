//! The connection under a conversation.

use std::{io, time::Duration};

use tokio::net::{TcpStream, lookup_host};

use crate::{config::MailServer, tls::Stream};

/// So that an address that swallows packets leaves time for the host's others.
const WAIT_PER_ADDRESS: Duration = Duration::from_secs(15);

pub async fn connect(server: &MailServer) -> io::Result<Stream> {
    let mut last_error = io::Error::from(io::ErrorKind::AddrNotAvailable);
    for address in lookup_host((server.host.as_str(), server.port)).await? {
        match tokio::time::timeout(WAIT_PER_ADDRESS, TcpStream::connect(address)).await {
            Ok(Ok(stream)) => {
                stream.set_nodelay(true)?;
                return Ok(Box::new(stream));
            }
            Ok(Err(error)) => last_error = error,
            Err(elapsed) => last_error = elapsed.into(),
        }
    }
    Err(last_error)
}
