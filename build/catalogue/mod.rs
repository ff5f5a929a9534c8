//! Compiles `locales`: the Rust behind `t!`, a table of messages for each language, and the files that browsers load.
//!
//! A wrong key or argument in the code does not compile, and neither does a language that differs from English in either.

mod fluent;
mod made_up;
#[path = "../../src/text/marks.rs"]
mod marks;
mod plurals;

use std::{
    collections::HashSet,
    env,
    fmt::Write,
    fs,
    path::{Path, PathBuf},
};

use fluent::{Message, Messages};

use crate::{Result, files_under};

const ENGLISH: &str = "en";
/// Only the command line shows what these say, so no other language has them.
const ENGLISH_ONLY: &[&str] = &["user-import.ftl"];
/// All that is built without the server. A key that none of them names is left out for browsers.
const SHARED_SOURCE: &[&str] = &["src/access", "src/model", "src/text", "src/ui"];
const NAME_KEY: &str = "language_name";

pub struct Language {
    tag: String,
    name: String,
    /// The plural categories, and then the messages in the order of their keys.
    table: Vec<String>,
}

pub struct Catalogue {
    keys: Messages,
    shared_keys: HashSet<String>,
    languages: Vec<Language>,
}

impl Catalogue {
    pub fn read() -> Result<Self> {
        println!("cargo::rerun-if-changed=locales");
        let mut keys = fluent::read(&folder(ENGLISH))?;
        let mut languages = vec![Language::of(ENGLISH, &keys, &keys)?];
        for tag in translated_tags()? {
            languages.push(Language::of(&tag, &fluent::read(&folder(&tag))?, &keys)?);
        }
        if env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_some() {
            let table = made_up::from_english(&languages[0].table);
            languages.push(Language { tag: made_up::TAG.into(), name: String::new(), table });
        }
        keys.remove(NAME_KEY);
        let shared_keys = named_in_shared_source(&keys)?;
        Ok(Self { keys, shared_keys, languages })
    }

    /// A message without arguments becomes a function, and one with arguments a struct with a field for each.
    pub fn items(&self, for_server: bool) -> Result<String> {
        let mut code = String::new();
        for (position, (key, Message { arguments, .. })) in (1..).zip(&self.keys) {
            if !for_server && !self.shared_keys.contains(key) {
                continue;
            }
            if arguments.is_empty() {
                writeln!(code, "pub fn r#{key}() -> &'static str {{ message({position}) }}")?;
                continue;
            }
            let fields = String::from_iter(arguments.iter().map(|name| format!("pub r#{name}: &'a dyn Display, ")));
            let values = String::from_iter(arguments.iter().map(|name| format!("self.r#{name}, ")));
            writeln!(code, "pub struct r#{key}<'a> {{ {fields}}}")?;
            writeln!(code, "impl r#{key}<'_> {{ pub fn text(self) -> String {{ filled({position}, &[{values}]) }} }}")?;
        }
        Ok(code)
    }

    /// The server has all languages. A program that only uses `access` gets English.
    pub fn tables(&self, for_server: bool) -> Result<String> {
        let mut code = String::from("pub static CATALOGUES: &[Catalogue] = &[\n");
        for language @ Language { tag, name, table } in
            self.languages.iter().take(if for_server { usize::MAX } else { 1 })
        {
            let messages = if for_server { table.iter().map(String::as_str).collect() } else { self.shared(language) };
            writeln!(code, "Catalogue {{ tag: {tag:?}, name: {name:?}, messages: &{messages:?} }},")?;
        }
        Ok(code + "];\n")
    }

    /// A script for each language, by its name among the assets.
    pub fn browser_files(&self) -> impl Iterator<Item = (String, Vec<u8>)> {
        self.languages.iter().map(|language| {
            let text = self.shared(language).join(&marks::SEPARATOR.to_string());
            let literal = text.replace('\\', r"\\").replace('"', "\\\"").replace('\n', r"\n").replace('\r', r"\r");
            (format!("text/{}.js", language.tag), format!("export default \"{literal}\";\n").into_bytes())
        })
    }

    fn shared<'a>(&self, language: &'a Language) -> Vec<&'a str> {
        let wanted = [true].into_iter().chain(self.keys.keys().map(|key| self.shared_keys.contains(key)));
        language.table.iter().zip(wanted).map(|(message, is_wanted)| if is_wanted { message } else { "" }).collect()
    }
}

impl Language {
    fn of(tag: &str, own: &Messages, english: &Messages) -> Result<Self> {
        let unknown = own.iter().filter(|(key, _)| !english.contains_key(*key));
        let mut faults = Vec::from_iter(unknown.map(|(key, found)| format!("{}: {key} is not in English", found.file)));
        let (mut name, mut table) = (String::new(), vec![plurals::categories(tag)?]);
        for (key, original) in english {
            let stays_english = ENGLISH_ONLY.iter().any(|file| original.file.ends_with(file));
            match own.get(key).or(stays_english.then_some(original)) {
                None => faults.push(format!("locales/{tag} lacks {key}, of {}", original.file)),
                Some(found) if found.arguments != original.arguments => {
                    faults.push(format!("{}: {key} must have the arguments {:?}", found.file, original.arguments));
                }
                Some(found) if key == NAME_KEY => name.clone_from(&found.template),
                Some(found) => table.push(found.template.clone()),
            }
        }
        if faults.is_empty() { Ok(Self { tag: tag.into(), name, table }) } else { Err(faults.join("\n").into()) }
    }
}

fn folder(tag: &str) -> PathBuf {
    Path::new("locales").join(tag)
}

fn translated_tags() -> Result<Vec<String>> {
    let mut tags = Vec::new();
    for entry in fs::read_dir("locales")? {
        let entry = entry?;
        if entry.path().is_dir() && entry.file_name() != ENGLISH {
            tags.push(entry.file_name().to_string_lossy().into_owned());
        }
    }
    tags.sort();
    Ok(tags)
}

fn named_in_shared_source(keys: &Messages) -> Result<HashSet<String>> {
    let mut files = vec![PathBuf::from("src/identifier.rs"), PathBuf::from("src/ids.rs")];
    files.iter().for_each(|file| println!("cargo::rerun-if-changed={}", file.display()));
    for folder in SHARED_SOURCE {
        files.extend(files_under(Path::new(folder))?);
    }
    let mut named = HashSet::new();
    for file in files.iter().filter(|file| file.extension().is_some_and(|found| found == "rs")) {
        let source = fs::read_to_string(file)?;
        let words = source.split(|letter: char| letter != '_' && !letter.is_ascii_alphanumeric());
        named.extend(words.filter(|word| keys.contains_key(*word)).map(str::to_owned));
    }
    Ok(named)
}
