//! `examples/invoices`, against the real server.

#[path = "../../examples/invoices/app/mod.rs"]
mod invoices;

use crate::support::*;

#[tokio::test]
async fn the_invoices_example_lists_by_the_filter_and_guards_by_the_check() {
    let app = TestApp::start().await;
    let id =
        app.root.post("/api/apps", json!({"name": "Invoices", "starter": "invoicing"})).await.created()["id"].text();
    let (ada, members) = (app.user("ada").await, format!("/api/apps/{id}/members"));
    app.root.post(&members, json!({"user_id": ada.id, "role": "viewer"})).await.created();
    let router = invoices::router(invoices::Rolecall::new(&app.anon.base, &id), &app.db.url()).await.unwrap();
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let example = Client::anonymous(format!("http://{}", listener.local_addr().unwrap()));
    tokio::spawn(async { axum::serve(listener, router).await });

    let login = example.request("POST", "/login").json(&json!({"email": ada.email, "password": PASSWORD}));
    let user = example.as_signed_in(&login.send().await.unwrap().json().await.unwrap());
    let list = async || user.request("GET", "/invoices").send().await.unwrap();
    let ids = async || {
        list()
            .await
            .json::<Vec<Value>>()
            .await
            .unwrap()
            .iter()
            .map(|invoice| invoice["id"].as_i64().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(ids().await, [0; 0]);
    app.root.patch(&format!("{members}/{}", ada.id), json!({"custom_roles": ["accountant"]})).await.ok();
    assert_eq!(ids().await, [1, 2, 3]);
    for (invoice, total, status, words) in [
        (1, 990, 200, "990"),
        (1, 10_001, 403, "total"),
        (2, 1, 403, "status"),
        (3, 1, 403, "total"),
        (4, 1, 403, "department"),
    ] {
        let reply =
            user.request("PATCH", &format!("/invoices/{invoice}")).json(&json!({"total": total})).send().await.unwrap();
        assert_eq!(reply.status(), status);
        assert!(reply.text().await.unwrap().contains(words));
    }
    app.root.delete(&format!("{members}/{}", ada.id)).await.ok();
    assert_eq!(list().await.status(), 403);
}
