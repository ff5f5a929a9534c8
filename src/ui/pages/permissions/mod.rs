//! The permissions page.

mod builder;
mod custom_roles;
mod data;
mod policies;
mod trial;
mod typed;

use self::data::{Permissions, Scene};
use crate::ui::prelude::*;

#[server(prefix = "/fn/user", endpoint = "permissions/page")]
async fn load_permissions(address: Address) -> Result<Permissions> {
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.at::<ReadApp>(&address).await?);
    let policies = match by.also() {
        Ok(admin) => Some(rules::policies::shown(ctx, &admin, address.paging("page")?, data::Shown::of).await?),
        Err(_) => None,
    };
    let scene =
        Scene { app: by.app_id(), standing: by.standing(), custom_roles: rules::custom_roles::list(ctx, &by).await? };
    Ok(Permissions { scene, policies, members: visit.member_suggestions(&by).await? })
}

pub fn page() -> AnyView {
    loaded(load_permissions, |data| {
        view! {
            {page_header(t!(permissions_title), t!(permissions_lead), nothing())}
            {archived_notice(move || data.read().scene.standing.archived)}
            {when(move || data.read().policies.is_some(), move || policies::section(data))}
            {custom_roles::section(data)}
            {trial::section(data)}
            {matrix()}
        }
        .into_any()
    })
}

fn matrix() -> AnyView {
    let cell = |has: bool| {
        let word = if has { t!(permissions_held) } else { t!(permissions_not_held) };
        view! { <td>{has.then(|| icon(Icon::Check))}<span class="sr-only">{word}</span></td> }
    };
    let row = move |capability: &Capability| {
        view! {
            <tr>
                <th scope="row">{capability.label()}</th>
                {Role::ALL.iter().map(|role| cell(*role >= capability.min_role())).collect_view()}
            </tr>
        }
    };
    let column = |role: &Role| {
        view! {
            <th scope="col">
                <span>{role.label()}</span>
            </th>
        }
        .into_any()
    };
    let headers = [header(t!(permissions_capability))].into_iter().chain(Role::ALL.iter().map(column)).collect();
    view! {
        <Section id="roles" title=t!(permissions_roles) lead=t!(permissions_roles_lead)>
            {table("matrix", headers, Capability::ALL.iter().map(row).collect_view().into_any())}
        </Section>
    }
    .into_any()
}
