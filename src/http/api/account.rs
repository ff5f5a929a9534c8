use axum::body::Body;

use super::prelude::*;
use crate::service::{
    accounts::{account, deletion, own_address, sessions, tokens, totp, verification},
    operations::own_data,
    rules::share_lists,
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Own account";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(get_me, update_me, delete_me))
        .routes(routes!(export_me))
        .routes(routes!(request_address_change))
        .routes(routes!(confirm_address_change))
        .routes(routes!(request_verification))
        .routes(routes!(change_password))
        .routes(routes!(get_preferences, update_preferences))
        .routes(routes!(list_sessions))
        .routes(routes!(end_session))
        .routes(routes!(list_tokens, create_token))
        .routes(routes!(revoke_token))
        .routes(routes!(list_shared))
        .routes(routes!(begin_totp, remove_totp))
        .routes(routes!(confirm_totp))
        .routes(routes!(renew_recovery_codes))
}

/// The caller, with their memberships
#[utoipa::path(get, path = "/api/me", tag = TAG, responses((status = 200, body = Data<Profile>)))]
async fn get_me(State(ctx): State<Ctx>, by: OwnAccount) -> Reply<Profile> {
    ok(account::profile(&ctx, &by).await?)
}

/// Change own name or language
///
/// What `GET /api/me` gave can be sent back. Another `email` is refused: `POST /api/me/email` changes it.
#[utoipa::path(
    patch, path = "/api/me", tag = TAG,
    request_body = OwnChanges,
    responses((status = 200, body = Data<Profile>))
)]
async fn update_me(
    State(ctx): State<Ctx>,
    by: OwnAccount,
    body: Json<serde_json::Map<String, serde_json::Value>>,
) -> Reply<Profile> {
    let changes = body.without(&["id", "status", "has_second_factor", "last_login_at", "created_at", "memberships"])?;
    account::update(&ctx, &by, changes).await?;
    ok(account::profile(&ctx, &by).await?)
}

/// Delete own account for good
///
/// Refused for an app's owner and the last superadmin.
#[utoipa::path(
    delete, path = "/api/me", tag = TAG,
    request_body = OwnProof,
    responses((status = 200, body = Data<Message>), (status = 429))
)]
async fn delete_me(State(ctx): State<Ctx>, by: OwnSession, Json(proof): Json<OwnProof>) -> Reply<Message> {
    deletion::delete_own(&ctx, &by, proof).await?;
    done(t!(notice_account_deleted))
}

/// Download own data
///
/// One JSON object, without the usual `data` round it. It takes a session.
#[utoipa::path(get, path = "/api/me/export", tag = TAG, responses((status = 200, body = Object)))]
async fn export_me(State(ctx): State<Ctx>, by: SignedIn, session: OwnSession) -> Result<Response> {
    let pieces = own_data::download(ctx, by, &session).await?;
    Ok(reply::download("account.json", "application/json", Body::from_stream(pieces)))
}

/// Ask to change own address
///
/// Mails a link to the new one. 409 if the installation sends no mail.
#[utoipa::path(
    post, path = "/api/me/email", tag = TAG,
    request_body = AddressChange,
    responses((status = 200, body = Data<Message>), (status = 429))
)]
async fn request_address_change(
    State(ctx): State<Ctx>,
    by: OwnSession,
    Json(input): Json<AddressChange>,
) -> Reply<Message> {
    own_address::request(&ctx, &by, input).await?;
    done(t!(notice_address_change_requested))
}

#[derive(Deserialize, ToSchema)]
struct MailedToken {
    token: String,
}

/// Confirm the new address with its mailed link
///
/// It takes a session of the account that asked. The old address is told.
#[utoipa::path(
    post, path = "/api/me/email/confirm", tag = TAG,
    request_body = MailedToken,
    responses((status = 200, body = Data<Profile>), (status = 410))
)]
async fn confirm_address_change(
    State(ctx): State<Ctx>,
    by: OwnSession,
    Json(input): Json<MailedToken>,
) -> Reply<Profile> {
    own_address::complete(&ctx, &by, &input.token).await?;
    ok(account::profile(&ctx, &by).await?)
}

/// Ask for the mail that verifies own address
///
/// 409 if it is verified, or if the installation sends no mail.
#[utoipa::path(
    post, path = "/api/me/verify-email", tag = TAG,
    responses((status = 200, body = Data<Message>), (status = 429))
)]
async fn request_verification(State(ctx): State<Ctx>, by: OwnSession) -> Reply<Message> {
    verification::request(&ctx, &by).await?;
    done(t!(notice_verification_requested))
}

#[derive(Deserialize, ToSchema)]
struct PasswordChange {
    /// A user with no password must have signed in lately instead.
    current_password: Option<String>,
    new_password: String,
}

/// Change own password, or set a first one
///
/// Ends the user's other sessions.
#[utoipa::path(
    post, path = "/api/account/password", tag = TAG,
    request_body = PasswordChange,
    responses((status = 200, body = Data<Message>), (status = 429))
)]
async fn change_password(State(ctx): State<Ctx>, by: OwnSession, Json(input): Json<PasswordChange>) -> Reply<Message> {
    account::change_password(&ctx, &by, input.current_password.as_deref(), &input.new_password).await?;
    done(t!(request_password_changed))
}

#[derive(Serialize, Deserialize, ToSchema)]
struct NotificationPreferences {
    /// Turns notices on or off. Invites, resets and security notices are always sent.
    email_enabled: bool,
}

