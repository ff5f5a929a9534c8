use super::prelude::*;
use crate::{
    http::request::extract::MaybeSession,
    service::accounts::{
        invite_acceptance, required::SignsIn, resets, sessions, setup, sign_in, sign_up, verification,
    },
};

// Not translated: a heading in the OpenAPI document.
pub const TAG: &str = "Sign-in";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(login))
        .routes(routes!(refresh))
        .routes(routes!(forgot_password))
        .routes(routes!(reset_password))
        .routes(routes!(preview_invite))
        .routes(routes!(accept_invite))
        .routes(routes!(request_sign_up))
        .routes(routes!(complete_setup))
        .routes(routes!(verify_email))
        .routes(routes!(logout))
}

/// Sign in
///
/// A user with an authenticator app gets 401 `second_factor_required` until `code` is given.
#[utoipa::path(
    post, path = "/api/auth/login", tag = TAG,
    request_body = Login,
    responses((status = 200, body = Data<SignIn>), (status = 401), (status = 429))
)]
async fn login(State(ctx): State<Ctx>, Client(client): Client, Json(input): Json<Login>) -> Reply<SignIn> {
    ok(sign_in::with_password(&ctx, &client, input, SessionKind::Api).await?.into_tokens(&ctx).await?)
}

#[derive(Deserialize, ToSchema)]
struct Refresh {
    refresh_token: String,
}

/// Swap a refresh token for new tokens
///
/// For a few seconds the old token gives the same successor. After that, presenting it ends the session.
#[utoipa::path(
    post, path = "/api/auth/refresh", tag = TAG,
    request_body = Refresh,
    responses((status = 200, body = Data<SignIn>), (status = 401))
)]
async fn refresh(State(ctx): State<Ctx>, Client(client): Client, Json(input): Json<Refresh>) -> Reply<SignIn> {
    ok(sessions::refresh(&ctx, &client, &input.refresh_token).await?.into_tokens(&ctx).await?)
}

#[derive(Deserialize, ToSchema)]
struct ForgotPassword {
    #[schema(example = "ada@example.com")]
    email: String,
}

/// Ask for a reset link
///
/// The answer is the same whether or not the address has an account.
#[utoipa::path(
    post, path = "/api/auth/forgot-password", tag = TAG,
    request_body = ForgotPassword,
    responses((status = 200, body = Data<Message>))
)]
async fn forgot_password(
    State(ctx): State<Ctx>,
    Client(client): Client,
    Json(input): Json<ForgotPassword>,
) -> Reply<Message> {
    done(resets::request(&ctx, &client, &input.email).await?)
}

#[derive(Deserialize, ToSchema)]
struct ResetPassword {
    token: String,
    new_password: String,
}

/// Set a new password with a reset link
///
/// Ends all of the user's sessions. An unverified account changes hands: all that its holder made is removed.
#[utoipa::path(
    post, path = "/api/auth/reset-password", tag = TAG,
    request_body = ResetPassword,
    responses((status = 200, body = Data<Message>), (status = 410))
)]
async fn reset_password(
    State(ctx): State<Ctx>,
    Client(client): Client,
    Json(input): Json<ResetPassword>,
) -> Reply<Message> {
    done(match resets::complete(&ctx, &client, &input.token, &input.new_password).await? {
        SignsIn::ByPassword => t!(request_password_reset),
        SignsIn::ByProvider => t!(login_after_reset_by_provider),
    })
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct InviteToken {
    /// From the invite's link.
    token: String,
}

/// Look at an invite without accepting it
///
/// For a product that draws its own invite page. It fails as accepting would, and leaves the link unused.
#[utoipa::path(
    get, path = "/api/auth/invite", tag = TAG,
    params(InviteToken),
    responses((status = 200, body = Data<InvitePreview>), (status = 409), (status = 410))
)]
async fn preview_invite(State(ctx): State<Ctx>, Query(query): Query<InviteToken>) -> Reply<InvitePreview> {
    ok(invite_acceptance::preview(&ctx, &query.token).await?)
}

