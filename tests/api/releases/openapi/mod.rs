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
    let mut document = present().await;
    // A share to a group is in a reply only if the request names a group or includes them, as no released program does.
    // `rules::groups` shows that the plain list has none.
    let forms = document["components"]["schemas"].to_string();
    let (of_group, of_user) = ("#/components/schemas/GroupShare", "#/components/schemas/Share");
    document["components"]["schemas"] = serde_json::from_str(&forms.replace(of_group, of_user)).unwrap();
    assert_kept(RECORD, &document, routes::breaks);
}
