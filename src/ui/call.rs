//! Calls a server function from the browser, as a form does. Leptos's own client would add much to each part's size.

use leptos::server_fn::{
    ServerFn,
    error::{FromServerFnError, ServerFnErrorErr},
};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen_futures::js_sys::Promise;

use super::browser;
use crate::model::{Error, Result};

/// Gives the reply's body.
pub async fn call(path: &str, fields: &[(&str, &str)]) -> Result<String> {
    let pairs = fields.iter().flat_map(|(name, value)| [(*name).to_owned(), (*value).to_owned()]);
    reply_to(browser::post_fields(path, pairs.collect())).await
}

/// For a server function whose input is JSON.
pub async fn call_with<F: ServerFn<Output: DeserializeOwned> + Serialize>(arguments: F) -> Result<F::Output> {
    let json = serde_json::to_string(&arguments).map_err(unreadable)?;
    read_reply(&reply_to(browser::post_json(F::PATH, &json)).await?)
}

pub async fn reply_to(request: Promise) -> Result<String> {
    browser::text_of(request).await.map_err(|body| Error::de(body.into()))
}

pub fn read_reply<T: DeserializeOwned>(body: &str) -> Result<T> {
    serde_json::from_str(body).map_err(unreadable)
}

fn unreadable(cause: serde_json::Error) -> Error {
    Error::from_server_fn_error(ServerFnErrorErr::Response(cause.to_string()))
}
