//! Turns Fluent files into the Rust behind `t!`, so that a wrong key or argument does not compile.
//!
//! A message without arguments becomes a function, and one with arguments a struct with a field for each.

use std::{
    collections::{BTreeMap, HashSet},
    fs,
    path::Path,
};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey},
    parser,
    unicode::unescape_unicode_to_string,
};

use super::{Result, files_under};

pub fn compile(folder: &Path) -> Result<String> {
    let (mut code, mut keys) = (String::new(), HashSet::new());
    for file in files_under(folder)?.iter().filter(|file| file.extension().is_some_and(|found| found == "ftl")) {
        compile_file(&fs::read_to_string(file)?, &mut keys, &mut code)
            .map_err(|error| format!("{}: {error}", file.display()))?;
    }
    Ok(code)
}

fn compile_file(source: &str, keys: &mut HashSet<String>, code: &mut String) -> Result<()> {
    let resource = parser::parse_runtime(source).map_err(|(_, errors)| {
        let line = |at: usize| source.bytes().take(at).filter(|byte| *byte == b'\n').count() + 1;
        errors.iter().map(|error| format!("line {}: {error}", line(error.pos.start))).collect::<Vec<_>>().join("; ")
    })?;
    for entry in resource.body {
        let Entry::Message(message) = entry else { return Err("terms are not supported".into()) };
        let key = message.id.name;
        if !keys.insert(key.to_owned()) {
            return Err(format!("{key} is defined twice").into());
        }
        let pattern =
            message.value.filter(|_| message.attributes.is_empty()).ok_or("attributes are not supported".into());
        *code += &pattern.and_then(|pattern| item(key, &pattern)).map_err(|error| format!("{key}: {error}"))?;
    }
    Ok(())
}

fn identifier(name: &str) -> Result<String> {
    if name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_') {
        Ok(format!("r#{name}"))
    } else {
        Err(format!("write {name} in snake_case").into())
    }
}

/// The trait that each argument needs, by its field.
type Arguments = BTreeMap<String, &'static str>;

enum Piece {
    Text(String),
    /// Rust that gives a `&dyn Display`.
    Value(String),
}

fn item(key: &str, pattern: &Pattern<&str>) -> Result<String> {
    let (name, mut arguments) = (identifier(key)?, Arguments::new());
    let pieces = pieces(pattern, &mut arguments)?;
    if let [Piece::Text(text)] = pieces.as_slice() {
        return Ok(format!("pub fn {name}() -> &'static str {{ {text:?} }}\n"));
    }
    let fields: String = arguments.iter().map(|(field, kind)| format!("pub {field}: &'a dyn {kind}, ")).collect();
    let body = joined(&pieces);
    Ok(format!("pub struct {name}<'a> {{ {fields}}}\nimpl {name}<'_> {{ pub fn text(self) -> String {{ {body} }} }}\n"))
}

/// Rust that gives a `String`.
fn joined(pieces: &[Piece]) -> String {
    let values = pieces.iter().map(|piece| match piece {
        Piece::Text(text) => format!("&{text:?}"),
        Piece::Value(value) => value.clone(),
    });
    format!("join(&[{}])", values.collect::<Vec<_>>().join(", "))
}

fn pieces(pattern: &Pattern<&str>, arguments: &mut Arguments) -> Result<Vec<Piece>> {
    let mut pieces = Vec::new();
    for element in &pattern.elements {
        let piece = match element {
            PatternElement::TextElement { value } => Piece::Text((*value).to_owned()),
            PatternElement::Placeable { expression } => placeable(expression, arguments)?,
        };
        match (pieces.last_mut(), piece) {
            (Some(Piece::Text(text)), Piece::Text(more)) => *text += &more,
            (_, piece) => pieces.push(piece),
        }
    }
    Ok(pieces)
}

fn placeable(expression: &Expression<&str>, arguments: &mut Arguments) -> Result<Piece> {
    match expression {
        Expression::Inline(InlineExpression::StringLiteral { value }) => {
            Ok(Piece::Text(unescape_unicode_to_string(value).into_owned()))
        }
        Expression::Inline(InlineExpression::VariableReference { id }) => {
            let field = identifier(id.name)?;
            arguments.entry(field.clone()).or_insert("Display");
            Ok(Piece::Value(format!("self.{field}")))
        }
        Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
            let field = identifier(id.name)?;
            arguments.insert(field.clone(), "Count");
            let [one, other] = plural_forms(variants)?;
            let (one, other) = (joined(&pieces(one, arguments)?), joined(&pieces(other, arguments)?));
            Ok(Piece::Value(format!("&if self.{field}.is_one() {{ {one} }} else {{ {other} }}")))
        }
        _ => Err("only text, { $arguments } and plurals are supported".into()),
    }
}

fn plural_forms<'a>(variants: &'a [Variant<&'a str>]) -> Result<[&'a Pattern<&'a str>; 2]> {
    match variants {
        [
            Variant { key: VariantKey::Identifier { name: "one" }, value: one, default: false },
            Variant { key: VariantKey::Identifier { name: "other" }, value: other, default: true },
        ] => Ok([one, other]),
        _ => Err("an English plural has the forms [one] and *[other]".into()),
    }
}
