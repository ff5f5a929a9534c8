//! Sharing. Only direct shares are stored; what is inherited follows from the tree, so sharing a root is one row.

use std::collections::HashSet;

use sea_orm::{EntityTrait, QueryFilter};

use super::{
    grantees::{Grantee, Grantees, limit_guesses, limited_sharer, names_a_group},
    opened::{Opened, require_management},
    share_lists::describe,
    sharing::{Sharing, check_level},
};
use crate::{
    access::Level,
    mail::templates,
    model::{Action, AnyShare, Error, ErrorCode, NewShare, ResourceKey, Result, UserId},
    service::{
        Context,
        gate::{
            proofs::{Authorized, InApp, UseResources},
            throttle::Buckets,
        },
        notices,
    },
    store::{
        Tx,
        entity::{group_share, share},
        rows, unlapsed,
    },
    text::t,
};

/// What terms without an expiry mean for a share that has one.
#[derive(Clone, Copy, PartialEq)]
pub enum FormerExpiry {
    Dropped,
    /// For a form, which does not show it.
    Kept,
}

/// The notice has the resource's name in its subject. Past a limit, a share goes without one.
async fn may_tell(ctx: &Context, tx: &Tx, limited: Option<UserId>) -> Result<bool> {
    let Some(sharer) = limited.filter(|_| ctx.config.sends_mail()) else { return Ok(true) };
    match Buckets::share_notices(ctx, sharer).add_one(tx).await {
        Err(error) if error.code == ErrorCode::RateLimited => Ok(false),
        counted => counted.map(|()| true),
    }
}

/// Only a user is mailed.
pub async fn grant(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: &ResourceKey,
    to: &str,
    mut terms: NewShare,
    former_expiry: FormerExpiry,
) -> Result<AnyShare> {
    check_level(terms.level)?;
    let limited = limited_sharer(ctx, &by).await?;
    let (tx, by) = by.begin(ctx).await?;
    let opened = Opened::find(&tx, &by, key, tx.now()).await?;
    require_management(&opened.view)?;
    let (id, grantees) = (opened.row.id, Grantees::load(&tx, &by, HashSet::from([to])).await?);
    let mut tx = limit_guesses(ctx, tx, limited, grantees.get(to).err()).await?;
    let grantee = grantees.get(to)?;
    let mut sharing = Sharing::load(&tx, vec![(id, grantee)]).await?;
    if former_expiry == FormerExpiry::Kept {
        terms.expires_at = terms.expires_at.or_else(|| sharing.terms(id, grantee)?.1);
    }
    let is_news = sharing.give(&mut tx, &by, &opened.row, grantee, terms)?;
    sharing.write(&tx).await?;
    let (of_group, of_user) = match grantee {
        Grantee::Group(group, _) => (sharing.of_groups.remove(&id).and_then(|mut all| all.remove(&group)), None),
        Grantee::User(user) => {
            if is_news && may_tell(ctx, &tx, limited).await? {
                let url = ctx.config.url(&format!("/apps/{}/resources", by.app_id()));
                let letter = || templates::shared(&by.actor_name(), &opened.row.name, terms.level, url);
                notices::optional(ctx, &mut tx, user, letter)?;
            }
            (None, sharing.of_users.remove(&(id, user.id)))
        }
    };
    let view = describe(&tx, &opened, Vec::from_iter(of_group), Vec::from_iter(of_user)).await?.pop();
    tx.commit().await?;
    view.ok_or_else(|| Error::not_found(t!(no_such_share)))
}

fn missing() -> Error {
    Error::not_found(t!(no_such_direct_share))
}

/// Anyone may drop a share of their own.
pub async fn revoke(ctx: &Context, by: Authorized<UseResources>, key: &ResourceKey, from: &str) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let opened = Opened::find(&tx, &by, key, tx.now()).await?;
    if names_a_group(from) {
        require_management(&opened.view)?;
        let grantees = Grantees::load(&tx, &by, HashSet::from([from])).await?;
        return delete(tx, &by, &opened, grantees.get(from).map_err(|_| missing())?).await;
    }
    let user = rows::users::by_id_or_address(&tx, from).await?;
    if user.as_ref().is_none_or(|user| Some(user.id) != by.user_id()) {
        require_management(&opened.view)?;
    } else if !opened.view.can_manage && !opened.lineage.is_shared_directly(opened.row.id) {
        return Err(Error::forbidden(t!(error_share_not_yours)));
    }
    delete(tx, &by, &opened, Grantee::User(&user.ok_or_else(missing)?)).await
}

async fn delete(tx: Tx, by: &InApp, opened: &Opened, from: Grantee<'_>) -> Result<()> {
    let (id, now) = (opened.row.id, tx.now());
    let level: Level = match from {
        Grantee::User(user) => {
            let row = share::Entity::find_by_id((id, user.id)).filter(unlapsed(share::Column::ExpiresAt, now));
            let level = row.one(&*tx).await?.ok_or_else(missing)?.level;
            share::Entity::delete_by_id((id, user.id)).exec(&*tx).await.map(|_| level)?
        }
        Grantee::Group(group, _) => {
            let row =
                group_share::Entity::find_by_id((id, group)).filter(unlapsed(group_share::Column::ExpiresAt, now));
            let level = row.one(&*tx).await?.ok_or_else(missing)?.level;
            group_share::Entity::delete_by_id((id, group)).exec(&*tx).await.map(|_| level)?
        }
    };
    let (event, field, name) = from.of(by.event(Action::ShareRevoked, opened.row.party()));
    tx.commit_with(event.unset(field, name).unset("level", level)).await
}
