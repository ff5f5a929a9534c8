//! The form that builds a policy.

use super::{
    data::{Saved, Scene},
    typed::TypedCondition,
};
use crate::{access::Operator, model::PolicyId, ui::prelude::*};

fn kind_choices() -> Choices {
    choices([
        ("text", t!(permissions_kind_text)),
        ("number", t!(permissions_kind_number)),
        ("boolean", t!(permissions_kind_boolean)),
        ("time", t!(permissions_kind_time)),
        ("now", t!(permissions_kind_now)),
        ("id", t!(permissions_kind_id)),
        ("email", t!(permissions_kind_email)),
        ("groups", t!(permissions_kind_groups)),
        ("user", t!(permissions_kind_user)),
        ("app", t!(permissions_kind_app)),
    ])
}

#[server(prefix = "/fn/user", endpoint = "policies/save")]
async fn save_policy(
    app: String,
    policy: Option<PolicyId>,
    entity: String,
    action: String,
    #[server(default)] roles: Vec<String>,
    #[server(default)] conditions: Vec<TypedCondition>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let by = visit.in_app(&app).await?;
    let conditions = conditions
        .into_iter()
        .enumerate()
        .map(|(index, typed)| typed.into_draft().in_field(&format!("conditions[{index}].value")));
    let draft = crate::access::PolicyDraft {
        id: None,
        entity: entity.trim().into(),
        action: action.trim().into(),
        roles,
        conditions: conditions.collect::<Result<_>>()?,
    };
    match policy {
        Some(id) => rules::policies::replace(&visit.ctx, by, id, draft).await?,
        None => rules::policies::create(&visit.ctx, by, draft).await?,
    };
    Outcome::said(t!(permissions_policy_saved))
}

#[derive(Clone, Copy)]
struct Rows {
    count: usize,
    /// How many start from a saved condition. One that is added starts empty.
    filled: usize,
    /// A reset draws all rows anew.
    resets: u32,
}

pub fn dialog(id: String, scene: &Scene, policy: Option<Saved>) -> AnyView {
    let (app, is_new) = (scene.app, policy.is_none());
    let (existing, entity, action, roles, conditions) = policy
        .map(|policy| (Some(policy.id), policy.entity, policy.action, policy.roles, policy.conditions))
        .unwrap_or_default();
    // Admins pass without a policy, so their rungs show only where this one names them.
    let offered = |role: &&Role| **role < Role::AppAdmin || roles.iter().any(|name| name == role.as_str());
    let rungs = Role::ALL.iter().filter(offered).map(|role| (role.as_str().to_owned(), role.or_higher()));
    let who: Choices = custom_role_choices(&scene.custom_roles).into_iter().chain(rungs).collect();
    let saved = conditions.len();
    let rows = RwSignal::new(Rows { count: saved, filled: saved, resets: 0 });
    let reset =
        move |_| _ = rows.try_update(|rows| *rows = Rows { count: saved, filled: saved, resets: rows.resets + 1 });
    view! {
        <div class="contents" on:reset=reset>
            <FormDialog
                id=id
                title=if is_new { t!(permissions_new_policy) } else { t!(permissions_edit_policy) }
                action=SavePolicy::PATH
                submit=t!(permissions_save_policy)
                wide=true
            >
                {hidden("app", app)}
                {existing.map(|id| hidden("policy", id))}
                <Checkboxes name="roles" label=t!(permissions_who) choices=who checked=roles />
                <div class="columns">
                    <Field
                        name="action"
                        label=t!(permissions_action)
                        value=action
                        placeholder="read"
                        hint=t!(permissions_action_hint)
                    />
                    <Field
                        name="entity"
                        label=t!(permissions_entity)
                        value=entity
                        placeholder=t!(permissions_entity_example)
                        hint=t!(permissions_entity_hint)
                    />
                </div>
                {condition_rows(conditions, rows)}
            </FormDialog>
        </div>
    }
    .into_any()
}

/// By the `data-` attributes, browser/focus.js rebuilds the rows in a dialog that is drawn anew.
fn condition_rows(existing: Vec<TypedCondition>, rows: RwSignal<Rows>) -> AnyView {
    // Rows keep their numbers, because the server names a wrong value by its position.
    let (form, saved_rows) = (FormState::get(), existing.len());
    let remove = move |event: leptos::ev::MouseEvent| {
        browser::close_gap(&event);
        form.error.set(None);
        rows.update(|rows| *rows = Rows { count: rows.count - 1, filled: rows.filled.min(rows.count - 1), ..*rows });
    };
    let row = move |(index, _): (usize, u32)| {
        let saved = existing.get(index).filter(|_| index < rows.get_untracked().filled);
        let TypedCondition { field, operator, kind, value } = saved.cloned().unwrap_or_default();
        let name = |part: &str| format!("conditions[{index}][{part}]");
        let operators = choices(Operator::ALL.iter().map(|operator| (operator.as_str(), operator.label())));
        view! {
            <div class="columns condition" role="group" aria-label=t!(permissions_condition, number = index + 1)>
                <Field
                    name=name("field")
                    label=t!(permissions_field)
                    value=field
                    placeholder=t!(permissions_field_example)
                />
                <Select name=name("operator") label=t!(permissions_operator) choices=operators value=operator />
                <Select name=name("kind") label=t!(permissions_kind) choices=kind_choices() value=kind />
                <Field name=name("value") label=t!(permissions_value) value=value />
                <button
                    class="icon-button needs-js"
                    type="button"
                    aria-label=t!(ui_remove)
                    title=t!(ui_remove)
                    data-remove-row
                    on:click=remove
                >
                    {icon(Icon::Cross)}
                </button>
                <p class="hint for-time">{t!(permissions_time_hint)}</p>
                <p class="hint for-now">{t!(permissions_now_hint)}</p>
                <p class="hint for-fact">{t!(permissions_fact_hint)}</p>
            </div>
        }
        .into_any()
    };
    view! {
        <fieldset class="field" data-saved-rows=saved_rows>
            <legend>{t!(permissions_conditions)}</legend>
            {each(move || (0..rows.get().count).zip(std::iter::repeat(rows.get().resets)), row)}
            <p class="hint">
                {move || {
                    if rows.get().count == 0 {
                        t!(permissions_no_conditions_hint)
                    } else {
                        t!(permissions_conditions_hint)
                    }
                }}
            </p>
            <div class="badges">
                <button
                    class="button small needs-js"
                    type="button"
                    data-add-row
                    on:click=move |_| rows.update(|rows| rows.count += 1)
                >
                    {t!(permissions_add_condition)}
                </button>
            </div>
        </fieldset>
    }
    .into_any()
}
