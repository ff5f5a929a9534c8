//! Choosing a list's columns, and a role for each of its words.

use super::import::Import;
use crate::{
    model::{CHOICE_NONE, ColumnUse, ListColumn, ROLE_WORDS_MAX},
    ui::prelude::*,
};

/// Folded away, unless something waits for an answer.
pub fn fold(import: Import, grantable: Vec<Role>) -> AnyView {
    let columns = import.of_plan(|plan| plan.columns.clone());
    if columns.is_empty() {
        return nothing();
    }
    let is_open = import.of_plan(|plan| {
        let has_no_role = |role: Option<Role>| role.is_none_or(|role| !grantable.contains(&role));
        // Such as `Workspace role`, which may be the role in another product.
        let names_role = |column: &ListColumn| {
            column.header.iter().any(|text| text.to_lowercase().contains("role"))
                && column.example.iter().any(|text| Role::named(&text.to_lowercase()).is_some())
        };
        let ignores_roles = plan.role_words.is_empty() && plan.columns.iter().any(names_role);
        ignores_roles || plan.question.is_some() || plan.role_words.iter().any(|word| has_no_role(word.role))
    });
    let labels = move |is_used: bool| {
        let labels: Vec<String> = import.of_plan(|plan| {
            plan.columns.iter().filter(|column| column.used_as.is_some() == is_used).map(ListColumn::label).collect()
        });
        (!labels.is_empty()).then(|| labels.join(", "))
    };
    let summary =
        move || labels(true).map_or_else(|| t!(bulk_columns_open).into(), |columns| t!(bulk_columns_used, columns));
    let ignored = |columns: String| view! { <p class="hint">{t!(bulk_columns_ignored, columns)}</p> }.into_any();
    let purposes = [
        (ColumnUse::Email, t!(bulk_column_email)),
        (ColumnUse::Role, t!(bulk_column_role)),
        (ColumnUse::Status, t!(bulk_column_status)),
        (ColumnUse::Name, t!(bulk_column_name)),
        (ColumnUse::FirstName, t!(bulk_column_first_name)),
        (ColumnUse::LastName, t!(bulk_column_last_name)),
    ];
    let selects = purposes.map(|(purpose, label)| column_select(import, purpose, label, &columns));
    let words = move || {
        let words: Vec<_> =
            import.of_plan(|plan| plan.role_words.iter().map(|word| (word.word.clone(), word.rows)).collect());
        (!words.is_empty()).then_some(words)
    };
    view! {
        <details class="folded" open=is_open>
            <summary>{summary}</summary>
            <div class="form">
                <div class="selects">{Vec::from(selects)}</div>
                {each(move || labels(false), ignored)}
                {each(words, move |words| role_selects(import, words, &grantable))}
            </div>
        </details>
    }
    .into_any()
}

fn column_select(import: Import, purpose: ColumnUse, label: &'static str, columns: &[ListColumn]) -> AnyView {
    let option = |column: &ListColumn| {
        let label = column.label();
        let text = column.example.as_ref().map(|example| t!(bulk_column_example, label, example));
        (column.number.to_string(), text.unwrap_or(label))
    };
    let none = (purpose != ColumnUse::Email).then(|| (CHOICE_NONE.to_owned(), t!(bulk_column_none).to_owned()));
    let current = Memo::new(move |_| {
        import.choices.read().columns.get(&purpose).cloned().unwrap_or_else(|| {
            import.of_plan(|plan| match plan.columns.iter().find(|column| column.used_as == Some(purpose)) {
                Some(column) => column.number.to_string(),
                None if plan.question.as_ref().is_some_and(|(about, _)| *about == purpose) => String::new(),
                None => CHOICE_NONE.to_owned(),
            })
        })
    });
    let choose = move |value: String| {
        let is_role_column =
            |column: &ListColumn| column.used_as == Some(ColumnUse::Role) && column.number.to_string() == value;
        let takes_role_column = import.of_plan(|plan| plan.columns.iter().any(is_role_column));
        import.choose(|choices| {
            if purpose == ColumnUse::Role || takes_role_column {
                choices.roles.clear();
            }
            // A column serves one purpose, so the newer choice takes it.
            choices.columns.retain(|_, other| *other != value || value == CHOICE_NONE);
            choices.columns.insert(purpose, value);
        });
    };
    let offered = none.into_iter().chain(columns.iter().map(option)).collect();
    select(format!("bulk-{}", purpose.parameter()), label.into(), offered, current, Box::new(choose))
}

fn role_selects(import: Import, words: Vec<(String, usize)>, grantable: &[Role]) -> AnyView {
    let roles = grantable.iter().map(|role| (role.as_str(), role.label()));
    let offered = choices([(CHOICE_NONE, t!(bulk_role_skip))].into_iter().chain(roles));
    let cut = (words.len() >= ROLE_WORDS_MAX).then(|| t!(bulk_role_words_cut, max = ROLE_WORDS_MAX));
    let word_select = |(position, (word, count)): (usize, (String, usize))| {
        let (label, own, grantable) = (t!(bulk_role_word, word, count), word.clone(), grantable.to_vec());
        let current = Memo::new(move |_| {
            let chosen =
                import.choices.read().roles.iter().find(|(word, _)| *word == own).map(|(_, role)| role.clone());
            let read =
                import.of_plan(|plan| plan.role_words.get(position)?.role).filter(|role| grantable.contains(role));
            chosen.unwrap_or_else(|| read.map_or(CHOICE_NONE, Role::as_str).to_owned())
        });
        let choose = move |role: String| {
            import.choose(|choices| {
                choices.roles.retain(|(other, _)| *other != word);
                choices.roles.push((word.clone(), role));
            });
        };
        select(format!("bulk-word-{position}"), label, offered.clone(), current, Box::new(choose))
    };
    let selects: Vec<AnyView> = words.into_iter().enumerate().map(word_select).collect();
    view! {
        <fieldset class="field">
            <legend>{t!(bulk_role_words)}</legend>
            <div class="selects words">{selects}</div>
            {cut.map(|text| view! { <p class="hint">{text}</p> })}
        </fieldset>
    }
    .into_any()
}

/// While `current` is empty, it asks for a choice.
fn select(
    id: String,
    label: String,
    offered: Choices,
    current: Memo<String>,
    choose: Box<dyn Fn(String) + Send>,
) -> AnyView {
    let option = |(value, text): (String, String)| {
        let own = value.clone();
        view! {
            <option value=value prop:selected=move || *current.read() == own>
                {text}
            </option>
        }
    };
    let is_asking = move || current.read().is_empty();
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <select
                id=id
                aria-invalid=move || is_asking().then_some("true")
                on:change=move |event| choose(event_target_value(&event))
            >
                <option value="" disabled hidden prop:selected=is_asking>
                    {t!(bulk_column_choose)}
                </option>
                {offered.into_iter().map(option).collect_view()}
            </select>
        </div>
    }
    .into_any()
}
