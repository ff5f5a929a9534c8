//! A user's one-time link. Only the browser that made it holds it, so a reload is 410.

use crate::{
    model::{IssuedLink, User},
    ui::prelude::*,
};

pub fn outcome(title: &str, user: &User, link: IssuedLink) -> Result<Outcome> {
    let page = Some(format!("/settings/users/{}/link", user.id));
    let note = t!(users_link_note, name = user.name, email = user.email);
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
    loaded(load_link, |_| {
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
