//! A dialog that the address opens.

use crate::ui::prelude::*;

/// It is opened by `names` in the query. Closing it takes them out.
pub fn addressed_dialog(
    id: &'static str,
    title: String,
    names: &'static [&'static str],
    hint: &'static str,
    content: Box<dyn FnOnce() -> AnyView + Send>,
) -> AnyView {
    let (ui, address) = (Ui::get(), own_address());
    let without = move || address.read_untracked().with(&Vec::from_iter(names.iter().map(|name| (*name, ""))));
    view! {
        <Dialog id=id title=title wide=true open=true on_close=Callback::new(move |()| ui.replace(&without()))>
            {content()}
            <div class="spread">
                <p class="hint">{hint}</p>
                <a class="button" href=without() data-noscroll>
                    {t!(ui_close)}
                </a>
            </div>
            {toast_in_dialog()}
        </Dialog>
    }
    .into_any()
}
