use std::sync::Arc;

use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, Set,
    sea_query::{CaseStatement, Expr},
};

use super::{
    Context,
    authorize::{Authorized, InApp, ManageMembers, ReadApp, ReadMembers, Superadmin},
    custom_roles, invites, lookup, notices, user_rows,
};
use crate::{
    access::{Capability, MemberChange, Role, Target, judge_member_change},
    mail::{Letter, templates},
    model::{
        Action, AppId, Email, Error, InField, Member, MemberChanges, MemberQuery, NewMember, Page, Paging, Party,
        Result, Sort, UserId,
    },
    store::{
        Db, Event, Topic, Tx, contains_text,
        entity::{app, member_role, membership, resource, share, user},
        insert_all, ordered, page_of,
    },
    text::t,
};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct ListKey {
    app: AppId,
    text: Option<String>,
    role: Option<String>,
    sort: Sort,
    paging: Paging,
    shows_factors: bool,
}

pub async fn list(
    ctx: &Context,
    by: &Authorized<ReadMembers>,
    query: MemberQuery,
    paging: Paging,
) -> Result<Arc<Page<Member>>> {
    let key = ListKey {
        app: by.app_id(),
        text: query.q.filter(|text| !text.trim().is_empty()).map(|text| text.chars().take(300).collect()),
        role: query.role.filter(|role| !role.is_empty()),
        sort: Sort::parse(query.sort.as_deref(), &["name", "email", "role", "joined_at"])?,
        paging,
        shows_factors: by.standing().holds(Capability::ManageMembers),
    };
    let load = || async {
        let db = ctx.store.read();
        let page = page_of(db, select(db, &key).await?, paging).await?;
        Ok(Arc::new(Page {
            data: describe(db, key.app, page.data, key.shows_factors).await?,
            pagination: page.pagination,
        }))
    };
    ctx.memos.member_pages.get(&ctx.store, &[Topic::Members(key.app)], key.clone(), load).await
}

async fn select(db: &Db, key: &ListKey) -> Result<Select<membership::Entity>> {
    use membership::Column;
    let mut members = of_app(key.app).apply_if(key.text.as_deref(), |members, text| {
        members.filter(contains_text(&[Column::NameKey, Column::Email], text))
    });
    if let Some(name) = &key.role {
        members = match name.parse::<Role>() {
            Ok(role) => members.filter(Column::Role.eq(role)),
            Err(_) if custom_roles::names(db, key.app).await?.contains(name) => {
                let holders = member_role::Entity::find()
                    .filter(member_role::Column::AppId.eq(key.app))
                    .filter(member_role::Column::Name.eq(name));
                members.filter(
                    Column::UserId.in_subquery(holders.select_only().column(member_role::Column::UserId).into_query()),
                )
            }
            Err(unknown) => return Err(Error::invalid("role", unknown)),
        };
    }
    let order = ordered(key.sort);
    let members = match key.sort.column {
        "email" => members,
        "joined_at" => members.order_by(Column::JoinedAt, order.clone()),
        "role" => {
            let rank = Role::ALL
                .iter()
                .fold(CaseStatement::new(), |rank, role| rank.case(Column::Role.eq(*role), *role as i32));
            members.order_by(Expr::Case(Box::new(rank)), order.clone()).order_by_asc(Column::NameKey)
        }
        _ => members.order_by(Column::NameKey, order.clone()),
    };
    Ok(members.order_by(Column::Email, order))
}

pub(super) fn of_app(app: AppId) -> Select<membership::Entity> {
    membership::Entity::find().filter(membership::Column::AppId.eq(app))
}

pub(super) async fn describe(
    db: &Db,
    app: AppId,
    rows: Vec<membership::Model>,
    shows_factors: bool,
) -> Result<Vec<Member>> {
    let ids: Vec<UserId> = rows.iter().map(|row| row.user_id).collect();
    let held = member_role::Entity::find()
        .filter(member_role::Column::AppId.eq(app))
        .filter(member_role::Column::UserId.is_in(ids.clone()));
    let held = held.order_by_asc(member_role::Column::Name).all(db).await?;
    let mut users = user_rows::by_ids(db, ids).await?;
    let member = |row: membership::Model| {
        let user = users.remove(&row.user_id)?;
        Some(Member {
            user_id: user.id,
            status: user.status(),
            has_second_factor: shows_factors.then_some(user.has_second_factor),
            custom_roles: held.iter().filter(|held| held.user_id == user.id).map(|held| held.name.clone()).collect(),
            email: user.email,
            name: user.name,
            role: row.role,
            joined_at: row.joined_at,
        })
    };
    Ok(rows.into_iter().filter_map(member).collect())
}

