//! What personal tokens and app keys share on their pages.

use crate::{model::Token, ui::prelude::*};

/// `revoke` is the server function's path and the values that it needs besides the token's id.
pub fn row(token: &Token, revoke: Option<(&'static str, Vec<AnyView>)>, consequence: &'static str) -> AnyView {
    let revoke = revoke.map(|(action, mut values)| {
        values.push(hidden("id", token.id));
        Confirm {
            id: format!("revoke-{}", token.id),
            label: t!(ui_revoke),
            name: t!(tokens_revoke_named, name = token.name),
            question: t!(tokens_revoke_question, name = token.name),
            consequence,
            action,
            values,
        }
        .draw()
    });
    let expired = token.expires_at.is_some_and(|expiry| expiry <= Ui::get().now.get_untracked());
    let title = (
        token.name.clone(),
        token.max_role.map(|role| badge("", t!(tokens_capped, role = role.with_article()))),
        expired.then(|| badge("warn", t!(tokens_state_expired))),
    );
    let expiry = match token.expires_at {
        Some(at) if expired => rich!(tokens_expired, time = time(at)),
        Some(at) => rich!(tokens_expires, time = time(at)),
        None => t!(tokens_never_expires).into_any(),
    };
    item(title, (last_use(token.last_used_at), " · ", expiry), revoke.into_any())
}

fn lifetime_choices() -> Choices {
    choices([
        ("30", t!(days, count = 30).as_str()),
        ("90", &t!(days, count = 90)),
        ("365", &t!(years, count = 1)),
        ("", t!(tokens_lifetime_unlimited)),
    ])
}

pub fn name_and_expiry(placeholder: &'static str) -> AnyView {
    view! {
        <Field name="name" label=t!(ui_name) placeholder=placeholder />
        <Select name="days" label=t!(tokens_lifetime) choices=lifetime_choices() value="90" />
    }
    .into_any()
}
