//! Writes the browser bundle of a compiled module into a folder, in its parts. The first has the name that cargo-leptos gives it.

use std::{env, error::Error, fs, path::PathBuf};

use wasm_bindgen_cli_support::Bindgen;
use wasm_split_cli_support::{Options, transform};

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [module, folder] = paths.as_slice() else { return Err("usage: bindgen MODULE FOLDER".into()) };
    let (whole, main) = (fs::read(module)?, folder.join("rolecall.wasm"));
    let mut options = Options::new(&whole);
    (options.output_dir, options.main_out_path, options.main_module) = (folder, &main, "./rolecall.js");
    transform(options)?;

    let mut bindgen = Bindgen::new();
    bindgen.input_path(&main).out_name("rolecall").web(true)?.demangle(false).remove_name_section(true);
    bindgen.keep_lld_exports(true).generate(folder)?;
    Ok(fs::rename(folder.join("rolecall_bg.wasm"), main)?)
}
