//! The share dialog: who has access, and from where.

use super::{
    data::Resources,
    edit::identity,
    reference::{element_id, parse_reference},
};
use crate::{
    access::Level,
    model::{Pagination, Resource, Share, ShareSource, UserId},
    ui::prelude::*,
};

#[server(prefix = "/fn/user", endpoint = "shares/grant")]
async fn grant_share(app: String, resource: String, user: String, level: Level) -> Result<Outcome> {
    let visit = door::visit()?;
    let share =
        rules::shares::grant(&visit.ctx, visit.in_app(&app).await?, &parse_reference(&resource), &user, level).await?;
    Outcome::said(t!(resources_shared, name = share.name))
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
    let (ui, address) = (Ui::get(), own_address());
    let without_dialog = move || address.read_untracked().with(&[("share", ""), ("shares", "")]);
    let opened = move || {
        data.with(|data| {
            data.sharing
                .as_ref()
                .map(|sharing| (sharing.resource.clone(), sharing.owner.clone(), data.standing.archived))
        })
    };
    each(opened, move |(resource, owner, archived)| {
        let editable = Some(resource.clone()).filter(|resource| resource.can_manage && !archived);
        let form = editable.as_ref().map(share_form);
        let (me, name) = (data.read_untracked().me, resource.name.clone());
        let control = move |share: &Share| match &editable {
            _ if share.source != ShareSource::Direct || archived => nothing(),
            _ if Some(share.user_id) == me => drop_button(&resource, share.user_id),
            Some(resource) => revoke_button(resource, share),
            None => nothing(),
        };
        let shares =
            move || data.read().sharing.as_ref().map(|sharing| sharing.shares.data.clone()).unwrap_or_default();
        let pagination =
            move || data.read().sharing.as_ref().map_or(Pagination::NONE, |sharing| sharing.shares.pagination);
        view! {
            <Dialog
                id="share"
                title=t!(resources_access_title, name)
                wide=true
                open=true
                on_close=Callback::new(move |()| ui.replace(&without_dialog()))
            >
                {form}
                <div class="card">
                    {item(owner.name, owner.email, badge("", t!(resources_owner)))}
                    {each(shares, move |share| row(&share, control(&share)))}
                    {pager("shares", t!(resources_no_shares), pagination)}
                </div>
                <div class="spread">
                    <p class="hint">{t!(resources_access_hint)}</p>
                    <a class="button" href=without_dialog() data-noscroll>
                        {t!(ui_done)}
                    </a>
                </div>
                {toast_in_dialog()}
            </Dialog>
        }
        .into_any()
    })
}

fn share_form(resource: &Resource) -> AnyView {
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
            </div>
        </Form>
    }
    .into_any()
}

fn revoke_button(resource: &Resource, share: &Share) -> AnyView {
    Confirm {
        id: format!("unshare-{}", share.user_id),
        label: t!(ui_revoke),
        name: t!(resources_revoke_named, name = share.name),
        question: t!(resources_revoke_question, name = share.name),
        consequence: t!(resources_revoke_warning),
        action: RevokeShare::PATH,
        values: identity(resource).into_iter().chain([hidden("user", share.user_id)]).collect(),
    }
    .draw()
}

fn row(share: &Share, control: AnyView) -> AnyView {
    let (resource, granter) = (&share.resource_name, share.granted_by.as_ref().map(|granter| &granter.name));
    let source = match (share.source == ShareSource::Direct, granter) {
        (true, None) => t!(resources_share_direct).into(),
        (true, Some(granter)) => t!(resources_share_direct_by, granter),
        (false, None) => t!(resources_share_inherited, resource),
        (false, Some(granter)) => t!(resources_share_inherited_by, resource, granter),
    };
    item(
        share.name.clone(),
        format!("{} · {source}", share.email),
        (badge("", share.level.label()), control).into_any(),
    )
}
