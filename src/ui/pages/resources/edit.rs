//! Creating, renaming, moving and deleting resources.

use super::reference::{element_id, parse_reference, reference};
use crate::{
    access::Level,
    model::{AppId, Resource},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "resources/create")]
async fn create_resource(
    app: String,
    #[server(rename = "type")] kind: String,
    uid: Option<String>,
    name: String,
    parent: Option<String>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let key =
        model::ResourceKey { kind: kind.trim().into(), uid: uid.unwrap_or_else(|| uuid::Uuid::now_v7().to_string()) };
    let changes = model::ResourceChanges {
        name: Some(name),
        parent: Some(parent.as_deref().map(parse_reference)),
        ..Default::default()
    };
    let resource = rules::resources::register(&visit.ctx, visit.in_app(&app).await?, key, changes).await?;
    Outcome::said(t!(resources_created, name = resource.name))
}

#[server(prefix = "/fn/user", endpoint = "resources/update")]
async fn update_resource(
    app: String,
    resource: String,
    name: String,
    parent: Option<String>,
    #[server(default)] with_attributes: bool,
    #[server(default)] attributes: String,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let (by, key) = (visit.in_app(&app).await?, parse_reference(&resource));
    rules::resources::get(&visit.ctx, &by, &key).await?;
    let changes = model::ResourceChanges {
        name: Some(name),
        owner_id: None,
        parent: Some(parent.as_deref().map(parse_reference)),
        attributes: typed_attributes(with_attributes, &attributes)?,
    };
    Outcome::said(t!(resources_saved, name = rules::resources::put(&visit.ctx, by, key, changes).await?.name))
}

#[server(prefix = "/fn/user", endpoint = "resources/delete")]
async fn delete_resource(app: String, resource: String) -> Result<Outcome> {
    let visit = door::visit()?;
    rules::resources::delete(&visit.ctx, visit.in_app(&app).await?, &parse_reference(&resource)).await?;
    Outcome::said(t!(resources_deleted))
}

pub fn creation(app: AppId) -> AnyView {
    view! {
        {opener("new-resource", "button primary", t!(resources_new), None)}
        <FormDialog id="new-resource" title=t!(resources_new) action=CreateResource::PATH submit=t!(resources_create)>
            {hidden("app", app)}
            <Field name="name" label=t!(ui_name) />
            <div class="columns">
                <Field name="type" label=t!(resources_type) placeholder=t!(resources_type_example) />
                <Field name="uid" label=t!(resources_uid) placeholder=t!(ui_optional) />
            </div>
            <Field name="parent" label=t!(resources_parent) list="parents" hint=t!(resources_parent_hint) />
        </FormDialog>
    }
    .into_any()
}

pub fn identity(resource: &Resource) -> Vec<AnyView> {
    vec![hidden("app", resource.app_id), hidden("resource", reference(resource))]
}

pub fn controls(resource: &Resource, standing: Standing, may_unregister: bool) -> AnyView {
    if resource.level < Level::Rw {
        return nothing();
    }
    let (id, values, name, can_manage) =
        (element_id("edit", resource), identity(resource), resource.name.clone(), resource.can_manage);
    let parent = resource.parent.as_ref().map(|parent| format!("{}/{}", parent.kind, parent.uid)).unwrap_or_default();
    let attributes = resource.attributes.clone();
    let for_admins = move || {
        folded(
            t!(resources_more),
            !attributes.is_empty(),
            attributes_field(attributes.json(), r#"{"status": "draft"}"#),
        )
    };
    let consequence = t!(resources_delete_warning);
    let delete = Confirm {
        id: format!("{id}-delete"),
        label: t!(ui_delete),
        name: t!(ui_delete_named, name),
        question: t!(ui_delete_question, name),
        consequence,
        action: DeleteResource::PATH,
        values: identity(resource),
    };
    let (label, button_name, title) = if can_manage {
        (t!(ui_edit), t!(ui_edit_named, name), t!(resources_edit_title, name))
    } else {
        (t!(resources_rename), t!(resources_rename_named, name), t!(resources_rename_named, name))
    };
    view! {
        {opener(&id, "button small", label, Some(button_name))}
        <FormDialog id=id.clone() title=title action=UpdateResource::PATH submit=t!(ui_save)>
            {values}
            <Field name="name" label=t!(ui_name) value=name />
            {if can_manage {
                view! {
                    <Field
                        name="parent"
                        label=t!(resources_parent)
                        value=parent
                        list="parents"
                        hint=t!(resources_parent_hint)
                    />
                }
                    .into_any()
            } else {
                hidden("parent", parent)
            }}
            {standing.administers().then(for_admins)}
        </FormDialog>
        {(can_manage && may_unregister).then(|| delete.draw())}
    }
    .into_any()
}
