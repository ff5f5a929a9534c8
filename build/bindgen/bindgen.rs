//! Writes the browser bundle of a compiled module into a folder, under the names that cargo-leptos gives it.

use std::{env, error::Error, fs, path::PathBuf};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [module, folder] = paths.as_slice() else { return Err("usage: bindgen MODULE FOLDER".into()) };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("rolecall").web(true)?.demangle(false).remove_name_section(true);
    bindgen.generate(folder)?;
    Ok(fs::rename(folder.join("rolecall_bg.wasm"), folder.join("rolecall.wasm"))?)
}
