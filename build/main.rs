//! Compiles the catalogue, and for the server puts the assets into the binary.

mod assets;
mod catalogue;

use std::{
    env, fs, io,
    path::{Path, PathBuf},
    process::ExitCode,
};

use catalogue::Catalogue;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() { files.extend(files_under(&path)?) } else { files.push(path) }
    }
    files.sort();
    Ok(files)
}

fn generate() -> Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let (catalogue, for_server) = (Catalogue::read()?, env::var_os("CARGO_FEATURE_SSR").is_some());
    fs::write(out.join("keys.rs"), catalogue.items(for_server)?)?;
    fs::write(out.join("catalogues.rs"), catalogue.tables(for_server)?)?;
    if env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        // Splitting the bundle reads them.
        println!("cargo::rustc-link-arg-cdylib=--emit-relocs");
    }
    if for_server {
        fs::write(out.join("assets.rs"), assets::embed(&out, catalogue.browser_files())?)?;
    }
    Ok(())
}

fn main() -> ExitCode {
    generate().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
