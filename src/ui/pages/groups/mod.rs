//! An app's groups.

mod data;
mod edit;
mod people;

use self::data::{Groups, Scene};
use crate::{model::Group, ui::prelude::*};

#[server(prefix = "/fn/user", endpoint = "groups/page")]
async fn load_groups(address: Address) -> Result<Groups> {
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.at::<ReadApp>(&address).await?);
    let (reader, mut opened) = (by.also()?, None);
    if let Some(id) = address.get("group").and_then(|id| id.parse().ok())
        && let Ok(group) = teams::groups::get(ctx, &reader, id).await
    {
        let query = model::MemberQuery { group: address.get("group"), ..Default::default() };
        let members = teams::members::list(ctx, &reader, query, address.paging("members")?).await?;
        opened = Some(((group.id, group.name), Page::clone(&members)));
    }
    Ok(Groups {
        scene: Scene { app: by.app_id(), standing: by.standing(), custom_roles: visit.custom_roles(&by).await? },
        groups: teams::groups::list(ctx, &reader, address.paging("page")?).await?,
        opened,
        members: visit.member_suggestions(&by).await?,
    })
}

pub fn page() -> AnyView {
    loaded::<LoadGroups>(|data| {
        let scene = move || data.read().scene.clone();
        let add = each(move || Some(scene()).filter(Scene::may_edit), |scene| edit::creation(&scene));
        let rows = move || Vec::from_iter(data.read().groups.data.iter().map(|group| (group.clone(), scene())));
        view! {
            {page_header(t!(ui_groups), t!(groups_lead), add)}
            {archived_notice(move || data.read().scene.standing.archived)}
            <div class="card">
                {each(rows, row)} {pager("page", t!(groups_empty), move || data.read().groups.pagination)}
            </div>
            {suggestions("members", move || data.read().members.clone())}
            {people::dialog(data)}
        }
        .into_any()
    })
}

fn row((group, scene): (Group, Scene)) -> AnyView {
    let (address, id) = (own_address(), group.id.to_string());
    let controls = view! {
        <a
            class="button small"
            href=move || address.read().with(&[("group", &id)])
            data-noscroll
            aria-label=t!(groups_members_title, name = group.name)
        >
            {t!(members_title)}
        </a>
        {scene.may_edit().then(|| edit::controls(&group, &scene))}
    };
    let title = view! {
        <bdi>{group.name.clone()}</bdi>
        {custom_role_badges(&group.custom_roles)}
    };
    item(title, t!(groups_member_count, count = group.member_count), controls.into_any())
}
