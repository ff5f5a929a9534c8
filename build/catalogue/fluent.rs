//! Reads one language's Fluent files, and writes each message as a template.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey},
    parser,
    unicode::unescape_unicode_to_string,
};

use super::{marks, plurals};
use crate::{Result, files_under};

/// An argument of this name is shown as people write an address.
const ADDRESS_ARGUMENT: &str = "email";

pub struct Message {
    pub file: String,
    pub template: String,
    /// The template refers to them by their position here.
    pub arguments: BTreeSet<String>,
}

pub type Messages = BTreeMap<String, Message>;

pub fn read(folder: &Path) -> Result<Messages> {
    let mut messages = Messages::new();
    for file in files_under(folder)?.iter().filter(|file| file.extension().is_some_and(|found| found == "ftl")) {
        let name = file.display().to_string();
        read_file(&name, &fs::read_to_string(file)?, &mut messages).map_err(|error| format!("{name}: {error}"))?;
    }
    Ok(messages)
}

fn read_file(file: &str, source: &str, messages: &mut Messages) -> Result<()> {
    let resource = parser::parse_runtime(source).map_err(|(_, errors)| {
        let line = |at: usize| source.bytes().take(at).filter(|byte| *byte == b'\n').count() + 1;
        errors.iter().map(|error| format!("line {}: {error}", line(error.pos.start))).collect::<Vec<_>>().join("; ")
    })?;
    for entry in resource.body {
        let Entry::Message(message) = entry else { return Err("terms are not supported".into()) };
        let key = identifier(message.id.name)?;
        let pattern =
            message.value.filter(|_| message.attributes.is_empty()).ok_or("attributes are not supported".into());
        let message = pattern.and_then(|pattern| compile(file, &pattern)).map_err(|error| format!("{key}: {error}"))?;
        if messages.insert(key.into(), message).is_some() {
            return Err(format!("{key} is defined twice").into());
        }
    }
    Ok(())
}

fn identifier(name: &str) -> Result<&str> {
    let is_snake_case = name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_');
    if is_snake_case { Ok(name) } else { Err(format!("write {name} in snake_case").into()) }
}

enum Piece<'a> {
    Text(String),
    /// A mark, with the argument whose position follows it.
    Argument(char, &'a str),
}

fn compile(file: &str, pattern: &Pattern<&str>) -> Result<Message> {
    let mut pieces = Vec::new();
    flatten(pattern, false, &mut pieces)?;
    let arguments = BTreeSet::from_iter(pieces.iter().filter_map(|piece| match piece {
        Piece::Argument(_, name) => Some((*name).to_owned()),
        Piece::Text(_) => None,
    }));
    let mut template = String::new();
    for piece in pieces {
        match piece {
            Piece::Text(text) => template += &text,
            Piece::Argument(mark, name) => {
                let position = u8::try_from(arguments.iter().take_while(|other| *other != name).count())?;
                template.extend([mark, char::from(marks::FIRST + position)]);
            }
        }
    }
    Ok(Message { file: file.into(), template, arguments })
}

fn text(text: &str) -> Result<Piece<'static>> {
    let has_mark = text.chars().any(|letter| letter.is_control() && letter != '\n');
    if has_mark { Err("it holds a control character".into()) } else { Ok(Piece::Text(text.into())) }
}

fn flatten<'a>(pattern: &Pattern<&'a str>, within_plural: bool, pieces: &mut Vec<Piece<'a>>) -> Result<()> {
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => pieces.push(text(value)?),
            PatternElement::Placeable { expression } => match expression {
                Expression::Inline(InlineExpression::StringLiteral { value }) => {
                    pieces.push(text(&unescape_unicode_to_string(value))?);
                }
                Expression::Inline(InlineExpression::VariableReference { id }) => {
                    let mark = if id.name == ADDRESS_ARGUMENT { marks::ADDRESS } else { marks::ARGUMENT };
                    pieces.push(Piece::Argument(mark, identifier(id.name)?));
                }
                Expression::Select { selector: InlineExpression::VariableReference { id }, variants }
                    if !within_plural =>
                {
                    pieces.push(Piece::Argument(marks::PLURAL, identifier(id.name)?));
                    flatten_forms(variants, pieces)?;
                }
                _ => return Err("only text, { $arguments } and plurals, not one within another, are supported".into()),
            },
        }
    }
    Ok(())
}

fn flatten_forms<'a>(variants: &[Variant<&'a str>], pieces: &mut Vec<Piece<'a>>) -> Result<()> {
    for (position, Variant { key, value, default }) in variants.iter().enumerate() {
        let category = match key {
            VariantKey::Identifier { name } if *default == (position + 1 == variants.len()) => plurals::named(name),
            _ => None,
        };
        let category = category.ok_or("a plural has forms such as [one] and [few], and *[other] last")?;
        pieces.push(Piece::Text(String::from_iter([marks::FORM, category])));
        flatten(value, true, pieces)?;
    }
    pieces.push(Piece::Text(marks::END.into()));
    Ok(())
}
