//! What one record of the command line breaks of an earlier one.

use serde_json::Value;

use crate::releases::{Breaks, entries, items};

pub const PROGRAM: &str = "rolecall";
/// Stands for an input that a command has just as the program does.
pub const GLOBAL: &str = "global";

pub fn breaks(then: &Value, now: &Value) -> Breaks {
    let mut breaks = Breaks::new();
    for (command, inputs) in entries(then) {
        let Some(later) = now.get(command) else {
            breaks.insert(format!("{command}: is gone"));
            continue;
        };
        for (name, _) in entries(inputs).chain(entries(later)) {
            // The breaks of a global flag are listed once, at the program.
            if inputs[name] != GLOBAL || later[name] != GLOBAL {
                let problems = problems(input(then, command, name), input(now, command, name));
                breaks.extend(problems.iter().map(|problem| format!("{command} {name}: {problem}")));
            }
        }
    }
    breaks
}

fn input<'a>(record: &'a Value, command: &str, name: &str) -> &'a Value {
    &record[if record[command][name] == GLOBAL { PROGRAM } else { command }][name]
}

fn problems(then: &Value, now: &Value) -> Vec<String> {
    if now.is_null() {
        return vec!["is gone".into()];
    }
    let mut problems = Vec::new();
    if now["required"] == true && then["required"] != true {
        problems.push("is required".into());
    }
    if then.is_null() {
        return problems;
    }
    for field in ["takes_value", "short", "variable", "default"] {
        // To be unset is a default too, so only what had to be given may gain one.
        let is_addition = then[field].is_null() && (field != "default" || then["required"] == true);
        if then[field] != now[field] && !is_addition {
            problems.push(format!("{field} was {}, and is {}", then[field], now[field]));
        }
    }
    let gone = items(&then["values"]).iter().filter(|value| !items(&now["values"]).contains(value));
    problems.extend(gone.map(|value| format!("the value {value} is gone from its help")));
    if then["values"].is_null() && now["values"].is_array() {
        problems.push("takes only listed values".into());
    }
    problems
}
