//! The document and the routes.

use leptos::{hydration::AutoReload, nonce::use_nonce};
use leptos_meta::{MetaTags, Title, provide_meta_context};
use leptos_router::{
    SsrMode,
    components::{ParentRoute, Route, Router, Routes},
    path,
};

use super::{look::Look, prelude::*, split::Screen};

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
    let screen = |screen: Screen| move || screen.draw();
    view! {
        <Routes fallback=nothing>
            <Route path=path!("/login") view=screen(Screen::Login) ssr=SsrMode::Async />
            <Route path=path!("/forgot") view=screen(Screen::Forgot) ssr=SsrMode::Async />
            <Route path=path!("/reset") view=screen(Screen::Reset) ssr=SsrMode::Async />
            <Route path=path!("/invite") view=screen(Screen::Invite) ssr=SsrMode::Async />
            <Route path=path!("/setup") view=screen(Screen::Setup) ssr=SsrMode::Async />
            <Route path=path!("/sign-up") view=screen(Screen::SignUp) ssr=SsrMode::Async />
            <Route path=path!("/finish-sign-in") view=screen(Screen::FinishSignIn) ssr=SsrMode::Async />
            <Route path=path!("/change-email") view=screen(Screen::ChangeEmail) ssr=SsrMode::Async />
            <Route path=path!("/verify-email") view=screen(Screen::VerifyEmail) ssr=SsrMode::Async />
            <Route path=path!("/consent") view=screen(Screen::Consent) ssr=SsrMode::Async />
            <Route path=path!("/device") view=screen(Screen::Device) ssr=SsrMode::Async />
            <Route path=path!("/logout") view=screen(Screen::Logout) ssr=SsrMode::Async />
            <ParentRoute path=path!("") view=screen(Screen::Frame) ssr=SsrMode::Async>
                <Route path=path!("") view=screen(Screen::Home) />
                <Route path=path!("/apps/:app") view=screen(Screen::Overview) />
                <Route path=path!("/apps/:app/members") view=screen(Screen::Members) />
                <Route path=path!("/apps/:app/groups") view=screen(Screen::Groups) />
                <Route path=path!("/apps/:app/permissions") view=screen(Screen::Permissions) />
                <Route path=path!("/apps/:app/resources") view=screen(Screen::Resources) />
                <Route path=path!("/apps/:app/audit") view=screen(Screen::Audit) />
                <Route path=path!("/apps/:app/settings") view=screen(Screen::AppSettings) />
                <Route path=path!("/apps/:app/clients") view=screen(Screen::Clients) />
                <Route path=path!("/apps/:app/clients/:id") view=screen(Screen::Client) />
                <Route path=path!("/apps/:app/webhooks") view=screen(Screen::Webhooks) />
                <Route path=path!("/apps/:app/webhooks/:id") view=screen(Screen::Webhook) />
                <Route path=path!("/settings/webhooks") view=screen(Screen::Webhooks) />
                <Route path=path!("/settings/webhooks/:id") view=screen(Screen::Webhook) />
                <Route path=path!("/settings/clients") view=screen(Screen::Clients) />
                <Route path=path!("/settings/clients/:id") view=screen(Screen::Client) />
                <Route path=path!("/settings/providers") view=screen(Screen::Providers) />
                <Route path=path!("/settings/providers/:id") view=screen(Screen::Provider) />
                <Route path=path!("/settings/across-apps") view=screen(Screen::AcrossApps) />
                <Route path=path!("/settings/account") view=screen(Screen::Account) />
                <Route path=path!("/settings/audit") view=screen(Screen::Audit) />
                <Route path=path!("/settings/users") view=screen(Screen::Users) />
                <Route path=path!("/settings/users/new") view=screen(Screen::NewUser) />
                <Route path=path!("/settings/users/:id/edit") view=screen(Screen::EditUser) />
                <Route path=path!("/settings/users/:id/link") view=screen(Screen::UserLink) />
                // Not by the fallback, whose signals the router disposes of while it is still shown.
                <Route path=path!("/*unknown") view=screen(Screen::NotFound) />
            </ParentRoute>
        </Routes>
        {toast()}
    }
}
