use leptos::prelude::*;

use crate::{text::t, ui::state::Ui};

#[derive(Clone, Copy)]
pub enum Icon {
    Alert,
    Check,
    Chevron,
    Cross,
    Exit,
    File,
    Folder,
    Grid,
    History,
    Home,
    Lock,
    Menu,
    People,
    Person,
    Search,
    Shield,
    Sliders,
}

impl Icon {
    /// Strokes on a 16 by 16 grid.
    fn path(self) -> &'static str {
        match self {
            Self::Alert => "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 5v3.5M8 11v.01",
            Self::Check => "M3 8.5l3.25 3.25L13 4.5",
            Self::Chevron => "M4.5 6.5L8 10l3.5-3.5",
            Self::Cross => "M4 4l8 8M12 4l-8 8",
            Self::Exit => "M6 2.5H3v11h3M10 5l3 3-3 3M13 8H6.5",
            Self::File => "M3.5 2h6l3 3v9h-9zM9.5 2v3h3",
            Self::Folder => "M2 3.5h4L7.5 5.25H14v7.25H2z",
            Self::Grid => "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z",
            Self::History => "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 4.75V8l2.25 1.5",
            Self::Home => "M2.5 7L8 2.5 13.5 7v6.5h-3.75v-4h-3.5v4H2.5z",
            Self::Lock => "M3.5 7h9v6.5h-9zM5.5 7V4.75a2.5 2.5 0 0 1 5 0V7",
            Self::Menu => "M2.5 4h11M2.5 8h11M2.5 12h11",
            Self::People => {
                "M6 2.75a2.25 2.25 0 1 0 0 4.5 2.25 2.25 0 0 0 0-4.5M1.75 13.25a4.25 3.75 0 0 1 8.5 0M10.5 3a2.25 2.25 0 0 1 0 4M12 9.9c1.4.6 2.25 1.8 2.25 3.35"
            }
            Self::Person => "M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M3 13.5a5 3.75 0 0 1 10 0",
            Self::Search => "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5l3 3",
            Self::Shield => "M8 1.75l5 1.75v4.25c0 3-2 5.25-5 6.5-3-1.25-5-3.5-5-6.5V3.5zM6 8l1.5 1.5L10.25 6.5",
            Self::Sliders => "M2.5 4.5h11M2.5 11.5h11M10 2.5v4M6 9.5v4",
        }
    }
}

pub fn icon(icon: Icon) -> AnyView {
    view! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d=icon.path() />
        </svg>
    }
    .into_any()
}

pub fn brand() -> AnyView {
    brand_link("/".into(), Ui::get().logo.get_value())
}

pub fn brand_link(home: String, logo: Option<String>) -> AnyView {
    let mark = match logo {
        Some(logo) => view! { <img class="logo" src=logo alt="" height="24" /> }.into_any(),
        None => view! { <span class="mark">{icon(Icon::Check)}</span> }.into_any(),
    };
    view! {
        <a class="brand" href=home rel="external">
            {mark}
            <span class="truncate">{t!(product_name)}</span>
        </a>
    }
    .into_any()
}