async fn find(db: &Db, app: AppId, user: UserId) -> Result<Member> {
    let rows = Vec::from_iter(membership::Entity::find_by_id((app, user)).one(db).await?);
    describe(db, app, rows, true).await?.pop().ok_or_else(|| Error::not_found(t!(no_such_member)))
}

pub(super) async fn find_by_id_or_address(db: &Db, text: &str) -> Result<Option<user::Model>> {
    match (text.parse::<UserId>(), Email::parse(text)) {
        (Ok(id), _) => Ok(user::Entity::find_by_id(id).one(db).await?),
        (_, Ok(email)) => user_rows::by_email(db, email.as_str()).await,
        _ => Ok(None),
    }
}

pub(super) async fn owner_of(db: &Db, app: &app::Model) -> Result<UserId> {
    if app.personal {
        return Ok(UserId(app.id.0));
    }
    Ok(of_app(app.id)
        .filter(membership::Column::Role.eq(Role::Owner))
        .one(db)
        .await?
        .ok_or_else(AppId::not_found)?
        .user_id)
}

/// Makes a member. 409 if they are one, and they keep their role.
pub(super) async fn seat(
    tx: &mut Tx,
    app_id: AppId,
    user: &user::Model,
    role: Role,
    custom_roles: &[String],
) -> Result<()> {
    if membership::Entity::find_by_id((app_id, user.id)).one(&**tx).await?.is_some() {
        return Err(Error::conflict(format!("{} is a member already.", user.email)));
    }
    let row = membership::Model {
        app_id,
        user_id: user.id,
        role,
        name_key: user.name_key.clone(),
        email: user.email.clone(),
        joined_at: tx.now(),
    };
    insert_all(tx, [row]).await?;
    custom_roles::assign(tx, app_id, user.id, custom_roles).await?;
    tx.touch(Topic::User(user.id));
    tx.touch(Topic::Members(app_id));
    Ok(())
}

pub(super) async fn set_role(tx: &Tx, app: AppId, user: UserId, role: Role) -> Result<()> {
    let row = membership::ActiveModel { app_id: Set(app), user_id: Set(user), role: Set(role), ..Default::default() };
    membership::Entity::update(row).exec(&**tx).await?;
    Ok(())
}

/// Removes a member with their shares and custom roles, and hands their resources to the owner.
pub(super) async fn unseat(
    tx: &mut Tx,
    app: &app::Model,
    user: &user::Model,
    role: Role,
    event: impl Fn(Action, Party) -> Event,
) -> Result<()> {
    let heir = resource::ActiveModel { owner_id: Set(owner_of(tx, app).await?), ..Default::default() };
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
    let user = user_rows::by_id(&tx, input.user_id).await?;
    seat(&mut tx, by.app_id(), &user, role, &[]).await?;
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
    let letter = template(&by.actor_name(), &by.app.name, role, ctx.config.url(&format!("/apps/{}", by.app_id())));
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
    let user = user_rows::by_id(&tx, id).await?;
    let mut after = Member { role, ..before.clone() };
    if let Some(names) = changes.custom_roles {
        after.custom_roles = custom_roles::require_known(&tx, by.app_id(), names).await?;
        custom_roles::assign(&tx, by.app_id(), id, &after.custom_roles).await?;
    }
    if after == before {
        return Ok(after);
    }
    if role != before.role {
        set_role(&tx, by.app_id(), id, role).await?;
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
    let seat = lookup::load_seat(&tx, by.app_id(), id).await?.ok_or_else(|| Error::not_found(t!(no_such_member)))?;
    judge_member_change(by.standing(), Target::member(seat.role, is_leaving), MemberChange::Remove)?;
    let user = user_rows::by_id(&tx, id).await?;
    unseat(&mut tx, &by.app, &user, seat.role, |action, target| by.event(action, target)).await?;
    invites::revoke_unbacked(&mut tx, &user, |action, target| by.event(action, target)).await?;
    if !is_leaving {
        notices::optional(
            ctx,
            &mut tx,
            &user,
            &templates::removed(&by.actor_name(), &by.app.name, ctx.config.url("/")),
        )?;
    }
    tx.commit().await
}
