//! The share dialog: who has access, and from where.

use super::{
    data::{Listed, Resources},
    edit::identity,
    reference::{element_id, parse_reference},
};
use crate::{
    access::Level,
    model::{Pagination, Resource, ShareSource, UserId},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "shares/grant")]
async fn grant_share(
    app: String,
    resource: String,
    #[server(default)] user: String,
    group: Option<String>,
    level: Level,
    expires_at: Option<String>,
) -> Result<Outcome> {
    let visit = door::visit()?;
    let (by, key) = (visit.in_app(&app).await?, parse_reference(&resource));
    if group.is_some() && !user.trim().is_empty() {
        return Err(Error::invalid("group", t!(resources_share_one)));
    }
    let terms = model::NewShare { level, expires_at: typed_expiry(expires_at.as_deref(), None)? };
    let (to, former_expiry) = (group.unwrap_or(user), rules::shares::FormerExpiry::Kept);
    let share = rules::shares::grant(&visit.ctx, by, &key, &to, terms, former_expiry).await?;
    Outcome::said(t!(resources_shared, name = share.terms().name))
}

#[server(prefix = "/fn/user", endpoint = "shares/revoke")]
async fn revoke_share(app: String, resource: String, user: String) -> Result<Outcome> {
    let visit = door::visit()?;
    let by: Authorized<UseResources> = visit.in_app(&app).await?;
    let is_own = by.user_id().is_some_and(|me| me.to_string() == user);
    rules::shares::revoke(&visit.ctx, by, &parse_reference(&resource), &user).await?;
    match is_own {
        false => Outcome::said(t!(resources_revoked)),
        // That was the last share in someone's personal space, whose pages are closed now.
        true if visit.in_app::<UseResources>(&app).await.is_err() => Outcome::moved(t!(resources_dropped), "/"),
        true => Outcome::said(t!(resources_dropped)),
    }
}

/// For the recipient of a share on this very resource.
pub fn drop_button(resource: &Resource, me: UserId) -> AnyView {
    Confirm {
        id: element_id("drop", resource),
        label: t!(resources_drop),
        name: t!(resources_drop_named, name = resource.name),
        question: t!(resources_drop_question, name = resource.name),
        consequence: t!(resources_drop_warning),
        action: RevokeShare::PATH,
        values: identity(resource).into_iter().chain([hidden("user", me)]).collect(),
    }
    .draw()
}

pub fn dialog(data: Memo<Resources>) -> AnyView {
    let opened = move || {
        data.with(|data| {
            let sharing = data.sharing.as_ref()?;
            Some((sharing.resource.clone(), sharing.owner.clone(), sharing.groups.clone(), data.standing.archived))
        })
    };
    each(opened, move |(resource, owner, groups, archived)| {
        let editable = Some(resource.clone()).filter(|resource| resource.can_manage && !archived);
        let (me, title) = (data.read_untracked().me, t!(resources_access_title, name = resource.name));
        let shares =
            move || data.read().sharing.as_ref().map(|sharing| sharing.shares.data.clone()).unwrap_or_default();
        let pagination =
            move || data.read().sharing.as_ref().map_or(Pagination::NONE, |sharing| sharing.shares.pagination);
        let content = move || {
            let form = editable.as_ref().map(|resource| share_form(resource, groups));
            let control = move |share: &Listed| match (me.filter(|me| me.to_string() == share.to), &editable) {
                _ if share.terms.source != ShareSource::Direct || archived => nothing(),
                (Some(me), _) => drop_button(&resource, me),
                (None, Some(resource)) => revoke_button(resource, share),
                (None, None) => nothing(),
            };
            view! {
                {form}
                <div class="card">
                    {item(owner.name, as_typed(&owner.email).into_owned(), badge("", t!(resources_owner)))}
                    {each(shares, move |share| row(&share, control(&share)))}
                    {pager("shares", t!(resources_no_shares), pagination)}
                </div>
            }
            .into_any()
        };
        addressed_dialog("share", title, &["share", "shares"], t!(resources_access_hint), Box::new(content))
    })
}

fn further_terms(groups: Choices) -> AnyView {
    let summary = if groups.is_empty() { t!(resources_share_until) } else { t!(resources_share_options) };
    let group = (!groups.is_empty()).then(|| {
        let offered = [choices([("", t!(resources_no_group))]), groups].concat();
        view! { <Select name="group" label=t!(resources_group) choices=offered /> }.into_any()
    });
    folded(
        summary,
        false,
        view! { <div class="columns">{group}{expiry_field(None, t!(resources_until_hint))}</div> }.into_any(),
    )
}

fn share_form(resource: &Resource, groups: Choices) -> AnyView {
    let (values, levels) = (identity(resource), choices(Level::SHAREABLE.map(|level| (level.as_str(), level.label()))));
    view! {
        <Form action=GrantShare::PATH>
            {values} <div class="columns with-button">
                <Field
                    name="user"
                    label=t!(resources_share_with)
                    kind="email"
                    list="members"
                    placeholder=t!(ui_email_example)
                />
                <Select name="level" label=t!(resources_level) choices=levels />
                <button class="button primary">{t!(resources_share)}</button>
            </div> {further_terms(groups)}
        </Form>
    }
    .into_any()
}

fn revoke_button(resource: &Resource, Listed { to, terms, .. }: &Listed) -> AnyView {
    Confirm {
        id: format!("unshare-{}", to.replace(':', "-")),
        label: t!(ui_revoke),
        name: t!(resources_revoke_named, name = terms.name),
        question: t!(resources_revoke_question, name = terms.name),
        consequence: t!(resources_revoke_warning),
        action: RevokeShare::PATH,
        values: identity(resource).into_iter().chain([hidden("user", to)]).collect(),
    }
    .draw()
}

fn row(Listed { email, terms, .. }: &Listed, control: AnyView) -> AnyView {
    let (resource, granter) = (&terms.resource_name, terms.granted_by.as_ref().map(|granter| &granter.name));
    let source = match (terms.source == ShareSource::Direct, granter) {
        (true, None) => t!(resources_share_direct).into(),
        (true, Some(granter)) => t!(resources_share_direct_by, granter),
        (false, None) => t!(resources_share_inherited, resource),
        (false, Some(granter)) => t!(resources_share_inherited_by, resource, granter),
    };
    item(
        (email.is_none().then(|| icon(Icon::People)), terms.name.clone(), expiry_badge(terms.expires_at)),
        email.as_ref().map_or_else(|| source.clone(), |email| format!("{} · {source}", as_typed(email))),
        (badge("", terms.level.label()), control).into_any(),
    )
}
