//! What client generators and probes expect.

use crate::support::*;

#[tokio::test]
async fn healthz_answers_as_health() {
    let app = TestApp::start().await;
    assert_eq!(app.anon.get("/healthz").await.ok(), app.anon.get("/health").await.ok());
}

/// `openapi-python-client` leaves out an operation or a reply that breaks one of these rules.
#[tokio::test]
async fn every_body_has_a_type_that_generators_know_and_recursive_choices_are_named() {
    let app = TestApp::start().await;
    let document = app.anon.get("/api/openapi.json").await.body;
    for (path, item) in document["paths"].as_object().unwrap() {
        for types in item.as_object().unwrap().values().filter_map(|operation| operation["requestBody"].get("content"))
        {
            assert!(types.get("application/json").or(types.get("application/octet-stream")).is_some(), "{path}");
        }
    }
    let schemas = document["components"]["schemas"].as_object().unwrap();
    assert!(schemas["Predicate"]["oneOf"].is_array());
    for (name, schema) in schemas {
        assert!(!schema["oneOf"].to_string().contains(&format!("/{name}\"")), "{name} holds itself");
    }

    let import = app.root.request("POST", &app.team().await.at("/invites/import"));
    Reply::of(import.header("content-type", "application/octet-stream").body("Email\nnew@example.com")).await.ok();
}
