//! A second installation, which the demo signs in through as it would through a company's provider.

use std::{net::TcpListener, path::PathBuf};

use super::account::Account;
use crate::{
    access::Role,
    clock::Clock,
    config::Settings,
    model::{AppId, ClientSettings, NewMembership, ProviderKind, ProviderSettings},
    server::Server,
    service::{
        Context,
        accounts::outside::providers,
        gate::proofs::{Keeper, OwnSession, Superadmin},
        oauth::clients,
        operations::installation::Fatal,
    },
};

/// Gives it with its one user, who has no account in the demo yet and joins `app` there.
pub async fn start(
    demo: &Context,
    operator: &Account,
    app: AppId,
    folder: PathBuf,
) -> Result<(Server, Account), Fatal> {
    let address = TcpListener::bind("127.0.0.1:0")?.local_addr()?;
    // Cookies go by host and not by port, so the two need different names.
    let host = if demo.config.public_url.host_str() == Some("localhost") { "127.0.0.1" } else { "localhost" };
    let issuer = format!("http://{host}:{}", address.port());
    let settings = Settings {
        data_dir: Some(folder),
        listen: Some(address.to_string()),
        public_url: Some(issuer.clone()),
        ..Settings::default()
    };
    let server = Server::start(&settings, Clock::default()).await?;
    let (company, employee) = (&server.ctx, Account::create(&server.ctx, "Kim Larsen", true).await?);

    let (keeper, kim) =
        (|| Keeper::Installation(Superadmin::command_line()), OwnSession::of(&employee.sign_in(company).await?)?);
    let client = ClientSettings {
        name: Some("The demo".into()),
        redirect_uris: Some(vec![demo.config.url("/")]),
        trusted: Some(true),
        ..ClientSettings::default()
    };
    let client = clients::create(company, keeper(), &kim, client).await?;
    let provider = ProviderSettings {
        kind: Some(ProviderKind::Oidc),
        name: Some("Example Corp".into()),
        issuer: Some(issuer),
        client_id: Some(client.id.to_string()),
        client_secret: client.secret,
        create_users: Some(true),
        join: Some(Some(NewMembership { app_id: app, role: Role::User.as_str().into() })),
        ..ProviderSettings::default()
    };
    let session = OwnSession::of(&operator.sign_in(demo).await?)?;
    let provider = providers::create(demo, &Superadmin::command_line(), &session, provider).await?;
    let registered = ClientSettings { redirect_uris: Some(vec![provider.redirect_uri]), ..ClientSettings::default() };
    clients::update(company, keeper(), &kim, client.id, registered).await?;
    Ok((server, employee))
}
