//! The shapes of replies.

use std::{convert::Infallible, time::Duration};

use axum::{
    body::Body,
    http::{HeaderMap, HeaderValue, StatusCode, header},
    response::{
        IntoResponse, Response, Sse,
        sse::{Event, KeepAlive},
    },
};
use futures::{
    StreamExt,
    stream::{self, BoxStream},
};
use serde::Serialize;
use utoipa::ToSchema;
use uuid::Uuid;

use crate::{
    failure::failure,
    model::{Error, ErrorCode, ErrorDetails, Page, Result},
    service::operations::{export::Csv, live::Update},
};

#[derive(Serialize, ToSchema)]
pub struct Data<T> {
    pub data: T,
}

pub type Reply<T> = Result<Data<T>>;
pub type Created<T> = Result<(StatusCode, Data<T>)>;

pub fn ok<T>(data: T) -> Reply<T> {
    Ok(Data { data })
}

pub fn created<T>(data: T) -> Created<T> {
    Ok((StatusCode::CREATED, Data { data }))
}

#[derive(Serialize, ToSchema)]
pub struct Message {
    #[schema(example = "Done.")]
    message: &'static str,
}

pub fn done(message: &'static str) -> Reply<Message> {
    ok(Message { message })
}

/// With room for a usual body and for the headers that every reply gets, so that neither is moved as it grows.
fn json(value: &impl Serialize) -> Response {
    let mut body = Vec::with_capacity(512);
    if let Err(cause) = serde_json::to_writer(&mut body, value) {
        return failure("write a reply", cause).into_response();
    }
    let mut response = Response::new(body.into());
    *response.headers_mut() = HeaderMap::with_capacity(8);
    response.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static("application/json"));
    response
}

impl<T: Serialize> IntoResponse for Data<T> {
    fn into_response(self) -> Response {
        json(&self)
    }
}

impl<T: Serialize> IntoResponse for Page<T> {
    fn into_response(self) -> Response {
        json(&self)
    }
}

pub fn download(file_name: &str, content_type: &str, body: Body) -> Response {
    let disposition = format!("attachment; filename=\"{file_name}\"");
    ([(header::CONTENT_TYPE, content_type), (header::CONTENT_DISPOSITION, &disposition)], body).into_response()
}

pub fn csv(file_name: &str, body: Csv) -> Response {
    download(file_name, "text/csv; charset=utf-8", Body::from_stream(body))
}

pub fn events(updates: BoxStream<'static, Update>) -> Response {
    let opening = stream::iter([Event::default().comment("connected").retry(Duration::from_secs(1))]);
    let events =
        opening.chain(updates.map(|update| Event::default().data(serde_json::to_string(&update).unwrap_or_default())));
    // Tells nginx not to hold the events back.
    ([("x-accel-buffering", "no")], Sse::new(events.map(Ok::<_, Infallible>)).keep_alive(KeepAlive::default()))
        .into_response()
}

pub fn status_of(error: &Error) -> StatusCode {
    StatusCode::from_u16(error.code.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR)
}

/// The body is written by `write_error` on the way out, where the request's id is known.
impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let mut response = status_of(&self).into_response();
        response.extensions_mut().insert(self);
        response
    }
}

#[derive(Serialize, ToSchema)]
pub struct ErrorReply {
    #[schema(inline)]
    error: ErrorBody,
}

#[derive(Serialize, ToSchema)]
struct ErrorBody {
    code: ErrorCode,
    message: String,
    request_id: Uuid,
    #[serde(skip_serializing_if = "Option::is_none")]
    details: Option<ErrorDetails>,
}

pub fn write_error(response: &mut Response, error: &Error, request_id: Uuid) {
    let details = error.details.as_deref().cloned();
    let headers = response.headers_mut();
    headers.remove(header::CONTENT_LENGTH);
    headers.insert(header::CONTENT_TYPE, HeaderValue::from_static("application/json"));
    headers.extend(
        details.as_ref().and_then(|details| details.retry_after).map(|seconds| (header::RETRY_AFTER, seconds.into())),
    );
    if error.code.status() == 401 {
        // Not translated: a word of the protocol.
        headers.insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
    }
    let body =
        ErrorReply { error: ErrorBody { code: error.code, message: error.message.clone(), request_id, details } };
    *response.body_mut() = serde_json::to_vec(&body).unwrap_or_default().into();
}

/// In place of the body that `write_error` has written.
pub fn put_as_text(response: &mut Response, error: &Error) {
    response.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static("text/plain; charset=utf-8"));
    *response.body_mut() = error.message.clone().into();
}
