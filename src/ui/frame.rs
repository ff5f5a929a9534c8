//! The sidebar round every signed-in page.

use leptos_router::components::Outlet;
use wasm_bindgen::closure::Closure;

use super::{address::sign_in_path, prelude::*};
use crate::model::{AppId, Person};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Sidebar {
    /// `None` on an unknown address when no one is signed in.
    me: Option<Person>,
    superadmin: bool,
    apps: Vec<(AppId, String)>,
    /// The app that the address is in, if the user may enter it.
    current: Option<(String, Standing)>,
}

#[server(prefix = "/fn/user", endpoint = "frame")]
async fn load_frame(address: Address) -> Result<Sidebar> {
    let visit = door::visit()?;
    let by = match visit.own_account() {
        Err(error) if error.code == ErrorCode::Unauthorized => {
            return Ok(Sidebar { me: None, superadmin: false, apps: Vec::new(), current: None });
        }
        outcome => outcome?,
    };
    let apps = match visit.signed_in() {
        Ok(by) => teams::apps::list(&visit.ctx, &by, Paging::FIRST).await?.data,
        // The frame must still lead to the account page, where they add one.
        Err(_) => Vec::new(),
    };
    let apps = apps.into_iter().map(|app| (app.id, app.name)).collect();
    let current = visit.at::<UseResources>(&address).await.ok().map(|inside| {
        let name = if inside.standing().personal { t!(frame_personal_space) } else { inside.app_name() };
        (name.to_owned(), inside.standing())
    });
    Ok(Sidebar { me: Some(by.person()), superadmin: by.is_superadmin(), apps, current })
}

#[server(prefix = "/fn/user", endpoint = "sign-out")]
pub async fn sign_out(#[server(default)] next: String) -> Result<Outcome> {
    let visit = door::visit()?;
    visit.sign_out().await?;
    Outcome::reloaded(visit.ctx.config.safe_destination(&next).unwrap_or_else(|| "/login".into()))
}

pub fn no_such_page() -> AnyView {
    failure_panel(Error::not_found(t!(no_such_page)))
}

pub fn round_the_page() -> AnyView {
    let ui = Ui::get();
    let in_app = Memo::new(move |_| Address(format!("/apps/{}", ui.address.read().app())));
    view! {
        <div class="frame">
            <a class="skip" href="#main" rel="external">
                {t!(frame_skip)}
            </a>
            {loaded_by::<LoadFrame>(in_app, |data| bars(app_name(data), sidebar(data)), |_| bars(nothing(), nothing()))}
            <main id="main" tabindex="-1">
                {way_back()}
                <Outlet />
            </main>
            {reveal_dialog()}
        </div>
    }
    .into_any()
}

/// For someone whom a protected application sent here to add a second factor. The sign-in page vets `next`.
fn way_back() -> AnyView {
    let address = Ui::get().address;
    let next = move || address.with(|address| address.get("next").filter(|_| address.path() == "/settings/account"));
    each(next, |next| {
        view! {
            <p class="alert accent way-back">
                <span>{t!(frame_way_back)}</span>
                <a href=sign_in_path(&next) rel="external">
                    {t!(frame_way_back_link)}
                </a>
            </p>
        }
        .into_any()
    })
}

fn bars(place: AnyView, links: AnyView) -> AnyView {
    view! {
        <header class="topbar">
            <button class="icon-button" type="button" popovertarget="sidebar" aria-label=t!(frame_menu)>
                {icon(Icon::Menu)}
            </button>
            {brand()}
            {place}
        </header>
        <nav id="sidebar" class="sidebar" popover="auto" aria-label=t!(frame_navigation)>
            {brand()}
            {links}
        </nav>
    }
    .into_any()
}

/// For a phone, where the switcher is folded away.
fn app_name(data: Memo<Sidebar>) -> AnyView {
    let name = move || data.read().current.as_ref().map(|(name, _)| name.clone());
    each(name, |name| view! { <span class="place truncate">{name}</span> }.into_any())
}

fn link(href: String, label: &'static str, symbol: Icon) -> AnyView {
    let (ui, own) = (Ui::get(), href.clone());
    let (place, page) = href.rsplit_once('/').unwrap_or_default();
    let reached_from_it = match (place, page) {
        (_, "settings") => vec!["clients", "webhooks"],
        (_, "members") => vec!["groups"],
        ("/settings", "across-apps") => vec![page, "webhooks"],
        ("/settings", _) => vec![page],
        _ => Vec::new(),
    };
    let subpages = Vec::from_iter(reached_from_it.into_iter().map(|page| format!("{place}/{page}")));
    let current = move || {
        let covers = |path: &str| path == own || subpages.iter().any(|start| path.starts_with(start));
        ui.address.with(|address| covers(address.path())).then_some("page")
    };
    view! {
        <a href=href aria-current=current>
            {icon(symbol)}
            {label}
        </a>
    }
    .into_any()
}

