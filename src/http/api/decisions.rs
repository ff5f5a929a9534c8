use futures::{StreamExt, stream};
use serde_json::Value;

use super::{
    pieces::{self, Pieces, json},
    prelude::*,
};
use crate::{
    access::{Decision, Filter, Sql, WrittenFilter},
    heavy,
    service::rules::{actions, decisions, filters, who},
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Decisions";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(check))
        .routes(routes!(check_batch))
        .routes(routes!(filter))
        .routes(routes!(list_allowed_members))
        .routes(routes!(list_allowed_actions))
}

/// May this user do this?
///
/// A denial is a 200 with `allowed: false`.
#[utoipa::path(
    post, path = "/api/apps/{app}/check", tag = TAG,
    request_body = Check,
    responses((status = 200, body = Data<Decision>))
)]
async fn check(State(ctx): State<Ctx>, by: Authorized<Ask>, Json(input): Json<Check>) -> Reply<Decision> {
    ok(decisions::check(&ctx, &by, input).await?)
}

/// Up to 1,000 checks, answered in order
#[utoipa::path(
    post, path = "/api/apps/{app}/check/batch", tag = TAG,
    request_body = CheckBatch,
    responses((status = 200, body = Data<Vec<Decision>>))
)]
async fn check_batch(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    Json(input): Json<CheckBatch>,
) -> Reply<Vec<Decision>> {
    ok(decisions::check_batch(&ctx, &by, input).await?)
}

/// Who may do this?
///
/// The members whom the single check allows, by address. For keys, app admins and superadmins.
#[utoipa::path(
    post, path = "/api/apps/{app}/who", tag = TAG,
    params(PagingParams),
    request_body = WhoRequest,
    responses((status = 200, body = Page<AllowedMember>))
)]
async fn list_allowed_members(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    paging: Paging,
    Json(input): Json<WhoRequest>,
) -> Result<Page<AllowedMember>> {
    who::list(&ctx, &by, input, paging).await
}

/// What may this user do with this?
///
/// The actions that the single check allows, of those that a rule names or a share can give.
#[utoipa::path(
    post, path = "/api/apps/{app}/actions", tag = TAG,
    request_body = ActionsRequest,
    responses((status = 200, body = Data<Vec<String>>))
)]
async fn list_allowed_actions(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    Json(input): Json<ActionsRequest>,
) -> Reply<Vec<String>> {
    ok(actions::list(&ctx, &by, input).await?)
}

/// Which rows may this user see?
///
/// The SQL selects the rows that the single check allows. The manual lists where SQL cannot tell.
#[utoipa::path(
    post, path = "/api/apps/{app}/filter", tag = TAG,
    request_body = FilterRequest,
    responses((status = 200, body = Data<Filter>))
)]
async fn filter(State(ctx): State<Ctx>, by: Authorized<Ask>, Json(input): Json<FilterRequest>) -> Result<Response> {
    let WrittenFilter { kind, required, alternatives, sql } = filters::filter(&ctx, &by, input).await?;
    let before = stream::iter([Ok(format!(r#"{{"data":{{"kind":{},"condition":"#, json(&kind)))]);
    let dialects = in_pieces(sql.postgres, r#","sqlite":"#).chain(in_pieces(sql.sqlite, "}}}"));
    let between = stream::iter([Ok(r#","sql":{"postgres":"#.to_owned())]);
    pieces::reply(before.chain(tree(required, alternatives)).chain(between).chain(dialects).boxed()).await
}

/// As a `Predicate` is serialised.
fn tree(required: Vec<String>, alternatives: Vec<String>) -> Pieces {
    let list = |before: &str, parts: Vec<String>, after: &str| {
        pieces::list(before.into(), stream::iter(parts).map(Ok), after.into())
    };
    match (required.is_empty(), alternatives.is_empty()) {
        (true, true) => list("null", required, ""),
        (true, false) => list(r#"{"or":["#, alternatives, "]}"),
        (false, true) => list(r#"{"and":["#, required, "]}"),
        (false, false) => list(r#"{"and":["#, required, ",").chain(list(r#"{"or":["#, alternatives, "]}]}")).boxed(),
    }
}

/// A string as JSON, a part at a time.
fn quoted_in_parts(text: String) -> impl Iterator<Item = String> {
    let escaped = heavy::in_parts(text).map(|part| {
        let quoted = json(&part);
        quoted[1..quoted.len() - 1].to_owned()
    });
    ["\"".to_owned()].into_iter().chain(escaped).chain(["\"".to_owned()])
}

fn in_pieces(Sql { text, params }: Sql, after: &str) -> Pieces {
    let param = |(position, param): (usize, Value)| {
        let (text, other) =
            if let Value::String(text) = param { (Some(text), None) } else { (None, Some(json(&param))) };
        (position > 0)
            .then(|| ",".to_owned())
            .into_iter()
            .chain(text.into_iter().flat_map(quoted_in_parts))
            .chain(other)
    };
    let text = [r#"{"text":"#.to_owned()].into_iter().chain(quoted_in_parts(text));
    let params = [r#","params":["#.to_owned()].into_iter().chain(params.into_iter().enumerate().flat_map(param));
    stream::iter(text.chain(params).chain([format!("]}}{after}")])).map(Ok).boxed()
}
