//! Creating, changing and deleting groups.

use super::data::Scene;
use crate::{
    model::{Group, GroupId},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "groups/save")]
async fn save_group(
    app: String,
    group: Option<GroupId>,
    name: String,
    #[server(default)] custom_roles: Vec<String>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let (ctx, by, custom_roles) = (&visit.ctx, visit.in_app(&app).await?, Some(custom_roles));
    let saved = match group {
        Some(id) => teams::groups::update(ctx, by, id, model::GroupChanges { name: Some(name), custom_roles }).await?,
        None => teams::groups::create(ctx, by, model::NewGroup { name, custom_roles }).await?,
    };
    Outcome::said(t!(groups_saved, name = saved.name))
}

#[server(prefix = "/fn/user", endpoint = "groups/delete")]
async fn delete_group(app: String, group: GroupId) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::groups::delete(&visit.ctx, visit.in_app(&app).await?, group).await?;
    Outcome::said(t!(groups_deleted))
}

fn dialog(id: String, title: String, scene: &Scene, group: Option<&Group>) -> AnyView {
    let values = group.map_or_else(|| vec![hidden("app", scene.app)], |group| scene.identity(group.id));
    let (name, held) = group.map(|group| (group.name.clone(), group.custom_roles.clone())).unwrap_or_default();
    let choices = custom_role_choices(&scene.custom_roles);
    view! {
        <FormDialog id=id title=title action=SaveGroup::PATH submit=t!(ui_save)>
            {values}
            <Field name="name" label=t!(ui_name) value=name placeholder=t!(groups_name_example) />
            <Checkboxes name="custom_roles" label=t!(groups_roles_legend) choices=choices checked=held />
        </FormDialog>
    }
    .into_any()
}

pub fn creation(scene: &Scene) -> AnyView {
    let button = opener("new-group", "button primary", t!(groups_new), None);
    (button, dialog("new-group".into(), t!(groups_new).into(), scene, None)).into_any()
}

pub fn controls(group: &Group, scene: &Scene) -> AnyView {
    let (id, name) = (format!("edit-{}", group.id), &group.name);
    let delete = Confirm {
        id: format!("delete-{}", group.id),
        label: t!(ui_delete),
        name: t!(ui_delete_named, name),
        question: t!(ui_delete_question, name),
        consequence: t!(groups_delete_warning),
        action: DeleteGroup::PATH,
        values: scene.identity(group.id),
    };
    let button = opener(&id, "button small", t!(ui_edit), Some(t!(ui_edit_named, name)));
    (button, dialog(id, t!(ui_edit_named, name), scene, Some(group)), delete.draw()).into_any()
}
