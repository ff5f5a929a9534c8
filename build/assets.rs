//! Puts the stylesheet, the languages, the public files and, if `ROLECALL_BUNDLE_DIR` names it, the browser bundle into
//! the binary.

use std::{
    env,
    fmt::Write,
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    io::{self, Read},
    path::Path,
};

use flate2::{Compression, read::GzEncoder};

use super::{Result, files_under};

pub fn embed(out: &Path, languages: impl Iterator<Item = (String, Vec<u8>)>) -> Result<String> {
    println!("cargo::rerun-if-env-changed=ROLECALL_BUNDLE_DIR");
    let css = files_under(Path::new("style"))?.iter().map(fs::read_to_string).collect::<io::Result<String>>()?;
    let mut assets = Vec::new();
    // The bundle comes compressed already.
    for (name, bytes) in languages.chain([("rolecall.css".to_owned(), css.into_bytes())]) {
        let mut compressed = Vec::new();
        GzEncoder::new(&bytes[..], Compression::best()).read_to_end(&mut compressed)?;
        assets.extend([(format!("{name}.gz"), compressed), (name, bytes)]);
    }
    for folder in ["public".to_owned()].into_iter().chain(env::var("ROLECALL_BUNDLE_DIR")) {
        for file in files_under(Path::new(&folder))? {
            let name = file.strip_prefix(&folder)?.to_string_lossy().replace('\\', "/");
            assets.push((name, fs::read(file)?));
        }
    }
    let mut hasher = DefaultHasher::new();
    assets.hash(&mut hasher);
    let mut code =
        format!("const VERSION: &str = \"{:016x}\";\nconst EMBEDDED: &[(&str, &[u8])] = &[\n", hasher.finish());
    for (index, (name, bytes)) in assets.iter().enumerate() {
        let copy = out.join(format!("asset-{index}"));
        fs::write(&copy, bytes)?;
        writeln!(code, "({name:?}, include_bytes!({copy:?})),")?;
    }
    Ok(code + "];\n")
}
