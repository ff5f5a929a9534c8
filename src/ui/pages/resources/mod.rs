//! The resources page.

mod data;
mod edit;
mod reference;
mod sharing;

pub use self::sharing::drop_button;
use self::{
    data::{Resources, Sharing},
    reference::{parse_reference, reference},
};
use crate::{access::Level, model::Resource, ui::prelude::*};

#[server(prefix = "/fn/user", endpoint = "resources/page")]
async fn load_resources(address: Address) -> Result<Resources> {
    let visit = door::page()?;
    let (ctx, by) = (&visit.ctx, visit.at::<UseResources>(&address).await?);
    let mut sharing = None;
    if let Some(key) = address.get("share").as_deref().map(parse_reference)
        && let Ok(resource) = rules::resources::get(ctx, &by, &key).await
    {
        let owner = rules::resources::owner(ctx, &by, &key).await?;
        let query = model::ShareQuery { user_id: None, include: Some(model::Included::Groups) };
        let shares = rules::share_lists::list(ctx, &by, &key, query, address.paging("shares")?).await?.map(Into::into);
        let mut groups = Vec::new();
        if !by.standing().personal {
            groups.push((model::EVERYONE.into(), t!(label_everyone).into()));
            let named = visit.group_choices(&by.also()?).await?.into_iter();
            groups.extend(named.map(|(id, name)| (format!("{}{id}", model::GROUP_PREFIX), name)));
        }
        sharing = Some(Sharing { resource, owner, shares, groups });
    }
    let members = if let Ok(member) = by.also() { visit.member_suggestions(&member).await? } else { Vec::new() };
    let outline =
        rules::resources::outline(ctx, &by, Paging::parse(address.get("page").as_deref(), Some("50"))?).await?;
    let (standing, may_register, may_unregister) = (by.standing(), by.may_register(), by.may_unregister());
    Ok(Resources {
        app: by.app_id(),
        me: by.user_id(),
        standing,
        may_register,
        may_unregister,
        outline,
        sharing,
        members,
    })
}

pub fn page() -> AnyView {
    loaded::<LoadResources>(|data| {
        let writable_app = move || {
            data.with(|data| (data.may_register && data.standing.can(Capability::WriteApp)).then_some(data.app))
        };
        let rows = move || {
            let data = data.read();
            Vec::from_iter(data.outline.data.iter().map(|row| (row.clone(), data.standing, data.may_unregister)))
        };
        let parents = move || {
            let writable = |(_, resource): &(usize, Resource)| {
                (resource.level >= Level::Rw).then(|| (reference(resource), resource.name.clone()))
            };
            data.read().outline.data.iter().filter_map(writable).collect()
        };
        view! {
            {page_header(t!(resources_title), t!(resources_lead), each(writable_app, edit::creation))}
            {archived_notice(move || data.read().standing.archived)}
            <div class="card tree">
                {each(rows, row)} {pager("page", t!(resources_empty), move || data.read().outline.pagination)}
            </div>
            {suggestions("parents", parents)}
            {suggestions("members", move || data.read().members.clone())}
            {sharing::dialog(data)}
        }
        .into_any()
    })
}

fn row(((depth, resource), standing, may_unregister): ((usize, Resource), Standing, bool)) -> AnyView {
    let (address, own, archived) = (own_address(), reference(&resource), standing.archived);
    let (label, name) = if resource.can_manage && !archived {
        (t!(resources_share), t!(resources_share_named, name = resource.name))
    } else {
        (t!(resources_access), t!(resources_access_named, name = resource.name))
    };
    let controls = view! {
        {badge("", resource.level.label())}
        <a class="button small" href=move || address.read().with(&[("share", &own)]) data-noscroll aria-label=name>
            {label}
        </a>
        {(!archived).then(|| edit::controls(&resource, standing, may_unregister))}
    };
    let title = view! {
        {icon(if depth == 0 { Icon::Folder } else { Icon::File })}
        <span>{resource.name.clone()}</span>
        <code class="muted">{reference(&resource)}</code>
    };
    view! { <div class=format!("depth-{}", depth.min(5))>{item(title, "", controls.into_any())}</div> }.into_any()
}
