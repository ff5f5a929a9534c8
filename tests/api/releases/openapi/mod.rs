//! The API that a release's OpenAPI document describes is still there.

mod forms;
mod mutations;
mod routes;
mod schemas;

use super::{Breaks, assert_kept};
use crate::support::*;

pub const RECORD: &str = "openapi.json";

pub async fn present() -> Value {
    TestApp::start().await.anon.get("/api/openapi.json").await.status(200).body
}

/// A share to a group is in a reply only if the request names a group or includes them, as no program does that was
/// written before there were any. `rules::groups` shows that the plain list has none.
fn breaks(then: &Value, now: &Value) -> Breaks {
    let (of_group, of_user) = ("#/components/schemas/GroupShare", "#/components/schemas/Share");
    let mut now = now.clone();
    if then.pointer(&of_group[1..]).is_none() {
        let forms = now["components"]["schemas"].to_string();
        now["components"]["schemas"] = serde_json::from_str(&forms.replace(of_group, of_user)).unwrap();
    }
    routes::breaks(then, &now)
}

#[tokio::test]
async fn the_api_of_every_release_is_kept() {
    assert_kept(RECORD, &present().await, breaks);
}
