//! The API that a release's OpenAPI document describes is still there.

mod forms;
mod mutations;
mod routes;
mod schemas;

use super::assert_kept;
use crate::support::*;

pub const RECORD: &str = "openapi.json";

pub async fn present() -> Value {
    TestApp::start().await.anon.get("/api/openapi.json").await.status(200).body
}

#[tokio::test]
async fn the_api_of_every_release_is_kept() {
    assert_kept(RECORD, &present().await, routes::breaks);
}
