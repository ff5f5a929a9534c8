//! Messages that hold views, such as a time or a name in bold.

use leptos::prelude::*;

/// Stands on both sides of an argument's name. No message contains it.
const SLOT_MARK: char = '\0';

/// `rich!(key, name = view)` is `t!` for views. The message orders them, and can show each once.
///
/// Only the arguments' names pass through the message, so nothing that a user typed is searched for marks.
macro_rules! rich {
    ($key:ident, $($name:ident = $view:expr),+ $(,)?) => {
        $crate::ui::components::weave(
            &$crate::text::t!($key, $($name = $crate::ui::components::slot(stringify!($name))),+),
            vec![$((stringify!($name), $view.into_any())),+],
        )
    };
}

pub(crate) use rich;

pub fn slot(name: &str) -> String {
    format!("{SLOT_MARK}{name}{SLOT_MARK}")
}

pub fn weave(message: &str, mut views: Vec<(&str, AnyView)>) -> AnyView {
    let mut woven = Vec::new();
    for (position, piece) in message.split(SLOT_MARK).enumerate() {
        if position % 2 == 1 {
            woven.extend(views.iter().position(|(name, _)| *name == piece).map(|found| views.swap_remove(found).1));
        } else if !piece.is_empty() {
            // The server would write empty text as a space.
            woven.push(piece.to_owned().into_any());
        }
    }
    woven.into_any()
}

pub fn bold(content: impl IntoView + 'static) -> AnyView {
    view! { <b>{content.into_any()}</b> }.into_any()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_message_orders_its_views_and_leaves_their_text_alone() {
        let typed = slot("role");
        let html = rich!(invite_summary, role = "a user", app = typed.clone(), inviter = bold("<Ada>")).to_html();
        assert_eq!(html.replace("<!>", ""), format!("<b>&lt;Ada&gt;</b> invited you to {typed} as a user."));
    }
}
