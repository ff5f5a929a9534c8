//! A card that is not hydrated. Its addresses are absolute, so it can be served under any host name.

use axum::{
    http::header,
    response::{Html, IntoResponse, Response},
};
use leptos::{nonce::Nonce, prelude::*};

use super::assets;
use crate::{config::Config, text::t};

/// Its policy has no `form-action`, which Chromium would apply to wherever a client's own redirects lead.
pub fn page(config: &Config, title: &'static str, content: AnyView, script: &'static str) -> Response {
    let (origin, assets, nonce) = (config.origin(), config.url(&assets::folder()), Nonce::new());
    let page = view! {
        <html lang="en">
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <meta name="color-scheme" content="light dark" />
                <title>{t!(frame_document_title, page = title)}</title>
                <link rel="stylesheet" href=format!("{assets}/rolecall.css") />
                <link rel="icon" href=format!("{assets}/favicon.svg") />
            </head>
            <body>
                <main class="centred">
                    <a class="brand" href=config.url("/")>
                        <img src=format!("{assets}/favicon.svg") alt="" width="24" height="24" />
                        // Not translated: the product's name.
                        "Rolecall"
                    </a>
                    <div class="card">
                        <h1>{title}</h1>
                        {content}
                    </div>
                </main>
                <script nonce=nonce.to_string() inner_html=script></script>
            </body>
        </html>
    };
    let policy = format!(
        "default-src 'none'; script-src 'nonce-{nonce}'; style-src {origin}; img-src {origin}; base-uri 'none'; \
         frame-ancestors 'none'"
    );
    ([(header::CONTENT_SECURITY_POLICY, policy)], Html(format!("<!DOCTYPE html>{}", page.to_html()))).into_response()
}
