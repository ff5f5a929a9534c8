//! The policies, as sentences.

use super::{Permissions, Scene, builder};
use crate::{
    access::{Condition, Policy, Starter},
    model::{Pagination, PolicyId},
    ui::{pages::home::starter_choices, prelude::*},
};

#[server(prefix = "/fn/user", endpoint = "policies/delete")]
async fn delete_policy(app: String, policy: PolicyId) -> Result<Outcome> {
    let visit = door::visit()?;
    service::policies::delete(&visit.ctx, visit.in_app(&app).await?, policy).await?;
    Outcome::said("The policy is deleted.")
}

#[server(prefix = "/fn/user", endpoint = "policies/add-starter")]
async fn add_starter(app: String, starter: Starter) -> Result<Outcome> {
    let visit = door::visit()?;
    match service::policies::add_starter(&visit.ctx, visit.in_app(&app).await?, starter).await? {
        0 => Outcome::said("The app has all of that set already."),
        _ => Outcome::said("The starter set is added."),
    }
}

pub fn section(data: Memo<Permissions>) -> AnyView {
    let add = each(
        move || Some(data.read().scene.clone()).filter(Scene::may_edit),
        |scene| {
            let app = scene.app;
            view! {
                {opener("starter", "button", "Add a starter set", "")}
                <FormDialog id="starter" title="Add a starter set" action=AddStarter::PATH submit="Add set">
                    {hidden("app", app)}
                    <Select
                        name="starter"
                        label="Set"
                        choices=starter_choices()
                        hint="Your own roles and policies stay as they are."
                    />
                </FormDialog>
                {opener("new-policy", "button primary", "New policy", "")}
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
        <Section
            title="Policies"
            lead="An action is allowed if any policy matches. App admins and the owner need none."
            action=add
        >
            {each(rows, row)}
            {pager("page", "No policies yet, so only app admins and the owner pass checks on your data.", pagination)}
        </Section>
    }
    .into_any()
}

fn row((policy, scene): (Policy, Scene)) -> AnyView {
    let conditions: Vec<String> = policy.conditions.iter().map(Condition::sentence).collect();
    let detail =
        if conditions.is_empty() { "On every row".into() } else { format!("When {}", conditions.join(" and ")) };
    let controls = scene.may_edit().then(|| {
        let (id, about) = (format!("edit-{}", policy.id), format!("the policy to {}", policy.what()));
        let (consequence, values) = (
            "What only this policy allows is denied from the next request.",
            vec![hidden("app", scene.app), hidden("policy", policy.id)],
        );
        let delete = Confirm {
            id: format!("delete-{}", policy.id),
            label: "Delete",
            about: &about,
            consequence,
            action: DeletePolicy::PATH,
            values,
        };
        (opener(&id, "button small", "Edit", &about), builder::dialog(id, &scene, Some(policy.clone())), delete.draw())
    });
    item(
        view! {
            <span class="sentence policy">
                <b>{policy.who().join(", ")}</b>
                " may "
                <b>{policy.what()}</b>
            </span>
        },
        detail,
        controls.into_any(),
    )
}
