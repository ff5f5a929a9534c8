//! The comparison reports each kind of break, and no addition.

use serde_json::{Value, json};

use super::{RECORD, compare::breaks};
use crate::releases::{first_release, patched};

fn breaks_of(patch: Value) -> Vec<String> {
    let then = first_release(RECORD);
    let now = patched(&then, &patch);
    assert_ne!(then, now);
    breaks(&then, &now).into_iter().collect()
}

#[test]
fn each_break_is_reported_once_with_its_place() {
    assert_eq!(breaks_of(json!({"rolecall user import": null})), ["rolecall user import: is gone"]);
    for (command, input, patch, problem) in [
        ("rolecall backup", "argument 1", Value::Null, "is gone"),
        ("rolecall user import", "--dry-run", Value::Null, "is gone"),
        ("rolecall migrate", "--data-dir", Value::Null, "is gone"),
        ("rolecall", "command", json!({"required": true}), "is required"),
        ("rolecall backup", "argument 2", json!({"required": true}), "is required"),
        ("rolecall backup", "--new", json!({"required": true}), "is required"),
        ("rolecall", "--secret-key", json!({"required": true}), "is required"),
        ("rolecall user create", "--superadmin", json!({"takes_value": true}), "takes_value was false, and is true"),
        ("rolecall", "--version", json!({"short": "-v"}), r#"short was "-V", and is "-v""#),
        ("rolecall", "--jwt-secret", json!({"variable": null}), r#"variable was "JWT_SECRET", and is null"#),
        ("rolecall", "--access-ttl", json!({"default": "5m"}), r#"default was "15m", and is "5m""#),
        ("rolecall", "--metrics-listen", json!({"default": "on"}), r#"default was null, and is "on""#),
        ("rolecall", "--log-format", json!({"values": ["text"]}), r#"the value "json" is gone from its help"#),
        ("rolecall copy-db", "--to", json!({"values": ["here"]}), "takes only listed values"),
    ] {
        assert_eq!(breaks_of(json!({command: {input: patch}})), [format!("{command} {input}: {problem}")]);
    }
}

#[test]
fn additions_pass() {
    for patch in [
        json!({"rolecall new": {"argument 1": {"required": true}}}),
        json!({"rolecall backup": {"--new": {"required": false}, "argument 2": {"required": false}}}),
        json!({"rolecall": {"--new": {"variable": "NEW", "default": "1"}}, "rolecall serve": {"--new": "global"}}),
        json!({"rolecall copy-db": {"--to": {"short": "-t", "variable": "ROLECALL_TO"}}}),
        json!({"rolecall backup": {"argument 1": {"required": false, "default": "backup.db"}}}),
        json!({"rolecall": {"--log-format": {"values": ["logfmt", "text", "json"]}}}),
    ] {
        assert_eq!(breaks_of(patch), [""; 0]);
    }
}
