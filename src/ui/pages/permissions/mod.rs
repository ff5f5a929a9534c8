//! The permissions page.

mod builder;
mod custom_roles;
mod data;
mod policies;
mod read_only;
mod trial;
mod typed;

use self::data::{Permissions, Scene};
use crate::ui::prelude::*;

#[server(prefix = "/fn/user", endpoint = "permissions/page")]
async fn load_permissions(address: Address) -> Result<Permissions> {
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.at::<ReadApp>(&address).await?);
    let (mut policies, mut own, mut shared) = (None, Vec::new(), crate::access::PolicySet::default());
    if let Ok(admin) = by.also() {
        policies = Some(rules::policies::shown(ctx, &admin, address.paging("page")?, data::Shown::of).await?);
        own = rules::shared_rules::own_requirements(ctx, &admin).await?;
        shared = rules::shared_rules::in_app(ctx, &admin).await?;
    }
    let requirements = shared.requirements.iter().map(|one| (one, true)).chain(own.iter().map(|one| (one, false)));
    let requirements = address.paging("requirements")?.slice(&Vec::from_iter(requirements.enumerate()));
    let roles = rules::custom_roles::list(ctx, &by).await?;
    let custom_roles = roles.iter().map(|role| role.name.clone()).collect();
    Ok(Permissions {
        scene: Scene { app: by.app_id(), standing: by.standing(), custom_roles },
        policies,
        shared_roles: roles.into_iter().filter(|role| role.shared).map(|role| role.name).collect(),
        requirements: requirements.map(|(at, (one, is_shared))| (data::Shown::of_requirement(one, at), is_shared)),
        shared_policies: address.paging("shared")?.slice(&shared.policies).map(data::Shown::read_only),
        members: visit.member_suggestions(&by).await?,
        release_workflow: teams::apps::shows_release_workflow(&by),
    })
}

pub fn page() -> AnyView {
    loaded::<LoadPermissions>(|data| {
        view! {
            {page_header(t!(permissions_title), t!(permissions_lead), nothing())}
            {archived_notice(move || data.read().scene.standing.archived)}
            {when(move || data.read().policies.is_some(), move || policies::section(data))}
            {when(move || data.read().shared_policies.pagination.total > 0, move || read_only::shared_policies(data))}
            {when(move || data.read().requirements.pagination.total > 0, move || read_only::requirements(data))}
            {custom_roles::section(data)}
            {trial::section(data)}
            {each(move || [data.read().release_workflow], matrix)}
        }
        .into_any()
    })
}

fn matrix(release_workflow: bool) -> AnyView {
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
    let shown =
        Capability::ALL.iter().filter(move |capability| release_workflow || !capability.is_of_release_workflow());
    let headers = [header(t!(permissions_capability))].into_iter().chain(Role::ALL.iter().map(column)).collect();
    view! {
        <Section id="roles" title=t!(permissions_roles) lead=t!(permissions_roles_lead)>
            {table("matrix", headers, shown.map(row).collect_view().into_any())}
        </Section>
    }
    .into_any()
}
