//! Sharing. Only direct shares are stored; what is inherited follows from the tree, so sharing a root is one row.

use std::collections::HashSet;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use super::{
    asked::asked_about,
    grantees::{Grantees, check_level, give},
    opened::{Opened, require, require_management},
};
use crate::{
    access::Level,
    mail::templates,
    model::{Action, AppId, Error, ErrorCode, Page, Paging, Resource, ResourceKey, Result, Share, ShareSource, UserId},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, OwnAccount, UseResources, authorize},
        },
        notices,
    },
    store::{
        Db,
        entity::{share, user},
        page_of, rows,
        tree::{Lineages, Roots},
    },
    text::t,
};

async fn describe(db: &Db, opened: &Opened, rows: Vec<share::Model>) -> Result<Vec<Share>> {
    let users =
        rows::users::by_ids(db, rows.iter().flat_map(|row| [Some(row.user_id), row.granted_by]).flatten().collect())
            .await?;
    let view = |row: share::Model| {
        let (user, on) =
            (users.get(&row.user_id)?, opened.lineage.upward(opened.row.id).find(|node| node.id == row.resource_id)?);
        Some(Share {
            user_id: user.id,
            email: user.email.clone(),
            name: user.name.clone(),
            level: row.level,
            source: if on.id == opened.row.id { ShareSource::Direct } else { ShareSource::Inherited },
            resource: on.key(),
            resource_name: on.name.clone(),
            granted_by: row.granted_by.and_then(|granter| users.get(&granter)).map(user::Model::person),
            created_at: row.created_at,
        })
    };
    Ok(rows.into_iter().filter_map(view).collect())
}

/// The shares on the resource and on its ancestors. With `user`, only those that give that user access.
pub async fn list(
    ctx: &Context,
    by: &Authorized<UseResources>,
    key: &ResourceKey,
    user: Option<UserId>,
    paging: Paging,
) -> Result<Page<Share>> {
    let db = ctx.store.read();
    let is_denied = user.is_some() && asked_about(ctx, by, user).await?.is_err();
    let opened = Opened::find(db, by, key).await?;
    require(&opened.view, Level::Ro)?;
    if is_denied {
        return Ok(paging.of(Vec::new(), 0));
    }
    let line: Vec<_> = opened.lineage.upward(opened.row.id).map(|node| node.id).collect();
    let shares = share::Entity::find()
        .filter(share::Column::ResourceId.is_in(line))
        .apply_if(user, |shares, user| shares.filter(share::Column::UserId.eq(user)));
    let page = page_of(db, shares.order_by_asc(share::Column::UserId).order_by_desc(share::Column::ResourceId), paging)
        .await?;
    Ok(Page { data: describe(db, &opened, page.data).await?, pagination: page.pagination })
}

pub async fn grant(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: &ResourceKey,
    to: &str,
    level: Level,
) -> Result<Share> {
    check_level(level)?;
    let (mut tx, by) = by.begin(ctx).await?;
    let opened = Opened::find(&tx, &by, key).await?;
    require_management(&opened.view)?;
    let grantees = Grantees::load(&tx, &by, HashSet::from([to])).await?;
    let user = grantees.get(to)?;
    let row = match share::Entity::find_by_id((opened.row.id, user.id)).one(&*tx).await? {
        Some(same) if same.level == level => same,
        before => {
            let row = give(&mut tx, &by, &opened.row, user, (before.map(|share| share.level), level));
            rows::shares::save(&tx, vec![row.clone()]).await?;
            let url = ctx.config.url(&format!("/apps/{}/resources", by.app_id()));
            notices::optional(ctx, &mut tx, user, &templates::shared(&by.actor_name(), &opened.row.name, level, url))?;
            row
        }
    };
    let view = describe(&tx, &opened, vec![row]).await?.pop().ok_or_else(|| Error::not_found(t!(no_such_share)))?;
    tx.commit().await?;
    Ok(view)
}

/// Anyone may drop a share of their own.
pub async fn revoke(ctx: &Context, by: Authorized<UseResources>, key: &ResourceKey, from: &str) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let opened = Opened::find(&tx, &by, key).await?;
    let user = rows::users::by_id_or_address(&tx, from).await?;
    if user.as_ref().is_none_or(|user| Some(user.id) != by.user_id()) {
        require_management(&opened.view)?;
    } else if !opened.view.can_manage && !opened.lineage.is_shared_directly(opened.row.id) {
        return Err(Error::forbidden(t!(error_share_not_yours)));
    }
    let none = || Error::not_found(t!(no_such_direct_share));
    let user = user.ok_or_else(none)?;
    let row = share::Entity::find_by_id((opened.row.id, user.id)).one(&*tx).await?.ok_or_else(none)?;
    share::Entity::delete_by_id((row.resource_id, user.id)).exec(&*tx).await?;
    let event = by.event(Action::ShareRevoked, opened.row.party()).to(&user);
    tx.commit_with(event.unset("user", user.email).unset("level", row.level)).await
}

/// What is shared with the caller, directly or through an ancestor, in all apps and personal spaces.
/// Each of those is authorized by itself, so a missing second factor leaves the list empty.
pub async fn with_me(ctx: &Context, by: &OwnAccount, paging: Paging) -> Result<Page<Resource>> {
    Ok(received(ctx, by, paging).await?.map(|(resource, _)| resource))
}

/// The same, each with whether it has a share that the caller can drop.
pub async fn received(ctx: &Context, by: &OwnAccount, paging: Paging) -> Result<Page<(Resource, bool)>> {
    let mine = share::Entity::find()
        .filter(share::Column::UserId.eq(by.id()))
        .select_only()
        .column(share::Column::AppId)
        .distinct();
    let apps: Vec<AppId> = mine.order_by_asc(share::Column::AppId).into_tuple().all(ctx.store.read()).await?;
    let (mut data, mut total) = (Vec::new(), 0);
    for app in apps {
        let inside = match authorize::<UseResources>(ctx, by.caller(), &app.to_string()).await {
            Err(error) if matches!(error.code, ErrorCode::Forbidden | ErrorCode::NotFound) => continue,
            outcome => outcome?,
        };
        let all = lookup::reached_ids(ctx, app, Some(Roots::SharedWith(by.id())), None).await?;
        let within = |position: u64| position.saturating_sub(total).min(all.len() as u64) as usize;
        let ids = all[within(paging.offset())..within(paging.offset() + paging.limit())].to_vec();
        let (lineages, standing) = (Lineages::of_ids(ctx.store.read(), &ids, Some(by.id())).await?, inside.standing());
        data.extend(ids.into_iter().filter_map(|id| {
            let view = lineages.view(id, standing).filter(|view| view.level > Level::None)?;
            Some((view, lineages.is_shared_directly(id) && !standing.archived))
        }));
        total += all.len() as u64;
    }
    Ok(paging.of(data, total))
}
