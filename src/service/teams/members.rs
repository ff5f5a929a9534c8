use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, Set};

use super::invites;
use crate::{
    access::{Capability, MemberChange, Role, Target, judge_member_change},
    mail::{Letter, templates},
    model::{
        Action, AppId, Error, InField, Member, MemberChanges, MemberQuery, NewMember, Page, Paging, Party, Result,
        Sort, UserId,
    },
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, InApp, ManageMembers, ReadApp, ReadMembers, Superadmin},
        },
        notices,
    },
    store::{
        Db, Event, Topic, Tx,
        entity::{app, membership, resource, share, user},
        rows,
    },
    text::t,
};

pub async fn list(
    ctx: &Context,
    by: &Authorized<ReadMembers>,
    query: MemberQuery,
    paging: Paging,
) -> Result<Arc<Page<Member>>> {
    let key = rows::member_list::Key {
        app: by.app_id(),
        text: query.q.filter(|text| !text.trim().is_empty()).map(|text| text.chars().take(300).collect()),
        role: query.role.filter(|role| !role.is_empty()),
        sort: Sort::parse(query.sort.as_deref(), &["name", "email", "role", "joined_at"])?,
        paging,
        shows_factors: by.standing().holds(Capability::ManageMembers),
    };
    lookup::member_page(ctx, key).await
}

async fn find(db: &Db, app: AppId, user: UserId) -> Result<Member> {
    let found = Vec::from_iter(membership::Entity::find_by_id((app, user)).one(db).await?);
    rows::members::describe(db, app, found, true).await?.pop().ok_or_else(|| Error::not_found(t!(no_such_member)))
}

/// Removes a member with their shares and custom roles, and hands their resources to the owner.
pub(in crate::service) async fn unseat(
    tx: &mut Tx,
    app: &app::Model,
    user: &user::Model,
    role: Role,
    event: impl Fn(Action, Party) -> Event,
) -> Result<()> {
    let heir = resource::ActiveModel { owner_id: Set(rows::members::owner_of(tx, app).await?), ..Default::default() };
    let owned = resource::Column::AppId.eq(app.id).and(resource::Column::OwnerId.eq(user.id));
    resource::Entity::update_many().set(heir).filter(owned).exec(&**tx).await?;
    share::Entity::delete_many()
        .filter(share::Column::AppId.eq(app.id))
        .filter(share::Column::UserId.eq(user.id))
        .exec(&**tx)
        .await?;
    membership::Entity::delete_by_id((app.id, user.id)).exec(&**tx).await?;
    // An invite from before they joined would let them straight back in.
    invites::revoke_addressed_to(tx, app, &user.email, &event).await?;
    tx.touch(Topic::Resources(app.id));
    tx.record(event(Action::MemberRemoved, user.party()).in_app(app).unset("role", role));
    Ok(())
}

pub async fn add(ctx: &Context, by: Authorized<ManageMembers>, _: &Superadmin, input: NewMember) -> Result<Member> {
    let role = input.role.parse().in_field("role")?;
    judge_member_change(by.standing(), Target::Newcomer, MemberChange::Grant(role))?;
    let (mut tx, by) = by.begin(ctx).await?;
    let user = rows::users::by_id(&tx, input.user_id).await?;
    rows::members::insert(&mut tx, by.app_id(), &user, role, &[]).await?;
    tell_of_role(ctx, &mut tx, &by, &user, role, templates::added)?;
    let member = find(&tx, by.app_id(), user.id).await?;
    tx.commit_with(by.event(Action::MemberAdded, user.party()).set("role", role)).await?;
    Ok(member)
}

pub(super) fn tell_of_role(
    ctx: &Context,
    tx: &mut Tx,
    by: &InApp,
    user: &user::Model,
    role: Role,
    template: fn(&str, &str, Role, String) -> Letter,
) -> Result<()> {
    let letter = template(&by.actor_name(), by.app_name(), role, ctx.config.url(&format!("/apps/{}", by.app_id())));
    if by.user_id() == Some(user.id) { Ok(()) } else { notices::optional(ctx, tx, user, &letter) }
}

pub async fn update(
    ctx: &Context,
    by: Authorized<ManageMembers>,
    id: UserId,
    changes: MemberChanges,
) -> Result<Member> {
    let role: Option<Role> = changes.role.as_deref().map(str::parse).transpose().in_field("role")?;
    let (mut tx, by) = by.begin(ctx).await?;
    let before = find(&tx, by.app_id(), id).await?;
    let role = role.unwrap_or(before.role);
    judge_member_change(
        by.standing(),
        Target::member(before.role, by.user_id() == Some(id)),
        MemberChange::Grant(role),
    )?;
    let user = rows::users::by_id(&tx, id).await?;
    let mut after = Member { role, ..before.clone() };
    if let Some(names) = changes.custom_roles {
        after.custom_roles =
            rows::custom_roles::require_in_place_of(&tx, by.app_id(), names, &before.custom_roles).await?;
        rows::custom_roles::assign(&tx, by.app_id(), id, &after.custom_roles).await?;
    }
    if after == before {
        return Ok(after);
    }
    if role != before.role {
        rows::members::set_role(&tx, by.app_id(), id, role).await?;
        invites::revoke_unbacked(&mut tx, &user, |action, target| by.event(action, target)).await?;
        tell_of_role(ctx, &mut tx, &by, &user, role, templates::role_changed)?;
    }
    let event = by.event(Action::MemberRoleChanged, user.party()).changed("role", before.role, role);
    tx.commit_with(event.changed("custom_roles", before.custom_roles, &after.custom_roles)).await?;
    Ok(after)
}

/// Also how a member leaves.
pub async fn remove(ctx: &Context, by: Authorized<ReadApp>, id: UserId) -> Result<()> {
    let is_leaving = by.user_id() == Some(id);
    if !is_leaving || by.standing().personal {
        by.also::<ManageMembers>()?;
    }
    let (mut tx, by) = by.begin(ctx).await?;
    let seat = rows::members::seat(&tx, by.app_id(), id).await?.ok_or_else(|| Error::not_found(t!(no_such_member)))?;
    judge_member_change(by.standing(), Target::member(seat.role, is_leaving), MemberChange::Remove)?;
    let user = rows::users::by_id(&tx, id).await?;
    unseat(&mut tx, by.app(), &user, seat.role, |action, target| by.event(action, target)).await?;
    invites::revoke_unbacked(&mut tx, &user, |action, target| by.event(action, target)).await?;
    if !is_leaving {
        notices::optional(
            ctx,
            &mut tx,
            &user,
            &templates::removed(&by.actor_name(), by.app_name(), ctx.config.url("/")),
        )?;
    }
    tx.commit().await
}
