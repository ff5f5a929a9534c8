//! The document and the routes.

use leptos::{hydration::AutoReload, nonce::use_nonce};
use leptos_meta::{MetaTags, Title, provide_meta_context};
use leptos_router::{
    SsrMode,
    components::{Outlet, ParentRoute, Route, Router, Routes},
    path,
};

use super::{frame::Frame, look::Look, pages, prelude::*};

/// Whether `cargo leptos watch` runs this server.
pub fn is_watched() -> bool {
    cfg!(debug_assertions) && std::env::var_os("LEPTOS_WATCH").is_some()
}

pub fn shell(look: &Look, hydrate: bool) -> AnyView {
    let script = look.script();
    view! {
        <!DOCTYPE html>
        <html lang=look.language>
            <head>
                {look.head()}
                {hydrate.then(|| view! { <script type="module" nonce=use_nonce() inner_html=script></script> })}
                {is_watched()
                    .then(|| view! { <AutoReload options=LeptosOptions::builder().output_name("rolecall").build() /> })}
                <MetaTags />
            </head>
            <body>
                <App />
            </body>
        </html>
    }
    .into_any()
}

#[component]
pub fn App() -> impl IntoView {
    provide_meta_context();
    // Leptos writes the title into the server's HTML as it is, and titles hold users' names.
    let on_server = super::state::host().is_some();
    let title = move |page: String| {
        let title = t!(frame_document_title, page);
        if on_server { title.replace('&', "&amp;").replace('<', "&lt;") } else { title }
    };
    view! {
        <Title formatter=title />
        <Router>
            <Pages />
        </Router>
    }
}

#[component]
fn Pages() -> impl IntoView {
    Ui::provide();
    // One function type for all, so that the router's code is compiled once.
    let page = |view: fn() -> AnyView| view;
    let not_found = || view! { <Frame>{failure_panel(Error::not_found(t!(no_such_page)))}</Frame> };
    view! {
        <Routes fallback=not_found>
            <Route path=path!("/login") view=page(pages::login::page) ssr=SsrMode::Async />
            <Route path=path!("/forgot") view=page(pages::forgot::page) ssr=SsrMode::Async />
            <Route path=path!("/reset") view=page(pages::reset::page) ssr=SsrMode::Async />
            <Route path=path!("/invite") view=page(pages::invite::page) ssr=SsrMode::Async />
            <Route path=path!("/setup") view=page(pages::setup::page) ssr=SsrMode::Async />
            <Route path=path!("/sign-up") view=page(pages::sign_up::page) ssr=SsrMode::Async />
            <Route path=path!("/finish-sign-in") view=page(pages::finish_sign_in::page) ssr=SsrMode::Async />
            <Route path=path!("/change-email") view=page(pages::change_email::page) ssr=SsrMode::Async />
            <Route path=path!("/verify-email") view=page(pages::verify_email::page) ssr=SsrMode::Async />
            <Route path=path!("/consent") view=page(pages::oauth::consent::page) ssr=SsrMode::Async />
            <Route path=path!("/device") view=page(pages::oauth::device::page) ssr=SsrMode::Async />
            <Route path=path!("/logout") view=page(pages::oauth::logout::page) ssr=SsrMode::Async />
            <ParentRoute
                path=path!("")
                view=|| {
                    view! {
                        <Frame>
                            <Outlet />
                        </Frame>
                    }
                }
                ssr=SsrMode::Async
            >
                <Route path=path!("") view=page(pages::home::page) />
                <Route path=path!("/apps/:app") view=page(pages::overview::page) />
                <Route path=path!("/apps/:app/members") view=page(pages::members::page) />
                <Route path=path!("/apps/:app/groups") view=page(pages::groups::page) />
                <Route path=path!("/apps/:app/permissions") view=page(pages::permissions::page) />
                <Route path=path!("/apps/:app/resources") view=page(pages::resources::page) />
                <Route path=path!("/apps/:app/audit") view=page(pages::audit::page) />
                <Route path=path!("/apps/:app/settings") view=page(pages::app_settings::page) />
                <Route path=path!("/apps/:app/clients") view=page(pages::clients::list::page) />
                <Route path=path!("/apps/:app/clients/:id") view=page(pages::clients::one::page) />
                <Route path=path!("/apps/:app/webhooks") view=page(pages::webhooks::list::page) />
                <Route path=path!("/apps/:app/webhooks/:id") view=page(pages::webhooks::one::page) />
                <Route path=path!("/settings/webhooks") view=page(pages::webhooks::list::page) />
                <Route path=path!("/settings/webhooks/:id") view=page(pages::webhooks::one::page) />
                <Route path=path!("/settings/clients") view=page(pages::clients::list::page) />
                <Route path=path!("/settings/clients/:id") view=page(pages::clients::one::page) />
                <Route path=path!("/settings/providers") view=page(pages::providers::list::page) />
                <Route path=path!("/settings/providers/:id") view=page(pages::providers::one::page) />
                <Route path=path!("/settings/across-apps") view=page(pages::across_apps::page) />
                <Route path=path!("/settings/account") view=page(pages::account::page) />
                <Route path=path!("/settings/audit") view=page(pages::audit::page) />
                <Route path=path!("/settings/users") view=page(pages::users::list::page) />
                <Route path=path!("/settings/users/new") view=page(pages::users::new::page) />
                <Route path=path!("/settings/users/:id/edit") view=page(pages::users::edit::page) />
                <Route path=path!("/settings/users/:id/link") view=page(pages::users::link::page) />
            </ParentRoute>
        </Routes>
        {toast()}
    }
}
