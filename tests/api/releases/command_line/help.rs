//! Reads what `-h` prints. It is the one place where the binary names the defaults and choices that it applies in code.

use serde_json::{Map, Value, json};

/// A line under a heading, joined with the lines that it wraps onto.
struct Entry<'a> {
    heading: &'a str,
    /// `serve`, `<FILE>` or `-t, --to <URL>`
    syntax: &'a str,
    text: String,
}

fn entries(help: &str) -> Vec<Entry<'_>> {
    const DEEPEST_ENTRY: usize = "  -x, ".len();
    let (mut entries, mut heading) = (Vec::<Entry>::new(), "");
    for line in help.lines().skip_while(|line| !line.starts_with("Usage:")).filter(|line| !line.trim().is_empty()) {
        match line.len() - line.trim_start().len() {
            0 => heading = line,
            _ if !heading.ends_with(':') => {}
            1..=DEEPEST_ENTRY => {
                let (syntax, text) = line.trim().split_once("  ").unwrap_or((line.trim(), ""));
                entries.push(Entry { heading, syntax, text: text.trim().into() });
            }
            _ => entries.last_mut().unwrap().text += &format!(" {}", line.trim()),
        }
    }
    entries
}

pub fn commands(help: &str) -> Vec<&str> {
    let commands = entries(help).into_iter().filter(|entry| entry.heading == "Commands:");
    commands.map(|entry| entry.syntax).filter(|name| *name != "help").collect()
}

/// By name: `--flag`, `argument 1`, and `command` if there are commands below. What does not apply is left out.
pub fn inputs(help: &str) -> Map<String, Value> {
    let usage = help.split_once("Usage:").unwrap().1.split("\n\n").next().unwrap();
    // A choice of which one is required reads `<--a|--b>`, and counts as its first.
    let is_in_usage = |name: &str| usage.split([' ', '\n', '|', '=']).any(|word| word.trim_start_matches('<') == name);
    let (mut inputs, mut arguments) = (Map::new(), 0);
    for Entry { heading, syntax, text } in entries(help) {
        let mut words = syntax.split([' ', ',', '[', '=', '.']);
        let short = words.clone().next().filter(|word| word.starts_with('-') && !word.starts_with("--"));
        let (name, required) = match words.find(|word| word.starts_with("--")).or(short) {
            Some(flag) => (flag.into(), is_in_usage(flag)),
            None if heading == "Commands:" => {
                inputs.insert("command".into(), json!({"required": is_in_usage("COMMAND>")}));
                continue;
            }
            None => {
                arguments += 1;
                (format!("argument {arguments}"), syntax.starts_with('<'))
            }
        };
        let listed = note(&text, "possible values").map(|values| values.split(", ").collect());
        let mut input = json!({
            "required": required,
            "short": short,
            "takes_value": !syntax.starts_with('-') || syntax.contains('<'),
            "variable": note(&text, "env").map(|variable| variable.trim_end_matches('=')),
            "default": note(&text, "default"),
            "values": listed.or_else(|| choices_in_prose(&text)),
        });
        input.as_object_mut().unwrap().retain(|_, value| !value.is_null());
        inputs.insert(name, input);
    }
    inputs
}

/// `[default: 15m]`
fn note<'a>(text: &'a str, label: &str) -> Option<&'a str> {
    let rest = text.split_once(&format!("[{label}: "))?.1;
    rest.split_once("] ").map(|(note, _)| note).or(rest.strip_suffix(']'))
}

/// From a text that is "a, b or c", or ends with that after a colon.
fn choices_in_prose(text: &str) -> Option<Vec<&str>> {
    let (others, last) = text.split('[').next()?.rsplit(": ").next()?.trim().rsplit_once(" or ")?;
    let choices: Vec<_> = others.split(", ").chain([last]).collect();
    let is_word = |choice: &&str| choice.chars().all(|letter| letter.is_alphanumeric() || "-_".contains(letter));
    choices.iter().all(is_word).then_some(choices)
}

#[test]
fn all_that_clap_prints_is_read() {
    use clap::{Arg, ArgAction, Command};
    let flag = |name: &'static str| Arg::new(name).long(name);
    let command = Command::new("try").disable_help_flag(true).subcommand(Command::new("below")).args([
        Arg::new("file").required(true),
        Arg::new("more"),
        flag("to").short('t').required(true).value_parser(["a", "b"]),
        flag("listen").env("UNSET_IN_TESTS").default_value("[::1]:1").help("Many words that wrap. ".repeat(9)),
        flag("who").help("Who may: nobody, some or all [default: some]"),
        flag("quiet").action(ArgAction::SetTrue).help("Say little or nothing"),
    ]);
    for on_next_line in [false, true] {
        let help = command.clone().term_width(100).next_line_help(on_next_line).render_help().to_string();
        assert_eq!(commands(&help), ["below"]);
        let expected = json!({
            "command": {"required": false},
            "argument 1": {"required": true, "takes_value": true},
            "argument 2": {"required": false, "takes_value": true},
            "--to": {"required": true, "takes_value": true, "short": "-t", "values": ["a", "b"]},
            "--listen": {"required": false, "takes_value": true, "variable": "UNSET_IN_TESTS", "default": "[::1]:1"},
            "--who": {"required": false, "takes_value": true, "default": "some", "values": ["nobody", "some", "all"]},
            "--quiet": {"required": false, "takes_value": false},
        });
        assert_eq!(Value::Object(inputs(&help)), expected, "{help}");
    }
}
