//! What a mailed link offers the mailbox's owner, where someone else may hold their unverified account.

use super::reset::link_token;
use crate::ui::prelude::*;

/// `action` is a server function that takes `token` and `new_password`.
pub fn offer(action: &'static str, email: String, min_length: usize) -> AnyView {
    view! {
        <p class="muted">{t!(takeover_lead)}</p>
        {opener("take-over", "button", t!(takeover_open), None)}
        <FormDialog id="take-over" title=t!(takeover_question) action=action submit=t!(takeover_submit) danger=true>
            {link_token()}
            {hidden_username(move || email.clone())}
            <p>{t!(takeover_warning)}</p>
            <PasswordField name="new_password" label=t!(ui_new_password) min_length=min_length />
        </FormDialog>
    }
    .into_any()
}
