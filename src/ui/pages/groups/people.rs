//! Who is in a group.

use super::data::{Groups, Scene};
use crate::{
    model::{GroupId, Member, Pagination},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "groups/add-member")]
async fn add_to_group(app: String, group: GroupId, user: String) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::groups::add_member(&visit.ctx, visit.in_app(&app).await?, group, &user).await?;
    Outcome::said(t!(groups_member_added))
}

#[server(prefix = "/fn/user", endpoint = "groups/remove-member")]
async fn take_from_group(app: String, group: GroupId, user: String) -> Result<Outcome> {
    let visit = door::visit()?;
    teams::groups::remove_member(&visit.ctx, visit.in_app(&app).await?, group, &user).await?;
    Outcome::said(t!(groups_member_removed))
}

fn adding(values: Vec<AnyView>) -> AnyView {
    view! {
        <Form action=AddToGroup::PATH>
            {values} <div class="columns with-button">
                <Field name="user" label=t!(groups_add) kind="email" list="members" placeholder=t!(ui_email_example) />
                <button class="button primary">{t!(ui_add)}</button>
            </div>
        </Form>
    }
    .into_any()
}

fn row(member: Member, group: GroupId, scene: &Scene) -> AnyView {
    let remove = scene.may_edit().then(|| {
        let values = scene.identity(group).into_iter().chain([hidden("user", member.user_id)]).collect();
        action_button(TakeFromGroup::PATH, t!(ui_remove), Some(t!(ui_remove_named, name = member.name)), values)
    });
    item(member.name, as_typed(&member.email).into_owned(), remove.into_any())
}

pub fn dialog(data: Memo<Groups>) -> AnyView {
    let opened = move || data.with(|data| data.opened.as_ref().map(|(group, _)| (group.clone(), data.scene.clone())));
    each(opened, move |((group, name), scene)| {
        let members = move || data.read().opened.as_ref().map(|(_, page)| page.data.clone()).unwrap_or_default();
        let pagination = move || data.read().opened.as_ref().map_or(Pagination::NONE, |(_, page)| page.pagination);
        let content = move || {
            let form = scene.may_edit().then(|| adding(scene.identity(group)));
            view! {
                {form}
                <div class="card">
                    {each(members, move |member| row(member, group, &scene))}
                    {pager("members", t!(groups_no_members), pagination)}
                </div>
            }
            .into_any()
        };
        addressed_dialog("group", t!(groups_members_title, name), &["group", "members"], "", Box::new(content))
    })
}
