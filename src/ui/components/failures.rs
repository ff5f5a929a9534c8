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
        ErrorCode::Forbidden if needs_factor => (t!(ui_failure_needs_factor), Icon::Shield),
        ErrorCode::Forbidden => (t!(ui_failure_forbidden), Icon::Lock),
        ErrorCode::NotFound => (t!(ui_failure_not_found), Icon::Search),
        ErrorCode::TokenExpired => (t!(ui_failure_gone), Icon::Lock),
        _ => (t!(ui_failure_title), Icon::Alert),
    };
    let (href, label) = if needs_factor {
        ("/settings/account#second-factors", t!(ui_failure_add_factor))
    } else if error.code == ErrorCode::TokenExpired {
        ("/settings/users", t!(ui_back_to_users))
    } else {
        ("/", t!(ui_failure_to_apps))
    };
    // The API's wording names the capability and the role as programs spell them.
    let missing = error.details.and_then(|details| details.required_capability);
    let message =
        missing.map_or(error.message, |missing| t!(ui_failure_needs_role, role = missing.min_role().with_article()));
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
    let address = Ui::get().address.get_untracked();
    let title = match error.code {
        ErrorCode::Forbidden if address.path() == "/sign-up" => t!(ui_failure_sign_up_closed),
        ErrorCode::TokenExpired | ErrorCode::InviteExpired => t!(ui_failure_link_expired),
        ErrorCode::TokenInvalid | ErrorCode::InviteInvalid => t!(ui_failure_link_invalid),
        _ => t!(ui_failure_title),
    };
    let is_reset = address.path() == "/reset";
    let (href, label) =
        if is_reset { ("/forgot", t!(ui_failure_new_link)) } else { ("/login", t!(ui_failure_to_sign_in)) };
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
