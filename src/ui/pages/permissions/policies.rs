//! The policies, as sentences.

use super::{
    builder,
    data::{Permissions, Scene, Shown},
};
use crate::{
    access::Starter,
    model::{Pagination, PolicyId},
    ui::{pages::home::starter_choices, prelude::*},
};

#[server(prefix = "/fn/user", endpoint = "policies/delete")]
async fn delete_policy(app: String, policy: PolicyId) -> Result<Outcome> {
    let visit = door::visit()?;
    rules::policies::delete(&visit.ctx, visit.in_app(&app).await?, policy).await?;
    Outcome::said(t!(permissions_policy_deleted))
}

#[server(prefix = "/fn/user", endpoint = "policies/add-starter")]
async fn add_starter(app: String, starter: Starter) -> Result<Outcome> {
    let visit = door::visit()?;
    match rules::policies::add_starter(&visit.ctx, visit.in_app(&app).await?, starter).await? {
        0 => Outcome::said(t!(permissions_starter_present)),
        _ => Outcome::said(t!(permissions_starter_added)),
    }
}

pub fn section(data: Memo<Permissions>) -> AnyView {
    let add = each(
        move || Some(data.read().scene.clone()).filter(Scene::may_edit),
        |scene| {
            let app = scene.app;
            view! {
                {opener("starter", "button", t!(permissions_starter_title), None)}
                <FormDialog
                    id="starter"
                    title=t!(permissions_starter_title)
                    action=AddStarter::PATH
                    submit=t!(permissions_starter_submit)
                >
                    {hidden("app", app)}
                    <Select
                        name="starter"
                        label=t!(permissions_starter)
                        choices=starter_choices()
                        hint=t!(permissions_starter_hint)
                    />
                </FormDialog>
                {opener("new-policy", "button primary", t!(permissions_new_policy), None)}
                {builder::dialog("new-policy".into(), &scene, None)}
            }
            .into_any()
        },
    );
    let rows = move || {
        data.with(|data| {
            data.policies
                .iter()
                .flat_map(|page| &page.data)
                .map(|policy| (policy.clone(), data.scene.clone()))
                .collect::<Vec<_>>()
        })
    };
    let pagination = move || data.read().policies.as_ref().map_or(Pagination::NONE, |page| page.pagination);
    view! {
        <Section id="policies" title=t!(permissions_policies) lead=t!(permissions_policies_lead) action=add>
            {each(rows, row)}
            {pager("page", t!(permissions_policies_empty), pagination)}
        </Section>
    }
    .into_any()
}

fn row((Shown { id, who, what, when, form }, scene): (Shown, Scene)) -> AnyView {
    let controls = scene.may_edit().then(|| {
        let (consequence, values) =
            (t!(permissions_delete_policy_warning), vec![hidden("app", scene.app), hidden("policy", id)]);
        let delete = Confirm {
            id: format!("delete-{id}"),
            label: t!(ui_delete),
            name: t!(permissions_delete_policy_named, what),
            question: t!(permissions_delete_policy_question, what),
            consequence,
            action: DeletePolicy::PATH,
            values,
        };
        let edit = match form {
            Some(saved) => {
                let (id, name) = (format!("edit-{id}"), t!(permissions_edit_policy_named, what));
                let button = opener(&id, "button small", t!(ui_edit), Some(name));
                (button, builder::dialog(id, &scene, Some(saved))).into_any()
            }
            None => view! { <span class="hint">{t!(permissions_policy_too_large)}</span> }.into_any(),
        };
        (edit, delete.draw())
    });
    policy_item(who, what, when, controls.into_any())
}

pub fn policy_item(who: String, what: String, when: String, controls: AnyView) -> AnyView {
    let sentence = rich!(permissions_policy, who = bold(who), what = bold(what));
    item(view! { <span class="sentence policy">{sentence}</span> }, when, controls)
}