fn switch_to(app: String, page: &str, name: String) -> AnyView {
    let (address, href) = (Ui::get().address, format!("/apps/{app}{page}"));
    view! {
        <a href=href aria-current=move || (address.read().app() == app).then_some("true")>
            <span class="truncate">{name}</span>
            {icon(Icon::Check)}
        </a>
    }
    .into_any()
}

fn app_links((app, sections): (String, Vec<usize>)) -> AnyView {
    sections
        .into_iter()
        .map(|section| SECTIONS[section])
        .map(|(path, label, symbol, _)| link(format!("/apps/{app}{path}"), label(), symbol))
        .collect_view()
        .into_any()
}

/// Each with who sees it.
type Section = (&'static str, fn() -> &'static str, Icon, fn(Standing) -> bool);
const SECTIONS: [Section; 6] = [
    ("", || t!(frame_overview), Icon::Home, |standing| standing.holds(Capability::ReadApp)),
    ("/members", || t!(frame_members), Icon::People, reads_a_team),
    ("/permissions", || t!(frame_permissions), Icon::Shield, reads_a_team),
    ("/resources", || t!(frame_resources), Icon::Folder, |_| true),
    ("/audit", || t!(frame_audit), Icon::History, |standing| standing.holds(Capability::ViewAudit)),
    ("/settings", || t!(frame_settings), Icon::Sliders, |standing| standing.holds(Capability::ManageApp)),
];

fn reads_a_team(standing: Standing) -> bool {
    standing.holds(Capability::ReadApp) && !standing.personal
}

fn sidebar(data: Memo<Sidebar>) -> AnyView {
    let ui = Ui::get();
    if data.with_untracked(|data| data.me.is_none()) {
        return view! { <div class="nav">{link("/login".into(), t!(frame_sign_in), Icon::Person)}</div> }.into_any();
    }
    Effect::new(move || browser::watch_changes(Closure::<dyn Fn()>::new(move || ui.refresh()).into_js_value()));
    let sections = move || {
        let standing = data.read().current.as_ref().map(|(_, standing)| *standing);
        let shown = (0..SECTIONS.len()).filter(|section| standing.is_some_and(SECTIONS[*section].3));
        Some((ui.address.read().app().to_owned(), shown.collect())).filter(|(app, _)| !app.is_empty())
    };
    let administration = || {
        view! {
            <p class="nav-title">{t!(frame_administration)}</p>
            {link("/settings/users".into(), t!(frame_users), Icon::People)}
            {link("/settings/providers".into(), t!(providers_title), Icon::Person)}
            {link("/settings/clients".into(), t!(clients_title), Icon::Lock)}
            {link("/settings/across-apps".into(), t!(across_title), Icon::Shield)}
            {link("/settings/audit".into(), t!(frame_whole_audit), Icon::History)}
        }
        .into_any()
    };
    view! {
        <button id="switcher-button" class="switcher" type="button" popovertarget="switcher">
            <span class="sr-only">{t!(frame_switch_app)}</span>
            <span class="truncate">
                {move || data.read().current.as_ref().map_or(t!(frame_no_app).into(), |(name, _)| name.clone())}
            </span>
            {icon(Icon::Chevron)}
        </button>
        <div id="switcher" class="menu" popover="auto">
            {each(move || data.read().apps.clone(), |(id, name)| switch_to(id.to_string(), "", name))}
            {switch_to("personal".into(), "/resources", t!(frame_personal_space).into())}
        </div>
        <div class="nav">{each(sections, app_links)}</div>
        <div class="nav">
            {link("/".into(), t!(frame_all_apps), Icon::Grid)}
            {link("/settings/account".into(), t!(frame_account), Icon::Person)}
            {when(move || data.read().superadmin, administration)}
        </div>
        <div class="me">
            {each(move || data.read().me.clone(), |me| person(&me.name, &me.email, ().into_any()))}
            <Form action=SignOut::PATH inline=true>
                <button class="icon-button" aria-label=t!(frame_sign_out) title=t!(frame_sign_out)>
                    {icon(Icon::Exit)}
                </button>
            </Form>
        </div>
    }
    .into_any()
}
