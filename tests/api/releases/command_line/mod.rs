//! A release's commands, arguments, flags and settings are still there.

mod compare;
mod help;
mod mutations;

use self::compare::GLOBAL;
pub use self::compare::PROGRAM;
use super::assert_kept;
use crate::support::*;

/// Each command with its inputs, as `help::inputs` gives them.
pub const RECORD: &str = "command-line.json";

pub fn present() -> Value {
    let (db, mut record, mut waiting) = (TestDb::sqlite(), json!({}), vec![PROGRAM.to_owned()]);
    while let Some(command) = waiting.pop() {
        let words: Vec<&str> = command.split(' ').skip(1).chain(["-h"]).collect();
        let output = db.command(&words).env_clear().output().unwrap();
        assert!(output.status.success(), "{command} has no help");
        let text = String::from_utf8(output.stdout).unwrap();
        let inputs = help::inputs(&text).into_iter().map(|(name, input)| {
            let is_global = name.starts_with('-') && record[PROGRAM][&name] == input;
            (name, if is_global { GLOBAL.into() } else { input })
        });
        record[&command] = inputs.collect();
        waiting.extend(help::commands(&text).iter().map(|name| format!("{command} {name}")));
    }
    record
}

#[test]
fn the_command_line_of_every_release_is_kept() {
    assert_kept(RECORD, &present(), compare::breaks);
}
