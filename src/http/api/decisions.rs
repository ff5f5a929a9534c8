use futures::{StreamExt, stream};
use serde_json::Value;

use super::{
    pieces::{self, Pieces, json},
    prelude::*,
};
use crate::{
    access::{Decision, Filter, Sql, WrittenFilter},
    heavy,
    service::rules::{decisions, filters},
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Decisions";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new().routes(routes!(check)).routes(routes!(check_batch)).routes(routes!(filter))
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

/// Which rows may this user see?
///
/// The SQL selects the rows that the single check allows. The manual lists where SQL cannot tell.
#[utoipa::path(
    post, path = "/api/apps/{app}/filter", tag = TAG,
    request_body = FilterRequest,
    responses((status = 200, body = Data<Filter>))
)]
async fn filter(State(ctx): State<Ctx>, by: Authorized<Ask>, Json(input): Json<FilterRequest>) -> Result<Response> {
    let WrittenFilter { kind, alternatives, sql } = filters::filter(&ctx, &by, input).await?;
    let (open, close) = if alternatives.is_empty() { ("null", "") } else { (r#"{"or":["#, "]}") };
    let before = format!(r#"{{"data":{{"kind":{},"condition":{open}"#, json(&kind));
    let tree = pieces::list(before, stream::iter(alternatives).map(Ok), format!(r#"{close},"sql":{{"postgres":"#));
    let dialects = in_pieces(sql.postgres, r#","sqlite":"#).chain(in_pieces(sql.sqlite, "}}}"));
    pieces::reply(tree.chain(dialects).boxed()).await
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
