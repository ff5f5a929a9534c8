//! Puts arguments into a compiled message.

use std::fmt::{self, Display, Write};

use super::{
    address::as_typed,
    marks::{ADDRESS, ARGUMENT, END, FIRST, FORM, LISTED_COUNTS, PLURAL},
};

/// Every check words its reason here, so for nearly all messages it takes one allocation.
pub fn fill(template: &str, categories: &str, arguments: &[&dyn Display]) -> String {
    let mut text = String::with_capacity(128);
    // Writing to a string does not fail, and the build has checked each template.
    _ = write(&mut text, template, categories, arguments);
    text
}

fn write(text: &mut String, mut rest: &str, categories: &str, arguments: &[&dyn Display]) -> fmt::Result {
    while let Some(at) = rest.bytes().position(|byte| matches!(char::from(byte), ARGUMENT | ADDRESS | PLURAL)) {
        text.push_str(&rest[..at]);
        let [mark, position, ..] = rest.as_bytes()[at..] else { return Err(fmt::Error) };
        let argument = arguments.get(usize::from(position - FIRST)).ok_or(fmt::Error)?;
        rest = &rest[at + 2..];
        match char::from(mark) {
            ARGUMENT => write!(text, "{argument}")?,
            ADDRESS => text.push_str(&as_typed(&argument.to_string())),
            _ => {
                let (forms, after) = rest.split_once(END).ok_or(fmt::Error)?;
                let category = category(categories, &argument.to_string());
                let fitting = forms.split(FORM).find(|form| category.is_some_and(|wanted| form.starts_with(wanted)));
                let form = fitting.or(forms.rsplit(FORM).next()).and_then(|form| form.get(1..));
                write(text, form.unwrap_or_default(), categories, arguments)?;
                rest = after;
            }
        }
    }
    text.write_str(rest)
}

fn category(categories: &str, count: &str) -> Option<char> {
    let count: u64 = count.parse().ok()?;
    categories.chars().nth(if count < LISTED_COUNTS { count } else { 100 + count % 100 } as usize)
}