/// Own notification preferences
#[utoipa::path(
    get, path = "/api/me/notification-preferences", tag = TAG,
    responses((status = 200, body = Data<NotificationPreferences>))
)]
async fn get_preferences(by: OwnAccount) -> Reply<NotificationPreferences> {
    ok(NotificationPreferences { email_enabled: account::email_enabled(&by) })
}

/// Change own notification preferences
#[utoipa::path(
    patch, path = "/api/me/notification-preferences", tag = TAG,
    request_body = NotificationPreferences,
    responses((status = 200, body = Data<NotificationPreferences>))
)]
async fn update_preferences(
    State(ctx): State<Ctx>,
    by: OwnAccount,
    Json(input): Json<NotificationPreferences>,
) -> Reply<NotificationPreferences> {
    account::set_email_enabled(&ctx, &by, input.email_enabled).await?;
    ok(input)
}

/// Own sessions
#[utoipa::path(
    get, path = "/api/me/sessions", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Session>))
)]
async fn list_sessions(State(ctx): State<Ctx>, by: OwnAccount, paging: Paging) -> Result<Page<Session>> {
    sessions::list(&ctx, &by, paging).await
}

/// End one of own sessions
#[utoipa::path(delete, path = "/api/me/sessions/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn end_session(State(ctx): State<Ctx>, by: OwnAccount, path: PathParams) -> Reply<Message> {
    sessions::end(&ctx, &by, path.id("id")?).await?;
    done(t!(request_session_ended))
}

/// Own personal tokens
#[utoipa::path(
    get, path = "/api/me/tokens", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Token>))
)]
async fn list_tokens(State(ctx): State<Ctx>, by: OwnAccount, paging: Paging) -> Result<Page<Token>> {
    tokens::list_personal(&ctx, &by, paging).await
}

/// Make a personal token
///
/// The token is in this reply only.
#[utoipa::path(
    post, path = "/api/me/tokens", tag = TAG,
    request_body = NewToken,
    responses((status = 201, body = Data<Token>))
)]
async fn create_token(State(ctx): State<Ctx>, by: OwnSession, Json(input): Json<NewToken>) -> Created<Token> {
    created(tokens::create_personal(&ctx, &by, input).await?)
}

/// Revoke a personal token
#[utoipa::path(delete, path = "/api/me/tokens/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn revoke_token(State(ctx): State<Ctx>, by: OwnAccount, path: PathParams) -> Reply<Message> {
    tokens::revoke_personal(&ctx, &by, path.id("id")?).await?;
    done(t!(request_token_revoked))
}

/// Resources shared with the caller, in all apps
#[utoipa::path(
    get, path = "/api/me/shared", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Resource>))
)]
async fn list_shared(State(ctx): State<Ctx>, by: OwnAccount, paging: Paging) -> Result<Page<Resource>> {
    share_lists::with_me(&ctx, &by, paging).await
}

#[derive(Deserialize, ToSchema)]
struct PasswordProof {
    /// A user with no password must have signed in lately instead.
    password: Option<String>,
}

/// Begin adding an authenticator app
#[utoipa::path(
    post, path = "/api/me/totp", tag = TAG,
    request_body = PasswordProof,
    responses((status = 200, body = Data<TotpEnrolment>), (status = 429))
)]
async fn begin_totp(State(ctx): State<Ctx>, by: OwnSession, Json(input): Json<PasswordProof>) -> Reply<TotpEnrolment> {
    ok(totp::begin(&ctx, &by, input.password.as_deref()).await?)
}

#[derive(Deserialize, ToSchema)]
struct CodeProof {
    #[schema(example = "287082")]
    code: String,
}

#[derive(Serialize, ToSchema)]
struct RecoveryCodes {
    /// Each works once. They are in this reply only.
    recovery_codes: Vec<String>,
}

/// Confirm the authenticator app with a code
///
/// Ends the user's other sessions.
#[utoipa::path(
    post, path = "/api/me/totp/confirm", tag = TAG,
    request_body = CodeProof,
    responses((status = 200, body = Data<RecoveryCodes>), (status = 429))
)]
async fn confirm_totp(State(ctx): State<Ctx>, by: OwnSession, Json(input): Json<CodeProof>) -> Reply<RecoveryCodes> {
    ok(RecoveryCodes { recovery_codes: totp::confirm(&ctx, &by, &input.code).await? })
}

#[derive(Deserialize, ToSchema)]
struct FullProof {
    /// A user with no password must have signed in lately instead.
    password: Option<String>,
    /// An authenticator code or a recovery code.
    #[serde(default)]
    code: String,
}

/// Replace the recovery codes
#[utoipa::path(
    post, path = "/api/me/totp/recovery-codes", tag = TAG,
    request_body = FullProof,
    responses((status = 200, body = Data<RecoveryCodes>), (status = 404), (status = 429))
)]
async fn renew_recovery_codes(
    State(ctx): State<Ctx>,
    by: OwnSession,
    Json(input): Json<FullProof>,
) -> Reply<RecoveryCodes> {
    ok(RecoveryCodes {
        recovery_codes: totp::renew_recovery_codes(&ctx, &by, input.password.as_deref(), &input.code).await?,
    })
}

/// Remove the authenticator app
#[utoipa::path(
    delete, path = "/api/me/totp", tag = TAG,
    request_body = FullProof,
    responses((status = 200, body = Data<Message>), (status = 404), (status = 429))
)]
async fn remove_totp(State(ctx): State<Ctx>, by: OwnSession, Json(input): Json<FullProof>) -> Reply<Message> {
    totp::remove(&ctx, &by, input.password.as_deref(), &input.code).await?;
    done(t!(request_totp_removed))
}
