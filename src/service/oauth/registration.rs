//! A client registers itself (RFC 7591). It gets nothing until a user allows it, and then only tokens for another's API.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};
use serde::{Deserialize, Serialize};

use super::{
    client_settings,
    clients::SECRET_PREFIX,
    fault::{Code, Fault, Outcome},
};
use crate::{
    crypto::Secret,
    model::{Action, ClientId, ClientSettings, Error, GrantType, Party, Result, SigningAlgorithm, quoted},
    service::{Context, RequestInfo, gate::throttle::Buckets},
    store::{Topic, Tx, entity::client, insert_all, unless_held},
    text::t,
};

/// Beyond this the oldest make room. Refusing instead would let a flood close the door for a day.
const MAX_UNUSED: u64 = 10_000;
pub(super) const AUTH_METHODS: [&str; 3] = ["client_secret_basic", "client_secret_post", "none"];

/// Other fields are ignored (§2).
#[derive(Deserialize)]
pub struct Metadata {
    client_name: Option<String>,
    redirect_uris: Option<Vec<String>>,
    grant_types: Option<Vec<String>>,
    response_types: Option<Vec<String>>,
    token_endpoint_auth_method: Option<String>,
    post_logout_redirect_uris: Option<Vec<String>>,
    backchannel_logout_uri: Option<String>,
    id_token_signed_response_alg: Option<SigningAlgorithm>,
}

#[derive(Serialize)]
pub struct Registered {
    client_id: ClientId,
    client_id_issued_at: i64,
    #[serde(flatten)]
    secret: Option<IssuedSecret>,
    client_name: String,
    redirect_uris: Vec<String>,
    grant_types: Vec<GrantType>,
    response_types: [&'static str; 1],
    token_endpoint_auth_method: &'static str,
    post_logout_redirect_uris: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    backchannel_logout_uri: Option<String>,
    id_token_signed_response_alg: SigningAlgorithm,
}

#[derive(Serialize)]
struct IssuedSecret {
    client_secret: String,
    /// 0 is never.
    client_secret_expires_at: u8,
}

pub fn require_open(ctx: &Context) -> Result<()> {
    ctx.config.clients_register_themselves.then_some(()).ok_or_else(|| Error::forbidden(t!(oauth_registration_closed)))
}

fn faulty(error: Error) -> Fault {
    let code =
        if error.field("redirect_uris").is_some() { Code::InvalidRedirectUri } else { Code::InvalidClientMetadata };
    code.because(error.message)
}

/// Grant types that it may not have are left out, which the reply shows (§3.2.1).
fn settings(given: Metadata) -> Outcome<ClientSettings> {
    let lists =
        |names: &Option<Vec<String>>, name: &str| names.as_ref().map(|names| names.iter().any(|own| own == name));
    if [lists(&given.grant_types, "authorization_code"), lists(&given.response_types, "code")].contains(&Some(false)) {
        return Err(Code::InvalidClientMetadata.because(t!(oauth_registration_needs_code)));
    }
    let refreshes = (lists(&given.grant_types, "refresh_token") == Some(true)).then_some(GrantType::RefreshToken);
    let name = given.client_name.filter(|name| !name.trim().is_empty());
    Ok(ClientSettings {
        // Not translated: it is stored.
        name: Some(name.unwrap_or_else(|| "Unnamed client".into())),
        redirect_uris: given.redirect_uris,
        grant_types: Some([GrantType::AuthorizationCode].into_iter().chain(refreshes).collect()),
        post_logout_redirect_uris: given.post_logout_redirect_uris,
        backchannel_logout_uri: Some(given.backchannel_logout_uri),
        id_token_signed_response_alg: given.id_token_signed_response_alg,
        ..ClientSettings::default()
    })
}

pub async fn register(ctx: &Context, request: &RequestInfo, given: Metadata) -> Outcome<Registered> {
    require_open(ctx)?;
    let asked = given.token_endpoint_auth_method.as_deref().unwrap_or(AUTH_METHODS[0]);
    let unknown = || Code::InvalidClientMetadata.because(t!(oauth_auth_method_unknown, method = quoted(asked)));
    let method = AUTH_METHODS.into_iter().find(|method| *method == asked).ok_or_else(unknown)?;
    let secret = (method != "none").then(|| Secret::with_prefix(SECRET_PREFIX));
    let blank = client::Model {
        self_registered: true,
        is_unused: true,
        secret_hash: secret.as_ref().map(|secret| secret.digest().to_vec()),
        ..client_settings::blank(None, ctx.clock.now())
    };
    let client = client_settings::apply(&ctx.config, blank, settings(given)?).map_err(faulty)?;
    save(ctx, request, &client).await?;
    Ok(Registered {
        client_id: client.id,
        client_id_issued_at: client.created_at.timestamp(),
        secret: secret.map(|secret| IssuedSecret { client_secret: secret.expose(), client_secret_expires_at: 0 }),
        client_name: client.name,
        redirect_uris: client.redirect_uris.0,
        grant_types: client.grant_types.0,
        response_types: ["code"],
        token_endpoint_auth_method: method,
        post_logout_redirect_uris: client.post_logout_redirect_uris.0,
        backchannel_logout_uri: client.backchannel_logout_uri,
        id_token_signed_response_alg: client.id_token_algorithm,
    })
}

async fn save(ctx: &Context, request: &RequestInfo, client: &client::Model) -> Result<()> {
    let mut tx = Buckets::registration(ctx, request).begin_counting(ctx, 1).await?;
    make_room(&mut tx).await?;
    insert_all(&tx, [client.clone()]).await?;
    let event = request.event(Action::ClientRegistered, Party::someone(), client.party());
    tx.commit_with(event.set("redirect_uris", &client.redirect_uris.0)).await
}

async fn make_room(tx: &mut Tx) -> Result<()> {
    use client::Column::{Id, IsUnused};
    use sea_orm::ExprTrait;
    let unused = client::Entity::find().filter(IsUnused.eq(true)).select_only().column(Id).order_by_desc(Id);
    let surplus: Vec<ClientId> = unused.offset(MAX_UNUSED - 1).limit(100).into_tuple().all(&**tx).await?;
    if !surplus.is_empty() {
        surplus.iter().for_each(|id| tx.touch(Topic::Client(*id)));
        let still_unused = unless_held::<client::Entity>(Id, Id.is_in(surplus).and(IsUnused.eq(true)));
        client::Entity::delete_many().filter(still_unused).exec(&**tx).await?;
    }
    Ok(())
}
