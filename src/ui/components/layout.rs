//! Headings, cards and small labels.

use leptos_meta::Title;

use crate::{model::UserStatus, ui::prelude::*};

pub fn page_title(title: String) -> AnyView {
    view! { <Title text=title /> }.into_any()
}

pub fn page_header(title: impl Into<String>, lead: impl Into<String>, actions: AnyView) -> AnyView {
    fn draw(title: String, lead: String, actions: AnyView) -> AnyView {
        view! {
            {page_title(title.clone())}
            <div class="page-header">
                <div>
                    <h1>{title.clone()}</h1>
                    <p class="muted">{lead}</p>
                </div>
                <div class="actions">{actions}</div>
            </div>
        }
        .into_any()
    }
    draw(title.into(), lead.into(), actions)
}

/// The centred card of the pages outside the frame.
#[component]
pub fn Card(#[prop(into)] title: String, children: Children) -> impl IntoView {
    view! {
        {page_title(title.clone())}
        <main class="centred">
            {brand()}<div class="card">
                <h1>{title.clone()}</h1>
                {children()}
            </div>
        </main>
    }
}

#[component]
pub fn Section(
    /// What a link's fragment calls it.
    id: &'static str,
    title: &'static str,
    #[prop(optional)] lead: &'static str,
    #[prop(optional)] action: Option<AnyView>,
    children: Children,
) -> impl IntoView {
    view! {
        <section id=id>
            <div class="section-header">
                <div>
                    <h2>{title}</h2>
                    {(!lead.is_empty()).then(|| view! { <p class="muted">{lead}</p> })}
                </div>
                <div class="actions">{action}</div>
            </div>
            <div class="card">{children()}</div>
        </section>
    }
}

/// One line of a card: what it is, a detail below, and its controls.
pub fn item(title: impl IntoView + 'static, detail: impl IntoView + 'static, controls: AnyView) -> AnyView {
    fn draw(title: AnyView, detail: AnyView, controls: AnyView) -> AnyView {
        view! {
            <div class="item">
                <div class="item-text">
                    <div class="item-title">{title}</div>
                    <div class="muted">{detail}</div>
                </div>
                <div class="actions">{controls}</div>
            </div>
        }
        .into_any()
    }
    draw(title.into_any(), detail.into_any(), controls)
}

/// A line that leads to a page of its own.
pub fn item_leading_to(href: String, title: &'static str, detail: &'static str, label: &'static str) -> AnyView {
    let link = view! {
        <a class="button small" href=href>
            {label}
        </a>
    };
    item(title, detail, link.into_any())
}

pub fn empty(text: &'static str) -> AnyView {
    view! { <p class="empty">{text}</p> }.into_any()
}

/// `tone` is `good`, `warn`, `bad`, `accent` or empty.
pub fn badge(tone: &str, text: impl Into<String>) -> AnyView {
    view! { <span class=format!("badge {tone}")>{text.into()}</span> }.into_any()
}

pub fn custom_role_badges(names: &[String]) -> AnyView {
    names.iter().map(|name| badge("accent", humanize(name))).collect_view().into_any()
}

pub fn status_badge(status: UserStatus) -> AnyView {
    match status {
        UserStatus::Active => badge("good", t!(ui_status_active)),
        UserStatus::SetupPending => badge("warn", t!(ui_status_setup_pending)),
        UserStatus::Disabled => badge("bad", t!(ui_status_disabled)),
    }
}

pub fn avatar(name: &str) -> AnyView {
    let mut letters = name.split_whitespace().filter_map(|word| word.chars().find(|c| c.is_alphanumeric()));
    let initials: String = [letters.next(), letters.next_back()].into_iter().flatten().collect();
    let hue = name.bytes().map(usize::from).sum::<usize>() % 6;
    view! {
        <span class=format!("avatar hue-{hue}") aria-hidden="true">
            {initials}
        </span>
    }
    .into_any()
}

pub fn person(name: &str, email: &str, badges: AnyView) -> AnyView {
    view! {
        <div class="person">
            {avatar(name)} <div>
                <div class="item-title">
                    <bdi class="truncate">{name.to_owned()}</bdi>
                    {badges}
                </div>
                <div class="muted truncate">{as_typed(email).into_owned()}</div>
            </div>
        </div>
    }
    .into_any()
}

/// A block of code that can be scrolled by keyboard.
pub fn code_block(text: String) -> AnyView {
    view! { <pre tabindex="0">{text}</pre> }.into_any()
}
