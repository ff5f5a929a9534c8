//! Reading shares: those on a resource, and what is shared with the caller.

use std::collections::BTreeSet;

use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use super::{
    asked::asked_about,
    opened::{Opened, require},
    reach::Holder,
};
use crate::{
    access::Level,
    model::{
        AnyShare, AppId, EVERYONE, ErrorCode, GROUP_PREFIX, GroupShare, Page, Paging, Resource, ResourceId,
        ResourceKey, Result, Share, ShareQuery, ShareSource, ShareTerms, UserId,
    },
    service::{
        Context,
        gate::{
            proofs::{Authorized, OwnAccount, UseResources, authorize},
            reached,
        },
    },
    store::{
        Db,
        entity::{group_member, group_share, membership, share, user},
        rows,
        tree::Roots,
        unlapsed,
    },
    text::t,
};

/// The shares to groups come first.
pub(super) async fn describe(
    db: &Db,
    opened: &Opened,
    of_groups: Vec<group_share::Model>,
    of_users: Vec<share::Model>,
) -> Result<Vec<AnyShare>> {
    let app = opened.row.app_id;
    let people = of_users.iter().flat_map(|row| [Some(row.user_id), row.granted_by]);
    let people = people.chain(of_groups.iter().map(|row| row.granted_by)).flatten().collect();
    let users = rows::users::by_ids(db, people).await?;
    let groups = rows::groups::by_ids(db, app, of_groups.iter().map(|row| row.group_id).collect()).await?;
    let terms = |name: &str, on: ResourceId, level, granted_by: Option<UserId>, expires_at, created_at| {
        let on = opened.lineage.upward(opened.row.id).find(|node| node.id == on)?;
        Some(ShareTerms {
            name: name.into(),
            level,
            source: if on.id == opened.row.id { ShareSource::Direct } else { ShareSource::Inherited },
            resource: on.key(),
            resource_name: on.name.clone(),
            granted_by: granted_by.and_then(|granter| users.get(&granter)).map(user::Model::person),
            expires_at,
            created_at,
        })
    };
    let of_group = |row: group_share::Model| {
        let group_id = Some(row.group_id).filter(|id| *id != app.everyone());
        let (to, name) = match group_id {
            Some(id) => (format!("{GROUP_PREFIX}{id}"), groups.get(&id)?.name.as_str()),
            None => (EVERYONE.into(), t!(label_everyone)),
        };
        let terms = terms(name, row.resource_id, row.level, row.granted_by, row.expires_at, row.created_at)?;
        Some(AnyShare::Group(GroupShare { to, group_id, terms }))
    };
    let of_user = |row: share::Model| {
        let user = users.get(&row.user_id)?;
        let terms = terms(&user.name, row.resource_id, row.level, row.granted_by, row.expires_at, row.created_at)?;
        Some(AnyShare::User(Share { user_id: user.id, email: user.email.clone(), terms }))
    };
    Ok(of_groups.into_iter().filter_map(of_group).chain(of_users.into_iter().filter_map(of_user)).collect())
}

