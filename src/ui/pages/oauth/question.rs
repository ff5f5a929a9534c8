//! The card that asks a user to allow a client, or says why they cannot.

use crate::{
    model::ConsentRequest,
    ui::{address::sign_in_path, prelude::*},
};

/// `values` go to `action` with `user` and `allow`. `here` is the address to come back to, and `extra` stands above the buttons.
pub fn card(request: ConsentRequest, here: String, action: &'static str, values: AnyView, extra: AnyView) -> AnyView {
    let ConsentRequest { client, origin, unvetted_place, permissions, user, has_second_factor, refusal } = request;
    let lacks_factor =
        refusal.as_ref().and_then(|error| error.details.as_ref()).is_some_and(|details| details.second_factor_required);
    let again = Address(sign_in_path(&here)).with(&[("again", "1")]);
    let (title, refuse) = match refusal {
        None => (t!(consent_title, client), t!(consent_deny)),
        Some(_) if lacks_factor => (t!(ui_failure_needs_factor).into(), t!(consent_give_up)),
        Some(_) => (t!(consent_refused_title, client), t!(consent_give_up)),
    };
    let allow = refusal.is_none().then(|| {
        view! {
            <button class="button primary" name="allow" value="true">
                {t!(consent_allow)}
            </button>
        }
    });
    let remedy = lacks_factor.then(|| {
        let add = format!("{}#second-factors", Address("/settings/account".into()).with(&[("next", &here)]));
        let (href, label) = if has_second_factor {
            (again.clone(), t!(denied_sign_in_again))
        } else {
            (add, t!(ui_failure_add_factor))
        };
        view! {
            <a class="button primary" href=href rel="external">
                {label}
            </a>
        }
    });
    let body = match refusal {
        Some(error) => view! {
            <p>{error.message}</p>
            {(!lacks_factor).then(|| view! { <p>{t!(denied_ask)}</p> })}
        }
        .into_any(),
        None => view! {
            {match unvetted_place {
                Some(place) => (alert("warn", origin), view! { <p class="destination">{place}</p> }).into_any(),
                None => view! { <p class="muted">{origin}</p> }.into_any(),
            }}
            <p>{t!(consent_lead)}</p>
            <ul class="permissions">
                {permissions
                    .into_iter()
                    .map(|line| view! { <li>{icon(Icon::Check)}<span>{line}</span></li> })
                    .collect_view()}
            </ul>
            {extra}
        }
        .into_any(),
    };
    view! {
        <Card title=title>
            {body} <p class="muted">{t!(login_signed_in_as, email = user.email)}</p>
            <Form action=action>
                {values} {hidden("user", user.id)}
                <div class="actions">
                    {allow} {remedy} <button class="button" name="allow" value="false">
                        {refuse}
                    </button>
                </div>
            </Form> <a href=again rel="external">
                {t!(denied_switch_account)}
            </a>
        </Card>
    }
    .into_any()
}
