use std::io::{Read, Write};

use crate::support::*;

#[tokio::test]
async fn sigterm_finishes_requests_in_flight_and_ends_event_streams() {
    let db = TestDb::new().await;
    let mut process = db.serve(&[]).await;
    let root = process.first_run().await;
    let stream = root.request("GET", "/api/apps/personal/events").send().await.unwrap();
    let mut slow = std::net::TcpStream::connect(root.base.trim_start_matches("http://")).unwrap();
    write!(slow, "POST /api/apps HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {}\r\nExpect: 100-continue\r\nContent-Length: 12\r\n\r\n", root.token).unwrap();
    slow.read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()]).unwrap();
    process.ask_to_stop();
    assert!(stream.text().await.unwrap().contains("connected"));
    slow.write_all(br#"{"name":"A"}"#).unwrap();
    assert!(std::io::read_to_string(slow).unwrap().starts_with("HTTP/1.1 201"));
    assert!(process.exit_status().await.success() && !process.log().contains("still in flight"));
}

#[tokio::test]
async fn logs_are_structured_and_metrics_have_their_own_listener() {
    let db = TestDb::new().await;
    let process = db.serve(&["--log-format", "json", "--metrics-listen", "127.0.0.1:0"]).await;
    let id = process.anon.get(&format!("/api/apps/{UNKNOWN_ID}")).await.header("x-request-id");
    let lines: Vec<Value> = process.log().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(lines.iter().any(|line| line["request_id"] == id && line["status"] == 401));
    assert!(lines.iter().any(|line| line["active_superadmins"] == 0));
    assert!(process.log().contains("without hydration"));

    process.anon.post("/api/apps/personal/check", json!({})).await.is(401);
    let address = lines.iter().find_map(|line| line["metrics_address"].as_str()).unwrap();
    let http = reqwest::Client::builder().no_proxy().build().unwrap();
    let metrics = http.get(format!("http://{address}/metrics")).send().await.unwrap().text().await.unwrap();
    for request in [r#"route="/api/apps/{app}",method="GET""#, r#"route="/api/apps/{app}/check",method="POST""#] {
        assert!(metrics.contains(&format!(r#"rolecall_http_requests_total{{{request},status="401"}} 1"#)), "{metrics}");
    }
    assert!(metrics.contains("rolecall_database_up 1"));
    process.anon.get("/metrics").await.is(404);
}

#[tokio::test]
async fn nodes_that_start_together_migrate_once() {
    let db = TestDb::new().await;
    let nodes = futures::future::join_all((0..4).map(|_| db.serve(&[]))).await;
    assert_eq!(db.count("seaql_migrations").await, rolecall_migration::MIGRATIONS.len());
    assert_eq!(db.count("signing_keys").await, 1);
    let root = nodes[0].first_run().await;
    for node in &nodes {
        assert!(root.on(&node.anon).is_signed_in().await);
    }
}

#[tokio::test]
async fn the_reference_page_lists_every_operation() {
    let app = TestApp::start().await;
    let (document, page) =
        (app.anon.get("/api/openapi.json").await.body, app.anon.get("/api/docs").await.status(200).text);
    assert!(document["openapi"].text().starts_with("3.1"));
    assert!(document["paths"].as_object().unwrap().keys().all(|path| page.contains(path)));
    for reference in document.to_string().split("\"$ref\":\"#").skip(1) {
        let pointer = reference.split('"').next().unwrap();
        assert!(document.pointer(pointer).is_some(), "{pointer} is missing");
    }
}
