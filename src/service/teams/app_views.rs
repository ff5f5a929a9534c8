//! An app as its caller is shown it.

use std::collections::HashSet;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    access::{Capability, Role, Standing},
    model::{App, AppId, Result},
    service::gate::{proofs::InApp, standing_in},
    store::{
        Db,
        entity::{app, membership},
        rows,
    },
};

pub fn view(app: &app::Model, standing: Standing, owner_disabled: bool) -> App {
    App {
        id: app.id,
        name: app.name.clone(),
        url: app.url.clone(),
        role: standing.role,
        capabilities: standing.capabilities(),
        require_second_factor: app.require_second_factor,
        members_register_resources: app.members_register_resources,
        release_workflow: app.shows_release_workflow(),
        attributes: app.attributes.clone(),
        owner_disabled,
        archived_at: app.archived_at,
        created_at: app.created_at,
    }
}

pub fn view_of_service_key(app: &app::Model, owner_disabled: bool) -> App {
    use Capability::{InviteUsers, ManageAdmins, ManageMembers, ManagePolicies, ReadApp};
    let mut view = view(app, standing_in(app, None, true), owner_disabled);
    view.capabilities
        .retain(|one| matches!(one, ReadApp | InviteUsers | ManageMembers | ManagePolicies | ManageAdmins));
    view
}

pub async fn with_disabled_owner(db: &Db, apps: Vec<AppId>) -> Result<HashSet<AppId>> {
    let owners = membership::Entity::find()
        .filter(membership::Column::AppId.is_in(apps))
        .filter(membership::Column::Role.eq(Role::Owner));
    let owners = owners.all(db).await?;
    let users = rows::users::by_ids(db, owners.iter().map(|owner| owner.user_id).collect()).await?;
    let disabled =
        |owner: &&membership::Model| users.get(&owner.user_id).is_some_and(|user| user.disabled_at.is_some());
    Ok(owners.iter().filter(disabled).map(|owner| owner.app_id).collect())
}

/// `app` may have changed since the caller entered it.
pub async fn describe(db: &Db, by: &InApp, app: &app::Model) -> Result<App> {
    let standing = Standing { archived: app.archived_at.is_some(), ..by.standing() };
    let flagged = with_disabled_owner(db, vec![app.id]).await?.contains(&app.id);
    Ok(if by.is_service_key() { view_of_service_key(app, flagged) } else { view(app, standing, flagged) })
}
