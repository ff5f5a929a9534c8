//! What every document's head says: its language, its styles and its icon.

use leptos::prelude::*;

use super::split::NEEDED_META;
use crate::text::t;

#[derive(Clone)]
pub struct Look {
    pub language: &'static str,
    /// The folder's address.
    pub assets: String,
    pub brand_stylesheet: Option<String>,
    pub icon: String,
}

impl Look {
    pub fn head(&self) -> AnyView {
        view! {
            <meta charset="utf-8" />
            <meta name="viewport" content="width=device-width, initial-scale=1" />
            <meta name="color-scheme" content="light dark" />
            <meta name="application-name" content=t!(product_name) />
            <link rel="stylesheet" href=format!("{}/rolecall.css", self.assets) />
            {self.brand_stylesheet.clone().map(|own| view! { <link rel="stylesheet" href=own /> })}
            <link rel="icon" href=self.icon.clone() />
        }
        .into_any()
    }

    /// Loads the bundle with this one language, and hydrates.
    pub(super) fn script(&self) -> String {
        let Self { assets, language, .. } = self;
        format!(
            r#"import start, {{ hydrate }} from "{assets}/rolecall.js"; import text from "{assets}/text/{language}.js";
await start({{ module_or_path: "{assets}/rolecall.wasm" }});
const named = (name) => Array.from(document.querySelectorAll(`meta[name=${{name}}]`), (meta) => meta.content);
await hydrate(text, named("application-name")[0], named("{NEEDED_META}").map(Number));"#
        )
    }
}
