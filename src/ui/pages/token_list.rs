//! What personal tokens and app keys share on their pages.

use crate::{model::Token, ui::prelude::*};

/// `revoke` is the server function's path and the values that it needs besides the token's id.
pub fn row(token: &Token, revoke: Option<(&'static str, Vec<AnyView>)>) -> AnyView {
    let revoke = revoke.map(|(action, mut values)| {
        values.push(hidden("id", token.id));
        Confirm {
            id: format!("revoke-{}", token.id),
            label: "Revoke",
            about: &token.name,
            consequence: "Whatever uses it stops working at once.",
            action,
            values,
        }
        .draw()
    });
    let expired = token.expires_at.is_some_and(|expiry| expiry.timestamp() <= Ui::get().now.get_untracked());
    let title = (
        token.name.clone(),
        token.max_role.map(|role| badge("", format!("At most {}", role.with_article()))),
        expired.then(|| badge("warn", "Expired")),
    );
    let expiry = time_or(token.expires_at, if expired { "Expired " } else { "Expires " }, "Never expires");
    item(title, (time_or(token.last_used_at, "Last used ", "Never used"), " · ", expiry), revoke.into_any())
}

pub fn name_and_expiry(placeholder: &'static str) -> AnyView {
    view! {
        <Field name="name" label="Name" placeholder=placeholder />
        <Select name="days" label="Expires after" choices=lifetime_choices() value="90" />
    }
    .into_any()
}
