use html_escape::encode_quoted_attribute as escape;
use serde::{Deserialize, Serialize};

/// What a message says, as plain text. It has no `Debug`, since its link may be a secret.
#[derive(Serialize, Deserialize)]
pub struct Letter {
    pub(super) subject: String,
    pub(super) body: String,
    pub(super) button: String,
    pub(super) url: String,
    pub(super) footnote: String,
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

    pub(super) fn html(&self) -> String {
        format!(
            include_str!("letter.html"),
            subject = escape(&self.subject()),
            body = escape(&one_line(&self.body)),
            button = escape(&self.button),
            url = escape(&self.url),
            footnote = escape(&one_line(&self.footnote)),
        )
    }
}
