//! The members page.

pub mod bulk;
mod data;
mod details;
mod invites;
mod row;

use self::data::{Members, Scene};
use crate::ui::prelude::*;

#[server(prefix = "/fn/user", endpoint = "members/page")]
async fn load_members(address: Address) -> Result<Members> {
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.at::<ReadApp>(&address).await?);
    let query =
        model::MemberQuery { q: address.get("q"), role: address.get("role"), sort: address.get("sort"), group: None };
    let members = Page::clone(&*teams::members::list(ctx, &by.also()?, query, address.paging("page")?).await?);
    let invites = match by.also() {
        Ok(inviter) => Some(teams::invites::list(ctx, &inviter, None, address.paging("invites")?).await?),
        Err(_) => None,
    };
    let opened = match (
        address.get("member").and_then(|id| id.parse().ok()),
        by.also::<ManageMembers>().and_then(|by| by.also()),
    ) {
        (Some(id), Ok(manager)) => teams::members::get(ctx, &manager, id).await.ok(),
        _ => None,
    };
    Ok(Members {
        scene: Scene {
            app: by.app_id(),
            me: by.user_id(),
            standing: by.standing(),
            custom_roles: visit.custom_roles(&by).await?,
            groups: visit.group_choices(&by).await?,
            sends_mail: ctx.config.sends_mail(),
            release_workflow: teams::apps::shows_release_workflow(&by),
        },
        members,
        invites,
        opened,
    })
}

pub fn page() -> AnyView {
    loaded::<LoadMembers>(|data| {
        let scene = move || data.read().scene.clone();
        let inviting = move || Some(scene()).filter(|scene| scene.standing.can(Capability::InviteUsers));
        let app_with_groups = move || {
            let Scene { app, standing, groups, .. } = &data.read().scene;
            (standing.holds(Capability::ManageMembers) || !groups.is_empty()).then_some(*app)
        };
        let groups_link = |app| {
            view! {
                <a class="button" href=format!("/apps/{app}/groups")>
                    {t!(ui_groups)}
                </a>
            }
            .into_any()
        };
        let actions = view! {
            {each(app_with_groups, groups_link)}
            {download_link(move || format!("/api/apps/{}/members.csv", data.read().scene.app))}
            {each(inviting, |scene| (bulk::dialog(&scene), invites::dialog(&scene)).into_any())}
        };
        let roles = move || {
            let rungs = Role::ALL.iter().map(|role| (role.as_str(), role.label()));
            [
                choices([("", t!(members_all_roles))]),
                choices(rungs),
                custom_role_choices(&data.read().scene.custom_roles),
            ]
            .concat()
        };
        let headers = vec![
            sort_header("name", t!(ui_name)),
            sort_header("role", t!(ui_role)),
            header(t!(ui_custom_roles)),
            sort_header("joined_at", t!(members_joined)),
            actions_header(),
        ];
        let rows = move || data.read().members.data.iter().map(|member| (member.clone(), scene())).collect::<Vec<_>>();
        view! {
            {page_header(t!(members_title), t!(members_lead), actions.into_any())}
            {archived_notice(move || data.read().scene.standing.archived)}
            <Filters>
                {filter_input("search", "q", t!(ui_search_people))}
                {filter_select("role", t!(members_role_filter), roles)}
            </Filters>
            <div class="card">
                {table("members", headers, each(rows, row::draw))}
                {pager("page", t!(members_empty), move || data.read().members.pagination)}
            </div>
            {when(move || data.read().invites.is_some(), move || invites::section(data))}
            {details::dialog(data)}
        }
        .into_any()
    })
}
