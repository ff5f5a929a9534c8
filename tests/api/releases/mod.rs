//! The promises to every release in `tests/fixtures`: its programs keep working, and its data opens whole.
//! A release's folder is never edited. `fixture.rs` writes a new one.

mod access;
mod command_line;
mod data;
mod fixture;
mod openapi;
mod settings;

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

use crate::support::*;

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

/// Each reads "place: what is wrong".
type Breaks = BTreeSet<String>;

fn releases() -> Vec<PathBuf> {
    let entries = fs::read_dir(FIXTURES).unwrap().map(|entry| entry.unwrap().path());
    let releases: Vec<_> = entries.filter(|path| path.is_dir()).collect();
    assert!(!releases.is_empty());
    releases
}

fn read(file: &Path) -> Value {
    serde_json::from_slice(&fs::read(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()))).unwrap()
}

fn first_release(record: &str) -> Value {
    read(&Path::new(FIXTURES).join("0.1.0").join(record))
}

/// Fails with all that `now` breaks of each release's record.
fn assert_kept(record: &str, now: &Value, breaks: fn(&Value, &Value) -> Breaks) {
    let mut report = String::new();
    for release in releases() {
        for found in breaks(&read(&release.join(record)), now) {
            report += &format!("\n  since {}, {found}", release.file_name().unwrap().display());
        }
    }
    assert!(report.is_empty(), "programs written against a release would break:{report}");
}

/// Nothing, if it is no object.
fn entries(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

/// Nothing, if it is no list.
fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// A copy with a JSON merge patch applied: objects merge, and null removes.
fn patched(record: &Value, patch: &Value) -> Value {
    let Some(patch) = patch.as_object() else { return patch.clone() };
    let mut copy = record.as_object().cloned().unwrap_or_default();
    for (name, change) in patch {
        match change {
            Value::Null => copy.remove(name),
            _ => copy.insert(name.clone(), patched(&record[name], change)),
        };
    }
    copy.into()
}
