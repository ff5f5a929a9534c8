use super::data::Permissions;
use crate::ui::prelude::*;

#[server(prefix = "/fn/user", endpoint = "roles/create")]
async fn create_role(app: String, name: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let name = name.split_whitespace().collect::<Vec<_>>().join("_");
    rules::custom_roles::create(&visit.ctx, visit.in_app(&app).await?, &name).await?;
    Outcome::said(t!(permissions_role_created))
}

#[server(prefix = "/fn/user", endpoint = "roles/delete")]
async fn delete_role(app: String, name: String) -> Result<Outcome> {
    let visit = door::visit()?;
    rules::custom_roles::delete(&visit.ctx, visit.in_app(&app).await?, &name).await?;
    Outcome::said(t!(permissions_role_deleted))
}

pub fn section(data: Memo<Permissions>) -> AnyView {
    let editable_app = move || data.with(|data| data.scene.may_edit().then_some(data.scene.app));
    let add = each(editable_app, |app| {
        view! {
            {opener("new-role", "button", t!(permissions_new_role), None)}
            <FormDialog
                id="new-role"
                title=t!(permissions_new_role_title)
                action=CreateRole::PATH
                submit=t!(permissions_create_role)
            >
                {hidden("app", app)}
                <Field
                    name="name"
                    label=t!(ui_name)
                    placeholder=t!(permissions_role_example)
                    hint=t!(permissions_role_hint)
                />
            </FormDialog>
        }
        .into_any()
    });
    let rows = move || {
        let (data, app) = (data.read(), editable_app());
        Vec::from_iter(data.scene.custom_roles.iter().map(|name| (name.clone(), data.shared_roles.contains(name), app)))
    };
    let row = |(name, is_shared, app): (String, bool, Option<model::AppId>)| {
        let role = humanize(&name);
        let delete = app.filter(|_| !is_shared).map(|app| {
            let (consequence, values) =
                (t!(permissions_delete_role_warning), vec![hidden("app", app), hidden("name", &name)]);
            Confirm {
                id: format!("delete-role-{name}"),
                label: t!(ui_delete),
                name: t!(permissions_delete_role_named, role),
                question: t!(permissions_delete_role_question, role),
                consequence,
                action: DeleteRole::PATH,
                values,
            }
            .draw()
        });
        item(badge("accent", role), "", (is_shared.then(|| badge("", t!(permissions_shared_badge))), delete).into_any())
    };
    view! {
        <Section id="custom-roles" title=t!(ui_custom_roles) lead=t!(permissions_custom_roles_lead) action=add>
            {each(rows, row)}
            {when(move || data.read().scene.custom_roles.is_empty(), || empty(t!(permissions_custom_roles_empty)))}
        </Section>
    }
    .into_any()
}
