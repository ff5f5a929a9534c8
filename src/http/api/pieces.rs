//! JSON replies that can be too large to build whole.

use axum::{
    body::Body,
    http::header,
    response::{IntoResponse, Response},
};
use futures::{
    Stream, StreamExt, TryStreamExt,
    stream::{self, BoxStream, Fuse},
};
use serde::Serialize;

use crate::{
    heavy,
    model::{Error, Pagination, Result},
};

/// A reply below this is sent with its length, or as an error. A longer one breaks off if a later piece fails.
const CHUNK_BYTES: usize = 1 << 20;

/// Text that adds up to JSON.
pub type Pieces = BoxStream<'static, Result<String>>;

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

/// The items with commas between them, and the text around them.
pub fn list(before: String, items: impl Stream<Item = Result<String>> + Send + 'static, after: String) -> Pieces {
    let with_comma = |(position, item): (usize, Result<String>)| {
        let (text, failure) = item.map_or_else(|error| (String::new(), Some(Err(error))), |text| (text, None));
        let parts = (position > 0).then(|| ",".to_owned()).into_iter().chain(heavy::in_parts(text));
        stream::iter(parts.map(Ok).chain(failure))
    };
    stream::iter([Ok(before)]).chain(items.enumerate().flat_map(with_comma)).chain(stream::iter([Ok(after)])).boxed()
}

pub async fn page(items: Pieces, pagination: Pagination) -> Result<Response> {
    reply(list(r#"{"data":["#.into(), items, format!(r#"],"pagination":{}}}"#, json(&pagination)))).await
}

pub async fn reply(pieces: Pieces) -> Result<Response> {
    let mut pieces = pieces.fuse();
    let first = next_chunk(&mut pieces).await?;
    let body = if pieces.is_done() {
        Body::from(first)
    } else {
        let rest = stream::try_unfold(pieces, |mut pieces| async move {
            tokio::task::yield_now().await;
            let chunk = next_chunk(&mut pieces).await?;
            Ok::<_, Error>((!chunk.is_empty()).then_some((chunk, pieces)))
        });
        Body::from_stream(stream::iter([Ok(first)]).chain(rest))
    };
    Ok(([(header::CONTENT_TYPE, "application/json")], body).into_response())
}

async fn next_chunk(pieces: &mut Fuse<Pieces>) -> Result<String> {
    let mut chunk = String::new();
    while chunk.len() < CHUNK_BYTES
        && let Some(piece) = pieces.try_next().await?
    {
        chunk += &piece;
    }
    Ok(chunk)
}
