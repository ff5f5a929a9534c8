use super::Permissions;
use crate::ui::prelude::*;

#[server(prefix = "/fn/user", endpoint = "roles/create")]
async fn create_role(app: String, name: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let name = name.split_whitespace().collect::<Vec<_>>().join("_");
    service::custom_roles::create(&visit.ctx, visit.in_app(&app).await?, &name).await?;
    Outcome::said("The role is created. Give it to people on the members page.")
}

#[server(prefix = "/fn/user", endpoint = "roles/delete")]
async fn delete_role(app: String, name: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::custom_roles::delete(&visit.ctx, visit.in_app(&app).await?, &name).await?;
    Outcome::said("The role is deleted.")
}

pub fn section(data: Memo<Permissions>) -> AnyView {
    let editable_app = move || data.with(|data| data.scene.may_edit().then_some(data.scene.app));
    let add = each(editable_app, |app| {
        view! {
            {opener("new-role", "button", "New role", "")}
            <FormDialog id="new-role" title="New custom role" action=CreateRole::PATH submit="Create role">
                {hidden("app", app)}
                <Field name="name" label="Name" placeholder="accountant" hint="Letters, digits and underscores." />
            </FormDialog>
        }
        .into_any()
    });
    let rows =
        move || data.read().scene.custom_roles.iter().map(|name| (name.clone(), editable_app())).collect::<Vec<_>>();
    let row = |(name, app): (String, Option<model::AppId>)| {
        let delete = app.map(|app| {
            let (consequence, values) =
                ("Everyone who has it loses it.", vec![hidden("app", app), hidden("name", &name)]);
            Confirm {
                id: format!("delete-role-{name}"),
                label: "Delete",
                about: &format!("the role {}", humanize(&name)),
                consequence,
                action: DeleteRole::PATH,
                values,
            }
            .draw()
        });
        item(badge("accent", humanize(&name)), "", delete.into_any())
    };
    view! {
        <Section
            title="Custom roles"
            lead="Members hold any number of these besides their role. Policies give them meaning."
            action=add
        >
            {each(rows, row)}
            {when(move || data.read().scene.custom_roles.is_empty(), || empty("No custom roles yet."))}
        </Section>
    }
    .into_any()
}
