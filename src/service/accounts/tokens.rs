//! Personal tokens and app keys.

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, sea_query::Expr};

use super::sessions;
use crate::{
    crypto::Secret,
    model::{
        Action, InField, NewKey, NewToken, Page, Paging, Party, PartyKind, Result, Token, TokenId, check_expiry,
        parse_name,
    },
    service::{
        Context,
        gate::{
            APP_KEY_PREFIX, PERSONAL_TOKEN_PREFIX,
            proofs::{Authorized, ManageApp, OwnAccount, OwnSession},
        },
    },
    store::{Scope, Tx, entity::token, insert_all, new_id, page_of},
};

fn view(row: token::Model, secret: Option<Secret>) -> Token {
    let token::Model { id, name, max_role, expires_at, last_used_at, created_at, .. } = row;
    Token { id, name, max_role, expires_at, last_used_at, created_at, token: secret.map(Secret::expose) }
}

fn draft(tx: &Tx, secret: &Secret, name: &str, expires_at: Option<DateTime<Utc>>) -> Result<token::Model> {
    let expires_at = check_expiry(expires_at, tx.now())?;
    Ok(token::Model {
        id: new_id(),
        hash: secret.digest().to_vec(),
        user_id: None,
        app_id: None,
        created_by: None,
        name: parse_name(name).in_field("name")?,
        max_role: None,
        second_factor: false,
        expires_at,
        last_used_at: None,
        created_at: tx.now(),
    })
}

async fn list(ctx: &Context, holder: Expr, paging: Paging) -> Result<Page<Token>> {
    let tokens = token::Entity::find().filter(holder).order_by_desc(token::Column::Id);
    let unwritten = ctx.uses.unwritten();
    Ok(page_of(ctx.store.read(), tokens, paging).await?.map(|row| unwritten.complete_token(view(row, None))))
}

async fn delete(tx: &Tx, holder: Expr, id: TokenId) -> Result<token::Model> {
    let row = token::Entity::find_by_id(id).filter(holder).one(&**tx).await?.ok_or_else(TokenId::not_found)?;
    token::Entity::delete_by_id(id).exec(&**tx).await?;
    Ok(row)
}

pub async fn list_personal(ctx: &Context, by: &OwnAccount, paging: Paging) -> Result<Page<Token>> {
    list(ctx, token::Column::UserId.eq(by.id()), paging).await
}

/// The token counts as having a second factor if the session that makes it has one.
pub async fn create_personal(ctx: &Context, by: &OwnSession, input: NewToken) -> Result<Token> {
    let max_role = input.max_role.as_deref().map(str::parse).transpose().in_field("max_role")?;
    let (tx, secret) = (ctx.write(Scope::user(by.id())).await?, Secret::with_prefix(PERSONAL_TOKEN_PREFIX));
    sessions::require_live(&tx, by).await?;
    let row = token::Model {
        user_id: Some(by.id()),
        max_role,
        second_factor: by.account().shows_second_factor(),
        ..draft(&tx, &secret, &input.name, input.expires_at)?
    };
    insert_all(&tx, [row.clone()]).await?;
    tx.commit_with(by.event(Action::TokenCreated).set("name", &row.name).set("max_role", max_role)).await?;
    Ok(view(row, Some(secret)))
}

pub async fn revoke_personal(ctx: &Context, by: &OwnAccount, id: TokenId) -> Result<()> {
    let tx = by.begin(ctx).await?;
    let row = delete(&tx, token::Column::UserId.eq(by.id()), id).await?;
    tx.commit_with(by.event(Action::TokenRevoked).unset("name", row.name)).await
}

pub async fn list_keys(ctx: &Context, by: &Authorized<ManageApp>, paging: Paging) -> Result<Page<Token>> {
    list(ctx, token::Column::AppId.eq(by.app_id()), paging).await
}

pub async fn create_key(ctx: &Context, by: Authorized<ManageApp>, _: &OwnSession, input: NewKey) -> Result<Token> {
    let ((tx, by), secret) = (by.begin(ctx).await?, Secret::with_prefix(APP_KEY_PREFIX));
    let row = token::Model {
        app_id: Some(by.app_id()),
        created_by: by.user_id(),
        ..draft(&tx, &secret, &input.name, input.expires_at)?
    };
    insert_all(&tx, [row.clone()]).await?;
    tx.commit_with(by.event(Action::KeyCreated, Party::new(PartyKind::AppKey, Some(row.id.0), &row.name))).await?;
    Ok(view(row, Some(secret)))
}

pub async fn revoke_key(ctx: &Context, by: Authorized<ManageApp>, id: TokenId) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let row = delete(&tx, token::Column::AppId.eq(by.app_id()), id).await?;
    tx.commit_with(by.event(Action::KeyRevoked, Party::new(PartyKind::AppKey, Some(id.0), row.name))).await
}