/// The shares on the resource and on its ancestors. With a user, only those that give that user access.
pub async fn list(
    ctx: &Context,
    by: &Authorized<UseResources>,
    key: &ResourceKey,
    ShareQuery { user_id, include }: ShareQuery,
    paging: Paging,
) -> Result<Page<AnyShare>> {
    use share::Column;
    let (db, app, now) = (ctx.store.read(), by.app_id(), ctx.clock.now());
    let asked = if user_id.is_some() { Some(asked_about(ctx, by, user_id).await?) } else { None };
    let opened = Opened::find(db, by, key, now).await?;
    require(&opened.view, Level::Ro)?;
    let Ok(asked) = asked.transpose() else { return Ok(paging.of(Vec::new(), 0)) };
    let line = Vec::from_iter(opened.lineage.upward(opened.row.id).map(|node| node.id));
    let mut of_groups = if include.is_some() { rows::shares::to_groups(db, &line, now).await? } else { Vec::new() };
    if let Some(asked) = asked {
        let is_theirs = |id| id == app.everyone() || asked.traits().groups.iter().any(|group| group.id == id);
        of_groups.retain(|share| is_theirs(share.group_id));
    }
    of_groups.sort_by_key(|share| (share.group_id, std::cmp::Reverse(share.resource_id)));
    let Page { data: of_groups, pagination: first } = paging.slice(&of_groups);

    let shares =
        (share::Entity::find().filter(Column::ResourceId.is_in(line)).filter(unlapsed(Column::ExpiresAt, now)))
            .filter(Column::UserId.not_in_subquery(rows::members::lapsed_in(app, now)))
            .apply_if(user_id, |shares, user| shares.filter(Column::UserId.eq(user)));
    let (of_users, count) = {
        let _turn = db.turn_for_a_list().await;
        let in_order = shares.clone().order_by_asc(Column::UserId).order_by_desc(Column::ResourceId);
        let (offset, limit) = (paging.offset().saturating_sub(first.total), paging.limit() - of_groups.len() as u64);
        (in_order.offset(offset).limit(limit).all(db).await?, shares.count(db).await?)
    };
    Ok(paging.of(describe(db, &opened, of_groups, of_users).await?, first.total + count))
}

/// Those in which the user has a share or is in a group.
async fn apps_sharing_with(db: &Db, user: UserId) -> Result<BTreeSet<AppId>> {
    let own = share::Entity::find().filter(share::Column::UserId.eq(user)).select_only().column(share::Column::AppId);
    let seats = rows::members::of_user(user).select_only().column(membership::Column::AppId).into_query();
    let joined = group_member::Entity::find().filter(group_member::Column::AppId.in_subquery(seats));
    let joined = joined.filter(group_member::Column::UserId.eq(user)).select_only().column(group_member::Column::AppId);
    let (own, joined): (Vec<AppId>, Vec<AppId>) =
        (own.distinct().into_tuple().all(db).await?, joined.distinct().into_tuple().all(db).await?);
    Ok(own.into_iter().chain(joined).collect())
}

/// What is shared with the caller or a group of theirs, directly or through an ancestor, in all apps and personal spaces.
/// Each of those is authorized by itself, so a missing second factor leaves the list empty.
pub async fn with_me(ctx: &Context, by: &OwnAccount, paging: Paging) -> Result<Page<Resource>> {
    Ok(received(ctx, by, paging).await?.map(|(resource, _)| resource))
}

/// The same, each with whether it has a share that the caller can drop.
pub async fn received(ctx: &Context, by: &OwnAccount, paging: Paging) -> Result<Page<(Resource, bool)>> {
    let (mut data, mut total) = (Vec::new(), 0);
    for app in apps_sharing_with(ctx.store.read(), by.id()).await? {
        let inside = match authorize::<UseResources>(ctx, by.caller(), &app.to_string()).await {
            Err(error) if matches!(error.code, ErrorCode::Forbidden | ErrorCode::NotFound) => continue,
            outcome => outcome?,
        };
        let all = reached::ids(ctx, app, Some(Roots::SharedWith(by.id())), None).await?;
        let within = |position: u64| position.saturating_sub(total).min(all.len() as u64) as usize;
        let ids = all[within(paging.offset())..within(paging.offset() + paging.limit())].to_vec();
        let (lineages, standing) =
            (Holder::of(&inside).lineages(ctx.store.read(), &ids, ctx.clock.now()).await?, inside.standing());
        data.extend(ids.into_iter().filter_map(|id| {
            let view = lineages.view(id, standing).filter(|view| view.level > Level::None)?;
            Some((view, lineages.is_shared_directly(id) && !standing.archived))
        }));
        total += all.len() as u64;
    }
    Ok(paging.of(data, total))
}
