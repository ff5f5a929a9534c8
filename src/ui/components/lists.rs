//! Filters, sorting and paging. They are links and GET forms, so the address holds all their state.

use std::time::Duration;

use leptos::html;

use crate::{model::Pagination, ui::prelude::*};

const TYPING_PAUSE: Duration = Duration::from_millis(200);

#[component]
pub fn Filters(children: Children) -> impl IntoView {
    let (ui, address, form) = (Ui::get(), own_address(), NodeRef::<html::Form>::new());
    let applied = StoredValue::new(None::<String>);
    let apply = move || {
        if let Some(form) = form.try_get_untracked().flatten() {
            let wanted = Address(format!("{}?{}", address.read_untracked().path(), browser::form_query(&form)));
            applied.set_value(Some(wanted.with(&[])).filter(|wanted| *wanted != address.read_untracked().0));
            ui.replace(&wanted.with(&[]));
        }
    };
    // A field that was typed in ignores its attribute, so it would outlive a link or Back that drops its filter.
    Effect::new(move |ran_before: Option<()>| {
        address.track();
        if applied.write_value().take().is_none() && ran_before.is_some() {
            form.get_untracked().inspect(|form| form.reset());
        }
    });
    let keystrokes = StoredValue::new(0_u32);
    let after_a_pause = move |_| {
        let keystroke = keystrokes.get_value() + 1;
        keystrokes.set_value(keystroke);
        set_timeout(move || _ = (keystrokes.try_get_value() == Some(keystroke)).then(apply), TYPING_PAUSE);
    };
    let at_once = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        apply();
    };
    view! {
        <form class="filters" role="search" method="get" node_ref=form on:input=after_a_pause on:submit=at_once>
            {children()}
            <input type="hidden" name="sort" value=move || address.read().get("sort").unwrap_or_default() />
            <button class="button">{t!(ui_search)}</button>
        </form>
    }
}

pub fn filter_input(kind: &'static str, name: &'static str, label: &'static str) -> AnyView {
    let address = own_address();
    view! {
        <input
            type=kind
            name=name
            aria-label=label
            placeholder=label
            autocomplete="off"
            value=move || address.read().get(name).unwrap_or_default()
        />
    }
    .into_any()
}

pub fn filter_select(
    name: &'static str,
    label: &'static str,
    choices: impl Fn() -> Choices + Send + Sync + 'static,
) -> AnyView {
    let address = own_address();
    view! {
        <select name=name aria-label=label>
            {each(
                move || [(choices(), address.read().get(name))],
                |(choices, chosen)| options(choices, &chosen.unwrap_or_default()),
            )}
        </select>
    }
    .into_any()
}

/// Lists are sorted by name until the address says otherwise.
pub fn sort_header(column: &'static str, label: &'static str) -> AnyView {
    let address = own_address();
    let direction = move || {
        let sort = address.read().get("sort").unwrap_or_else(|| "name".into());
        (sort.trim_start_matches('-') == column).then(|| if sort == column { "ascending" } else { "descending" })
    };
    let href = move || {
        address.read().with(&[
            ("sort", &format!("{}{column}", if direction() == Some("ascending") { "-" } else { "" })),
            ("page", ""),
        ])
    };
    view! {
        <th scope="col" aria-sort=direction>
            <a href=href data-noscroll>
                {label}
                {icon(Icon::Chevron)}
            </a>
        </th>
    }
    .into_any()
}

pub fn table(class: &'static str, headers: Vec<AnyView>, rows: AnyView) -> AnyView {
    view! {
        <table class=class>
            <thead>
                <tr data-caption=t!(ui_sort_by)>{headers}</tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    }
    .into_any()
}

pub fn header(label: &'static str) -> AnyView {
    view! { <th scope="col">{label}</th> }.into_any()
}

pub fn actions_header() -> AnyView {
    view! {
        <th scope="col">
            <span class="sr-only">{t!(ui_actions)}</span>
        </th>
    }
    .into_any()
}

/// Shows `when_empty` for an empty list, and nothing for a list of one page. `name` is the query's name for the page.
pub fn pager(
    name: &'static str,
    when_empty: &'static str,
    pagination: impl Fn() -> Pagination + Send + Sync + 'static,
) -> AnyView {
    boxed_pager(name, when_empty, Box::new(pagination))
}

fn boxed_pager(
    name: &'static str,
    when_empty: &'static str,
    pagination: Box<dyn Fn() -> Pagination + Send + Sync>,
) -> AnyView {
    let address = own_address();
    let draw = move |Pagination { page, limit, total }| {
        let pages = total.div_ceil(limit);
        let link = |to: u64, direction: &str, label: &'static str| {
            let href = move || address.read().with(&[(name, &to.to_string())]);
            ((1..=pages).contains(&to)).then(|| {
                view! {
                    <a id=format!("{name}-{direction}") class="button small" href=href>
                        {label}
                    </a>
                }
            })
        };
        match (total, page) {
            (0, _) => empty(when_empty),
            (_, 1) if pages == 1 => nothing(),
            _ => {
                let shown = if page > pages {
                    t!(ui_page_past_end, total)
                } else {
                    t!(ui_page_range, first = (page - 1) * limit + 1, last = (page * limit).min(total), total)
                };
                view! {
                    <div class="pager">
                        <span class="muted">{shown}</span>
                        {link((page - 1).min(pages), "previous", t!(ui_page_previous))}
                        {link(page + 1, "next", t!(ui_page_next))}
                    </div>
                }
                .into_any()
            }
        }
    };
    each(move || [pagination()], draw)
}

pub fn download_link(href: impl Fn() -> String + Send + 'static) -> AnyView {
    view! {
        <a class="button" href=href download="" rel="external">
            {t!(ui_export_csv)}
        </a>
    }
    .into_any()
}
