use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::member_details;
use crate::{
    access::{Capability, MemberChange, Role, Target, judge_member_change},
    mail::{Letter, templates},
    model::{
        Action, AppId, Error, InField, Member, MemberChanges, MemberQuery, NewMember, Page, Paging, Result, Sort,
        UserId, check_expiry,
    },
    service::{
        Context,
        chores::{self, Rest, Task},
        gate::{
            lookup,
            proofs::{Authorized, InApp, ManageMembers, Overseer, ReadApp, ReadMembers},
        },
        notices,
    },
    store::{
        Db, Tx,
        entity::user,
        rows::{self, members::Detail},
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
        group: query.group.as_deref().filter(|id| !id.is_empty()).map(str::parse).transpose()?,
        sort: Sort::parse(query.sort.as_deref(), &["name", "email", "role", "joined_at"])?,
        paging,
        detail: detail_for(by),
    };
    lookup::member_page(ctx, key).await
}

fn detail_for(by: &InApp) -> Detail {
    match by.standing().holds(Capability::ManageMembers) {
        true => Detail::ForManagers,
        false if by.is_key() => Detail::ForKeys,
        false => Detail::Plain,
    }
}

fn missing() -> Error {
    Error::not_found(t!(no_such_member))
}

async fn find(db: &Db, app: AppId, user: UserId, now: DateTime<Utc>) -> Result<Member> {
    find_in_detail(db, app, user, now, Detail::ForManagers).await
}

async fn find_in_detail(db: &Db, app: AppId, user: UserId, now: DateTime<Utc>, detail: Detail) -> Result<Member> {
    let seat = rows::member_views::Slice::by_address(app, rows::members::one(app, user, now), 1);
    rows::member_views::read(db, seat, detail).await?.members.pop().ok_or_else(missing)
}

/// As the list shows them to this caller.
pub async fn get(ctx: &Context, by: &Authorized<ReadMembers>, user: UserId) -> Result<Member> {
    find_in_detail(ctx.store.read(), by.app_id(), user, ctx.clock.now(), detail_for(by)).await
}

pub async fn add(ctx: &Context, by: Authorized<ManageMembers>, _: &Overseer, input: NewMember) -> Result<Member> {
    let role = input.role.parse().in_field("role")?;
    judge_member_change(by.standing(), Target::Newcomer, MemberChange::Grant(role))?;
    Box::pin(chores::end_if_lapsed(ctx, by.app_id(), input.user_id)).await?;
    let (mut tx, by) = by.begin_relying_on(ctx, Some(input.user_id)).await?;
    let (user, expiry) = (rows::users::by_id(&tx, input.user_id).await?, check_expiry(input.expires_at, tx.now())?);
    by.may_touch(&user)?;
    chores::require_none_lapsed(&tx, by.app_id(), user.id).await?;
    rows::members::insert(&mut tx, by.app_id(), &user, role, &[], expiry).await?;
    tell_of_role(ctx, &mut tx, &by, &user, role, templates::added)?;
    let member = find(&tx, by.app_id(), user.id, tx.now()).await?;
    tx.commit_with(by.event(Action::MemberAdded, user.party()).set("role", role).set("expires_at", expiry)).await?;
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
    let letter = || template(&by.actor_name(), by.app_name(), role, ctx.config.url(&format!("/apps/{}", by.app_id())));
    if by.user_id() == Some(user.id) { Ok(()) } else { notices::optional(ctx, tx, user, letter) }
}

pub async fn update(
    ctx: &Context,
    by: Authorized<ManageMembers>,
    id: UserId,
    changes: MemberChanges,
) -> Result<Member> {
    let role: Option<Role> = changes.role.as_deref().map(str::parse).transpose().in_field("role")?;
    let (mut tx, by) = by.begin_relying_on(ctx, Some(id)).await?;
    let before = find(&tx, by.app_id(), id, tx.now()).await?;
    let role = role.unwrap_or(before.role);
    judge_member_change(
        by.standing(),
        Target::member(before.role, by.user_id() == Some(id)),
        MemberChange::Grant(role),
    )?;
    let user = rows::users::by_id(&tx, id).await?;
    by.may_touch(&user)?;
    let mut after = Member { role, ..member_details::change(&mut tx, &by, &user, before.clone(), &changes).await? };
    if let Some(names) = changes.custom_roles {
        after.custom_roles =
            rows::custom_roles::require_in_place_of(&tx, by.app_id(), names, &before.custom_roles).await?;
        rows::custom_roles::assign(&tx, by.app_id(), id, &after.custom_roles).await?;
    }
    if after == before {
        return Ok(after);
    }
    if role != before.role {
        rows::members::set_role(&mut tx, by.app_id(), id, role).await?;
        tell_of_role(ctx, &mut tx, &by, &user, role, templates::role_changed)?;
    }
    let unbacked = Task::RevokeUnbacked { app: Some(by.app_id()), sender: id, by: by.author() };
    let rest = if role < before.role { chores::start(&mut tx, unbacked).await? } else { Rest::default() };
    let event = by.event(Action::MemberRoleChanged, user.party()).changed("role", before.role, role);
    let event = event.changed("custom_roles", before.custom_roles, &after.custom_roles);
    if event.has_changes() {
        tx.record(event);
    }
    tx.commit().await?;
    rest.finish(ctx).await;
    Ok(after)
}

/// Their shares, groups and custom roles go with them, and their resources to the owner. Also how a member leaves.
pub async fn remove(ctx: &Context, by: Authorized<ReadApp>, id: UserId) -> Result<()> {
    let is_leaving = by.user_id() == Some(id);
    if !is_leaving || by.standing().personal {
        by.also::<ManageMembers>()?;
    }
    let (mut tx, by) = by.begin_relying_on(ctx, Some(id)).await?;
    let seat = rows::members::find(&tx, by.app_id(), id, tx.now()).await?.ok_or_else(missing)?;
    judge_member_change(by.standing(), Target::member(seat.role, is_leaving), MemberChange::Remove)?;
    let user = rows::users::by_id(&tx, id).await?;
    by.may_touch(&user)?;
    chores::unseat(&mut tx, by.app(), &user, &seat, &by.author()).await?;
    let rest = chores::start(&mut tx, Task::ClearSeat { app: by.app_id(), user: id, by: by.author() }).await?;
    if !is_leaving {
        notices::optional(ctx, &mut tx, &user, || {
            templates::removed(&by.actor_name(), by.app_name(), ctx.config.url("/"))
        })?;
    }
    tx.commit().await?;
    rest.finish(ctx).await;
    Ok(())
}
