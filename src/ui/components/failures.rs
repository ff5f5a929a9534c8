//! What a page shows in place of its content, which also gives the reply its status.

use crate::ui::{prelude::*, state::host};

fn report(error: &Error) {
    if let Some(host) = host() {
        host.report(error);
    }
}

pub fn failure_panel(error: Error) -> AnyView {
    report(&error);
    let ui = Ui::get();
    if error.code == ErrorCode::Unauthorized {
        Effect::new(move || ui.sign_in_again());
    }
    let needs_factor = error.details.as_ref().is_some_and(|details| details.second_factor_required);
    let (title, symbol) = match error.code {
        ErrorCode::Forbidden if needs_factor => ("A second factor is required", Icon::Shield),
        ErrorCode::Forbidden => ("No permission", Icon::Lock),
        ErrorCode::NotFound => ("Not found", Icon::Search),
        ErrorCode::TokenExpired => ("No longer shown", Icon::Lock),
        _ => ("This page cannot be shown", Icon::Alert),
    };
    let (href, label) = if needs_factor {
        ("/settings/account#second-factors", "Add a second factor")
    } else if error.code == ErrorCode::TokenExpired {
        ("/settings/users", "Back to users")
    } else {
        ("/", "Back to your apps")
    };
    // The API's wording names the capability and the role as programs spell them.
    let missing = error.details.and_then(|details| details.required_capability);
    let message = missing.map_or(error.message, |missing| {
        format!("To see this page, you must be {} or higher.", missing.min_role().with_article())
    });
    view! {
        {page_title(title.into())}
        <div class="empty panel">
            {icon(symbol)}<h1>{title}</h1><p>{message}</p><a class="button" href=href>
                {label}
            </a>
        </div>
    }
    .into_any()
}

/// For the pages that a link from a mail opens.
pub fn failure_card(error: Error) -> AnyView {
    report(&error);
    let title = match error.code {
        ErrorCode::TokenExpired | ErrorCode::InviteExpired => "This link has expired",
        ErrorCode::TokenInvalid | ErrorCode::InviteInvalid => "This link does not work",
        _ => "This page cannot be shown",
    };
    let is_reset = Ui::get().address.read_untracked().path() == "/reset";
    let (href, label) = if is_reset { ("/forgot", "Get a new link") } else { ("/login", "Go to sign-in") };
    view! {
        <Card title=title>
            <p>{error.message}</p>
            <a class="button" href=href>
                {label}
            </a>
        </Card>
    }
    .into_any()
}