/// Accept an invite and sign in
///
/// If the address has an account, this takes that account's password and code, or its access token. A mailed
/// invite also lets a `setup_pending` user choose a `password`, and takes an unverified account over with `new_password`.
#[utoipa::path(
    post, path = "/api/auth/accept-invite", tag = TAG,
    request_body = AcceptInvite,
    responses((status = 200, body = Data<SignIn>), (status = 401), (status = 410), (status = 429))
)]
async fn accept_invite(
    State(ctx): State<Ctx>,
    Client(client): Client,
    MaybeSession(session): MaybeSession,
    Json(input): Json<AcceptInvite>,
) -> Reply<SignIn> {
    let (started, _) = invite_acceptance::accept(&ctx, &client, session.as_ref(), input, SessionKind::Api).await?;
    ok(started.into_tokens(&ctx).await?)
}

#[derive(Deserialize, ToSchema)]
struct SignUp {
    #[schema(example = "ada@example.com")]
    email: String,
}

/// Ask for a sign-up link
///
/// The answer is the same for every address. The link's token goes to `/api/auth/setup`, with a name and a password.
/// 403 unless `ROLECALL_SIGN_UP` allows signing up.
#[utoipa::path(
    post, path = "/api/auth/sign-up", tag = TAG,
    request_body = SignUp,
    responses((status = 200, body = Data<Message>), (status = 429))
)]
async fn request_sign_up(State(ctx): State<Ctx>, Client(client): Client, Json(input): Json<SignUp>) -> Reply<Message> {
    sign_up::request(&ctx, &client, &input.email, "/").await?;
    done(t!(notice_sign_up_requested))
}

/// Choose a password with a setup or sign-up link, and sign in
#[utoipa::path(
    post, path = "/api/auth/setup", tag = TAG,
    request_body = Setup,
    responses((status = 200, body = Data<SignIn>), (status = 410))
)]
async fn complete_setup(State(ctx): State<Ctx>, Client(client): Client, Json(input): Json<Setup>) -> Reply<SignIn> {
    ok(setup::complete(&ctx, &client, input, SessionKind::Api).await?.into_tokens(&ctx).await?)
}

/// Verify an address with its mailed link
///
/// With the account's access token, or its password and code, nothing is lost. With `new_password` instead, the account
/// changes hands.
#[utoipa::path(
    post, path = "/api/auth/verify-email", tag = TAG,
    request_body = VerifyEmail,
    security((), ("bearer" = [])),
    responses((status = 200, body = Data<Message>), (status = 401), (status = 410), (status = 429))
)]
async fn verify_email(
    State(ctx): State<Ctx>,
    Client(client): Client,
    MaybeSession(session): MaybeSession,
    Json(input): Json<VerifyEmail>,
) -> Reply<Message> {
    verification::complete(&ctx, &client, session.as_ref(), input).await?;
    done(t!(notice_address_verified))
}

#[derive(Deserialize, ToSchema)]
struct Logout {
    /// Ends its session, also when the access token has expired.
    refresh_token: Option<String>,
}

/// End this session
///
/// It takes the session's access token, or its refresh token.
#[utoipa::path(
    post, path = "/api/auth/logout", tag = TAG,
    request_body = Option<Logout>,
    security(("bearer" = []), ()),
    responses((status = 200, body = Data<Message>), (status = 401))
)]
async fn logout(
    State(ctx): State<Ctx>,
    Client(client): Client,
    by: Result<OwnSession>,
    body: Result<Json<Logout>>,
) -> Reply<Message> {
    let refresh_token = match body {
        Ok(Json(input)) => input.refresh_token,
        // A session needs no body, and a faulty one must not leave it signed in.
        Err(_) if by.is_ok() => None,
        Err(error) => return Err(error),
    };
    sessions::log_out_by_either(&ctx, &client, by, refresh_token.as_deref()).await?;
    done(t!(request_signed_out))
}
