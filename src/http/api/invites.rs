use axum::{body::Body, response::IntoResponse};

use super::prelude::*;
use crate::{
    heavy,
    http::request::extract::read_body,
    service::teams::{
        bulk_invites::{self, Options, Source},
        invites,
    },
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Invites";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_invites, create_invite))
        .routes(routes!(resend_invite))
        .routes(routes!(revoke_invite))
        .routes(routes!(bulk_invite))
        .routes(routes!(import_invites))
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct InviteQuery {
    /// Without it: the pending and the expired.
    #[param(inline)]
    status: Option<InviteStatus>,
}

/// An app's invites
#[utoipa::path(
    get, path = "/api/apps/{app}/invites", tag = TAG,
    params(InviteQuery, PagingParams),
    responses((status = 200, body = Page<Invite>))
)]
async fn list_invites(
    State(ctx): State<Ctx>,
    by: Authorized<InviteUsers>,
    Query(query): Query<InviteQuery>,
    paging: Paging,
) -> Result<Page<Invite>> {
    invites::list(&ctx, &by, query.status, paging).await
}

/// Invite someone
#[utoipa::path(
    post, path = "/api/apps/{app}/invites", tag = TAG,
    request_body = NewInvite,
    responses((status = 201, body = Data<Invite>))
)]
async fn create_invite(
    State(ctx): State<Ctx>,
    by: Authorized<InviteUsers>,
    Json(input): Json<NewInvite>,
) -> Created<Invite> {
    created(invites::create(&ctx, by, input).await?)
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Resend {
    /// Without it, as the invite was delivered before.
    delivery: Option<Delivery>,
}

/// Resend an invite
///
/// The old link stops working, and the invite's own lifetime starts again. It can be resent for 30 days after it expires.
#[utoipa::path(
    post, path = "/api/apps/{app}/invites/{id}/resend", tag = TAG,
    request_body = Option<Resend>,
    responses((status = 200, body = Data<Invite>))
)]
async fn resend_invite(
    State(ctx): State<Ctx>,
    by: Authorized<InviteUsers>,
    path: PathParams,
    Json(input): Json<Resend>,
) -> Reply<Invite> {
    ok(invites::resend(&ctx, by, path.id("id")?, input.delivery).await?)
}

/// Revoke an invite
///
/// One that is revoked already is not found.
#[utoipa::path(
    delete, path = "/api/apps/{app}/invites/{id}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn revoke_invite(State(ctx): State<Ctx>, by: Authorized<InviteUsers>, path: PathParams) -> Reply<Message> {
    invites::revoke(&ctx, by, path.id("id")?).await?;
    done(t!(request_invite_revoked))
}

/// Invite many addresses
///
/// Each is judged alone, and each skipped one has a reason.
#[utoipa::path(
    post, path = "/api/apps/{app}/invites/bulk", tag = TAG,
    request_body = BulkInvite,
    responses((status = 200, body = Data<BulkResult>))
)]
async fn bulk_invite(
    State(ctx): State<Ctx>,
    by: Authorized<InviteUsers>,
    Json(input): Json<BulkInvite>,
) -> Result<Response> {
    bulk_reply(bulk_invites::invite_listed(&ctx, by, input).await?).await
}

/// Writing out 10,000 invites would hold a request thread for some tens of milliseconds.
async fn bulk_reply(data: BulkResult) -> Result<Response> {
    heavy::run_on(data.summary.total * bulk_invites::BYTES_PER_ROW, || Data { data }.into_response()).await
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
struct ImportQuery {
    /// For rows that name no role. The default is `user`.
    role: Option<String>,
    /// Judge the rows and create nothing.
    #[serde(default, deserialize_with = "query_flag")]
    dry_run: Option<bool>,
    #[param(inline)]
    delivery: Option<Delivery>,
    #[param(minimum = 1, maximum = 8760)]
    expires_in_hours: Option<i64>,
    /// The column of addresses: its number from 1, or its header. Without it, the header and the contents decide.
    #[param(max_length = 100)]
    email_column: Option<String>,
    /// The column of whole names: its number, its header, or `none` for no names.
    #[param(max_length = 100)]
    name_column: Option<String>,
    /// The column of first names: its number, its header, or `none`.
    #[param(max_length = 100)]
    first_name_column: Option<String>,
    /// The column of last names: its number, its header, or `none`.
    #[param(max_length = 100)]
    last_name_column: Option<String>,
    /// The column of roles: its number, its header, or `none` to give everyone `role`.
    #[param(max_length = 100)]
    role_column: Option<String>,
    /// The one column that says who has left: its number, its header, or `none` to skip no one for that.
    #[param(max_length = 100)]
    status_column: Option<String>,
    /// Words of the role column, each with its role or `none`, such as `Maintainer:app_admin,Guest:viewer`. At most 100
    /// words of 100 characters. Case and punctuation do not count, so leave out a word's own commas.
    role_map: Option<String>,
}

impl ImportQuery {
    fn choices(&self) -> Result<ListChoices> {
        let columns = [
            (ColumnUse::Email, &self.email_column),
            (ColumnUse::Name, &self.name_column),
            (ColumnUse::FirstName, &self.first_name_column),
            (ColumnUse::LastName, &self.last_name_column),
            (ColumnUse::Role, &self.role_column),
            (ColumnUse::Status, &self.status_column),
        ];
        let given = |(purpose, choice): (ColumnUse, &Option<String>)| {
            Some((purpose, choice.clone().filter(|choice| !choice.is_empty())?))
        };
        Ok(ListChoices {
            columns: columns.into_iter().filter_map(given).collect(),
            roles: bulk_invites::role_pairs(self.role_map.as_deref().unwrap_or_default())?,
        })
    }
}

/// Invite the people in a CSV, TSV or xlsx file
///
/// The body is the file itself: at most 5 MiB and 10,000 rows. The result says how its columns were read. Where no rule
/// settles them, the error names the columns and the parameter that chooses one.
#[utoipa::path(
    post, path = "/api/apps/{app}/invites/import", tag = TAG,
    request_body(content = String, content_type = "text/csv", example = "Email,Name,Role\ngrace@example.com,Grace,Reviewer"),
    params(ImportQuery),
    responses((status = 200, body = Data<BulkResult>))
)]
async fn import_invites(
    State(ctx): State<Ctx>,
    by: Authorized<InviteUsers>,
    Query(query): Query<ImportQuery>,
    body: Body,
) -> Result<Response> {
    let file = read_body(body, IMPORT_MAX_BYTES).await?;
    let options = Options {
        choices: query.choices()?,
        role: query.role,
        custom_roles: None,
        groups: None,
        delivery: query.delivery,
        expires_in_hours: query.expires_in_hours,
        dry_run: query.dry_run == Some(true),
    };
    bulk_reply(bulk_invites::import(&ctx, by, Source::File(file.into()), options).await?).await
}
