//! Sharing. Only direct shares are stored; what is inherited follows from the tree, so sharing a root is one row.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use super::{asked::asked_about, resources::Opened};
use crate::{
    access::Level,
    mail::templates,
    model::{Action, AppId, Error, ErrorCode, Page, Paging, Resource, ResourceKey, Result, Share, ShareSource, UserId},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, InApp, OwnAccount, UseResources, authorize},
        },
        notices,
    },
    store::{
        Db, Topic,
        entity::{share, user},
        insert_all, page_of,
        rows::{self, resources::Lineages},
        tree::Roots,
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
    opened.require(Level::Ro)?;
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

/// One error for all who are not eligible, so that it does not tell which addresses have accounts.
async fn eligible_grantee(db: &Db, by: &InApp, id_or_address: &str) -> Result<user::Model> {
    let user = rows::users::by_id_or_address(db, id_or_address).await?;
    if by.app().personal {
        let eligible =
            |user: &user::Model| user.is_active() && user.email_verified && user.id.personal_space() != by.app_id();
        return user.filter(eligible).ok_or_else(|| Error::invalid("user", t!(error_share_user_not_eligible)));
    }
    match user {
        Some(user) if rows::members::seat(db, by.app_id(), user.id).await?.is_some() => Ok(user),
        _ => Err(Error::invalid("user", t!(error_share_members_only))),
    }
}

pub async fn grant(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: &ResourceKey,
    to: &str,
    level: Level,
) -> Result<Share> {
    if level == Level::None {
        return Err(Error::invalid("level", t!(error_share_level)));
    }
    let (mut tx, by) = by.begin(ctx).await?;
    let opened = Opened::find(&tx, &by, key).await?;
    opened.require_management()?;
    let user = eligible_grantee(&tx, &by, to).await?;
    let before = share::Entity::find_by_id((opened.row.id, user.id)).one(&*tx).await?;
    let row = match before {
        Some(same) if same.level == level => same,
        before => {
            let row = share::Model {
                resource_id: opened.row.id,
                user_id: user.id,
                app_id: by.app_id(),
                level,
                granted_by: by.user_id(),
                created_at: tx.now(),
            };
            share::Entity::delete_by_id((row.resource_id, user.id)).exec(&*tx).await?;
            insert_all(&tx, [row.clone()]).await?;
            let url = ctx.config.url(&format!("/apps/{}/resources", by.app_id()));
            notices::optional(ctx, &mut tx, &user, &templates::shared(&by.actor_name(), &opened.row.name, level, url))?;
            tx.touch(Topic::User(user.id));
            tx.record(by.event(Action::ShareGranted, opened.row.party()).set("user", &user.email).changed(
                "level",
                before.map(|share| share.level),
                level,
            ));
            row
        }
    };
    let view = describe(&tx, &opened, vec![row]).await?.pop().ok_or_else(|| Error::not_found(t!(no_such_share)))?;
    tx.commit().await?;
    Ok(view)
}

/// Anyone may drop a share of their own.
pub async fn revoke(ctx: &Context, by: Authorized<UseResources>, key: &ResourceKey, from: &str) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    let opened = Opened::find(&tx, &by, key).await?;
    let user = rows::users::by_id_or_address(&tx, from).await?;
    if user.as_ref().is_none_or(|user| Some(user.id) != by.user_id()) {
        opened.require_management()?;
    } else if !opened.view.can_manage && !opened.lineage.is_shared_directly(opened.row.id) {
        return Err(Error::forbidden(t!(error_share_not_yours)));
    }
    let none = || Error::not_found(t!(no_such_direct_share));
    let user = user.ok_or_else(none)?;
    let row = share::Entity::find_by_id((opened.row.id, user.id)).one(&*tx).await?.ok_or_else(none)?;
    share::Entity::delete_by_id((row.resource_id, user.id)).exec(&*tx).await?;
    tx.touch(Topic::User(user.id));
    tx.commit_with(
        by.event(Action::ShareRevoked, opened.row.party()).unset("user", user.email).unset("level", row.level),
    )
    .await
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
        let all = lookup::reachable(ctx, app, Some(Roots::SharedWith(by.id())), None).await?;
        let wanted = paging.offset()..paging.offset() + paging.limit();
        let ids: Vec<_> = (total..)
            .zip(all.iter())
            .filter(|(position, _)| wanted.contains(position))
            .map(|(_, node)| node.id)
            .collect();
        let (lineages, standing) = (Lineages::load(ctx.store.read(), &ids, Some(by.id())).await?, inside.standing());
        data.extend(ids.into_iter().filter_map(|id| {
            let view = lineages.view(id, standing).filter(|view| view.level > Level::None)?;
            Some((view, lineages.is_shared_directly(id) && !standing.archived))
        }));
        total += all.len() as u64;
    }
    Ok(paging.of(data, total))
}
