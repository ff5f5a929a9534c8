//! A user's one-time link. Only the browser that made it holds it, so a reload is 410.

use crate::ui::prelude::*;

#[cfg(feature = "ssr")]
pub fn of_setup(user: &model::User, issued: accounts::issued_links::SetupLink) -> Result<Outcome> {
    match issued.delivery {
        model::Delivery::Link => shown(t!(users_setup_link), user, issued.link, None),
        model::Delivery::Email => {
            Outcome::moved(t!(users_setup_link_mailed, email = user.email), format!("/settings/users/{}/edit", user.id))
        }
    }
}

#[cfg(feature = "ssr")]
pub fn of_reset(user: &model::User, issued: accounts::issued_links::ResetLink) -> Result<Outcome> {
    shown(t!(users_reset_link), user, issued.link, issued.warning)
}

#[cfg(feature = "ssr")]
fn shown(title: &str, user: &model::User, link: model::IssuedLink, warning: Option<&str>) -> Result<Outcome> {
    let page = Some(format!("/settings/users/{}/link", user.id));
    let note = match warning {
        Some(warning) => t!(users_link_note_with_warning, email = user.email, warning),
        None => t!(users_link_note, name = user.name, email = user.email),
    };
    let reveal =
        Reveal { title: title.into(), note, secret: link.url, expires_at: Some(link.expires_at), page: page.clone() };
    Ok(Outcome { reveal: Some(reveal), redirect: page, ..Outcome::default() })
}

#[server(prefix = "/fn/superadmin", endpoint = "users/link-page")]
async fn load_link(#[server(rename = "address")] _address: Address) -> Result<()> {
    door::page()?.superadmin().map(drop)
}

pub fn page() -> AnyView {
    let ui = Ui::get();
    let path = ui.address.read_untracked().path().to_owned();
    Effect::new(move || on_cleanup(move || _ = ui.reveal.try_set(None)));
    provide_context(StoredValue::new(ui.reveal.get_untracked().filter(|reveal| reveal.page.as_ref() == Some(&path))));
    loaded::<LoadLink>(|_| {
        let gone = || failure_panel(Error::new(ErrorCode::TokenExpired, t!(users_link_gone)));
        expect_context::<StoredValue<Option<Reveal>>>().get_value().map_or_else(gone, |reveal| {
            let back = view! {
                <a class="button" href="/settings/users">
                    {t!(ui_back_to_users)}
                </a>
            };
            view! {
                {page_header(reveal.title.clone(), t!(users_link_lead), back.into_any())}
                <div class="card narrow">{secret(reveal.clone())}</div>
            }
            .into_any()
        })
    })
}
