//! Creating, renaming, moving and deleting resources.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::reference;
use crate::{
    access::Level,
    model::{AppId, Resource},
    ui::prelude::*,
};

const PARENT_HINT: &str = "As type/uid. Leave it empty for the top.";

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
        owner_id: None,
        parent: Some(parent.as_deref().map(super::parse_reference)),
    };
    let resource = service::resources::register(&visit.ctx, visit.in_app(&app).await?, key, changes).await?;
    Outcome::said(format!("{} is created.", resource.name))
}

#[server(prefix = "/fn/user", endpoint = "resources/update")]
async fn update_resource(app: String, resource: String, name: String, parent: Option<String>) -> Result<Outcome> {
    let visit = door::visit()?;
    let (by, key) = (visit.in_app(&app).await?, super::parse_reference(&resource));
    service::resources::get(&visit.ctx, &by, &key).await?;
    let changes = model::ResourceChanges {
        name: Some(name),
        owner_id: None,
        parent: Some(parent.as_deref().map(super::parse_reference)),
    };
    Outcome::said(format!("{} is saved.", service::resources::put(&visit.ctx, by, key, changes).await?.name))
}

#[server(prefix = "/fn/user", endpoint = "resources/delete")]
async fn delete_resource(app: String, resource: String) -> Result<Outcome> {
    let visit = door::visit()?;
    service::resources::delete(&visit.ctx, visit.in_app(&app).await?, &super::parse_reference(&resource)).await?;
    Outcome::said("The resource is deleted.")
}

pub fn creation(app: AppId) -> AnyView {
    view! {
        {opener("new-resource", "button primary", "New resource", "")}
        <FormDialog id="new-resource" title="New resource" action=CreateResource::PATH submit="Create">
            {hidden("app", app)}
            <Field name="name" label="Name" />
            <div class="columns">
                <Field name="type" label="Type" placeholder="project" />
                <Field name="uid" label="Uid" placeholder="Optional" />
            </div>
            <Field name="parent" label="Inside" list="parents" hint=PARENT_HINT />
        </FormDialog>
    }
    .into_any()
}

pub fn identity(resource: &Resource) -> Vec<AnyView> {
    vec![hidden("app", resource.app_id), hidden("resource", reference(resource))]
}

pub fn controls(resource: &Resource) -> AnyView {
    if resource.level < Level::Rw {
        return nothing();
    }
    // A uid can hold anything, and an element's id cannot.
    let mut hasher = DefaultHasher::new();
    reference(resource).hash(&mut hasher);
    let (id, values, name, can_manage) =
        (format!("edit-{:x}", hasher.finish()), identity(resource), resource.name.clone(), resource.can_manage);
    let parent = resource.parent.as_ref().map(|parent| format!("{}/{}", parent.kind, parent.uid)).unwrap_or_default();
    let consequence = "Everything inside it goes too, with all their shares. This cannot be undone.";
    let delete = Confirm {
        id: format!("{id}-delete"),
        label: "Delete",
        about: &resource.name,
        consequence,
        action: DeleteResource::PATH,
        values: identity(resource),
    };
    view! {
        {opener(&id, "button small", if can_manage { "Edit" } else { "Rename" }, &name)}
        <FormDialog
            id=id.clone()
            title=format!("{} {name}", if can_manage { "Rename or move" } else { "Rename" })
            action=UpdateResource::PATH
            submit="Save"
        >
            {values}
            <Field name="name" label="Name" value=name />
            {if can_manage {
                view! { <Field name="parent" label="Inside" value=parent list="parents" hint=PARENT_HINT /> }.into_any()
            } else {
                hidden("parent", parent)
            }}
        </FormDialog>
        {can_manage.then(|| delete.draw())}
    }
    .into_any()
}
