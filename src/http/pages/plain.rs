//! A card that is not hydrated. Its addresses are absolute, so it can be served under any host name.

use axum::{
    http::header,
    response::{Html, IntoResponse, Response},
};
use leptos::{nonce::Nonce, prelude::*};

use super::brand;
use crate::{config::Config, text::t, ui};

/// Its policy has no `form-action`, which Chromium would apply to wherever a client's own redirects lead.
pub fn page(config: &Config, title: &'static str, content: AnyView, script: &'static str) -> Response {
    let (origin, nonce) = (config.origin(), Nonce::new());
    let (look, logo) = (brand::look(config, origin), config.brand.logo_path().map(|path| config.url(&path)));
    let page = view! {
        <html lang=look.language>
            <head>
                {look.head()}
                <title inner_html=html_escape::encode_text(&t!(frame_document_title, page = title)).into_owned()></title>
            </head>
            <body>
                <main class="centred">
                    {ui::brand_link(config.url("/"), logo)} <div class="card">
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
