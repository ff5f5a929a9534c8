use html_escape::encode_quoted_attribute as escape;
use serde::{Deserialize, Serialize};

use crate::{config::Config, text::Locale};

/// What a message says, as plain text. It has no `Debug`, since its link may be a secret.
#[derive(Serialize, Deserialize)]
pub struct Letter {
    pub(super) subject: String,
    pub(super) body: String,
    pub(super) button: String,
    pub(super) url: String,
    pub(super) footnote: String,
    /// `None` in what an earlier release queued, which is English.
    pub(super) language: Option<String>,
}

impl Letter {
    /// A link with a token is opened before any sign-in, when its reader's own language is not known.
    pub fn open_in(&mut self, locale: Locale) {
        if self.url.contains("?token=") {
            self.url = format!("{}&ui_locales={}", self.url, locale.tag());
        }
    }
}

/// What is the same round every message.
pub(super) struct Stationery {
    letterhead: String,
    /// The button's style.
    colors: String,
}

impl Stationery {
    pub fn of(config: &Config) -> Self {
        let (brand, palette) = (&config.brand, config.brand.palette());
        let logo = brand.logo_path().map(|path| {
            let url = config.url(&path);
            format!(r#"<img src="{}" alt="" height="28" style="margin-right:9px;vertical-align:middle">"#, escape(&url))
        });
        let letterhead = (brand.is_named() || logo.is_some()).then(|| {
            let (logo, name) = (logo.unwrap_or_default(), escape(brand.name()));
            format!(r#"<p style="margin:0 0 20px;font-size:16px;font-weight:650">{logo}{name}</p>"#)
        });
        let (fill, text, [edge, _]) = (palette.fill, palette.on_fill(), palette.edges());
        Self {
            letterhead: letterhead.unwrap_or_default(),
            colors: format!("border:1px solid {edge};background:{fill};color:{text}"),
        }
    }
}

/// Names may hold line breaks, which must not start a header or a paragraph of their own.
fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Letter {
    pub(super) fn subject(&self) -> String {
        one_line(&self.subject)
    }

    pub(super) fn has_one_time_link(&self) -> bool {
        self.url.contains("?token=")
    }

    pub(super) fn text(&self) -> String {
        format!("{}\n\n{}:\n{}\n\n{}\n", one_line(&self.body), self.button, self.url, one_line(&self.footnote))
    }

    pub(super) fn html(&self, stationery: &Stationery) -> String {
        format!(
            include_str!("letter.html"),
            language = self.language.as_deref().unwrap_or("en"),
            letterhead = stationery.letterhead,
            colors = stationery.colors,
            subject = escape(&self.subject()),
            body = escape(&one_line(&self.body)),
            button = escape(&self.button),
            url = escape(&self.url),
            footnote = escape(&one_line(&self.footnote)),
        )
    }
}
